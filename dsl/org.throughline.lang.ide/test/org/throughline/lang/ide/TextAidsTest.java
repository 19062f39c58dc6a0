package org.throughline.lang.ide;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.Random;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;

import org.junit.jupiter.api.Test;
import org.throughline.lang.Language;
import org.throughline.lang.ide.assist.Details;
import org.throughline.lang.ide.assist.Folding;
import org.throughline.lang.ide.assist.LineComments;
import org.throughline.lang.ide.assist.Paints;
import org.throughline.lang.ide.index.Edit;
import org.throughline.lang.ide.index.LiveProject;
import org.throughline.lang.ide.index.Span;
import org.throughline.lang.ide.names.Sort;

class TextAidsTest {
    private static String toggled(String marked) {
        String text = marked.replace("§", "");
        int start = marked.indexOf('§');
        return Edit.apply(text, LineComments.toggle(text,
                new Span("a.design", start, Math.max(0, marked.lastIndexOf('§') - start - 1))));
    }

    @Test
    void commentsGoOnAtTheLeastIndentAndComeOffAgain() {
        assertEquals("a\r\n  // b\r\n\r\n  //   c\r\nd", toggled("a\r\n  §b\r\n\r\n    c\r\n§d"));
        assertEquals("a\n  b\n\n    c\nd", toggled("a\n  §// b\n\n  //   c§\nd"));
        assertEquals("// // a\n// b", toggled("§// a\nb§"));
        assertEquals("// a\nb", toggled("a§\nb"));
        assertEquals("a\n", toggled("a\n§"));
    }

    @Test
    void respacingGivesTheNewTextAndTouchesOnlyWhiteSpace() {
        Random random = new Random(5);
        List<String> gaps = List.of("", " ", "  ", "\n", "\r\n", "\r\n\r\n ", "\t", "\u3000");
        for (int round = 0; round < 500; round++) {
            Supplier<String> spaced = () -> Stream.of("a", "{", "𠮷", "}", "")
                    .map(word -> gaps.get(random.nextInt(gaps.size())) + word)
                    .collect(Collectors.joining());
            String before = spaced.get();
            String after = spaced.get();
            List<Edit> edits = Edit.respacing("a", before, after);
            assertEquals(after, Edit.apply(before, edits));
            assertTrue(edits.stream().allMatch(edit -> before.substring(edit.offset(), edit.offset() + edit.length()).isBlank()));
        }
        assertEquals("a\nc\n", Edit.apply("a\nb\n", Edit.respacing("a", "a\nb\n", "a\nc\n")));
    }

    @Test
    void paintsStayOrderedAndInsideTheTextThroughEdits() {
        Random random = new Random(7);
        String text = Sample.TEXTS.get(Sample.TRACER);
        Paints paints = Paints.lexical(Language.DESIGN, text, Paints.NONE);
        int length = text.length();
        for (int round = 0; round < 300; round++) {
            int offset = random.nextInt(length + 1);
            int removed = random.nextInt(Math.min(8, length - offset) + 1);
            int inserted = random.nextInt(9);
            paints = paints.after(offset, removed, inserted);
            length += inserted - removed;
            int end = 0;
            for (Paints.Paint paint : paints.between(0, Integer.MAX_VALUE)) {
                assertTrue(end <= paint.start() && paint.end() <= length, "round " + round);
                end = paint.end();
            }
        }
    }

    @Test
    void nameKeepsItsMeaningWhileItIsTyped() {
        LiveProject project = LiveProject.of(Map.of("a.design", "class Pid {}"));
        Paints typed = Paints.semantic(project.view("a.design").orElseThrow()).after(9, 0, 1);
        assertEquals(List.of(new Paints.Paint(0, 5, Sort.KEYWORD), new Paints.Paint(6, 10, Sort.CLASS)),
                Paints.lexical(Language.DESIGN, "class Pid2 {}", typed).between(0, 13));
    }

    @Test
    void bracketsInStringsAndCommentsHaveNoPartner() {
        String text = "requirement A \"{\" { /* } */ group \"g\" { } }";
        Paints paints = Paints.lexical(Language.USDM, text, Paints.NONE);
        assertEquals(OptionalInt.of(text.length() - 1), paints.partner(text, 18));
        assertEquals(OptionalInt.of(18), paints.partner(text, text.length() - 1));
        assertEquals(OptionalInt.empty(), paints.partner(text, 15));
    }

    @Test
    void foldsOfIfAndElseDoNotOverlap() {
        String text = "if a {\n  b;\n} else {\n  c;\n}\n";
        assertEquals(List.of("if a {\n  b;\n", "} else {\n  c;\n}\n"),
                Folding.wholeLines("a.design", text).stream().map(span -> text.substring(span.offset(), span.end())).toList());
    }

    @Test
    void detailsOfASpecAreReachedFromALinkAndCanBeEdited() {
        Sample sample = new Sample(Sample.TRACER, "RUN-01", "RUN§-01");
        Details spec = sample.services.details(sample.file, sample.cursor).orElseThrow();
        assertEquals(List.of("Wait for the button", "The lap time decides (RUN)"), spec.facts().stream().map(Details.Fact::value)
                .toList());
        assertEquals(List.of("SATISFIED_BY Tracer.Waiting", "CHECKED_BY Lap"),
                spec.links().stream().map(link -> link.relation() + " " + link.name()).toList());
        sample.apply(List.of(spec.facts().get(0).changedTo("Say \"go\" \\")));
        assertEquals("Say \"go\" \\", sample.services.details(sample.file, sample.cursor).orElseThrow().facts().get(0).value());
    }

    @Test
    void transitionShowsItsTriggerAndRefusesOneThatDoesNotParse() {
        Sample sample = new Sample(Sample.TRACER, "after 500", "§after 500");
        Details.Fact trigger = sample.services.details(sample.file, sample.cursor).orElseThrow().facts().get(0);
        assertEquals("after 500 ms", trigger.value());
        assertTrue(trigger.canBe("when light > 3.0", sample.project.text(sample.file)));
        assertFalse(trigger.canBe("when (", sample.project.text(sample.file)));
    }

    @Test
    void detailsAreGivenAtEveryOffsetOfSoundAndBrokenFiles() {
        Sample.TEXTS.forEach((file, whole) -> {
            for (String text : List.of(whole, whole.substring(0, whole.length() * 2 / 3), "")) {
                Sample sample = new Sample(file, whole, "§" + text);
                for (int offset = 0; offset <= text.length(); offset++) {
                    sample.services.details(file, offset).ifPresent(details -> assertTrue(
                            details.place().end() <= sample.project.text(details.place().file()).length()));
                }
            }
        });
    }
}
