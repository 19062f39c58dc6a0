package org.throughline.report.plot;

/** What a {@link Plot} is drawn on: SVG in the report, a canvas in the workbench. In pixels, with y down. */
public interface Surface {
    enum Stroke { GRID, FRAME, TREND }

    enum Font { TITLE, TICK, FAILED }

    enum Anchor { START, MIDDLE, END }

    record Box(double x, double y, double width, double height) {
        public double right() {
            return x + width;
        }

        public double bottom() {
            return y + height;
        }
    }

    double lineHeight();

    double widthOf(String text);

    /** @param corners x and y by turns */
    void line(Stroke stroke, double... corners);

    /** @param y the middle of the line of text */
    void text(Font font, Anchor anchor, double x, double y, String text);

    void dot(Dot dot, double x, double y);

    /** @param label empty if there is no room for one */
    void cell(RateMap.Cell cell, Box box, String label);

    /** Cut, with an ellipsis, to the room. */
    default String fitted(String text, double room) {
        String shown = text;
        for (int end = text.length(); end > 0 && widthOf(shown) > room;) {
            end = text.offsetByCodePoints(end, -1);
            shown = text.substring(0, end) + "…";
        }
        return shown;
    }
}
