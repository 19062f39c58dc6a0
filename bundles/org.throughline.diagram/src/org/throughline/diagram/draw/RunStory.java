package org.throughline.diagram.draw;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;

import org.eclipse.emf.ecore.EObject;
import org.throughline.diagram.RunStates;
import org.throughline.diagram.Wording;
import org.throughline.diagram.Wording.Phrase;
import org.throughline.lang.structure.Checks;
import org.throughline.lang.structure.EventNames;
import org.throughline.lang.structure.Places;
import org.throughline.lang.structure.States;
import org.throughline.lang.types.Constants;
import org.throughline.model.design.Component;
import org.throughline.model.design.State;
import org.throughline.model.design.StateKind;
import org.throughline.model.sim.Clause;
import org.throughline.model.sim.ExpectClause;
import org.throughline.model.sim.ExpectationMode;
import org.throughline.model.sim.LifecycleClause;
import org.throughline.model.sim.LoopClause;
import org.throughline.model.sim.Scenario;
import org.throughline.model.sim.SendClause;
import org.throughline.model.sim.SetClause;
import org.throughline.model.sim.TimedClause;
import org.throughline.model.sim.WaitClause;
import org.throughline.sim.run.ExpectationResult;
import org.throughline.sim.run.Outcome;
import org.throughline.sim.run.Recording;
import org.throughline.sim.run.RunRecord;
import org.throughline.trace.CheckResult;

/** What happened in a run, in order: the check's stimuli, taken from its text, and what the record holds. */
final class RunStory {
    enum Kind { STIMULUS, STATE, LOG, WORLD, HELD, FAILED }

    /**
     * @param path of the part that it concerns; empty for the controller
     * @param rank orders the happenings of one instant
     */
    record Happening(long micros, int rank, Kind kind, String path, String text, String links, EObject element) {
    }

    private static final int AT_START = -2;
    private static final int LAST = Integer.MAX_VALUE;

    private final CheckResult run;
    private final Component controller;
    private final Wording wording;
    private final List<Happening> all = new ArrayList<>();
    /** For each instant, the rank just after its last event or command, which is where its effects go. */
    private final Map<Long, Integer> effects = new HashMap<>();
    private final Map<Clause, Integer> ranks = new HashMap<>();

    private RunStory(CheckResult run, Component controller, Wording wording) {
        this.run = run;
        this.controller = controller;
        this.wording = wording;
    }

    static List<Happening> of(CheckResult run, Component controller, Wording wording) {
        RunStory story = new RunStory(run, controller, wording);
        story.addStimuli();
        run.record().recording().ifPresent(recording -> {
            story.addLifecycles(recording);
            story.addStates(recording);
            story.addNotes(recording);
        });
        story.addVerdicts();
        return story.all.stream().sorted(Comparator.comparingLong(Happening::micros).thenComparingInt(Happening::rank)).toList();
    }

    private void addStimuli() {
        long now = 0;
        for (Clause clause : run.check() instanceof Scenario ? Checks.clauses(run.check(), Clause.class)
                : run.check().getClauses()) {
            ranks.put(clause, 2 * ranks.size());
            if (clause instanceof LoopClause loop) {
                addLoop(now, loop);
                now += duration(loop);
            } else if (clause instanceof WaitClause) {
                now += duration(clause);
            } else if (clause instanceof TimedClause timed) {
                addStimulus(Constants.micros(timed.getTime()).orElse(0), timed.getAction(), clause);
            } else {
                addStimulus(now, clause, clause);
            }
        }
    }

    /** A loop is told once, as it is written, however often it runs. */
    private void addLoop(long micros, LoopClause loop) {
        if (micros <= run.record().timeMicros()) {
            all.add(new Happening(micros, ranks.get(loop), Kind.STIMULUS, "", "for " + Words.name(loop.getCounter()) + " in "
                    + Words.source(loop.getFrom()) + " .. " + Words.source(loop.getTo()), "", loop));
            effects.put(micros, ranks.get(loop) + 1);
            Places.within(loop, ExpectClause.class).forEach(inside -> ranks.put(inside, 2 * ranks.size()));
        }
    }

    private static long duration(Clause clause) {
        if (clause instanceof LoopClause loop) {
            double rounds = Constants.numberOf(loop.getTo()).orElse(0.0) - Constants.numberOf(loop.getFrom()).orElse(0.0);
            return (long) rounds * loop.getClauses().stream().mapToLong(RunStory::duration).sum();
        }
        return clause instanceof WaitClause wait ? Constants.micros(wait.getDuration()).orElse(0) : 0;
    }

