package org.throughline.engine;

import java.util.List;

import org.throughline.exchange.ExportFormat;
import org.throughline.lang.project.Project;
import org.throughline.model.design.Component;

/** The full names of the components that a request may name, for a front end to offer. */
public final class ComponentChoices {
    private ComponentChoices() {
    }

    public static List<String> toGenerate(Project project) {
        return names(project.components().stream().filter(one -> Generator.obstacle(one).isEmpty()).toList());
    }

    /** Empty for a format that holds requirements. */
    public static List<String> toExport(Project project, ExportFormat format) {
        return names(format.exporter().candidates(project)
                .orElse(format == ExportFormat.PLANTUML ? project.components() : List.of()));
    }

    private static List<String> names(List<Component> components) {
        return components.stream().map(ComponentNames::qualified).toList();
    }
}
