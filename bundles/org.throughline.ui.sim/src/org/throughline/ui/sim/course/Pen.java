package org.throughline.ui.sim.course;

import java.util.List;
import java.util.function.Consumer;

import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Color;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Image;
import org.eclipse.swt.graphics.LineAttributes;
import org.eclipse.swt.graphics.Path;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.graphics.Transform;
import org.throughline.sim.geometry.Bounds;
import org.throughline.sim.geometry.Frame;
import org.throughline.sim.geometry.Pose;
import org.throughline.sim.replay.Camera;
import org.throughline.sim.scene.Shape;

/** Draws shapes, given in millimetres in the world's frame or a robot's, as a camera sees them. */
final class Pen {
    private static final float THINNEST = 1.5f;
    private static final float SMALLEST_RADIUS = 2.5f;

    private final GC gc;
    private final Rectangle area;
    private final Camera camera;
    private final Frame frame;

    Pen(GC gc, Rectangle area, Camera camera, Pose origin) {
        this.gc = gc;
        this.area = area;
        this.camera = camera;
        frame = new Frame(origin);
    }

    Pen at(Pose origin) {
        return new Pen(gc, area, camera, origin);
    }

    void draw(Shape shape, Color colour) {
        gc.setForeground(colour);
        gc.setBackground(colour);
        if (shape instanceof Shape.Polyline line) {
            gc.setLineAttributes(new LineAttributes(Math.max(THINNEST, (float) (line.width() * camera.scale())), SWT.CAP_FLAT,
                    SWT.JOIN_ROUND));
            trace(line.points(), false, gc::drawPath);
        } else if (shape instanceof Shape.Label label) {
            Point at = new Point(Math.round(x(label.at())), Math.round(y(label.at())));
            Point size = gc.stringExtent(label.text());
            if (area.contains(at)) {
                int left = label.role() == Shape.Role.ZONE ? Math.max(0, at.x - size.x / 2) : at.x + 4;
                gc.drawString(label.text(), Math.min(left, area.width - size.x), Math.max(0, at.y - size.y), true);
            }
        } else {
            edge(shape, gc::fillPath);
        }
    }

    /** Stretches the image over an upright part of the world. */
    void draw(Image image, Bounds over) {
        Shape.Point corner = new Shape.Point(over.minX(), over.maxY());
        Rectangle size = image.getBounds();
        Transform before = new Transform(gc.getDevice());
        gc.getTransform(before);
        Transform stretched = new Transform(gc.getDevice());
        stretched.multiply(before);
        stretched.translate(x(corner), y(corner));
        stretched.scale((float) pixels(over.width()) / size.width, (float) pixels(over.height()) / size.height);
        gc.setTransform(stretched);
        gc.drawImage(image, 0, 0);
        gc.setTransform(before);
        stretched.dispose();
        before.dispose();
    }

    double pixels(double millimetres) {
        return millimetres * camera.scale();
    }

    /** A label that can be read over whatever lies there, on the side away from the frame's origin. */
    void tag(Shape.Label label, Color ink, Color paper) {
        String text = " " + label.text() + " ";
        Point size = gc.stringExtent(text);
        Shape.Point origin = new Shape.Point(0, 0);
        boolean left = x(label.at()) < x(origin);
        boolean below = y(label.at()) > y(origin) + 1;
        gc.setForeground(ink);
        gc.setBackground(paper);
        gc.drawString(text, Math.round(x(label.at())) + (left ? -size.x - 8 : 8), Math.round(y(label.at()))
                + (below ? 8 : -size.y - 8));
    }

    /** The edge of an area, in the colour and line that are set. */
    void outline(Shape shape) {
        edge(shape, gc::drawPath);
    }

    void line(List<Shape.Point> points) {
        trace(points, false, gc::drawPath);
    }

    /** @param radius in pixels */
    void ring(Shape.Point centre, float radius) {
        circle(centre, radius, gc::drawPath);
    }

    private void edge(Shape shape, Consumer<Path> brush) {
        if (shape instanceof Shape.Polygon polygon) {
            trace(polygon.points(), true, brush);
        } else if (shape instanceof Shape.Circle circle) {
            circle(circle.centre(), Math.max(SMALLEST_RADIUS, (float) (circle.radius() * camera.scale())), brush);
        }
    }

    private void trace(List<Shape.Point> points, boolean closed, Consumer<Path> brush) {
        Path path = new Path(gc.getDevice());
        path.moveTo(x(points.get(0)), y(points.get(0)));
        points.stream().skip(1).forEach(point -> path.lineTo(x(point), y(point)));
        if (closed || points.size() > 2 && points.get(0).equals(points.get(points.size() - 1))) {
            path.close();
        }
        brush.accept(path);
        path.dispose();
    }

    private void circle(Shape.Point centre, float radius, Consumer<Path> brush) {
        Path path = new Path(gc.getDevice());
        path.addArc(x(centre) - radius, y(centre) - radius, 2 * radius, 2 * radius, 0, 360);
        brush.accept(path);
        path.dispose();
    }

    private float x(Shape.Point point) {
        return (float) (area.width / 2.0 + camera.pixelX(frame.worldX(point.x(), point.y())));
    }

    private float y(Shape.Point point) {
        return (float) (area.height / 2.0 + camera.pixelY(frame.worldY(point.x(), point.y())));
    }
}
