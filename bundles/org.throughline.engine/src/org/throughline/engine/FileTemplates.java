package org.throughline.engine;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

import org.throughline.lang.Language;
import org.throughline.lang.project.Project;

/** The first text of a new model file. It is valid in its project, where its names clash with none. */
public final class FileTemplates {
    private static final Pattern WORD = Pattern.compile("[\\p{L}\\p{N}_]+");

    private FileTemplates() {
    }

    /** What the text declares is named after the file. Its comments are Japanese for that locale, else English. */
    public static String text(String fileName, Project project, Locale locale) {
        Language language = Language.ofFile(fileName).orElseThrow();
        // Requirement IDs clash only with each other, so that arm.usdm and arm.design may declare ARM and Arm.
        Set<String> taken = project.files().stream()
                .filter(file -> (Language.ofFile(file).orElseThrow() == Language.USDM) == (language == Language.USDM))
                .flatMap(file -> WORD.matcher(project.text(file)).results())
                .map(word -> word.group().toLowerCase(Locale.ROOT)).collect(Collectors.toSet());
        String stem = Stream.of(fileName.substring(0, fileName.lastIndexOf('.')).split("[^A-Za-z0-9]+"))
                .filter(word -> !word.isEmpty()).map(word -> Character.toUpperCase(word.charAt(0)) + word.substring(1))
                .collect(Collectors.joining()).replaceFirst("^\\d+", "");
        String template = template(language.extension(), locale);
        return switch (language) {
            case USDM -> template.replace("$ID$", unused(stem, "Req", taken, "").toUpperCase(Locale.ROOT));
            case DESIGN -> template.replace("$Name$", unused(stem, "Controller", taken, ""));
            case SIM -> (template + test(project, locale))
                    .replace("$Name$", unused(stem, "My", taken, "Robot", "World", "Starts"));
        };
    }

    /** A test needs a component that can stand alone. */
    private static String test(Project project, Locale locale) {
        if (project.hasErrors()) {
            return "";
        }
        return project.components().stream().filter(one -> Generator.obstacle(one).isEmpty())
                .filter(one -> ComponentNames.qualified(one).matches("[A-Z]\\w*|([a-z]\\w*\\.)+[A-Z]\\w*")).findFirst()
                .map(one -> template("test", locale).replace("$Component$", ComponentNames.qualified(one)))
                .orElse("");
    }

    private static String unused(String stem, String fallback, Set<String> taken, String... endings) {
        String base = stem.isEmpty() ? fallback : Character.toUpperCase(stem.charAt(0)) + stem.substring(1);
        for (int number = 1;; number++) {
            String name = number == 1 ? base : base + number;
            if (Stream.of(endings).noneMatch(ending -> taken.contains((name + ending).toLowerCase(Locale.ROOT)))) {
                return name;
            }
        }
    }

    private static String template(String name, Locale locale) {
        String file = "templates/" + name + (locale.getLanguage().equals("ja") ? "_ja" : "") + ".txt";
        try (InputStream in = FileTemplates.class.getResourceAsStream(file)) {
            return new String(in.readAllBytes(), StandardCharsets.UTF_8);
        } catch (IOException e) {
            throw EngineException.cannot("read " + file, e);
        }
    }
}