    private void addStimulus(long micros, Clause action, Clause written) {
        boolean acts = action instanceof SendClause || action instanceof LifecycleClause;
        if (micros <= run.record().timeMicros() && (acts || action instanceof SetClause)) {
            String text = action instanceof SendClause send ? EventNames.text(send.getEvent()) : Words.source(action);
            all.add(new Happening(micros, ranks.get(written), Kind.STIMULUS, "", text, "", written));
            if (acts) {
                effects.put(micros, ranks.get(written) + 1);
            }
        }
    }

    private void addLifecycles(Recording recording) {
        RunStates.components(controller).forEach((path, component) -> recording
                .series(Words.between("", path, ".") + "lifecycle").ifPresent(series -> {
                    for (int row = 1; row < recording.rows(); row++) {
                        if (series.values().get(row) != series.values().get(row - 1)) {
                            addEffect(micros(recording.time().get(row)), Kind.STATE, path,
                                    wording.say(Phrase.LIFECYCLE, series.format().format(series.values().get(row))), component);
                        }
                    }
                }));
    }

    private void addStates(Recording recording) {
        List<Optional<RunStates.Owned>> states = RunStates.of(controller, recording.states());
        Set<List<Object>> occupied = new HashSet<>();
        boolean starting = true;
        for (Recording.Interval stay : recording.intervals()) {
            Optional<RunStates.Owned> owned = states.get(stay.state());
            if (owned.isPresent()) {
                State state = owned.get().state();
                // The start lasts until a state takes the place of another.
                starting &= stay.from() == 0 && occupied.add(List.of(owned.get().path(),
                        States.is(state.eContainer(), StateKind.PARALLEL) ? state : state.eContainer()));
                long micros = micros(stay.from());
                if (recording.states().get(stay.state()).leaf()) {
                    all.add(new Happening(micros, starting ? AT_START : effects.getOrDefault(micros, -1), Kind.STATE,
                            owned.get().path(), States.path(state).stream().map(Words::name).collect(Collectors.joining(".")), "",
                            state));
                }
            }
        }
    }

    private void addNotes(Recording recording) {
        recording.log().forEach(entry -> addEffect(entry.timeMicros(), Kind.LOG, "", entry.text(), run.check()));
        recording.events().forEach(event -> addEffect(micros(event.time()), Kind.WORLD, "",
                wording.say(event.type() == Recording.Event.Type.GATE ? Phrase.PASSES : Phrase.HITS, event.name()), run.check()));
    }

    private void addEffect(long micros, Kind kind, String path, String text, EObject element) {
        all.add(new Happening(micros, effects.getOrDefault(micros, -1), kind, path, text, "", element));
    }

    private void addVerdicts() {
        RunRecord record = run.record();
        List<ExpectClause> clauses = run.expectations();
        for (ExpectationResult result : record.expectations()) {
            if (result.held() || result.failed()) {
                ExpectClause clause = clauses.get(result.index());
                String mode = clause.getMode() == ExpectationMode.NOW ? "" : clause.getMode().name().toLowerCase(Locale.ROOT);
                all.add(new Happening(result.timeMicros(), mode.isEmpty() ? ranks.getOrDefault(clause, LAST) : LAST,
                        result.held() ? Kind.HELD : Kind.FAILED, "", wording.say(result.held() ? Phrase.HELD : Phrase.NOT_HELD,
                                Words.between("", mode, " ") + Words.source(clause.getCondition())
                                + Words.between(" within ", Words.source(clause.getWithin()), "")),
                        Words.ids(clause.getVerifies().stream()), clause));
            }
        }
        record.ending().ifPresent(ending -> all.add(new Happening(record.timeMicros(), LAST, Kind.FAILED, "",
                wording.say(phraseOf(record.outcome()), ending.text()), "", run.check())));
    }

    private static Phrase phraseOf(Outcome outcome) {
        return switch (outcome) {
            case TIMEOUT -> Phrase.ENDED_TIMEOUT;
            case FAULT -> Phrase.ENDED_FAULT;
            default -> Phrase.ENDED_FAILED;
        };
    }

    private static long micros(double seconds) {
        return Math.round(seconds * 1e6);
    }
}
