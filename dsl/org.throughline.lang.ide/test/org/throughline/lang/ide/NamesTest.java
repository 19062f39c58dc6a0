package org.throughline.lang.ide;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.throughline.lang.ide.assist.Explanation;
import org.throughline.lang.ide.assist.Outline;
import org.throughline.lang.ide.names.RenameRefused;
import org.throughline.sim.catalogue.Catalogue;

class NamesTest {
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            tracer.design | basic.P§id          | parts.design:8 Pid
            tracer.design | -> Dri§ving.Slow    | tracer.design:11 Driving
            tracer.design | done.state.§Driving | tracer.design:11 Driving
            tracer.design | min(turn§           | tracer.design:13 turn
            checks.sim    | send §start         | tracer.design:4 start
            checks.sim    | §eye.value          | checks.sim:4 eye
            checks.sim    | RUN-§01             | specs/lap.usdm:3 RUN-01
            """)
    void findsDefinitions(String file, String marked, String expected) {
        Sample sample = new Sample(file, marked);
        assertEquals(List.of(expected), sample.services.definitions(file, sample.cursor).stream().map(sample::show).toList());
    }

    @Test
    void findsItsWayInAnUnfinishedText() {
        Sample sample = new Sample(Sample.TRACER, "pid.steer(light);", "(1 + ; let x = li§ght");
        assertEquals("tracer.design:2 light", sample.show(sample.services.definitions(sample.file, sample.cursor).get(0)));
        assertEquals(List.of("light", "left", "start", "bump.front", "side", "pid", "machine"),
                sample.services.outline(sample.file).get(0).children().stream().map(Outline.Entry::label).toList());
    }

    @Test
    void anOpCountsAsOneWithWhatItImplements() {
        Sample sample = new Sample(Sample.TRACER, "pid.§steer");
        assertEquals(List.of("parts.design:5 steer", "parts.design:10 steer", "tracer.design:13 steer"),
                sample.services.references(sample.file, sample.cursor, true).stream().map(sample::show).toList());
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            checks.sim     | §RUN-01        | RUN-01  | 走行-1.2  | 走行-1.2
            specs/lap.usdm | §RUN-01        | RUN-01  | R 1      | `R 1`
            tracer.design  | event §start   | start   | go.now   | go.now
            tracer.design  | state §Driving | Driving | 走行中    | 走行中
            checks.sim     | -> §light      | light   | my light | `my light`
            parts.design   | op §steer      | steer   | turnBy   | turnBy
            parts.design   | param §gain    | gain    | if       | `if`
            parts.design   | enum §Side     | Side    | `Edge`   | Edge
            """)
    void renamesInEveryFile(String file, String marked, String old, String typed, String written) throws RenameRefused {
        Sample sample = new Sample(file, marked);
        sample.apply(sample.services.rename(file, sample.cursor, typed).edits());
        Sample.TEXTS.forEach((path, text) -> assertEquals(text.replace(old, written), sample.project.text(path)));
        assertEquals(List.of(), sample.errors());
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            tracer.design  | in §light    | left      | cannot be renamed to 'left'
            specs/lap.usdm | §RUN-01      | RUN-02    | already used
            tracer.design  | let §turn    | LIMIT     | tracer.design:14:26 would then mean something else
            tracer.design  | event §start | bump.rear | would then mean something else
            tracer.design  | §bump.front  | hit       | no event 'bump'
            tracer.design  | §min(        | least     | 'min' is a function
            tracer.design  | light: §real | float     | built-in type
            checks.sim     | eye.§value   | level     | signal
            tracer.design  | §machine     | engine    | no declared name
            tracer.design  | in §light    | a`b       | backquote
            """)
    void refusesARename(String file, String marked, String name, String reason) {
        Sample sample = new Sample(file, marked);
        String message = assertThrows(RenameRefused.class, () -> sample.services.rename(file, sample.cursor, name)).getMessage();
        assertTrue(message.contains(reason), message);
    }

    @Test
    void refusesWhileABrokenFileMayUseTheName() {
        Sample sample = new Sample(Sample.TRACER, "in §light");
        sample.project.edit(Sample.CHECKS, Sample.TEXTS.get(Sample.CHECKS) + "}");
        assertTrue(assertThrows(RenameRefused.class, () -> sample.services.rename(sample.file, sample.cursor, "glow"))
                .getMessage().startsWith("checks.sim may use 'light'"));
    }

    @Test
    void explainsASpec() {
        assertEquals(new Explanation("spec RUN-01", List.of("Wait for the button", "Reason (RUN): The lap time decides",
                "Status: verified", "Checked by: scenario Lap", "Satisfied by: state Tracer.Waiting")),
                hover(Sample.TRACER, "RUN§-01"));
    }

    @Test
    void explainsDeclarationsAndTheCatalogue() {
        assertEquals("let turn: real", hover(Sample.TRACER, "min(§turn").heading());
        assertEquals("op steer(error: real): real", hover(Sample.TRACER, "§steer").heading());
        assertEquals(new Explanation("class Pid", List.of("Proportional only.",
                "Satisfies RUN-02: Steer towards the edge of the line")), hover(Sample.TRACER, "§Pid"));
        var sensor = Catalogue.standard().kind("LightSensor").orElseThrow();
        assertEquals(sensor.description(), hover(Sample.CHECKS, "§LightSensor").paragraphs().get(0));
        assertEquals(sensor.property("at").orElseThrow().description(), hover(Sample.CHECKS, "§at =").paragraphs().get(0));
        assertEquals(List.of(sensor.signal("value").orElseThrow().description()), hover(Sample.CHECKS, "§value").paragraphs());
        assertEquals(List.of("1 ms is 0.001 s."), hover(Sample.TRACER, "10 §ms").paragraphs());
    }

    private static Explanation hover(String file, String marked) {
        Sample sample = new Sample(file, marked);
        return sample.services.hover(file, sample.cursor).orElseThrow().explanation();
    }
}
