package org.throughline.sim.physics;

import org.throughline.sim.geometry.PortableMath;

/** The light on the course, which turns reflectance into what a light sensor reads. */
public final class Lighting {
    public static final Lighting EVEN = new Lighting(1, 0, 0, 1, new Noise(0, ""));

    private final double gain;
    private final double offset;
    private final double variation;
    private final double degreesPerMillimetre;
    private final double phaseX;
    private final double phaseY;

    /** The gain rises and falls by up to the fraction {@code variation}, in waves along x and y that the noise shifts. */
    public Lighting(double gain, double offset, double variation, double wavelength, Noise noise) {
        this.gain = gain;
        this.offset = offset;
        this.variation = variation;
        degreesPerMillimetre = 360 / wavelength;
        phaseX = 360 * noise.uniform();
        phaseY = 360 * noise.uniform();
    }

    public double reading(double reflectance, double x, double y) {
        if (variation == 0) {
            return gain * reflectance + offset;
        }
        double waves = PortableMath.sinDegrees(phaseX + x * degreesPerMillimetre)
                + PortableMath.sinDegrees(phaseY + y * degreesPerMillimetre);
        return gain * (1 + variation * waves / 2) * reflectance + offset;
    }
}
