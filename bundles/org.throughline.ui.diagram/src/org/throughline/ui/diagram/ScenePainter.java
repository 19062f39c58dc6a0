package org.throughline.ui.diagram;

import java.util.function.Function;

import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Color;
import org.eclipse.swt.graphics.Device;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Image;
import org.eclipse.swt.graphics.ImageData;
import org.eclipse.swt.graphics.LineAttributes;
import org.eclipse.swt.graphics.Path;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.graphics.Transform;
import org.throughline.diagram.scene.Figure;
import org.throughline.diagram.scene.Highlight;
import org.throughline.diagram.scene.Point;
import org.throughline.diagram.scene.Rect;
import org.throughline.diagram.scene.Scene;
import org.throughline.diagram.scene.Theme;

/** Paints the figures of a scene, as {@code Svg} writes them. */
public final class ScenePainter {
    /** Smaller text is a smudge, and slow in a large diagram. */
    private static final double SMALLEST_TEXT = 2;

    private final Device device;
    private final Lettering lettering;

    public ScenePainter(Device device) {
        this.device = device;
        lettering = new Lettering(device);
    }

    static Color colour(int rgb) {
        return new Color(rgb >> 16, rgb >> 8 & 0xff, rgb & 0xff);
    }

    /** Only what lies within the clipping, with the scene's corner at the origin. */
    void paint(GC gc, Scene scene, Point origin, double zoom, Function<Figure, Theme.Look> looks) {
        Rectangle clip = gc.getClipping();
        Rect wanted = new Rect((clip.x - origin.x()) / zoom, (clip.y - origin.y()) / zoom, clip.width / zoom, clip.height / zoom)
                .grown(4);
        Transform transform = new Transform(device, (float) zoom, 0, 0, (float) zoom, (float) origin.x(), (float) origin.y());
        gc.setAntialias(SWT.ON);
        gc.setTextAntialias(SWT.ON);
        for (Figure figure : scene.figures()) {
            if (!wanted.overlaps(figure.bounds())) {
                continue;
            }
            Theme.Look look = looks.apply(figure);
            if (!(figure instanceof Figure.Text text)) {
                gc.setTransform(transform);
                paintShape(gc, figure, look);
            } else if (text.role().fontSize() * zoom >= SMALLEST_TEXT) {
                gc.setForeground(colour(look.fill()));
                lettering.draw(gc, text, origin, zoom);
            }
        }
        gc.setTransform(null);
        transform.dispose();
    }

    /** On white, without any marks. */
    public ImageData image(Scene scene, double zoom) {
        Image image = new Image(device, (int) Math.ceil(scene.width() * zoom), (int) Math.ceil(scene.height() * zoom));
        GC gc = new GC(image);
        try {
            paint(gc, scene, new Point(0, 0), zoom, figure -> Theme.LIGHT.look(figure.role(), Highlight.NONE));
            return image.getImageData();
        } finally {
            gc.dispose();
            image.dispose();
        }
    }

    public void dispose() {
        lettering.dispose();
    }

    private void paintShape(GC gc, Figure figure, Theme.Look look) {
        Path path = new Path(device);
        trace(figure, path);
        if (look.fill() != Theme.NO_COLOUR && !(figure instanceof Figure.Poly poly && !poly.closed())) {
            gc.setBackground(colour(look.fill()));
            gc.fillPath(path);
        }
        if (look.stroke() != Theme.NO_COLOUR) {
            gc.setForeground(colour(look.stroke()));
            gc.setLineAttributes(new LineAttributes((float) look.strokeWidth(), SWT.CAP_FLAT, SWT.JOIN_ROUND,
                    look.dash() > 0 ? SWT.LINE_CUSTOM : SWT.LINE_SOLID,
                    look.dash() > 0 ? new float[] {look.dash(), look.dash()} : null, 0, 10));
            gc.drawPath(path);
        }
        path.dispose();
    }

    private static void trace(Figure figure, Path path) {
        if (figure instanceof Figure.Poly poly) {
            path.moveTo((float) poly.points().get(0).x(), (float) poly.points().get(0).y());
            poly.points().stream().skip(1).forEach(point -> path.lineTo((float) point.x(), (float) point.y()));
            if (poly.closed()) {
                path.close();
            }
            return;
        }
        Rect bounds = figure.bounds();
        float x = (float) bounds.x();
        float y = (float) bounds.y();
        float width = (float) bounds.width();
        float height = (float) bounds.height();
        if (!(figure instanceof Figure.Box box)) {
            path.addArc(x, y, width, height, 0, 360);
        } else if (box.cornerRadius() == 0) {
            path.addRectangle(x, y, width, height);
        } else {
            float arc = Math.min(2 * (float) box.cornerRadius(), Math.min(width, height));
            path.addArc(x + width - arc, y, arc, arc, 0, 90);
            path.addArc(x, y, arc, arc, 90, 90);
            path.addArc(x, y + height - arc, arc, arc, 180, 90);
            path.addArc(x + width - arc, y + height - arc, arc, arc, 270, 90);
        }
        path.close();
    }
}
