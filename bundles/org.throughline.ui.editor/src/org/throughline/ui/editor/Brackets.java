package org.throughline.ui.editor;

import java.util.OptionalInt;

import org.eclipse.jface.text.IDocument;
import org.eclipse.jface.text.IRegion;
import org.eclipse.jface.text.Region;
import org.eclipse.jface.text.source.ICharacterPairMatcher;
import org.throughline.lang.ide.assist.Paints;

/** Pairs brackets, but not those in strings and comments. */
public final class Brackets implements ICharacterPairMatcher {
    private int anchor;

    @Override
    public IRegion match(IDocument document, int caret) {
        Paints paints = Session.of(document).map(Session::paints).orElse(Paints.NONE);
        String text = document.get();
        for (int bracket : new int[] {caret - 1, caret}) {
            OptionalInt partner = paints.partner(text, bracket);
            if (partner.isPresent()) {
                anchor = bracket < partner.getAsInt() ? LEFT : RIGHT;
                return new Region(Math.min(bracket, partner.getAsInt()), Math.abs(bracket - partner.getAsInt()) + 1);
            }
        }
        return null;
    }

    @Override
    public int getAnchor() {
        return anchor;
    }

    @Override
    public void clear() {
    }

    @Override
    public void dispose() {
    }
}
