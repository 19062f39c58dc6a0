package org.throughline.ui.trace.verify;

import java.util.List;
import java.util.Optional;

import org.eclipse.osgi.util.NLS;
import org.throughline.lang.project.Project;
import org.throughline.lang.source.Diagnostic;
import org.throughline.lang.source.Location;
import org.throughline.lang.source.Severity;
import org.throughline.model.usdm.Traceable;
import org.throughline.trace.CheckResult;
import org.throughline.trace.Coverage;
import org.throughline.trace.Failure;
import org.throughline.trace.Seconds;
import org.throughline.ui.trace.Messages;
import org.throughline.ui.link.Sources;
import org.throughline.ui.link.Statuses;

/**
 * A line of the Verification view.
 *
 * @param icon the name of one of this bundle's icons
 */
record Row(String icon, String name, String status, String text, String detail, Optional<Location> location, List<Row> children) {
    static Row heading(String icon, String name, String status, List<Row> children) {
        return new Row(icon, name, status, "", "", Optional.empty(), children);
    }

    static Row of(Diagnostic diagnostic) {
        return new Row(diagnostic.severity() == Severity.ERROR ? "failing" : "warning", Sources.describe(diagnostic.location()),
                diagnostic.code(), diagnostic.message(), "", Optional.of(diagnostic.location()), List.of());
    }

    static Row of(Coverage coverage, Traceable item) {
        String status = Statuses.label(coverage.status(item));
        boolean suspect = coverage.trace().suspects().has(item);
        return new Row(suspect && coverage.status(item).isSettled() ? "warning" : coverage.status(item).label(), item.getName(),
                status, item.getText(), coverage.explanation(item),
                Optional.of(Location.of(item)), List.of());
    }

    static Row of(Project model, CheckResult result) {
        List<Row> failures = Failure.of(model, result.check(), result.record()).stream().map(Row::of).toList();
        String text = NLS.bind(result.scenario().isPresent() ? Messages.scenarioRan : Messages.testRan,
                Seconds.text(result.record().timeMicros()));
        return new Row(result.passed() ? "verified" : "failing", result.name(),
                result.passed() ? Messages.passed : Messages.failed, text, "", Optional.of(result.location()), failures);
    }

    private static Row of(Failure failure) {
        String values = failure.values().isEmpty() ? "" : NLS.bind(Messages.values, failure.values());
        String states = failure.activeStates().isEmpty() ? "" : NLS.bind(Messages.activeStates, failure.activeStates());
        return new Row("failing", Sources.describe(failure.location()), "", failure.summary(), (values + " " + states).strip(),
                Optional.of(failure.location()), List.of());
    }
}
