package org.throughline.ui.trace.sheet;

import java.util.Locale;

import org.eclipse.swt.graphics.Color;
import org.throughline.ui.Ui;

/** The theme's colours for the sheets. */
public enum Tint {
    PAPER, INK, MUTED, GRID, HEADING, BAND, SELECTED, LINK;

    private final String id = "trace." + name().toLowerCase(Locale.ROOT);

    public Color colour() {
        return Ui.colour(id);
    }
}
