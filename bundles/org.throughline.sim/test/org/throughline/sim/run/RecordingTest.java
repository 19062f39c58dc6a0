package org.throughline.sim.run;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.io.StringReader;
import java.io.StringWriter;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class RecordingTest {
    private static RunRecord record(ScenarioBuilder plan, Controller controller) {
        return ScenarioRunner.run(plan.build(), controller, Long.MIN_VALUE + 1, RunOptions.RECORDED);
    }

    private static String json(RunRecord run) throws IOException {
        StringWriter text = new StringWriter();
        RunRecordJson.write(run, text);
        return text.toString();
    }

    private static String refusal(String json) {
        return assertThrows(IOException.class, () -> RunRecordJson.read(new StringReader(json))).getMessage();
    }

    private static RunRecord awkwardRun() {
        Puppet puppet = new Puppet();
        puppet.faultAt(3);
        return record(ScenarioPlan.builder("周回 \"1\"", Puppet.INFO)
                .set(1, Double.NaN).setAt(10_000, 1, Double.NEGATIVE_INFINITY).setAt(20_000, 1, -0.0)
                .expect(new Expectation(4, Expectation.Mode.ALWAYS, "x", 2, Puppet.INFO.inputs())), puppet);
    }

    @Test
    void keepsEveryTickAndEveryStay() {
        Recording recording =
                record(ScenarioPlan.builder("S", Puppet.INFO).limitMicros(20_000), new Puppet()).recording().orElseThrow();
        assertEquals(Samples.of(0, 0.01, 0.02), recording.time());
        assertEquals(Samples.of(0, 1, 2), recording.series("ticks").orElseThrow().values());
        assertEquals(List.of(new Recording.Interval(0, 0, 0.02, true), new Recording.Interval(1, 0, 0.01),
                new Recording.Interval(2, 0.01, 0.02), new Recording.Interval(1, 0.02, 0.02, true)), recording.intervals());
        assertEquals(1, recording.rowAt(0.019));
        assertEquals(Optional.empty(), recording.notice());
    }

    @Test
    void thinsAVeryLongRunAndSaysSo() {
        long ticks = 1_400_001;
        Recording recording = record(ScenarioPlan.builder("S", Puppet.INFO).stepMicros(10_000).limitMicros(ticks * 10_000),
                new Puppet()).recording().orElseThrow();
        Samples counted = recording.series("ticks").orElseThrow().values();
        assertEquals(4, recording.stride());
        assertTrue(6 * recording.rows() <= RunOptions.MOST_CELLS);
        assertTrue(IntStream.range(0, counted.size() - 1).allMatch(row -> counted.get(row) == 4.0 * row));
        assertEquals(ticks, counted.get(counted.size() - 1));
        assertEquals(ticks + 2, recording.intervals().size() + recording.omitted());
        assertTrue(recording.notice().orElseThrow().contains("one in 4 is kept"));
    }

    @Test
    void jsonGivesBackTheSameRecord() throws IOException {
        for (RunRecord run : List.of(awkwardRun(), record(Tracer.oneLap(1), new Tracer(4800)))) {
            assertEquals(run, RunRecordJson.read(new StringReader(json(run))));
        }
    }

    @Test
    void jsonRefusesWhatItCannotTrust() throws IOException {
        String good = json(awkwardRun()).strip();
        assertTrue(refusal(good.replace("\"version\":1", "\"version\":2")).contains("newer Throughline"));
        assertEquals("This is not a Throughline run record.", refusal("[1]"));
        assertEquals("The run record is damaged: 'passed' is missing or not valid at $.run.",
                refusal(good.replace("\"passed\":false,", "")));
        for (String bad : List.of(good + "}", good.replace("FAULT", "NEW"), good.replace("\"NaN\",", ""),
                good.replace("\"NaN\",", "\"none\","), good.replace("\"state\":2", "\"state\":3"),
                good.replace("\"probes\":[", "\"probes\":[null,"), good.replace("\"steps\":30", "\"steps\":\"many\""))) {
            assertTrue(refusal(bad).startsWith("The run record is damaged: "), bad);
        }
        for (int length = 0; length < good.length(); length++) {
            assertTrue(refusal(good.substring(0, length)).contains("run record"));
        }
    }

    @Test
    void csvKeepsNamesAsText() throws IOException {
        ControllerInfo info =
                new ControllerInfo("C", 10_000, Puppet.INFO.states(), List.of(new Channel("=a,\"b\"", 1, Format.REAL)),
                List.of(new Channel("time", 0, Format.enumeration(List.of("-off", "on")))), List.of());
        StringWriter text = new StringWriter();
        RunRecord run = record(ScenarioPlan.builder("S", info).set(1, -1.5).limitMicros(10_000), new Puppet());
        RecordingCsv.write(run.recording().orElseThrow(), text);
        assertEquals("""
                time,x,y,heading,"'=a,""b\""",time (output),states\r
                0,0,0,0,-1.5,'-off,Even\r
                0.01,0,0,0,-1.5,on,Odd\r
                """, text.toString());
    }

    @ParameterizedTest
    @CsvSource({"40, 40", "0.30000000000000004, 0.3", "-0.0, 0", "4800.12345, 4800.12", "1234567.8, 1234568", "NaN, NaN"})
    void showsRealsBriefly(double value, String text) {
        assertEquals(text, Format.REAL.format(value));
    }
}
