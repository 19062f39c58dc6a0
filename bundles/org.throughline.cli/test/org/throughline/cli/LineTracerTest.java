package org.throughline.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.nio.file.Path;
import java.util.List;
import java.util.Set;

import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** examples/line-tracer is worth tuning only while its gains decide the lap. */
class LineTracerTest {
    @TempDir
    Path temp;
    private Path project;

    @BeforeEach
    void copyExample() {
        project = temp.resolve("tracer");
        Invocation.of("new", project, "--from", "line-tracer").ends(0);
    }

    @Test
    void everySpecIsVerifiedWithoutAWarning() {
        Invocation verify = Invocation.of("verify", project, "--strict", "--json").ends(0);
        assertEquals(List.of(), verify.codes());
        assertEquals(Set.of("verified"), Set.copyOf(verify.statuses().values()));
    }

    /** The bend needs a steering of 33, and the error is at most 25: a gain of 0.5 cannot give it. */
    @ParameterizedTest
    @CsvSource({"0.5, 0, failed", "5, 5, timeout"})
    void weakGainsHitTheWallAndStrongOnesWeaveUntilTheLimit(String kp, String ki, String outcome) {
        Invocation run = Invocation.of("run", project, "--set", "pid.kp=" + kp, "--set", "pid.ki=" + ki, "--set", "pid.kd=0",
                "--json").ends(1);
        assertEquals(List.of(outcome), run.column("runs", "outcome"));
    }
}
