package org.throughline.ui.output;

import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;

import org.throughline.lang.source.Diagnostic;
import org.throughline.lang.source.Location;

/** What came of generating, importing or exporting, as the Output view shows it. */
public record Outcome(String headline, boolean succeeded, List<Line> lines) {
    public enum Kind { ERROR, WARNING, NOTE, FILE }

    /**
     * @param label a few words in the user's language, such as "written"
     * @param file what a double click opens
     * @param location the place in that file, for a diagnostic
     */
    public record Line(Kind kind, String label, String text, Optional<Path> file, Optional<Location> location) {
        public static Line file(String label, String text, Path file) {
            return new Line(Kind.FILE, label, text, Optional.of(file), Optional.empty());
        }

        public static Line note(String label, String text) {
            return new Line(Kind.NOTE, label, text, Optional.empty(), Optional.empty());
        }

        /** A relative file in the diagnostic is one of {@code folder}. */
        public static Line of(Diagnostic diagnostic, Path folder) {
            Optional<Location> place = Optional.of(diagnostic.location()).filter(at -> !at.file().isEmpty());
            String text = diagnostic.message() + " [" + diagnostic.code() + "]";
            Optional<Path> file = place.flatMap(at -> resolve(folder, at.file()));
            return switch (diagnostic.severity()) {
                case ERROR -> new Line(Kind.ERROR, Messages.error, text, file, place);
                case WARNING -> new Line(Kind.WARNING, Messages.warning, text, file, place);
                case INFO -> new Line(Kind.NOTE, Messages.note, text, file, place);
            };
        }

        /** A place in a workbook names its sheet, which need not be a legal part of a path. */
        private static Optional<Path> resolve(Path folder, String file) {
            try {
                return Optional.of(folder.resolve(file));
            } catch (InvalidPathException e) {
                return Optional.empty();
            }
        }

        String place() {
            return location.map(at -> at.file().substring(at.file().startsWith("/") || at.file().indexOf(':') == 1
                    ? at.file().lastIndexOf('/') + 1 : 0) + ":" + at.line()).orElse("");
        }
    }

    /** Errors come first, then warnings, so that neither is out of sight below a list of files. */
    public Outcome {
        lines = lines.stream().sorted(Comparator.comparing(Line::kind)).toList();
    }

    public static List<Line> linesOf(List<Diagnostic> diagnostics, Path folder) {
        return diagnostics.stream().map(diagnostic -> Line.of(diagnostic, folder)).collect(Collectors.toList());
    }
}
