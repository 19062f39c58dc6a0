package org.throughline.lang.ide;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Map;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.throughline.lang.ide.assist.Completion;
import org.throughline.lang.ide.index.Edit;
import org.throughline.lang.ide.index.LiveProject;
import org.throughline.lang.ide.names.RenameRefused;

class ScenarioAidsTest {
    private static final String BASE = """
            world Yard { param far: real = 1 m  bay: Zone(at = (far, 0), length = 9, width = 9) }
            robot Rover { }
            abstract scenario Base { controller C  robot Rover  let gap = 1 m  world Yard(far = gap)  measure lap = time }
            """;
    private static final String CHILD = "scenario S extends Base { let gap = 2 m  expect always pose.x < gap }";

    private static EditorServices services(String child) {
        return new EditorServices(LiveProject.of(Map.of("a.design", "component C { }", "base.sim", BASE, "z.sim", child)));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            let x =              | gap uniform randomInt
            goal when            | gap lap bay
            goal when bay.       | holds inside
            world Yard(          | far
            ;                    | let measure runs
            """)
    void proposesWhatIsInherited(String typed, String wanted) {
        String start = "scenario S extends Base { " + typed + (typed.endsWith(".") ? "" : " ");
        List<String> labels = services(start + " }").complete("z.sim", start.length()).stream().map(Completion.Proposal::label)
                .toList();
        assertTrue(labels.containsAll(List.of(wanted.split(" "))), labels.toString());
    }

    @Test
    void aLetIsRenamedTogetherWithItsReplacements() throws RenameRefused {
        List<Edit> edits = services(CHILD).rename("z.sim", CHILD.indexOf("gap"), "room").edits();
        Map.of("base.sim", BASE, "z.sim", CHILD).forEach((file, text) -> assertEquals(text.replace("gap", "room"),
                Edit.apply(text, edits.stream().filter(edit -> edit.file().equals(file)).toList())));
    }

    @Test
    void letsAndMeasuresAreOutlinedAndExplained() {
        EditorServices services = services(CHILD);
        assertEquals(List.of("gap let", "lap measure"), services.outline("base.sim").get(2).children().stream()
                .map(entry -> entry.label() + " " + entry.detail()).toList());
        assertEquals("let gap = 2 m", services.details("z.sim", CHILD.lastIndexOf("gap")).orElseThrow().heading());
    }
}
