package org.throughline.lang.ide;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.throughline.lang.ide.assist.Completion;
import org.throughline.lang.ide.assist.Outline;
import org.throughline.lang.ide.index.Edit;
import org.throughline.lang.ide.index.LiveProject;
import org.throughline.lang.ide.names.RenameRefused;

class StudyAidsTest {
    private static final String STUDY =
            "study T { scenario Lap  vary pid.kp  vary gap in 1 .. 2  minimise lap  keep R-1  method bayes }";

    private static EditorServices services(String study) {
        return new EditorServices(LiveProject.of(Map.of("a.usdm", "requirement R \"r\" { reason \"r\" spec R-1 \"s\" }",
                "a.design", "class Pid { param kp: real range 0 .. 5 }  component C { part pid: Pid }",
                "s.sim", "scenario Lap { controller C  let gap = 1  measure lap = time }", "z.sim", study)));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            study T { scenario                    | Lap
            study T { scenario Lap ;              | vary sweep minimise maximise repeat keep method trials seed
            study T { scenario Lap vary           | pid gap
            study T { scenario Lap vary pid.      | kp
            study T { scenario Lap minimise       | lap time
            study T { scenario Lap keep           | R-1
            study T { scenario Lap method         | bayes random grid cmaes
            study T { scenario Lap repeat         | until
            """)
    void proposesWhatFits(String typed, String wanted) {
        String start = typed + (typed.endsWith(".") ? "" : " ");
        List<String> labels = services(start + " }").complete("z.sim", start.length()).stream().map(Completion.Proposal::label)
                .toList();
        assertTrue(labels.containsAll(List.of(wanted.split(" "))), labels.toString());
    }

    @ParameterizedTest
    @CsvSource({"Lap, Round", "kp, gain", "pid, loop", "gap, room", "lap, round", "R-1, R-9"})
    void followsARename(String old, String name) throws RenameRefused {
        List<Edit> edits = services(STUDY).rename("z.sim", STUDY.indexOf(old), name).edits();
        assertEquals(STUDY.replace(old, name),
                Edit.apply(STUDY, edits.stream().filter(edit -> edit.file().equals("z.sim")).toList()));
        assertEquals(2, edits.size());
    }

    @Test
    void isOutlinedAndExplained() {
        EditorServices services = services(STUDY);
        Outline.Entry study = services.outline("z.sim").get(0);
        assertEquals(List.of("T study", "pid.kp vary", "gap vary"), Stream.concat(Stream.of(study), study.children().stream())
                .map(entry -> entry.label() + " " + entry.detail()).toList());
        assertEquals("study T of Lap", services.hover("z.sim", STUDY.indexOf('T')).orElseThrow().explanation().heading());
        assertEquals("method bayes", services.hover("z.sim", STUDY.indexOf("bayes")).orElseThrow().explanation().heading());
        assertTrue(services.hover("z.sim", STUDY.indexOf("R-1")).orElseThrow().explanation().paragraphs()
                .contains("Kept by: study T"));
    }
}
