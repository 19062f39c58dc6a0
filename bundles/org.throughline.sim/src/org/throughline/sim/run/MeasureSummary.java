package org.throughline.sim.run;

import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.stream.IntStream;

/**
 * One measure over several runs.
 *
 * @param sample gives the name, the form and the unit
 * @param reached how many of the runs took it; the mean and the range are of those alone, and NaN if there are none
 */
public record MeasureSummary(Quantity sample, int reached, int runs, double mean, double least, double most) {
    /** Needs: runs of one scenario. */
    public static List<MeasureSummary> of(List<RunRecord> runs) {
        return IntStream.range(0, runs.isEmpty() ? 0 : runs.get(0).measures().size()).mapToObj(index -> {
            DoubleSummaryStatistics taken = runs.stream().map(run -> run.measures().get(index)).filter(MeasureResult::reached)
                    .mapToDouble(MeasureResult::value).summaryStatistics();
            Quantity sample = runs.get(0).measures().get(index).quantity();
            return taken.getCount() == 0 ? new MeasureSummary(sample, 0, runs.size(), Double.NaN, Double.NaN, Double.NaN)
                    : new MeasureSummary(sample, (int) taken.getCount(), runs.size(), taken.getAverage(), taken.getMin(),
                            taken.getMax());
        }).toList();
    }

    public String name() {
        return sample.name();
    }

    /** Such as "mean 12.3 s (11.9 s to 13 s), reached in 28 of 30". */
    public String text() {
        return reached == 0 ? "never reached" : spread() + (reached < runs ? ", reached in " + reached + " of " + runs : "");
    }

    private String spread() {
        Quantity low = sample.withValue(MeasureResult.shown(least));
        Quantity high = sample.withValue(MeasureResult.shown(most));
        if (low.equals(high)) {
            return low.text();
        }
        String range = low.text() + " to " + high.text();
        return switch (sample.format().type()) {
            case BOOL -> "true in " + Math.round(mean * reached) + " of " + reached;
            case ENUM -> range;
            case INT, REAL -> "mean " + new Quantity(name(), MeasureResult.shown(mean), Format.REAL, sample.unit()).text()
                    + " (" + range + ")";
        };
    }
}
