package org.throughline.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class LibraryTest {
    @TempDir
    Path temp;

    @Test
    void aNewProjectWithTheLibraryVerifiesWithoutAWarning() {
        Path project = temp.resolve("mine");
        Invocation.of("new", project, "--library", "et-robocon").ends(0).says("Created a project", "library/");
        assertEquals(List.of(), Invocation.of("verify", project, "--strict", "--json").ends(0).codes());
    }

    @Test
    void anExistingProjectGainsOnlyTheLibraryAndOnlyOnce() throws IOException {
        Path project = Invocation.firstLap(temp);
        Invocation added = Invocation.of("new", project, "--library", "et-robocon", "--json").ends(0);
        List<String> files = added.json().getAsJsonArray("files").asList().stream().map(file -> file.getAsString()).toList();
        assertTrue(files.stream().allMatch(file -> file.matches("library/.*\\.design")), files.toString());
        assertEquals(List.of(), Invocation.of("check", project, "--json").ends(0).codes());

        Path first = project.resolve(files.get(0));
        Path last = project.resolve(files.get(files.size() - 1));
        Files.delete(first);
        Files.writeString(last, "// mine");
        assertEquals(List.of("file-exists"), Invocation.of("new", project, "--library", "et-robocon", "--json").ends(2).codes());
        assertEquals("// mine", Files.readString(last));
        assertFalse(Files.exists(first));
    }

    @Test
    void anUnknownLibraryWritesNothing() {
        Path project = temp.resolve("mine");
        assertEquals(List.of("unknown-library"), Invocation.of("new", project, "--library", "robocon", "--json").ends(2).codes());
        assertFalse(Files.exists(project));
    }
}
