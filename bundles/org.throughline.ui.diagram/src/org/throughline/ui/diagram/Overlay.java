package org.throughline.ui.diagram;

import java.util.Optional;

import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.LineAttributes;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.ui.ISharedImages;
import org.eclipse.ui.PlatformUI;
import org.throughline.diagram.live.Sort;
import org.throughline.diagram.live.Thing;
import org.throughline.diagram.live.Viewport;
import org.throughline.diagram.scene.Figure;
import org.throughline.diagram.scene.Highlight;
import org.throughline.diagram.scene.Point;
import org.throughline.diagram.scene.Rect;
import org.throughline.diagram.scene.Role;
import org.throughline.diagram.scene.Theme;
import org.throughline.lang.source.Severity;

/** What is painted over a scene, at the same size whatever the zoom: handles, breakpoints and the feedback of a gesture. */
record Overlay(GC gc, Viewport viewport, Theme theme) {
    static final int GRIP = 8;
    static final int FRAME = 5;

    /** Where a transition is pulled out of a selected state, in the window. */
    static Optional<Point> connector(Thing selected, Viewport viewport) {
        Rect box = viewport.toWindow(selected.face());
        return selected.sort() == Sort.STATE ? Optional.of(new Point(box.right(), box.bottom() - 2)) : Optional.empty();
    }

    void selection(Thing selected) {
        pen(Highlight.SELECTED, SWT.LINE_SOLID);
        gc.setBackground(ScenePainter.colour(theme.paper()));
        if (selected.figures().stream().allMatch(Figure.Text.class::isInstance)) {
            gc.setLineWidth(1);
            gc.drawRectangle(pixels(viewport.toWindow(selected.bounds()).grown(2)));
        }
        for (Thing.End end : selected.ends()) {
            Rectangle grip = pixels(Rect.around(viewport.toWindow(end.place()), 4));
            gc.fillRectangle(grip);
            gc.drawRectangle(grip);
        }
        connector(selected, viewport).ifPresent(centre -> {
            gc.setBackground(gc.getForeground());
            Rectangle disc = pixels(Rect.around(centre, GRIP));
            gc.fillOval(disc.x, disc.y, disc.width, disc.height);
            gc.setForeground(ScenePainter.colour(theme.paper()));
            arrow(centre.plus(-4.5, 0), centre.plus(4, 0), 5);
        });
    }

    /** A disc at the top left corner; hollow if it is disabled. */
    void breakpoint(Thing thing, boolean enabled) {
        Rect face = viewport.toWindow(thing.face());
        Rectangle disc = pixels(Rect.around(thing.sort() == Sort.TRANSITION ? new Point(face.x() - 7, face.y() + 6)
                : new Point(face.x() + 2, face.y() + 2), 5));
        pen(Highlight.SELECTED, SWT.LINE_SOLID);
        gc.setBackground(enabled ? gc.getForeground() : ScenePainter.colour(theme.paper()));
        gc.fillOval(disc.x, disc.y, disc.width, disc.height);
        gc.drawOval(disc.x, disc.y, disc.width, disc.height);
    }

    /** A badge at the top right corner. */
    void problem(Thing thing) {
        thing.problem().ifPresent(severity -> {
            Rectangle face = pixels(viewport.toWindow(thing.face()));
            boolean boxed = thing.figures().get(0) instanceof Figure.Box;
            gc.drawImage(PlatformUI.getWorkbench().getSharedImages().getImage(severity == Severity.ERROR
                    ? ISharedImages.IMG_OBJS_ERROR_TSK : ISharedImages.IMG_OBJS_WARN_TSK),
                    face.x + face.width - (boxed ? 10 : 0), face.y - (boxed ? 7 : 4));
        });
    }

    void feedback(Feedback feedback) {
        pen(Highlight.SELECTED, SWT.LINE_SOLID);
        gc.setBackground(gc.getForeground());
        feedback.target().map(thing -> pixels(viewport.toWindow(thing.face()).grown(2))).ifPresent(box -> {
            gc.drawRoundRectangle(box.x, box.y, box.width, box.height, 14, 14);
            gc.setAlpha(24);
            gc.fillRoundRectangle(box.x, box.y, box.width, box.height, 14, 14);
            gc.setAlpha(255);
        });
        if (!feedback.line().isEmpty()) {
            arrow(viewport.toWindow(feedback.line().get(0)), viewport.toWindow(feedback.line().get(1)), 11);
        }
        pen(Highlight.SELECTED, SWT.LINE_DASH);
        feedback.ghost().map(ghost -> pixels(viewport.toWindow(ghost)))
                .ifPresent(box -> gc.drawRoundRectangle(box.x, box.y, box.width, box.height, 14, 14));
    }

    /** Around a text field. */
    void frame(Rectangle field) {
        pen(Highlight.SELECTED, SWT.LINE_SOLID);
        gc.setBackground(ScenePainter.colour(theme.paper()));
        Rectangle box = pixels(new Rect(field.x, field.y, field.width, field.height).grown(FRAME - 1));
        gc.fillRoundRectangle(box.x, box.y, box.width, box.height, 8, 8);
        gc.drawRoundRectangle(box.x, box.y, box.width, box.height, 8, 8);
    }

    static Rectangle pixels(Rect rect) {
        return new Rectangle((int) Math.round(rect.x()), (int) Math.round(rect.y()), (int) Math.round(rect.width()),
                (int) Math.round(rect.height()));
    }

    private void arrow(Point from, Point to, double barb) {
        line(from, to);
        double back = Math.atan2(from.y() - to.y(), from.x() - to.x());
        for (double turn : new double[] {-0.6, 0.6}) {
            line(to, to.plus(barb * Math.cos(back + turn), barb * Math.sin(back + turn)));
        }
    }

    private void line(Point from, Point to) {
        gc.drawLine((int) Math.round(from.x()), (int) Math.round(from.y()), (int) Math.round(to.x()), (int) Math.round(to.y()));
    }

    private void pen(Highlight highlight, int style) {
        gc.setForeground(ScenePainter.colour(theme.look(Role.EDGE, highlight).stroke()));
        gc.setLineAttributes(new LineAttributes(2));
        gc.setLineStyle(style);
    }
}
