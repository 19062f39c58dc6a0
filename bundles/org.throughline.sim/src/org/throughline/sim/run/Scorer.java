package org.throughline.sim.run;

import java.util.List;
import java.util.stream.IntStream;

/** Takes a scenario's measures, in their order. One that faulted while it was read keeps the value it had. */
final class Scorer {
    private final Controller controller;
    private final Measure[] measures;
    private final double[] values;
    private final boolean[] reached;
    private final long[] times;

    Scorer(List<Measure> measures, Controller controller) {
        this.controller = controller;
        this.measures = measures.toArray(Measure[]::new);
        values = new double[measures.size()];
        reached = new boolean[measures.size()];
        times = new long[measures.size()];
    }

    void take(long now) {
        for (int i = 0; i < measures.length && controller.fault() == null; i++) {
            Measure measure = measures[i];
            int condition = measure.conditionSlot();
            if (condition == Measure.EVERY_TICK || condition >= 0 && !reached[i] && controller.read(condition) != 0) {
                double value = controller.read(measure.valueSlot());
                if (controller.fault() == null) {
                    controller.write(measure.keptSlot(), value);
                    values[i] = value;
                    reached[i] = true;
                    times[i] = now;
                }
            }
        }
    }

    void finish(long now) {
        for (int i = 0; i < measures.length && controller.fault() == null; i++) {
            if (measures[i].conditionSlot() == Measure.AT_END) {
                double value = controller.read(measures[i].valueSlot());
                if (controller.fault() == null && Double.isFinite(value)) {
                    values[i] = value;
                    reached[i] = true;
                    times[i] = now;
                }
            }
        }
    }

    List<MeasureResult> results() {
        return IntStream.range(0, measures.length)
                .mapToObj(i -> new MeasureResult(measures[i].zero().withValue(values[i]), reached[i], times[i])).toList();
    }
}
