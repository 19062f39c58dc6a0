package org.throughline.ui.diagram;

import java.util.Optional;
import java.util.function.Consumer;

import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Link;
import org.eclipse.ui.ISharedImages;
import org.eclipse.ui.PlatformUI;
import org.throughline.lang.source.Location;
import org.throughline.ui.Ui;

/** A strip along the bottom of the canvas for hints and refusals. It lies over the picture, which therefore does not jump. */
final class Notice {
    /** @param icon one of {@link ISharedImages} */
    record Message(String icon, String text, Optional<Location> place) {
        static Message hint(String text) {
            return new Message(ISharedImages.IMG_OBJS_INFO_TSK, text, Optional.empty());
        }

        static Message warning(String text, Optional<Location> place) {
            return new Message(ISharedImages.IMG_OBJS_WARN_TSK, text, place);
        }
    }

    private final DiagramCanvas canvas;
    private final Composite strip;
    private final Label icon;
    private final Label text;
    private final Link link;
    private Optional<Message> standing = Optional.empty();
    private Optional<Message> passing = Optional.empty();

    Notice(DiagramCanvas canvas, Consumer<Location> opener) {
        this.canvas = canvas;
        strip = new Composite(canvas, SWT.NONE);
        GridLayoutFactory.fillDefaults().numColumns(3).margins(8, 5).applyTo(strip);
        icon = new Label(strip, SWT.NONE);
        text = new Label(strip, SWT.WRAP);
        GridDataFactory.fillDefaults().grab(true, false).applyTo(text);
        link = new Link(strip, SWT.NONE);
        link.setText("<a>" + Messages.show + "</a>");
        link.setLayoutData(new GridData());
        link.addListener(SWT.Selection, event -> shown().flatMap(Message::place).ifPresent(opener));
        canvas.addListener(SWT.Resize, event -> update());
        update();
    }

    /** What holds for the picture as a whole. */
    void stand(Optional<Message> message) {
        if (!message.equals(standing)) {
            standing = message;
            update();
        }
    }

    /** Takes the place of the standing message until the next gesture. */
    void say(Message message) {
        passing = Optional.of(message);
        update();
    }

    void clear() {
        if (passing.isPresent()) {
            passing = Optional.empty();
            update();
        }
    }

    Optional<Message> shown() {
        return passing.or(() -> standing);
    }

    int height() {
        return shown().isPresent() ? strip.getSize().y : 0;
    }

    private void update() {
        strip.setVisible(shown().isPresent());
        shown().ifPresent(message -> {
            icon.setImage(PlatformUI.getWorkbench().getSharedImages().getImage(message.icon()));
            text.setText(Ui.literal(message.text()));
            link.setVisible(message.place().isPresent());
            ((GridData) link.getLayoutData()).exclude = message.place().isEmpty();
            Rectangle area = canvas.getClientArea();
            int height = strip.computeSize(area.width, SWT.DEFAULT, true).y;
            strip.setBounds(0, area.height - height, area.width, height);
            strip.layout(true);
        });
    }
}
