package org.throughline.cli;

import java.io.ByteArrayOutputStream;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** A command that is the world of an outside controller, run on a thread of its own. */
final class BackgroundWorld implements AutoCloseable {
    private static final Pattern READY = Pattern.compile("Waiting for the controller at (.*)\\R");

    private final CompletableFuture<String> place = new CompletableFuture<>();
    private final CompletableFuture<Invocation> result;
    private volatile boolean cancelled;

    BackgroundWorld(List<Object> args) {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        ByteArrayOutputStream err = new ByteArrayOutputStream() {
            @Override
            public void flush() {
                READY.matcher(toString(StandardCharsets.UTF_8)).results().forEach(found -> place.complete(found.group(1)));
            }
        };
        String[] words = Stream.concat(args.stream(), Stream.of("--hakoniwa-timeout", ReferencePeer.PATIENCE_SECONDS))
                .map(Object::toString).toArray(String[]::new);
        result = CompletableFuture.supplyAsync(() -> new Invocation(
                Cli.run(words, new Terminal(new Outlet(out, false), new Outlet(err, false), false), () -> cancelled),
                out.toString(StandardCharsets.UTF_8), err.toString(StandardCharsets.UTF_8)), task -> new Thread(task).start());
        result.whenComplete((early, thrown) -> place.completeExceptionally(new AssertionError("It ended: " + early, thrown)));
    }

    /** Returns once the world is ready. */
    String place() {
        return place.join();
    }

    int port() {
        return Integer.parseInt(place().replaceFirst("^127\\.0\\.0\\.1:", ""));
    }

    Invocation result() {
        return result.join();
    }

    @Override
    public void close() {
        cancelled = true;
        result.join();
    }
}
