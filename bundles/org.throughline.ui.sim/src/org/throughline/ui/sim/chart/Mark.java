package org.throughline.ui.sim.chart;

import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.LineAttributes;
import org.throughline.ui.Ui;

/** A moment to point out on an axis. Each kind has a shape of its own as well as a colour. */
public record Mark(double at, Kind kind, String text) {
    public enum Kind { CHANGE, INTERVENTION, FAILURE }

    /** Nine pixels high, around the point. */
    public void paint(GC gc, int x, int y) {
        switch (kind) {
            case CHANGE -> {
                gc.setBackground(Palette.ink());
                gc.fillRectangle(x, y - 3, 1, 8);
            }
            case INTERVENTION -> {
                gc.setBackground(Palette.steered());
                gc.fillPolygon(new int[] {x, y - 5, x + 5, y, x, y + 5, x - 5, y});
            }
            default -> {
                gc.setForeground(Ui.colour("failed"));
                gc.setLineAttributes(new LineAttributes(2));
                gc.drawLine(x - 4, y - 4, x + 4, y + 4);
                gc.drawLine(x - 4, y + 4, x + 4, y - 4);
            }
        }
    }
}
