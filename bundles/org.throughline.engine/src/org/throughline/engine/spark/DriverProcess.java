package org.throughline.engine.spark;

import java.io.BufferedReader;
import java.io.File;
import java.io.IOException;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.TimeUnit;
import java.util.regex.Pattern;

import org.throughline.engine.EngineException;

/** A running spark-submit, spoken to through its standard streams. It ends with its input, so it cannot outlive the product. */
final class DriverProcess {
    private static final String MAIN_CLASS = "org.throughline.spark.job.Driver";
    private static final Pattern COMPLAINT = Pattern.compile("(?!\\s).*(ERROR|Error|Exception).*");

    private final Path parcel;
    private final Path log;
    private final Process process;
    private final Writer input;
    private final BlockingQueue<Reply> replies = new LinkedBlockingQueue<>();
    /** A driver that has stopped reading must not block the caller. */
    private final ExecutorService sender = Executors.newSingleThreadExecutor(work -> daemon(work, "spark commands"));
    private boolean keepLog;

    private DriverProcess(Path parcel, Path log, Process process) {
        this.parcel = parcel;
        this.log = log;
        this.process = process;
        input = process.outputWriter(StandardCharsets.US_ASCII);
        daemon(this::listen, "spark replies").start();
    }

    static DriverProcess start(SparkWorkers spark, Path submit, Path jobJar, Parcel contents) {
        List<Path> made = new ArrayList<>();
        try {
            made.add(Files.createTempFile("throughline-spark-", ".zip"));
            made.add(Files.createTempFile("throughline-spark-", ".log"));
            Path parcel = made.get(0);
            Path log = made.get(1);
            contents.write(parcel, spark.classPath());
            List<String> command = new ArrayList<>(List.of(submit.toString(), "--master", spark.master(), "--deploy-mode",
                    "client", "--class", MAIN_CLASS, "--name", "Throughline " + contents.contents().checks().get(0)));
            spark.properties().forEach(property -> command.addAll(List.of("--conf", property)));
            command.addAll(List.of(jobJar.toUri().toString(), parcel.toString()));
            return new DriverProcess(parcel, log,
                    new ProcessBuilder(command).redirectError(ProcessBuilder.Redirect.appendTo(log.toFile())).start());
        } catch (IOException e) {
            made.stream().map(Path::toFile).forEach(File::delete);
            throw EngineException.cannot("start Spark", e);
        }
    }

    void send(String command) {
        sender.execute(() -> {
            try {
                input.append(command).append('\n').flush();
            } catch (IOException e) {
                replies.add(new Reply.Gone());
            }
        });
    }

    Optional<Reply> next(long millis) {
        try {
            return Optional.ofNullable(replies.poll(millis, TimeUnit.MILLISECONDS));
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new CancellationException();
        }
    }

    /** The log then stays after the process. */
    Path keepLog() {
        keepLog = true;
        return log;
    }

    /** The first error in the log, else its last line. */
    String lastWords() {
        try {
            List<String> lines = new String(Files.readAllBytes(log), StandardCharsets.UTF_8).lines()
                    .filter(line -> !line.isBlank()).toList();
            return lines.stream().filter(COMPLAINT.asMatchPredicate()).findFirst()
                    .orElse(lines.isEmpty() ? "it gave no reason" : lines.get(lines.size() - 1));
        } catch (IOException e) {
            return "its log cannot be read";
        }
    }

    /** Lets Spark end its application for so long, and then kills it. */
    void stop(long millis) {
        sender.submit(() -> {
            input.close();
            return null;
        });
        sender.shutdown();
        try {
            process.waitFor(millis, TimeUnit.MILLISECONDS);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
        if (process.isAlive()) {
            List<ProcessHandle> children = process.descendants().toList();
            // Unlike the process itself, its handle does not wait for a blocked writer.
            process.toHandle().destroyForcibly();
            children.forEach(ProcessHandle::destroyForcibly);
        }
        parcel.toFile().delete();
        if (!keepLog) {
            log.toFile().delete();
        }
    }

    private void listen() {
        try (BufferedReader output = process.inputReader(StandardCharsets.UTF_8)) {
            for (String line = output.readLine(); line != null; line = output.readLine()) {
                Optional<Reply> reply = Reply.parse(line);
                if (reply.isPresent()) {
                    replies.add(reply.get());
                } else if (!line.isEmpty()) {
                    Files.writeString(log, line + "\n", StandardOpenOption.APPEND);
                }
            }
        } catch (IOException | RuntimeException e) {
            replies.add(new Reply.Failed(0, "its output cannot be read (" + e.getMessage() + ")"));
        }
        replies.add(new Reply.Gone());
    }

    private static Thread daemon(Runnable work, String name) {
        Thread thread = new Thread(work, name);
        thread.setDaemon(true);
        return thread;
    }
}
