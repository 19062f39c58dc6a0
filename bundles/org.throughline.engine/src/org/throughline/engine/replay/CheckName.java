package org.throughline.engine.replay;

import java.util.Comparator;
import java.util.List;

import org.throughline.lang.project.Project;
import org.throughline.lang.source.Location;
import org.throughline.model.sim.Scenario;

/** A scenario or a test that can be chosen to run. */
public record CheckName(String name, boolean isTest, Location extent) {
    /** Scenarios first. The model may have errors. */
    public static List<CheckName> allOf(Project project) {
        return project.checks().stream().filter(check -> check.getName() != null)
                .map(check -> new CheckName(check.getName(), !(check instanceof Scenario), Location.whole(check)))
                .sorted(Comparator.comparing(CheckName::isTest)).toList();
    }

    public boolean surrounds(String file, int offset) {
        return extent.file().equals(file) && extent.offset() <= offset && offset <= extent.offset() + extent.length();
    }
}
