package org.throughline.sim.hakoniwa;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;

/** A controller that the world starts for each run and ends after it, as Unity does with Athrill in the paper. */
public final class LaunchedPeer implements Peer {
    public static final String PLACE_VARIABLE = "HAKONIWA_WORLD";

    private static final long GRACE_SECONDS = 2;

    private final ProcessBuilder builder;
    private final Path log;
    /** Null between runs. */
    private Process process;

    /** @param log takes the output of the latest run */
    public LaunchedPeer(String command, String worldPlace, Path log) {
        this.log = log;
        builder = new ProcessBuilder(File.separatorChar == '/' ? List.of("sh", "-c", command) : List.of("cmd", "/c", command))
                .redirectErrorStream(true).redirectOutput(log.toFile());
        builder.environment().put(PLACE_VARIABLE, worldPlace);
    }

    @Override
    public void start() throws IOException {
        Files.createDirectories(log.toAbsolutePath().getParent());
        process = builder.start();
    }

    /** Children end before their parents, which can then collect them. */
    @Override
    public boolean stop() {
        if (process != null) {
            end(process.toHandle());
            process = null;
        }
        return true;
    }

    private static void end(ProcessHandle handle) {
        handle.children().toList().forEach(LaunchedPeer::end);
        handle.destroy();
        long deadline = System.nanoTime() + TimeUnit.SECONDS.toNanos(GRACE_SECONDS);
        while (handle.isAlive() && System.nanoTime() - deadline < 0) {
            LockSupport.parkNanos(TimeUnit.MILLISECONDS.toNanos(1));
        }
        handle.destroyForcibly();
    }

    @Override
    public Optional<String> ending() {
        return Optional.ofNullable(process).filter(own -> !own.isAlive())
                .map(own -> "Its command ended with status " + own.exitValue() + "; its output is in " + log + ".");
    }
}
