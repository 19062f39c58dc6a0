package org.throughline.engine;

import java.io.IOException;
import java.io.Reader;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import java.util.Properties;

/** What a user has chosen for all their projects. The workbench writes the file, and the command that starts it reads it. */
public record UserSettings(Path file) {
    /** The system property by which the workbench is told of the file. */
    public static final String PROPERTY = "throughline.settings";
    public static final String LANGUAGE = "language";
    public static final String THEME = "theme";

    public Optional<String> get(String key) {
        return Optional.ofNullable(read().getProperty(key)).map(String::strip).filter(value -> !value.isEmpty());
    }

    public void set(String key, String value) {
        Properties all = read();
        all.setProperty(key, value);
        AtomicFiles.write(file, out -> all.store(out, null));
    }

    private Properties read() {
        Properties all = new Properties();
        try (Reader in = Files.newBufferedReader(file, StandardCharsets.UTF_8)) {
            all.load(in);
        } catch (IOException | IllegalArgumentException e) {
            // A missing or damaged file must not stop the workbench from starting; the defaults apply.
            all.clear();
        }
        return all;
    }
}
