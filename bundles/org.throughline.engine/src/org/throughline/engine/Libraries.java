package org.throughline.engine;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

import org.throughline.lang.edit.Edit;
import org.throughline.lang.edit.TraceEdits;
import org.throughline.lang.project.Project;

/** Reusable designs. An example offers those in its folder {@code library}, under its own name. */
public final class Libraries {
    private static final String FOLDER = "library/";

    private Libraries() {
    }

    public static List<String> names() {
        return NewProjects.examples().entrySet().stream().filter(example -> Files.isDirectory(example.getValue().resolve(FOLDER)))
                .map(Map.Entry::getKey).toList();
    }

    /** Throws unless there is such a library. */
    public static void require(String name) {
        if (!names().contains(name)) {
            throw new EngineException(EngineException.Blame.USAGE, "unknown-library", Choices.unknown("library", name, names()));
        }
    }

    /** Copies the designs into a project without their links to the example's specs, and returns the files' names. */
    public static List<String> add(Path folder, String name) {
        require(name);
        Project example = Engine.open(NewProjects.examples().get(name));
        Engine.requireValid(example);
        Edit unlinking = TraceEdits.removeDesignLinks(example);
        Map<String, byte[]> files = new TreeMap<>();
        example.files().stream().filter(file -> file.startsWith(FOLDER) && file.endsWith(".design"))
                .forEach(file -> files.put(file, unlinking.apply(file, example.text(file)).getBytes(StandardCharsets.UTF_8)));
        for (String file : files.keySet()) {
            if (Files.exists(folder.resolve(file), LinkOption.NOFOLLOW_LINKS)) {
                throw new EngineException(EngineException.Blame.USAGE, "file-exists",
                        "'" + folder.resolve(file) + "' exists already, so nothing was written. Move it away first.");
            }
        }
        try {
            NewProjects.write(folder, files);
        } catch (IOException e) {
            throw EngineException.cannot("write to " + folder, e);
        }
        return List.copyOf(files.keySet());
    }
}
