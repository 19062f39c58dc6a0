package org.throughline.lang.edit;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;

import org.junit.jupiter.api.Test;
import org.throughline.model.design.Field;
import org.throughline.model.design.Operation;

class MemberEditsTest {
    private static final String PID = "class Pid {\n  var gain: real = 1.0\n  op get(): real { return gain; }\n}\n";

    @Test
    void rewritesAMemberThatIsInUseAndKeepsAnOpsBody() {
        Subject pid = Subject.design(PID);
        pid.assertGives(ClassEdits.rewrite(pid.project(), pid.named(Field.class, "gain"), "var gain: real = 2.5"),
                PID.replace("1.0", "2.5"));
        Operation get = pid.named(Operation.class, "get");
        assertEquals("op get(): real", ClassEdits.head(pid.project(), get));
        pid.assertGives(ClassEdits.rewrite(pid.project(), get, "op get(n: int): real"), PID.replace("get()", "get(n: int)"));
        Subject.assertRefused("bad-text", () -> ClassEdits.rewrite(pid.project(), get, "op get() { }"));
    }

    @Test
    void movesAClassIntoAnotherPackageWithItsCommentAndTheLineEndsOfThatFile() {
        Subject two = Subject.of("a.design", "package a\n\n// Steers.\n" + PID + "\nclass User {\n  part pid: Pid\n}\n",
                "b.design", "package b\r\n");
        Edit edit = ClassEdits.move(two.project(), two.type("Pid"), two.project().designFiles().get(1));
        Subject after = two.after(edit);
        assertEquals(("package b\n\n// Steers.\n" + PID).replace("\n", "\r\n"), after.project().text("b.design"));
        assertEquals(after.type("Pid"), after.named(Field.class, "pid").getType().getClassifier());
        assertFalse(after.project().hasErrors());
    }

    @Test
    void movesAMemberUpButNotAwayFromItsUses() {
        Subject two = Subject.design("class Base {\n}\nclass Other {\n}\n" + PID.replace("Pid", "Pid extends Base"));
        Field gain = two.named(Field.class, "gain");
        Subject after = two.after(ClassEdits.move(two.project(), gain, two.type("Base")));
        assertEquals(after.type("Base"), after.named(Field.class, "gain").eContainer());
        assertThrows(EditRefusedException.class, () -> ClassEdits.move(two.project(), gain, two.type("Other")));
    }

    @Test
    void startsAnEmptyFileWithAComponentThatCanRun() {
        Subject empty = Subject.design("");
        empty.assertGives(ClassEdits.addController(empty.project(), empty.project().designFiles().get(0), "Robot", "Idle"),
                "component Robot {\n  machine {\n    state Idle\n  }\n}\n");
    }
}
