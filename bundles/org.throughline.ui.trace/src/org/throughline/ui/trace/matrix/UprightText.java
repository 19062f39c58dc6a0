package org.throughline.ui.trace.matrix;

import java.util.regex.Matcher;
import java.util.regex.Pattern;

import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.graphics.Transform;
import org.throughline.ui.trace.sheet.Pen;

/** Writes a column's title along the column: Japanese from the top with its letters upright, anything else turned left. */
final class UprightText {
    /** The long vowel mark is not among these: in vertical writing it is turned, like Latin letters. */
    private static final Pattern UPRIGHT = Pattern.compile("[\\p{IsHan}\\p{IsHiragana}\\p{IsKatakana}\\p{IsHangul}]");
    private static final Pattern RUN = Pattern.compile("(" + UPRIGHT + ")|(?:(?!" + UPRIGHT + ").)+");

    private UprightText() {
    }

    /** In the current font and colour, ending at the area's lower edge. */
    static void draw(Pen pen, String title, Rectangle area) {
        GC gc = pen.gc();
        String text = pen.shortened(title, area.height);
        int middle = area.x + area.width / 2;
        if (!UPRIGHT.matcher(text).find()) {
            turned(gc, text, middle, area.y + area.height, -90);
            return;
        }
        int y = area.y + area.height - gc.stringExtent(text).x;
        for (Matcher runs = RUN.matcher(text); runs.find();) {
            Point extent = gc.stringExtent(runs.group());
            if (runs.group(1) == null) {
                turned(gc, runs.group(), middle, y, 90);
            } else {
                gc.drawString(runs.group(), middle - extent.x / 2, y - (extent.y - extent.x) / 2, true);
            }
            y += extent.x;
        }
    }

    private static void turned(GC gc, String text, int middle, int y, int degrees) {
        Transform turn = new Transform(gc.getDevice());
        turn.translate(middle, y);
        turn.rotate(degrees);
        gc.setTransform(turn);
        gc.drawString(text, 0, -gc.stringExtent(text).y / 2, true);
        gc.setTransform(null);
        turn.dispose();
    }
}
