package org.throughline.engine;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.throughline.lang.project.Project;
import org.throughline.study.StudyListener;
import org.throughline.study.StudyResult;

class BestValuesTest {
    private static final String DESIGN = """
            enum Mode { Slow, Fast }
            class Pid { param kp: real = 1.0  param kd: real = 2 cm }
            component C {
              param speed: real = 10 cm/s // 速さ
              param turn: real = -1 rad
              param sum: real = 1 + /* and */ 2
              param kp: real = 4.0
              param mode: Mode = Mode.Slow
              param flag: bool
              param gains: real[2] = [1.0, 2.0]
              param fixed: int = 1
              part left: Pid
              part right: Pid(kp = 3.0)
              part short: Pid(kp)
              part row: Pid[2]
            }
            """.replace("\n", "\r\n");
    private static final String SIM = """
            abstract scenario Base { controller C  set fixed = 2 }
            scenario S extends Base {
                let gap = 1.5
                limit 10 ms
                measure score = speed + turn + sum + gains[1] + fixed + gap + left.kp + 3 * left.kd + 5 * right.kp + 7 * right.kd
                    + 11 * short.kp + 13 * row[0].kp + 17 * row[1].kp + (flag ? 19 : 0) + (mode == Fast ? 23 : 0)
            }
            """;
    private static final Charset JAPANESE = Charset.forName("Shift_JIS");

    @TempDir
    Path folder;

    private StudyResult tune(String varied) throws IOException {
        Files.writeString(folder.resolve("a.design"), DESIGN, JAPANESE);
        Files.writeString(folder.resolve("a.sim"), SIM);
        Files.writeString(folder.resolve("z.sim"), "study T { scenario S  vary " + varied + "  maximise score  trials 1 }");
        return Tuning.tune(Engine.open(folder), TuneRequest.of("T"), Progress.NONE, StudyListener.NONE).result();
    }

    private void assertScoresAndKeeps(StudyResult result) {
        Project applied = Engine.open(folder);
        assertEquals(result.best().orElseThrow().value().orElseThrow(),
                Engine.run(applied, RunRequest.recorded("S"), Progress.NONE)
                .runs().get(0).measure("score").orElseThrow().value());
        assertEquals(List.of(result), Tuning.journals(applied));
        assertEquals(List.of(), Tuning.edit(applied, result).replacements());
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            speed in [123.4]                            | 10 cm/s            | 12.34 cm/s
            turn in [0.5 rad]                           | -1 rad             | 0.5 rad
            sum in [-7]                                 | 1 + /* and */ 2    | /* and */ -7.0
            mode in [Fast]                              | = Mode.Slow        | = Mode.Fast
            gains[1] in [9]                             | [1.0, 2.0]         | [1.0, 9.0]
            fixed in [5]                                | set fixed = 2      | set fixed = 5
            gap in [2]                                  | gap = 1.5          | gap = 2.0
            right.kp in [2]                             | Pid(kp = 3.0)      | Pid(kp = 2.0)
            right.kd in [5 mm]                          | Pid(kp = 3.0)      | Pid(kp = 3.0, kd = 0.5 cm)
            short.kp in [2]                             | Pid(kp)            | Pid(kp = 2.0)
            left.kp in [2]  vary left.kd in [3 cm]      | left: Pid          | left: Pid(kp = 2.0, kd = 3 cm)
            row[1].kp in [2]                            | 23 : 0)            | 23 : 0)~    set row[1].kp = 2.0
            flag in [true]                              | 23 : 0)            | 23 : 0)~    set flag = true
            """)
    void changesOnlyWhereTheValueTakesEffect(String varied, String from, String to) throws IOException {
        StudyResult result = tune(varied);
        Tuning.apply(Engine.open(folder), result);
        assertEquals(DESIGN.replace(from, to), Files.readString(folder.resolve("a.design"), JAPANESE));
        assertEquals(SIM.replace(from, to.replace('~', '\n')), Files.readString(folder.resolve("a.sim")));
        assertScoresAndKeeps(result);
    }

    @Test
    void aRealIsShortInTheModelsOwnUnit() throws IOException {
        StudyResult result = tune("turn in 0 .. 2 rad");
        Tuning.apply(Engine.open(folder), result);
        assertTrue(Pattern.compile("turn: real = \\d(\\.\\d{1,4})? rad").matcher(Engine.open(folder).text("a.design")).find());
        assertScoresAndKeeps(result);
    }

    @Test
    void aFileThatChangedMeanwhileStopsEveryWrite() throws IOException {
        StudyResult result = tune("speed in [1]  vary gap in [2]");
        Project project = Engine.open(folder);
        Files.writeString(folder.resolve("a.sim"), "// new\n" + SIM);
        assertThrows(EngineException.class, () -> Tuning.apply(project, result));
        assertEquals(DESIGN, Files.readString(folder.resolve("a.design"), JAPANESE));
    }
}
