package org.throughline.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.nio.file.Path;
import java.util.Collections;
import java.util.List;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** examples/et-robocon. The compiler's tests hold its C equal to its Java. */
class ContestTest {
    @TempDir
    Path temp;

    @Test
    void all37SpecsAreVerifiedWithoutAWarning() {
        Path project = temp.resolve("contest");
        Invocation.of("new", project, "--from", "et-robocon").ends(0);
        Invocation verify = Invocation.of("verify", project, "--strict", "--json").ends(0);
        assertEquals(List.of(), verify.codes());
        assertEquals(Collections.nCopies(21 + 9 + 7, "verified"), verify.column("specs", "status"));
    }
}
