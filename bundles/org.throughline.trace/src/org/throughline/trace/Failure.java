package org.throughline.trace;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

import org.throughline.lang.project.Project;
import org.throughline.lang.source.Diagnostic;
import org.throughline.lang.source.Location;
import org.throughline.lang.source.Severity;
import org.throughline.lang.source.SourceText;
import org.throughline.lang.structure.Checks;
import org.throughline.model.sim.CheckCase;
import org.throughline.model.sim.ExpectClause;
import org.throughline.model.sim.FailClause;
import org.throughline.model.sim.GoalClause;
import org.throughline.sim.run.ExpectationResult;
import org.throughline.sim.run.Fault;
import org.throughline.sim.run.LogEntry;
import org.throughline.sim.run.Outcome;
import org.throughline.sim.run.RunRecord;
import org.throughline.sim.run.Snapshot;

/**
 * One reason why a run did not pass.
 *
 * @param location the failed expectation or condition, or the model's line that faulted
 * @param summary one line that says what happened and when
 * @param snapshot the values involved and the active states at that moment
 * @param log the last few entries that are not later than that moment
 */
public record Failure(Location location, String code, String summary, long timeMicros, Snapshot snapshot,
        List<LogEntry> log) {
    private static final int MOST_VALUES = 20;
    private static final int MOST_RESTING = 3;
    private static final int MOST_LOGGED = 5;
    private static final Snapshot NOTHING = new Snapshot(List.of(), List.of());

    public Failure {
        log = List.copyOf(log);
    }

    /** The failed expectations in order, then what ended the run, if that was bad. Empty when the run passed. */
    public static List<Failure> of(Project project, CheckCase check, RunRecord record) {
        List<ExpectClause> clauses = Checks.clauses(check, ExpectClause.class);
        List<Failure> failures = new ArrayList<>();
        for (ExpectationResult result : record.expectations()) {
            if (result.failed()) {
                failures.add(new Failure(Location.whole(clauses.get(result.index())), "expectation-failed",
                        "Expectation failed in '" + check.getName() + "' at " + Seconds.text(result.timeMicros()) + ".",
                        result.timeMicros(), result.snapshot().orElse(NOTHING), lastLogged(record, result.timeMicros())));
            }
        }
        record.ending().ifPresent(ending -> failures.add(ofEnding(project, check, record, ending)));
        return failures;
    }

    private static Failure ofEnding(Project project, CheckCase check, RunRecord record, RunRecord.Ending ending) {
        String name = "'" + check.getName() + "'";
        String when = " at " + Seconds.text(record.timeMicros());
        List<LogEntry> log = lastLogged(record, record.timeMicros());
        if (record.fault().isPresent()) {
            Fault fault = record.fault().get();
            return new Failure(lineOf(project, fault).orElseGet(() -> Location.of(check)), "fault",
                    "Fault in " + name + when + ": " + sentence(fault.message()), record.timeMicros(), ending.snapshot(), log);
        }
        if (record.outcome() == Outcome.FAILED) {
            Location location = Checks.clauses(check, FailClause.class).stream()
                    .filter(clause -> ending.text().equals(SourceText.of(clause.getCondition()))).findFirst()
                    .map(Location::of).orElseGet(() -> Location.of(check));
            return new Failure(location, "scenario-failed", name + " met its fail condition" + when + ": "
                    + sentence(ending.text()), record.timeMicros(), ending.snapshot(), log);
        }
        Location location = Checks.clauses(check, GoalClause.class).stream().findFirst().map(Location::of)
                .orElseGet(() -> Location.of(check));
        return new Failure(location, "goal-not-reached", name + " reached its limit" + when + " before its goal: "
                + sentence(ending.text()), record.timeMicros(), ending.snapshot(), log);
    }

    private static List<LogEntry> lastLogged(RunRecord record, long micros) {
        int end = (int) record.log().stream().takeWhile(entry -> entry.timeMicros() <= micros).count();
        return record.log().subList(Math.max(0, end - MOST_LOGGED), end);
    }

    /** Generated code knows only the line, so all of the line's text is marked. */
    private static Optional<Location> lineOf(Project project, Fault fault) {
        if (fault.file() == null || !project.files().contains(fault.file())) {
            return Optional.empty();
        }
        Matcher lines = Pattern.compile("([ \\t\\u3000]*)([^\\r\\n]*)(?:\\r\\n|\\r|\\n|\\z)").matcher(project.text(fault.file()));
        for (int line = 1; lines.find(); line++) {
            if (line == fault.line()) {
                return Optional.of(new Location(fault.file(), line, lines.group(1).length() + 1, lines.start(2),
                        lines.group(2).stripTrailing().length()));
            }
        }
        return Optional.empty();
    }

    private static String sentence(String text) {
        return text.endsWith(".") ? text : text + ".";
    }

    /** Such as "left = 40, right = 0", or the first ones "and 7 more"; empty when no value was involved. */
    public String values() {
        int hidden = snapshot.values().size() - MOST_VALUES;
        return snapshot.values().stream().limit(MOST_VALUES).map(one -> one.name() + " = " + one.value())
                .collect(Collectors.joining(", ", "", hidden > 0 ? " and " + hidden + " more" : ""));
    }

    /** A line for each entry of the log, such as "0.5 s zeroed: 0.8". */
    public List<String> logLines() {
        return log.stream().map(entry -> Seconds.text(entry.timeMicros()) + " " + entry.text()).toList();
    }

    /** The active leaf states; empty when there is no machine. Many parts in their initial states are only counted. */
    public String activeStates() {
        List<String> resting = snapshot.restingStates();
        if (resting.size() <= MOST_RESTING) {
            return String.join(", ", snapshot.activeStates());
        }
        String others = snapshot.activeStates().stream().filter(state -> !resting.contains(state))
                .collect(Collectors.joining(", "));
        return others + (others.isEmpty() ? "" : " and ") + resting.size() + " initial states of parts";
    }

    public Diagnostic diagnostic() {
        return new Diagnostic(location, Severity.ERROR, code, summary + (values().isEmpty() ? "" : " Values: " + values() + ".")
                + (activeStates().isEmpty() ? "" : " Active states: " + activeStates() + "."));
    }
}
