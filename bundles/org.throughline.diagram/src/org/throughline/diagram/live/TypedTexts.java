package org.throughline.diagram.live;

import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;

import org.throughline.lang.project.Project;
import org.throughline.lang.source.Location;
import org.throughline.lang.source.ParsedSource;
import org.throughline.lang.source.SourceFiles;

/**
 * A project's texts as they were typed.
 *
 * @param broken the first syntax error of each file that has one, by path
 */
public record TypedTexts(Map<String, String> texts, Map<String, Location> broken) {
    public static final TypedTexts NOTHING = new TypedTexts(Map.of(), Map.of());

    public static TypedTexts of(Project project) {
        Map<String, Location> broken = new TreeMap<>();
        project.resourceSet().getResources().forEach(resource -> ParsedSource.of(resource).stream()
                .flatMap(source -> source.errors().stream()).findFirst().ifPresent(error -> broken
                        .put(SourceFiles.pathOf(resource), Location.of(resource, error.offset(), error.length()))));
        return new TypedTexts(project.files().stream().collect(Collectors.toMap(file -> file, project::text)), broken);
    }

    /** The texts to draw. A broken file keeps the text that it was last drawn from, or is left out if it has none. */
    public Map<String, String> lastGood(Map<String, String> drawnBefore) {
        return texts.keySet().stream().filter(file -> !broken.containsKey(file) || drawnBefore.containsKey(file))
                .collect(Collectors.toMap(file -> file, file -> (broken.containsKey(file) ? drawnBefore : texts).get(file)));
    }
}
