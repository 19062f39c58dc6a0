package org.throughline.diagram.live;

import java.util.HashMap;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;

import org.throughline.lang.project.Project;
import org.throughline.lang.source.Location;
import org.throughline.lang.source.ParsedSource;
import org.throughline.lang.source.SourceFiles;

/** Remembers each file's last text without syntax errors, so that its diagrams stay while it is being typed. For one thread. */
public final class LastGood {
    /**
     * @param project with the last good text in place of each broken one that has had any
     * @param broken the first syntax error of each file that has one, by path
     */
    public record Model(Project project, Map<String, Location> broken) {
    }

    private final Map<String, String> texts = new HashMap<>();
    private Map<String, String> drawnFrom = Map.of();
    private Project drawn;

    public Model of(Project typed) {
        Map<String, Location> broken = new TreeMap<>();
        typed.resourceSet().getResources().forEach(resource -> ParsedSource.of(resource).stream()
                .flatMap(source -> source.errors().stream()).findFirst().ifPresent(error -> broken
                        .put(SourceFiles.pathOf(resource), Location.of(resource, error.offset(), error.length()))));
        texts.keySet().retainAll(Set.copyOf(typed.files()));
        typed.files().stream().filter(file -> !broken.containsKey(file)).forEach(file -> texts.put(file, typed.text(file)));
        if (drawn == null || !texts.equals(drawnFrom)) {
            drawnFrom = Map.copyOf(texts);
            drawn = broken.keySet().stream().noneMatch(texts::containsKey) ? typed : Project.of(drawnFrom);
        }
        return new Model(drawn, broken);
    }
}
