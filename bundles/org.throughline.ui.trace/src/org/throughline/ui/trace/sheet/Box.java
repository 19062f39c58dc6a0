package org.throughline.ui.trace.sheet;

import java.util.Optional;

import org.eclipse.jface.resource.ImageDescriptor;

/**
 * A cell of a {@link BoxSheet}, whose text wraps.
 *
 * @param indent room left free before the twisty, the icon and the text
 * @param folds whether the row's twisty goes here
 */
public record Box(int left, int right, String text, Tint ink, boolean bold, Optional<ImageDescriptor> icon, int indent,
        boolean folds, String tip, Optional<Runnable> link) {

    public static Box of(int left, int right, String text) {
        return new Box(left, right, text, Tint.INK, false, Optional.empty(), 0, false, "", Optional.empty());
    }

    public Box inked(Tint newInk, boolean newBold) {
        return new Box(left, right, text, newInk, newBold, icon, indent, folds, tip, link);
    }

    public Box with(ImageDescriptor newIcon) {
        return new Box(left, right, text, ink, bold, Optional.of(newIcon), indent, folds, tip, link);
    }

    public Box folding(int newIndent) {
        return new Box(left, right, text, ink, bold, icon, newIndent, true, tip, link);
    }

    public Box explained(String newTip) {
        return new Box(left, right, text, ink, bold, icon, indent, folds, newTip, link);
    }

    public Box leadingTo(Runnable target) {
        return new Box(left, right, text, Tint.LINK, bold, icon, indent, folds, tip, Optional.of(target));
    }

    int iconLeft() {
        return left + indent + (folds ? Pen.TWISTY + 1 : Pen.PADDING);
    }

    int textLeft() {
        return iconLeft() + (icon.isPresent() ? Pen.ICON + Pen.PADDING : 0);
    }
}
