package org.throughline.study;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.function.BooleanSupplier;
import java.util.stream.IntStream;

import org.throughline.study.journal.Entry;
import org.throughline.study.journal.Journal;
import org.throughline.study.search.Observation;
import org.throughline.study.search.Point;

/** Takes a study from where its journal ends to its budget. The result is the same however often it is stopped on the way. */
public final class StudyRunner {
    private final Protocol protocol;
    private final Journal journal;
    private final Proposals proposals;
    private final BooleanSupplier cancelled;
    private final List<Trial> trials = new ArrayList<>();
    private final List<Observation> history = new ArrayList<>();

    public StudyRunner(Protocol protocol, Journal journal, int threads, BooleanSupplier cancelled) {
        this.protocol = protocol;
        this.journal = journal;
        this.cancelled = cancelled;
        proposals = new Proposals(protocol, threads);
        journal.contents().trials().stream().limit(protocol.plan().trials()).forEach(this::remember);
    }

    /** How many trials there are so far. */
    public int done() {
        return trials.size();
    }

    /**
     * @param model a checksum of the model with its own values, which tells whether their journalled score still holds
     * @throws CancellationException soon after it is cancelled
     */
    public StudyResult run(Runs workers, String model, StudyListener listener) throws IOException {
        StudyPlan plan = protocol.plan();
        TrialMaker maker = new TrialMaker(protocol, workers, cancelled);
        Optional<Entry.Start> last = journal.contents().start();
        Trial baseline = last.filter(start -> start.model().equals(model)).map(Entry.Start::baseline).orElseGet(maker::baseline);
        Entry.Start start = new Entry.Start(plan.trials(), model, baseline);
        if (!last.equals(Optional.of(start))) {
            journal.append(List.of(start));
        }
        listener.advanced(new StudyResult(plan, Optional.of(baseline), trials, false));
        // Small enough that a kill costs little, large enough that few workers wait for the last run.
        int wave = workers.width() == 1 ? 1 : 2 * workers.width();
        for (List<Point> batch = next(); !batch.isEmpty(); batch = next()) {
            for (int from = 0; from < batch.size(); from += wave) {
                stopIfCancelled();
                List<Point> points = batch.subList(from, Math.min(batch.size(), from + wave));
                List<Trial> made = maker.trials(trials.size() + 1, points.stream().map(proposals::valuesAt).toList());
                List<Entry.Tried> entries = IntStream.range(0, made.size())
                        .mapToObj(i -> new Entry.Tried(points.get(i).values(), made.get(i))).toList();
                journal.append(entries);
                for (Entry.Tried entry : entries) {
                    remember(entry);
                    listener.advanced(new StudyResult(plan, Optional.of(baseline), trials, false));
                }
            }
        }
        if (!journal.contents().complete()) {
            journal.append(List.of(new Entry.End(trials.size())));
        }
        return new StudyResult(plan, Optional.of(baseline), trials, true);
    }

    private List<Point> next() {
        stopIfCancelled();
        return proposals.next(List.copyOf(history));
    }

    private void stopIfCancelled() {
        if (cancelled.getAsBoolean()) {
            throw new CancellationException("The study was cancelled.");
        }
    }

    private void remember(Entry.Tried entry) {
        trials.add(entry.trial());
        history.add(proposals.observe(new Point(entry.point()), entry.trial()));
    }
}
