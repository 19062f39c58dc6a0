package org.throughline.ui.sim.chart;

import java.util.List;
import java.util.function.DoubleFunction;

import org.throughline.sim.replay.History;
import org.throughline.sim.replay.Span;

/**
 * What a {@link Chart} shows over one horizontal axis. Colours are indices into the theme's series colours.
 *
 * @param unit of the horizontal axis
 * @param empty what to say when there is no panel
 */
public record ChartContent(Span whole, String unit, List<Panel> panels, List<Lane> lanes, List<Mark> marks, String empty) {
    /**
     * Curves that share a vertical axis.
     *
     * @param levels names for the values 0, 1, 2 and so on; empty for a numeric axis
     */
    public record Panel(List<Curve> curves, List<String> levels) {
    }

    /**
     * @param end where the line stops
     * @param readout its value at the cursor, for the legend
     */
    public record Curve(String label, History history, double end, int colour, boolean dashed, DoubleFunction<String> readout) {
    }

    /** A row of bands in order, which do not overlap. */
    public record Lane(String label, List<Band> bands) {
    }

    public record Band(double from, double to, String label, int colour) {
    }

    public static ChartContent saying(String text) {
        return new ChartContent(new Span(0, 0), "", List.of(), List.of(), List.of(), text);
    }
}
