package org.throughline.cli;

import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.TimeUnit;

/** Projects and generated programs for the tests of Hakoniwa's protocol. */
final class HakoniwaRig {
    private HakoniwaRig() {
    }

    static Path project(Path folder, String design, String checks) throws IOException {
        Files.createDirectories(folder);
        Files.writeString(folder.resolve("a.design"), design);
        Files.writeString(folder.resolve("a.sim"), checks);
        return folder;
    }

    /** Generates the program and builds it with its own Makefile. */
    static Path build(Path project) throws IOException, InterruptedException {
        Invocation.of("generate", project, "--target", "hakoniwa").ends(0).says("make");
        Path folder = project.resolve("build/generated/hakoniwa");
        try (Program make = new Program(List.of("make", "-C", folder, "CFLAGS=-Wall -Wextra -pedantic -Werror"), project)) {
            make.result().ends(0);
        }
        return folder.resolve("controller");
    }

    /** A process whose output goes to a file in the folder. */
    static final class Program implements AutoCloseable {
        private final Path log;
        private final Process process;

        Program(List<Object> words, Path folder) throws IOException {
            log = Files.createTempFile(folder, "program", ".log");
            process = new ProcessBuilder(words.stream().map(Object::toString).toList()).redirectErrorStream(true)
                    .redirectOutput(log.toFile()).start();
        }

        Invocation result() throws IOException, InterruptedException {
            assertTrue(process.waitFor(ReferencePeer.PATIENCE_SECONDS, TimeUnit.SECONDS));
            return new Invocation(process.exitValue(), Files.readString(log), "");
        }

        @Override
        public void close() {
            process.destroyForcibly();
        }
    }
}
