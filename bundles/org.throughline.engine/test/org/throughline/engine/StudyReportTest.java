package org.throughline.engine;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.throughline.lang.project.Project;
import org.throughline.study.StudyListener;

class StudyReportTest {
    private static final String DESIGN = """
            component Knob { out miss: real  param gain: real = 0.5 range 0.0 .. 4.0
              machine { state On { do { miss = abs(gain - 3.0) + 1.0; } } } }
            """;
    private static final String CARD = "id=\"study-Closest\"";

    @TempDir
    Path temp;

    private String verified() throws IOException {
        Engine.verify(Engine.open(temp), VerifyRequest.standard(), Progress.NONE);
        return Files.readString(BuildFolder.in(temp).htmlReport());
    }

    @Test
    void verifyShowsAJournalForAsLongAsItFitsTheModel() throws IOException {
        Files.writeString(temp.resolve("a.design"), DESIGN);
        Files.writeString(temp.resolve("a.sim"), """
                scenario Try { controller Knob  limit 50 ms  expect finally miss < 9.0 }
                study Closest { scenario Try  vary gain in [2, 3, 4]  minimise miss  method grid  trials 3 }
                study closest { scenario Try  sweep gain steps 2 }
                """);
        assertFalse(verified().contains(CARD));
        Project project = Engine.open(temp);
        BuildFolder build = BuildFolder.of(project);
        Path page = build.writeStudy(project,
                Tuning.tune(project, TuneRequest.of("Closest"), Progress.NONE, StudyListener.NONE).result());
        assertTrue(verified().contains("<b>1</b> at best"));
        assertTrue(Files.readString(page).contains(CARD));
        assertEquals(List.of("study-Closest.html", "study-closest-2.html"),
                Stream.of(page, build.studyReport(project, "closest")).map(file -> file.getFileName().toString()).toList());
        Files.writeString(temp.resolve("a.design"), DESIGN.replace("3.0", "2.0"));
        assertFalse(verified().contains(CARD));
    }
}
