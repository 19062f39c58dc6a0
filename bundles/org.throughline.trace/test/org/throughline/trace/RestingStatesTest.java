package org.throughline.trace;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.throughline.lang.source.Location;
import org.throughline.sim.run.Snapshot;

class RestingStatesTest {
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            S a.I b.I c.I           | a.I b.I c.I     | S, a.I, b.I, c.I
            S a.I b.I x.Run c.I d.I | a.I b.I c.I d.I | S, x.Run and 4 initial states of parts
            a.I b.I c.I d.I         | a.I b.I c.I d.I | 4 initial states of parts
            """)
    void manyInitialStatesAreOnlyCounted(String active, String resting, String shown) {
        Snapshot snapshot = new Snapshot(List.of(), List.of(active.split(" ")), List.of(resting.split(" ")));
        assertEquals(shown, new Failure(Location.startOf("a.sim"), "fault", "", 0, snapshot, List.of()).activeStates());
    }
}
