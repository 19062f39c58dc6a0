package org.throughline.spark.tests;

import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assertions.fail;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import java.util.function.BooleanSupplier;

/** A process whose output goes to files. */
record Program(Process process, Path outFile, Path errFile) {
    /** Only so that a fault ends in a message. No test relies on anything being quick. */
    private static final Duration PATIENCE = Duration.ofMinutes(3);

    static Program start(Path folder, Map<String, String> environment, List<String> command) throws IOException {
        Path out = Files.createTempFile(folder, "out", ".txt");
        Path err = Files.createTempFile(folder, "err", ".txt");
        ProcessBuilder builder = new ProcessBuilder(command).directory(folder.toFile()).redirectOutput(out.toFile())
                .redirectError(err.toFile());
        builder.environment().keySet().removeIf(name -> name.startsWith("SPARK_"));
        builder.environment().putAll(environment);
        return new Program(builder.start(), out, err);
    }

    static String read(Path file) {
        try {
            return new String(Files.readAllBytes(file), StandardCharsets.UTF_8);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    String out() {
        return read(outFile);
    }

    String err() {
        return read(errFile);
    }

    /** Fails if this process ends first. */
    void await(String what, BooleanSupplier happened) throws InterruptedException {
        long end = System.nanoTime() + PATIENCE.toNanos();
        while (!happened.getAsBoolean()) {
            if ((process.waitFor(50, TimeUnit.MILLISECONDS) || System.nanoTime() - end > 0) && !happened.getAsBoolean()) {
                fail("Waited in vain for " + what + ":\n" + out() + err());
            }
        }
    }

    int status() throws InterruptedException {
        assertTrue(process.waitFor(PATIENCE.toSeconds(), TimeUnit.SECONDS), () -> "It did not end:\n" + out() + err());
        return process.exitValue();
    }

    /** With its children, and without any chance to say goodbye. */
    void kill() throws InterruptedException {
        List<ProcessHandle> children = process.isAlive() ? process.descendants().toList() : List.of();
        process.destroyForcibly();
        children.forEach(ProcessHandle::destroyForcibly);
        process.waitFor();
    }
}
