package org.throughline.sim.replay;

import org.throughline.sim.geometry.Bounds;
import org.throughline.sim.geometry.Pose;

/**
 * Maps millimetres, with y up, to pixels from the middle of a view, with y down.
 *
 * @param x with {@code y}, the point in the middle
 * @param scale pixels to a millimetre
 */
public record Camera(double x, double y, double scale) {
    private static final double LEAST_SCALE = 1e-4;
    private static final double GREATEST_SCALE = 100;

    /** The largest undistorted fit. */
    public static Camera fitting(Bounds bounds, int width, int height) {
        return new Camera((bounds.minX() + bounds.maxX()) / 2, (bounds.minY() + bounds.maxY()) / 2,
                Math.min(Math.max(1, width) / bounds.width(), Math.max(1, height) / bounds.height()));
    }

    public double pixelX(double worldX) {
        return (worldX - x) * scale;
    }

    public double pixelY(double worldY) {
        return (y - worldY) * scale;
    }

    /** What lies under the pixel stays there. */
    public Camera zoomed(double factor, double pixelX, double pixelY) {
        double next = Math.max(LEAST_SCALE, Math.min(GREATEST_SCALE, scale * factor));
        return new Camera(x + pixelX / scale - pixelX / next, y - pixelY / scale + pixelY / next, next);
    }

    /** The picture moves by so many pixels. */
    public Camera dragged(double right, double down) {
        return new Camera(x - right / scale, y + down / scale, scale);
    }

    public Camera centredOn(Pose pose) {
        return new Camera(pose.x(), pose.y(), scale);
    }
}
