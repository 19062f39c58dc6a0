package org.throughline.report.page;

import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;

import org.throughline.lang.project.Project;
import org.throughline.trace.CheckResult;
import org.throughline.trace.Failure;

/** The order in which both reports tell of a run's failures. */
public final class Failures {
    private Failures() {
    }

    /** The earliest is often the cause of the others. What ended the run stays last. */
    public static List<Failure> inTimeOrder(Project project, CheckResult run) {
        List<Failure> all = run.failures(project);
        // The recorded run's come first, so that they have the numbers that its figures give them.
        int recorded = run.repeats().isEmpty() ? all.size() : Failure.of(project, run.check(), run.record()).size();
        return Stream.concat(all.stream().limit(recorded).sorted(Comparator.comparingLong(Failure::timeMicros)),
                all.stream().skip(recorded)).toList();
    }

    /** The one to name where there is room for only one: a fault, or else the earliest. */
    public static Failure chief(CheckResult run, List<Failure> inTimeOrder) {
        return inTimeOrder.stream().filter(failure -> run.record().fault().isPresent() && failure.code().equals("fault"))
                .findFirst().orElse(inTimeOrder.get(0));
    }
}
