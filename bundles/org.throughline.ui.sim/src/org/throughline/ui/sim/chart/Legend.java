package org.throughline.ui.sim.chart;

import java.util.ArrayList;
import java.util.List;

import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.LineAttributes;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.graphics.Rectangle;
import org.throughline.ui.sim.Texts;
import org.throughline.ui.sim.chart.ChartContent.Curve;

/** Names a panel's curves and gives their values at the cursor. Its layout does not depend on the values, so it stays still. */
final class Legend {
    private static final int SWATCH = 16;
    private static final int GAP = 4;

    private final List<Curve> curves;
    private final List<Rectangle> places = new ArrayList<>();
    private final Point origin;
    private final int line;

    Legend(List<Curve> curves, Point origin, int width, int line) {
        this.curves = curves;
        this.origin = origin;
        this.line = line;
        int x = 0;
        int y = 0;
        for (Curve curve : curves) {
            int halves = curve.label().codePoints().map(character -> character < 0x1100 ? 1 : 2).sum();
            int wanted = Math.min(width, SWATCH + 3 * GAP + halves * line * 9 / 20 + 9 * line / 2);
            if (x > 0 && x + wanted > width) {
                x = 0;
                y += line;
            }
            places.add(new Rectangle(origin.x + x, origin.y + y, wanted, line));
            x += wanted;
        }
    }

    /** Sets the colour and line of a curve. A dashed one is paler as well. */
    static void dress(GC gc, Curve curve, boolean dashes) {
        boolean dashed = curve.dashed() && dashes;
        gc.setForeground(Palette.tint(Palette.series(curve.colour()), curve.dashed() ? 0.5 : 1));
        gc.setLineAttributes(new LineAttributes(1.5f, SWT.CAP_FLAT, SWT.JOIN_BEVEL, dashed ? SWT.LINE_CUSTOM : SWT.LINE_SOLID,
                dashed ? new float[] {4, 3} : null, 0, 10));
    }

    int height() {
        return places.isEmpty() ? 0 : places.get(places.size() - 1).y - origin.y + line + 2;
    }

    void paint(GC gc, double cursor) {
        for (int index = 0; index < curves.size(); index++) {
            Curve curve = curves.get(index);
            Rectangle place = places.get(index);
            dress(gc, curve, true);
            gc.drawLine(place.x, place.y + line / 2, place.x + SWATCH, place.y + line / 2);
            gc.setForeground(Palette.ink());
            gc.drawString(Texts.fitted(gc, curve.label() + " = " + curve.readout().apply(cursor), place.width - SWATCH - GAP),
                    place.x + SWATCH + GAP, place.y, true);
        }
    }
}
