package org.throughline.ui.folder;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Optional;

/** Where the user's files go. */
public final class Places {
    private Places() {
    }

    /** The folder for new projects and for copies of the examples. */
    public static Path projects() {
        return Optional.ofNullable(System.getProperty("throughline.projects")).map(Path::of)
                .orElse(Path.of(System.getProperty("user.home"), "Throughline"));
    }

    /** A path as typed into a field, where "~" is the home folder. */
    public static Path resolve(Path base, String typed) {
        String text = typed.strip();
        return base.resolve(text.equals("~") || text.startsWith("~/") ? System.getProperty("user.home") + text.substring(1)
                : text)
                .toAbsolutePath().normalize();
    }

    /** Without symbolic links, as projects know their folders, if it exists. */
    public static Path real(Path path) {
        try {
            return path.toRealPath();
        } catch (IOException e) {
            return path;
        }
    }

    /** Relative to the project if it lies inside. */
    public static String describe(Path project, Path file) {
        return (file.startsWith(project) && !file.equals(project) ? project.relativize(file) : file).toString();
    }
}
