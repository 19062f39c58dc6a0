package org.throughline.engine;

import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Stream;

/** Starts a project from the starter or from an example. */
final class NewProjects {
    private static final List<String> STARTER_FILES = List.of("parking.usdm", "parker.design", "garage.sim");
    private static final String GITIGNORE = ".gitignore";

    private NewProjects() {
    }

    static List<String> starter(Path folder) {
        return fill(folder, starterFiles());
    }

    static Map<String, byte[]> starterFiles() {
        Map<String, byte[]> files = new TreeMap<>();
        for (String name : STARTER_FILES) {
            try (InputStream in = NewProjects.class.getResourceAsStream("starter/" + name)) {
                files.put(name, in.readAllBytes());
            } catch (IOException e) {
                throw EngineException.cannot("read the starter project", e);
            }
        }
        return files;
    }

    static List<String> empty(Path folder) {
        Map<String, byte[]> files = new TreeMap<>();
        List.of("requirements.usdm", "controller.design", "checks.sim").forEach(name -> files.put(name, new byte[0]));
        return fill(folder, files);
    }

    static List<String> copy(Path folder, String name) {
        Map<String, Path> examples = examples();
        if (examples.isEmpty()) {
            throw new EngineException(EngineException.Blame.ENVIRONMENT, "no-examples", "This installation has no examples"
                    + examplesFolder().map(path -> " in " + path).orElse("") + ".");
        }
        Path example = examples.get(name);
        if (example == null) {
            throw new EngineException(EngineException.Blame.USAGE, "unknown-example",
                    Choices.unknown("example", name, examples.keySet()));
        }
        Map<String, byte[]> files = new TreeMap<>();
        try (Stream<Path> all = Files.walk(example)) {
            for (Path file : all.filter(Files::isRegularFile).toList()) {
                String relative = example.relativize(file).toString().replace(File.separatorChar, '/');
                if (!relative.startsWith("build/") && !relative.matches("(.*/)?\\.[^/]*/.*")) {
                    files.put(relative, Files.readAllBytes(file));
                }
            }
        } catch (IOException e) {
            throw EngineException.cannot("read " + example, e);
        }
        return fill(folder, files);
    }

    static Map<String, Path> examples() {
        Map<String, Path> examples = new TreeMap<>();
        examplesFolder().filter(Files::isDirectory).ifPresent(folder -> {
            try (Stream<Path> entries = Files.list(folder)) {
                entries.filter(Files::isDirectory).forEach(entry -> examples.put(entry.getFileName().toString(), entry));
            } catch (IOException e) {
                throw EngineException.cannot("read " + folder, e);
            }
        });
        examples.keySet().removeIf(name -> name.startsWith("."));
        return examples;
    }

    private static Optional<Path> examplesFolder() {
        return Optional.ofNullable(System.getProperty("throughline.examples")).map(Path::of)
                .or(() -> Optional.ofNullable(System.getProperty("throughline.home")).map(home -> Path.of(home, "examples")));
    }

    private static List<String> fill(Path folder, Map<String, byte[]> files) {
        files.putIfAbsent(GITIGNORE, "/build/\n".getBytes(StandardCharsets.UTF_8));
        try {
            requireUnused(folder);
            write(folder, files);
        } catch (IOException e) {
            throw EngineException.cannot("create " + folder, e);
        }
        return List.copyOf(files.keySet());
    }

    /** Never replaces a file. */
    static void write(Path folder, Map<String, byte[]> files) throws IOException {
        for (Map.Entry<String, byte[]> file : files.entrySet()) {
            Path target = folder.resolve(file.getKey()).toAbsolutePath();
            if (!Files.isDirectory(target.getParent())) {
                Files.createDirectories(target.getParent());
            }
            Files.write(target, file.getValue(), StandardOpenOption.CREATE_NEW);
        }
    }

    /** A fresh repository counts as empty, so that 'git init' may come first. */
    static void requireUnused(Path folder) throws IOException {
        if (!Files.exists(folder)) {
            return;
        }
        if (!Files.isDirectory(folder)) {
            throw new EngineException(EngineException.Blame.USAGE, "not-a-folder",
                    "'" + folder + "' is a file. Name a new or empty folder.");
        }
        try (Stream<Path> entries = Files.list(folder)) {
            if (entries.anyMatch(entry -> !Set.of(".git", ".DS_Store").contains(entry.getFileName().toString()))) {
                throw new EngineException(EngineException.Blame.USAGE, "folder-not-empty",
                        "'" + folder + "' is not empty, so nothing was written. Name a new or empty folder.");
            }
        }
    }
}
