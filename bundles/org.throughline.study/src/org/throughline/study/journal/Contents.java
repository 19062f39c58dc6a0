package org.throughline.study.journal;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

import org.throughline.lang.source.Decoded;

/**
 * What can be believed of a journal.
 *
 * @param entries up to the first line that cannot; if there are any, the first is the header
 * @param damage why there is more in the file than these. A last line that was cut short is no damage: a kill leaves one.
 * @param tidy whether the file holds exactly the entries as they are written, so that more can follow
 */
public record Contents(List<Entry> entries, Optional<String> damage, boolean tidy) {
    public static final Contents NONE = new Contents(List.of(), Optional.empty(), true);

    public Contents {
        entries = List.copyOf(entries);
    }

    /** A missing file is an empty journal. One that a study is writing may be read. */
    public static Contents read(Path file) throws IOException {
        return Files.exists(file) ? of(Files.readAllBytes(file)) : NONE;
    }

    static Contents of(byte[] bytes) {
        // A kill may cut a character in two, and that must not make the whole file look like another encoding.
        Decoded decoded = Decoded.of(bytes);
        String text = decoded.charset().name().startsWith("UTF-") && decoded.error().isEmpty() ? decoded.text()
                : new String(bytes, StandardCharsets.UTF_8);
        String[] lines = text.split("\r\n|\r|\n", -1);
        List<Entry> entries = new ArrayList<>();
        int trials = 0;
        for (int i = 0; i < lines.length; i++) {
            Entry entry = EntryJson.read(lines[i]).orElse(null);
            if (entry != null && follows(entry, entries.size(), trials)) {
                entries.add(entry);
                trials += entry instanceof Entry.Tried ? 1 : 0;
            } else if (!lines[i].isBlank() && (i < lines.length - 1 || entry != null || !isTorn(lines[i]))) {
                return new Contents(entries, Optional.of(damage(lines[i], i + 1, entry != null)), false);
            }
        }
        return new Contents(entries, Optional.empty(), Arrays.equals(bytes, Journal.bytesOf(entries)));
    }

    /** After a power cut, some file systems show zeros in place of what was not stored. */
    private static boolean isTorn(String lastLine) {
        return lastLine.startsWith("{") && !lastLine.matches(".*\"crc\":\"\\w+\"}.*") || lastLine.startsWith("\0");
    }

    private static boolean follows(Entry entry, int before, int trials) {
        if (entry instanceof Entry.Tried tried) {
            return before > 1 && tried.trial().number() == trials + 1;
        }
        return entry instanceof Entry.Header == (before == 0) && !(entry instanceof Entry.End end && end.trials() > trials);
    }

    private static String damage(String line, int number, boolean readable) {
        return EntryJson.versionOf(line)
                .filter(version -> version.matches("\\d+") && !version.equals(Integer.toString(EntryJson.VERSION)))
                .map(version -> "it is of version " + version + ", and this Throughline reads version " + EntryJson.VERSION)
                .orElse("its line " + number + (readable ? " is out of order" : " is damaged"));
    }

    public Optional<Entry.Header> header() {
        return all(Entry.Header.class).findFirst();
    }

    /** The latest. */
    public Optional<Entry.Start> start() {
        return all(Entry.Start.class).reduce((first, last) -> last);
    }

    public List<Entry.Tried> trials() {
        return all(Entry.Tried.class).toList();
    }

    public boolean complete() {
        return !entries.isEmpty() && entries.get(entries.size() - 1) instanceof Entry.End;
    }

    private <T> Stream<T> all(Class<T> kind) {
        return entries.stream().filter(kind::isInstance).map(kind::cast);
    }
}
