package org.throughline.ui.trace.sheet;

import org.eclipse.jface.resource.ImageDescriptor;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.jface.resource.ResourceManager;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Font;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Rectangle;

/** The strokes that the sheets are made of. */
public record Pen(GC gc, ResourceManager images) {
    public static final int ICON = 16;
    public static final int PADDING = 4;
    public static final int TWISTY = 14;
    /** More characters than any cell of one line can show. */
    private static final int LONGEST_LINE = 400;
    private static final String ELLIPSIS = "…";

    public static Font font(boolean bold) {
        return bold ? JFaceResources.getFontRegistry().getBold(JFaceResources.DIALOG_FONT) : JFaceResources.getDialogFont();
    }

    public void fill(Tint tint, Rectangle area) {
        gc.setBackground(tint.colour());
        gc.fillRectangle(area);
    }

    /** Along the right and the lower edge, so that neighbours share their lines. */
    public void edge(Rectangle area) {
        fill(Tint.GRID, new Rectangle(area.x + area.width - 1, area.y, 1, area.height));
        fill(Tint.GRID, new Rectangle(area.x, area.y + area.height - 1, area.width, 1));
    }

    public void frame(Tint tint, Rectangle area) {
        gc.setForeground(tint.colour());
        gc.drawRectangle(area.x, area.y, area.width - 2, area.height - 2);
    }

    public void icon(ImageDescriptor icon, int x, int y) {
        gc.drawImage(images.get(icon), x, y);
    }

    /** Points down while open, and right while folded. */
    public void twisty(boolean folded, int x, int middle) {
        gc.setBackground(Tint.MUTED.colour());
        gc.setAntialias(SWT.ON);
        gc.fillPolygon(folded ? new int[] {x + 5, middle - 4, x + 10, middle, x + 5, middle + 4}
                : new int[] {x + 3, middle - 2, x + 11, middle - 2, x + 7, middle + 3});
    }

    /** One line, in the middle of the area's height, cut short if need be. */
    public void line(String text, Tint tint, boolean bold, Rectangle area) {
        gc.setFont(font(bold));
        gc.setForeground(tint.colour());
        String shown = shortened(text, area.width);
        gc.drawString(shown, area.x, area.y + (area.height - gc.stringExtent(shown).y) / 2, true);
    }

    /** To fit the width in the current font. */
    public String shortened(String text, int width) {
        String line = text.substring(0, Math.min(text.length(), LONGEST_LINE)).replaceAll("\\s*\\R\\s*|\\t", " ");
        int needed = gc.stringExtent(line).x;
        if (needed <= width) {
            return line;
        }
        int count = line.codePointCount(0, line.length());
        while (count > 0 && needed > width) {
            count = Math.min(count - 1, count * Math.max(0, width) / needed);
            line = line.substring(0, line.offsetByCodePoints(0, count));
            needed = gc.stringExtent(line + ELLIPSIS).x;
        }
        return count == 0 ? "" : line + ELLIPSIS;
    }
}
