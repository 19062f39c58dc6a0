package org.throughline.diagram.live;

import java.util.Arrays;
import java.util.OptionalDouble;

import org.throughline.diagram.scene.Point;
import org.throughline.diagram.scene.Rect;

/** How a scene lies in a window: its zoom and how far it is scrolled. It fits the window until the user zooms. */
public final class Viewport {
    public static final double MARGIN = 8;
    private static final double[] STEPS = {0.05, 0.1, 0.15, 0.25, 0.33, 0.5, 0.67, 0.8, 1, 1.25, 1.5, 2, 3, 4};
    private static final double LARGEST_FIT = 1.25;
    /** Text cannot be read below this, so a large diagram opens as wide as the window, to be scrolled. */
    private static final double SMALLEST_AT_FIRST = 0.5;

    private double width = 1;
    private double height = 1;
    private double sceneWidth = 1;
    private double sceneHeight = 1;
    private double zoom = 1;
    private double left;
    private double top;
    private boolean fitting = true;
    private double smallestFit = SMALLEST_AT_FIRST;

    /** For a new scene or a new size of the window. */
    public void update(double newSceneWidth, double newSceneHeight, double windowWidth, double windowHeight) {
        sceneWidth = newSceneWidth;
        sceneHeight = newSceneHeight;
        width = Math.max(windowWidth, 4 * MARGIN);
        height = Math.max(windowHeight, 4 * MARGIN);
        if (fitting) {
            double across = (width - 2 * MARGIN) / sceneWidth;
            double whole = Math.min(LARGEST_FIT, Math.min(across, (height - 2 * MARGIN) / sceneHeight));
            zoom = whole >= smallestFit ? whole : Math.max(smallestFit, Math.min(1, across));
        }
        scrollTo(left, top);
    }

    /** Shows all of it, now and as it changes. */
    public void fit() {
        fitting = true;
        smallestFit = Double.MIN_NORMAL;
        update(sceneWidth, sceneHeight, width, height);
    }

    public double zoom() {
        return zoom;
    }

    /** Keeps what is at this point of the window there, as far as it can be scrolled. */
    public void zoomTo(double wanted, Point fixed) {
        Point before = toScene(fixed);
        fitting = false;
        zoom = wanted;
        scrollTo(before.x() * zoom + MARGIN - fixed.x(), before.y() * zoom + MARGIN - fixed.y());
    }

    public void step(boolean in, Point fixed) {
        OptionalDouble next = in ? Arrays.stream(STEPS).filter(step -> step > zoom * 1.02).min()
                : Arrays.stream(STEPS).filter(step -> step < zoom / 1.02).max();
        next.ifPresent(step -> zoomTo(step, fixed));
    }

    public void scrollTo(double x, double y) {
        left = Math.max(0, Math.min(x, contentWidth() - width));
        top = Math.max(0, Math.min(y, contentHeight() - height));
    }

    /** Scrolls as little as it can. Of what is too large, the top left corner is shown. */
    public void reveal(Rect bounds) {
        Rect shown = toWindow(bounds).grown(MARGIN);
        scrollTo(left + Math.min(shown.x(), Math.max(0, shown.right() - width)),
                top + Math.min(shown.y(), Math.max(0, shown.bottom() - height)));
    }

    public Point scrolled() {
        return new Point(left, top);
    }

    public double contentWidth() {
        return sceneWidth * zoom + 2 * MARGIN;
    }

    public double contentHeight() {
        return sceneHeight * zoom + 2 * MARGIN;
    }

    /** Where the scene's corner is in the window. A narrow scene is centred across, and stays at the top. */
    public Point origin() {
        return new Point(Math.rint(Math.max(0, (width - contentWidth()) / 2) + MARGIN - left), Math.rint(MARGIN - top));
    }

    public Point toScene(Point inWindow) {
        return new Point((inWindow.x() - origin().x()) / zoom, (inWindow.y() - origin().y()) / zoom);
    }

    public Point toWindow(Point inScene) {
        return origin().plus(inScene.x() * zoom, inScene.y() * zoom);
    }

    public Rect toWindow(Rect inScene) {
        Point corner = toWindow(new Point(inScene.x(), inScene.y()));
        return new Rect(corner.x(), corner.y(), inScene.width() * zoom, inScene.height() * zoom);
    }
}
