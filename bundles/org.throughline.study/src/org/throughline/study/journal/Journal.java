package org.throughline.study.journal;

import java.io.Closeable;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.channels.FileLock;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** A study's file of trials, which one writer at a time appends to. An entry is on the disk when {@link #append} returns. */
public final class Journal implements Closeable {
    public static final String SUFFIX = ".jsonl";

    /** Another process or thread has the journal open. */
    public static final class BusyException extends IOException {
        private static final long serialVersionUID = 1L;
    }

    /** Closing any channel of a file drops the process's lock on it, so a second writer in this process must not open one. */
    private static final Set<Path> LOCKED = ConcurrentHashMap.newKeySet();

    private final Path file;
    private final Path lockFile;
    private final FileChannel lock;
    private final List<Entry> entries = new ArrayList<>();
    private FileLock held;
    private Optional<String> notice = Optional.empty();

    private Journal(Path file, Path lockFile) throws IOException {
        this.file = file;
        this.lockFile = lockFile;
        lock = FileChannel.open(lockFile, StandardOpenOption.CREATE, StandardOpenOption.WRITE);
    }

    /**
     * Continues the file if it has this header. Any other is set aside under a new name, as is a damaged one, whose sound
     * beginning is kept.
     *
     * @param fresh whether to set it aside in any case
     */
    public static Journal open(Path file, Entry.Header header, boolean fresh) throws IOException {
        Path lockFile = Files.createDirectories(file.getParent()).toRealPath().resolve("." + file.getFileName() + ".lock");
        if (!LOCKED.add(lockFile)) {
            throw new BusyException();
        }
        Journal journal = null;
        try {
            journal = new Journal(file, lockFile);
            journal.resume(header, fresh);
            return journal;
        } catch (IOException | RuntimeException e) {
            if (journal != null) {
                journal.lock.close();
            }
            LOCKED.remove(lockFile);
            throw e;
        }
    }

    public Contents contents() {
        return new Contents(entries, Optional.empty(), true);
    }

    /** A sentence on what was set aside when it was opened, and why. */
    public Optional<String> notice() {
        return notice;
    }

    public void append(List<? extends Entry> added) throws IOException {
        write(file, added, StandardOpenOption.APPEND);
        entries.addAll(added);
    }

    @Override
    public void close() throws IOException {
        try {
            lock.close();
        } finally {
            LOCKED.remove(lockFile);
        }
    }

    static byte[] bytesOf(List<? extends Entry> entries) {
        return entries.stream().map(entry -> EntryJson.write(entry) + "\n").collect(Collectors.joining())
                .getBytes(StandardCharsets.UTF_8);
    }

    private void resume(Entry.Header header, boolean fresh) throws IOException {
        held = lock.tryLock();
        if (held == null) {
            throw new BusyException();
        }
        Contents found = Contents.read(file);
        Optional<String> misfit = fresh ? Optional.of("a fresh start was asked for")
                : found.header().flatMap(old -> difference(old, header));
        entries.addAll(misfit.isPresent() || found.entries().isEmpty() ? List.of(header) : found.entries());
        Optional<String> reason = misfit.filter(any -> !found.trials().isEmpty()).or(found::damage);
        if (reason.isPresent()) {
            Path aside = freeName();
            Files.copy(file, aside);
            int kept = contents().trials().size();
            notice = Optional.of("The journal of " + header.study() + " was set aside as " + aside.getFileName() + ", because "
                    + reason.get() + ". The study " + (kept == 0 ? "starts again." : "goes on after trial " + kept + "."));
        }
        if (!found.tidy() || !entries.equals(found.entries())) {
            Path draft = file.resolveSibling("." + file.getFileName() + ".tmp");
            write(draft, entries, StandardOpenOption.TRUNCATE_EXISTING);
            Files.move(draft, file, StandardCopyOption.ATOMIC_MOVE);
        }
    }

    private static Optional<String> difference(Entry.Header old, Entry.Header now) {
        if (!old.digest().equals(now.digest()) || !old.study().equals(now.study())) {
            return Optional.of("the model or the study has changed");
        }
        return changed("method", old.method(), now.method()).or(() -> changed("seed", old.seed(), now.seed()))
                .or(() -> changed("number of random trials", old.randomTrials(), now.randomTrials()))
                .or(() -> changed("grid's number of trials", old.gridTrials(), now.gridTrials()))
                .or(() -> changed("controller's back end", old.runner(), now.runner()));
    }

    private static Optional<String> changed(String what, Object old, Object now) {
        return old.equals(now) ? Optional.empty() : Optional.of("the " + what + " was " + old + " and is now " + now);
    }

    private Path freeName() {
        String stem = file.getFileName().toString().replaceFirst(Pattern.quote(SUFFIX) + "$", "");
        return IntStream.iterate(1, number -> number + 1).mapToObj(number -> file.resolveSibling(stem + "." + number + SUFFIX))
                .filter(name -> !Files.exists(name)).findFirst().orElseThrow();
    }

    private static void write(Path target, List<? extends Entry> added, StandardOpenOption mode) throws IOException {
        // A journal that was deleted meanwhile must not come back without its beginning.
        Set<StandardOpenOption> options = mode == StandardOpenOption.APPEND ? Set.of(mode)
                : Set.of(mode, StandardOpenOption.CREATE, StandardOpenOption.WRITE);
        try (FileChannel out = FileChannel.open(target, options)) {
            ByteBuffer bytes = ByteBuffer.wrap(bytesOf(added));
            while (bytes.hasRemaining()) {
                out.write(bytes);
            }
            out.force(false);
        }
    }
}
