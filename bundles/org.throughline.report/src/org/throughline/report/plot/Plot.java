package org.throughline.report.plot;

/** A picture of trials, which lays itself out for any size. */
public sealed interface Plot permits Scatter, RateMap {
    /** Says what is plotted against what. */
    String description();

    void draw(Surface surface, Surface.Box box);
}
