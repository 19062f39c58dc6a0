package org.throughline.lang.edit;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.throughline.lang.edit.Subject.assertRefused;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.throughline.lang.project.Project;
import org.throughline.model.design.Behaviour;
import org.throughline.model.design.Phase;
import org.throughline.model.design.Transition;

class LabelEditsTest {
    private static final String LAMP = """
            component Lamp {
              event go
              var x: real = 0.0
              op halt() { x = 0.0; }
              op half(): real { return x / 2.0; }
              machine {
                state Off {
                  entry { halt(); }
                  on go [x > 1.0] -> On { x = 1.0; } // why
                }
                state On {
                  do {
                    // Slowly.
                    x += 1.0;
                    halt();
                  }
                }
              }
            }
            """;
    private final Subject lamp = Subject.design(LAMP);
    private final Project project = lamp.project();
    private final Transition go = lamp.all(Transition.class).get(0);

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            go                            | on go -> Off
            on go [x > 2.0]               | on go [x > 2.0] -> Off
            [x > 2.0]                     | when x > 2.0 -> Off
            after 1 s / halt()            | after 1 s -> Off { halt(); }
            when x / 2.0 > 1.0            | when x / 2.0 > 1.0 -> Off
            when 1.0 > 2.0 / x            | when 1.0 > 2.0 / x -> Off
            when x > 2.0 / half()         | when x > 2.0 / half() -> Off
            when x > 2.0 / halt()         | when x > 2.0 -> Off { halt(); }
            go [x / 2.0 > x] / x = x / 3.0; halt() | on go [x / 2.0 > x] -> Off { x = x / 3.0; halt(); }
            *                             | on * -> Off
            """)
    void readsALabelAsUmlWritesIt(String label, String written) {
        lamp.assertGives(LabelEdits.connect(project, lamp.state("On"), label, lamp.state("Off")),
                LAMP.replace("halt();\n      }\n", "halt();\n      }\n      " + written + "\n"));
    }

    @Test
    void declaresNewEventsInTheSameEdit() {
        lamp.assertGives(LabelEdits.relabel(project, go, "go, 停止, bump.left [x > 1.0] / x = 1.0"),
                LAMP.replace("event go", "event go, 停止, bump.left").replace("on go", "on go, 停止, bump.left"));
        Subject bare = Subject.design("component C {\n  machine {\n    state A\n  }\n}\n");
        bare.assertGives(LabelEdits.connect(bare.project(), bare.state("A"), "tick", bare.state("A")),
                "component C {\n  event tick\n  machine {\n    state A {\n      on tick -> A\n    }\n  }\n}\n");
    }

    @Test
    void changesOnlyTheHalfOfALabelThatWasChanged() {
        assertEquals("go [x > 1.0] / x = 1.0", LabelEdits.label(project, go));
        assertEquals(Edit.NONE, LabelEdits.relabel(project, go, LabelEdits.label(project, go)));
        lamp.assertGives(LabelEdits.relabel(project, go, "after 2 s / x = 1.0"), LAMP.replace("on go [x > 1.0]", "after 2 s"));
        lamp.assertGives(LabelEdits.relabel(project, go, "go [x > 1.0]"), LAMP.replace(" { x = 1.0; }", ""));
        lamp.assertGives(LabelEdits.relabel(project, go, "go [x > 1.0] / halt()\nx = 2.0"),
                LAMP.replace("{ x = 1.0; }", "{\n        halt();\n        x = 2.0;\n      }"));
    }

    @Test
    void addsRewritesAndRemovesBehaviours() {
        String shown = LabelEdits.statements(project, lamp.all(Behaviour.class).get(1));
        assertEquals("// Slowly.\nx += 1.0;\nhalt();", shown);
        lamp.assertGives(LabelEdits.setBehaviour(project, lamp.state("On"), Phase.DO, shown.replace("1.0", "2.0")),
                LAMP.replace("+= 1.0", "+= 2.0"));
        lamp.assertGives(LabelEdits.setBehaviour(project, lamp.state("Off"), Phase.EXIT, "x = 3.0"),
                LAMP.replace("entry { halt(); }", "entry { halt(); }\n      exit { x = 3.0; }"));
        lamp.assertGives(LabelEdits.setBehaviour(project, lamp.state("Off"), Phase.ENTRY, " "),
                LAMP.replace("      entry { halt(); }\n", ""));
    }

    @ParameterizedTest
    @ValueSource(strings = {"", "/ halt()", "go -> On", "go / } state X {", "go // why", "go [", "go / halt(); } exit {"})
    void refusesWhatIsNoLabel(String label) {
        assertRefused("bad-text", () -> LabelEdits.relabel(project, go, label));
    }

    @Test
    void refusesAnActionThatWouldBeAnError() {
        assertTrue(assertThrows(EditRefusedException.class, () -> LabelEdits.relabel(project, go, "go / nothing()"))
                .getMessage().contains("nothing"));
    }
}
