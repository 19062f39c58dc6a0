package org.throughline.trace;

import static org.junit.jupiter.api.Assertions.assertEquals;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SuccessRateTest {
    /** The score intervals of Newcombe's four examples (Statistics in Medicine 17, 1998). */
    @ParameterizedTest
    @CsvSource({"81, 263, 0.2553, 0.3662", "15, 148, 0.0624, 0.1605", "0, 20, 0, 0.1611", "1, 29, 0.0061, 0.1718"})
    void matchesPublishedIntervals(int passed, int total, double low, double high) {
        assertEquals(low, new SuccessRate(passed, total).low(), 5e-5);
        assertEquals(high, new SuccessRate(passed, total).high(), 5e-5);
        assertEquals(1 - low, new SuccessRate(total - passed, total).high(), 5e-5);
    }
}
