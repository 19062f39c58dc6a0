package org.throughline.ui.sim.chart;

import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Color;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.graphics.TextLayout;
import org.throughline.ui.Ui;

/** The colours of the simulator's pictures, as the current theme has them. */
public final class Palette {
    private static final int SERIES = 8;

    private Palette() {
    }

    public static Color paper() {
        return Ui.colour("sim.paper");
    }

    public static Color ink() {
        return Ui.colour("sim.ink");
    }

    public static Color grid() {
        return tint(ink(), 0.16);
    }

    public static Color steered() {
        return Ui.colour("sim.steered");
    }

    public static Color series(int index) {
        return Ui.colour("sim.series" + (index % SERIES + 1));
    }

    /** So much of the colour, and the rest paper. */
    public static Color tint(Color colour, double share) {
        Color paper = paper();
        return new Color(mix(paper.getRed(), colour.getRed(), share), mix(paper.getGreen(), colour.getGreen(), share),
                mix(paper.getBlue(), colour.getBlue(), share));
    }

    /** Writes a few lines in the middle of an area. */
    public static void say(GC gc, Rectangle area, String text) {
        TextLayout layout = new TextLayout(gc.getDevice());
        layout.setFont(gc.getFont());
        layout.setText(text);
        layout.setAlignment(SWT.CENTER);
        layout.setWidth(Math.max(1, area.width * 3 / 4));
        gc.setForeground(ink());
        layout.draw(gc, area.x + area.width / 8, area.y + Math.max(0, area.height - layout.getBounds().height) / 2);
        layout.dispose();
    }

    private static int mix(int from, int to, double share) {
        return (int) Math.round(from + share * (to - from));
    }
}
