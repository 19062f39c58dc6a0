package org.throughline.engine;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.stream.Stream;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.throughline.compiler.Target;
import org.throughline.engine.GeneratedLines.Span;
import org.throughline.lang.project.Project;

class VerifyingTest {
    @TempDir
    Path temp;

    private Project lamp() throws IOException {
        Files.writeString(temp.resolve("a.usdm"), "requirement R \"r\" { reason \"y\" spec On \"on\" spec Loose \"loose\" }");
        Files.writeString(temp.resolve("a.design"), """
                component Lamp {
                  out level: int
                  event go
                  machine {
                    state Dark { entry { level = 1234; }  on go -> Lit }
                    state Lit satisfies On { entry { level = 5678; } }
                  }
                }""");
        Files.writeString(temp.resolve("a.sim"), "scenario S { controller Lamp  limit 10 ms }");
        return Engine.open(temp);
    }

    private List<String> results() {
        try (Stream<Path> files = Files.walk(temp.resolve("build"))) {
            return files.filter(Files::isRegularFile).map(file -> file.getFileName().toString()).sorted().toList();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    @Test
    void theVerdictComesAfterTheOldResultsHaveGoneAndBeforeTheNewAreWritten() throws IOException {
        Project project = lamp();
        Engine.verify(project, VerifyRequest.standard(), Progress.NONE);
        List<List<String>> seen = new ArrayList<>();
        Verifying.verify(temp, () -> {
            seen.add(results());
            return project;
        }, VerifyRequest.standard(), Progress.NONE, verdict -> seen.add(results()));
        assertEquals(List.of(List.of(), List.of()), seen);
        assertEquals(List.of("S.run.json", "index.html", "junit.xml"), results());
    }

    @Test
    void aRunOvertakenWhileWritingWritesNoMoreAndTheNextRemovesWhatItLeft() throws IOException {
        Project project = lamp();
        Progress overtaken = new Progress() {
            @Override
            public void report(String activity, int done, int total) {
            }

            @Override
            public boolean cancelled() {
                return Files.exists(BuildFolder.of(project).junitReport());
            }
        };
        assertThrows(CancellationException.class, () -> Engine.verify(project, VerifyRequest.standard(), overtaken));
        assertEquals(List.of("S.run.json", "junit.xml"), results());
        Verifying.verify(temp, () -> project, VerifyRequest.standard(), Progress.NONE,
                verdict -> assertEquals(List.of(), results()));
    }

    @Test
    void warmingUpRunsChecks() {
        assertFalse(Verifying.warmUp().coverage().orElseThrow().results().isEmpty());
    }

    @ParameterizedTest
    @EnumSource(names = {"JAVA", "C"})
    void theLinesOfASpecAreThoseOfItsDesignAndNoOther(Target target) throws IOException {
        Project project = lamp();
        StringBuilder code = new StringBuilder();
        for (Span span : GeneratedLines.of(project, "On", target, Progress.NONE)) {
            code.append(Files.readAllLines(temp.resolve(span.file())).subList(span.first() - 1, span.last()));
        }
        assertTrue(code.toString().contains("5678") && !code.toString().contains("1234"), code.toString());
        assertEquals(List.of(), GeneratedLines.of(project, "Loose", target, Progress.NONE));
        assertThrows(EngineException.class, () -> GeneratedLines.of(project, "Missing", target, Progress.NONE));
    }
}
