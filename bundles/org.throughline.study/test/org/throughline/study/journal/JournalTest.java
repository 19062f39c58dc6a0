package org.throughline.study.journal;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.IntStream;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.throughline.sim.run.Outcome;
import org.throughline.study.Trial;

class JournalTest {
    private static final Entry.Header HEADER = new Entry.Header("最速", "abc", "java", "bayes", Long.MAX_VALUE, 5, 0);
    private static final List<Entry> ENTRIES = List.of(HEADER, new Entry.Start(2, "def", trial(0)), tried(1), tried(2),
            new Entry.End(2));
    private static final String TEXT = new String(Journal.bytesOf(ENTRIES), StandardCharsets.UTF_8);

    @TempDir
    Path folder;

    private static Trial trial(int number) {
        return new Trial(number, Map.of("ゲイン\n\"", 0.1 + 0.2), OptionalDouble.of(1e-300), true,
                List.of(new Trial.Run(-1, Outcome.GOAL, true, OptionalDouble.of(-0.5))), List.of("R-1"), Optional.of("<why>"));
    }

    private static Entry.Tried tried(int number) {
        return new Entry.Tried(List.of(1.0 / 3), trial(number));
    }

    private Path file(String text) throws IOException {
        return Files.writeString(folder.resolve("s.jsonl"), text);
    }

    @Test
    void aCutAtAnyByteKeepsTheWholeLines() {
        byte[] bytes = Journal.bytesOf(ENTRIES);
        for (int length = 0; length <= bytes.length; length++) {
            int whole = (int) IntStream.range(0, Math.min(length + 1, bytes.length)).filter(i -> bytes[i] == '\n').count();
            Contents found = Contents.of(Arrays.copyOf(bytes, length));
            assertEquals(ENTRIES.subList(0, whole), found.entries(), "at " + length);
            assertEquals(Optional.empty(), found.damage(), "at " + length);
        }
    }

    @Test
    void noChangedByteIsBelieved() {
        byte[] bytes = Journal.bytesOf(ENTRIES);
        for (int at = 0; at < bytes.length - 1; at++) {
            byte[] changed = bytes.clone();
            changed[at] ^= 1;
            Contents found = Contents.of(changed);
            assertEquals(ENTRIES.subList(0, found.entries().size()), found.entries(), "at " + at);
            assertTrue(found.damage().isPresent(), "at " + at);
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"UTF-8", "UTF-16LE", "UTF-16BE"})
    void readsWhatAnEditorSaved(String charset) throws IOException {
        assertEquals(ENTRIES, Contents.of(("\uFEFF" + TEXT.replace("\n", " \r\n\r\n")).getBytes(charset)).entries());
    }

    @Test
    void goesOnAfterATornLine() throws IOException {
        Path file = file(TEXT.substring(0, TEXT.indexOf("\"trial\":2") + 20));
        try (Journal journal = Journal.open(file, HEADER, false)) {
            assertEquals(Optional.empty(), journal.notice());
            journal.append(ENTRIES.subList(3, 5));
        }
        assertEquals(TEXT, Files.readString(file));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            "trial":2   | "trial":7   | its line 4 is damaged. The study goes on after trial 1.
            "version":1 | "version":2 | it is of version 2, and this Throughline reads version 1. The study starts again.
            """)
    void setsAsideWhatItCannotRead(String from, String to, String reason) throws IOException {
        try (Journal journal = Journal.open(file(TEXT.replace(from, to)), HEADER, false)) {
            assertEquals("The journal of 最速 was set aside as s.1.jsonl, because " + reason, journal.notice().orElseThrow());
        }
        assertEquals(TEXT.replace(from, to), Files.readString(folder.resolve("s.1.jsonl")));
    }

    @Test
    void neverMixesStudiesOrOverwritesWhatWasSetAside() throws IOException {
        Entry.Header other = new Entry.Header("最速", "abc", "java", "bayes", 2, 5, 0);
        for (int round = 1; round <= 2; round++) {
            try (Journal journal = Journal.open(file(TEXT), other, false)) {
                assertEquals(List.of(other), journal.contents().entries());
            }
            assertEquals(TEXT, Files.readString(folder.resolve("s." + round + ".jsonl")));
        }
    }

    @Test
    void hasOneWriter() throws IOException {
        Path file = file(TEXT);
        try (Journal first = Journal.open(file, HEADER, false)) {
            assertThrows(Journal.BusyException.class, () -> Journal.open(file, HEADER, true));
            assertEquals(first.contents(), Contents.read(file));
        }
        Journal.open(file, HEADER, false).close();
    }
}
