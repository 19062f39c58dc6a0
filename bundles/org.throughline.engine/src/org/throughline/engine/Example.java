package org.throughline.engine;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

import org.throughline.lang.Language;
import org.throughline.lang.project.ProjectFolder;

/**
 * An example project, as a list of them shows it.
 *
 * @param description the first goal of its requirements, or else its first requirement; empty if it has neither
 */
public record Example(String name, Path folder, String description) {
    /** Examples are laid out by the formatter, so this finds their texts without the seconds that the parser takes to start. */
    private static final String TEXT = "\"((?:[^\"\\\\\\n]|\\\\.)*)\"";
    private static final List<Pattern> DESCRIPTIONS = List.of(Pattern.compile("(?m)^goal " + TEXT),
            Pattern.compile("(?m)^requirement \\S+ " + TEXT));

    /** By name. */
    public static List<Example> all() {
        return Engine.examples().entrySet().stream()
                .map(entry -> new Example(entry.getKey(), entry.getValue(), describe(entry.getValue()))).toList();
    }

    /** The user's copy in {@code projects}: the one made earlier, with their changes, or else a new one. */
    public Path copyIn(Path projects) {
        for (int number = 1;; number++) {
            Path copy = projects.resolve(number == 1 ? name : name + "-" + number);
            if (!Files.exists(copy)) {
                Engine.createFromExample(copy, name);
                return copy;
            }
            if (Files.isDirectory(copy) && !Collections.disjoint(modelFiles(copy), modelFiles(folder))) {
                return copy;
            }
        }
    }

    private static Set<String> modelFiles(Path project) {
        return ProjectFolder.read(project).files().keySet();
    }

    static String describe(Path project) {
        String requirements = ProjectFolder.read(project).files().entrySet().stream()
                .filter(file -> Language.ofFile(file.getKey()).equals(Optional.of(Language.USDM)))
                .map(file -> file.getValue().text()).collect(Collectors.joining("\n"));
        return DESCRIPTIONS.stream().map(pattern -> pattern.matcher(requirements)).filter(Matcher::find).findFirst()
                .map(found -> found.group(1).replace("\\n", " ").replaceAll("\\\\(.)", "$1")).orElse("");
    }
}
