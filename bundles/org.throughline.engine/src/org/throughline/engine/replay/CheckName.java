package org.throughline.engine.replay;

import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.OptionalLong;

import org.throughline.lang.project.Project;
import org.throughline.lang.source.Location;
import org.throughline.lang.structure.Checks;
import org.throughline.model.sim.LetClause;
import org.throughline.model.sim.Scenario;

/** A scenario or a test that can be chosen to run. */
public record CheckName(String name, boolean isTest, Location extent, List<String> lets) {
    /** Scenarios first. The model may have errors. */
    public static List<CheckName> allOf(Project project) {
        return project.checks().stream().filter(check -> check.getName() != null)
                .map(check -> new CheckName(check.getName(), !(check instanceof Scenario), Location.whole(check),
                        Checks.clauses(check, LetClause.class).stream().map(LetClause::getName).toList()))
                .sorted(Comparator.comparing(CheckName::isTest)).toList();
    }

    /** @param settings values from the start, as {@code run --set} takes them: a let hides a param, which is "this.NAME" */
    public Experiment with(Map<String, String> settings) {
        return new Experiment(name, OptionalLong.empty(), settings.entrySet().stream().<Intervention>map(
                each -> lets.contains(each.getKey()) ? new Intervention.SetLet(each.getKey(), each.getValue())
                        : new Intervention.SetParam(0, each.getKey().replaceFirst("^this\\.", ""), each.getValue())).toList());
    }

    public boolean surrounds(String file, int offset) {
        return extent.file().equals(file) && extent.offset() <= offset && offset <= extent.offset() + extent.length();
    }
}
