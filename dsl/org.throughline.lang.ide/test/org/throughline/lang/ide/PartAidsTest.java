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

class PartAidsTest {
    private static final String DESIGN = """
            class Rig {}
            class Eye { ref rig: Rig }
            abstract component Base { ref rig : Rig  event go }
            component Worker extends Base { machine { state A { on go -> B } state B } }
            component Boss extends Base { part eye: Eye(rig)  part w: Worker(rig)  do { send go to w; } }
            component Top { part rig: Rig  part boss: Boss(rig)  do { log "x"; } }
            """;

    private static EditorServices services(String design) {
        return new EditorServices(LiveProject.of(Map.of("a.design", design)));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            rig: Rig }     | Eye(x = rig)  | Worker(rig) | Boss(rig)     | send go to w
            rig : Rig      | Eye(rig = x)  | Worker(x)   | Boss(x = rig) | send go to w
            rig: Rig  part | Eye(rig)      | Worker(rig) | Boss(rig = x) | send go to w
            rig)  do { log | Eye(rig)      | Worker(rig) | Boss(rig = x) | send go to w
            go to          | event x       | on x        | Boss(rig)     | send x to w
            w;             | Eye(rig)      | part x:     | Boss(rig)     | send go to x
            """)
    void renamingKeepsTheMeaning(String at, String a, String b, String c, String d) throws RenameRefused {
        String renamed = Edit.apply(DESIGN, services(DESIGN).rename("a.design", DESIGN.indexOf(at), "x").edits());
        assertTrue(List.of(a, b, c, d).stream().allMatch(renamed::contains), renamed);
    }

    @Test
    void proposesThePartsThatCanReceive() {
        String design = DESIGN.replace("to w;", "to ;");
        assertEquals(List.of("w"), services(design).complete("a.design", design.indexOf("to ;") + 3).stream()
                .map(Completion.Proposal::label).toList());
    }
}
