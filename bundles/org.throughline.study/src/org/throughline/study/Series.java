package org.throughline.study;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.BooleanSupplier;
import java.util.function.ToIntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;

import org.throughline.sim.run.RunRecord;

/** The runs of one check with one set of values, on consecutive seeds, for as long as a rule asks for more. */
final class Series {
    private final RunOrder first;
    private final int most;
    private final ToIntFunction<List<RunRecord>> certain;
    private final List<RunRecord> runs = new ArrayList<>();

    /** @param certain how many more runs must follow these, whatever comes of them */
    Series(RunOrder first, int most, ToIntFunction<List<RunRecord>> certain) {
        this.first = first;
        this.most = most;
        this.certain = certain;
    }

    List<RunRecord> runs() {
        return runs;
    }

    /**
     * Brings all to their end side by side. Workers that would idle run ahead, and what turns out not to be needed is left out,
     * so their number changes no series.
     *
     * @param known the records made so far, to which this adds
     */
    static void complete(List<Series> all, Map<RunOrder, RunRecord> known, Runs workers, BooleanSupplier cancelled) {
        while (true) {
            Set<RunOrder> needed = new LinkedHashSet<>();
            Set<RunOrder> possible = new LinkedHashSet<>();
            for (Series series : all) {
                int more = series.advance(known);
                int size = series.runs.size();
                series.orders(size, size + more).forEach(needed::add);
                if (more > 0) {
                    series.orders(size + more, Math.min(series.most, size + workers.width())).forEach(possible::add);
                }
            }
            needed.removeIf(known::containsKey);
            if (needed.isEmpty()) {
                return;
            }
            List<RunOrder> ahead = possible.stream().filter(order -> !known.containsKey(order) && !needed.contains(order))
                    .limit(Math.max(0, workers.width() - needed.size())).toList();
            try {
                make(Stream.concat(needed.stream(), ahead.stream()).toList(), known, workers, cancelled);
            } catch (RuntimeException failure) {
                if (ahead.isEmpty()) {
                    throw failure;
                }
                // An error in a run that nobody asked for must not end the study.
                make(List.copyOf(needed), known, workers, cancelled);
            }
        }
    }

    private static void make(List<RunOrder> orders, Map<RunOrder, RunRecord> known, Runs workers, BooleanSupplier cancelled) {
        List<RunRecord> records = workers.run(orders, cancelled, finished -> { });
        for (int i = 0; i < orders.size(); i++) {
            known.put(orders.get(i), records.get(i));
        }
    }

    /** Takes the known records that it needs, and says how many it certainly needs after them. */
    private int advance(Map<RunOrder, RunRecord> known) {
        int more = certain.applyAsInt(runs);
        while (more > 0 && orders(runs.size(), runs.size() + more).allMatch(known::containsKey)) {
            runs.addAll(orders(runs.size(), runs.size() + more).map(known::get).toList());
            more = certain.applyAsInt(runs);
        }
        return more;
    }

    private Stream<RunOrder> orders(int from, int to) {
        return IntStream.range(from, to).mapToObj(run -> new RunOrder(first.check(), first.seed() + run, first.settings()));
    }
}
