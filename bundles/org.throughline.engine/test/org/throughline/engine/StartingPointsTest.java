package org.throughline.engine;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.stream.Stream;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.throughline.exchange.ExportFormat;
import org.throughline.lang.project.Project;
import org.throughline.lang.source.Severity;

/** Examples, empty projects and new files. */
class StartingPointsTest {
    private static final Path EXAMPLES = Path.of(System.getProperty("throughline.root"), "examples");

    @TempDir
    Path scratch;

    @Test
    void anExampleIsDescribedByItsGoal() throws IOException {
        assertEquals("Drive one lap of the oval within 20 s", Example.describe(EXAMPLES.resolve("first-lap")));
        try (Stream<Path> examples = Files.list(EXAMPLES)) {
            examples.filter(Files::isDirectory).forEach(one -> assertNotEquals("", Example.describe(one), one.toString()));
        }
        Files.writeString(scratch.resolve("a.usdm"), "// goal \"No\"\nrequirement R \"Say \\\"hi\\\"\" { }");
        assertEquals("Say \"hi\"", Example.describe(scratch));
    }

    @Test
    void anEmptyProjectIsValid() {
        Engine.createEmpty(scratch);
        Project project = Engine.open(scratch);
        assertEquals(3, project.files().size());
        assertEquals(List.of(), project.diagnostics());
    }

    @ParameterizedTest
    @CsvSource({"parker, en", "park, ja", "走行, ja", "2nd try, en", "state, en", "real, en", "body, en", "idle, en", "time, en",
            "java, en"})
    void newFilesKeepAProjectValidWhateverTheyAreCalled(String name, String language) throws IOException {
        Engine.create(scratch);
        for (String folder : List.of("a", "b")) {
            for (String extension : List.of(".usdm", ".design", ".sim")) {
                String text = FileTemplates.text(name + extension, Engine.open(scratch), Locale.forLanguageTag(language));
                Files.writeString(Files.createDirectories(scratch.resolve(folder)).resolve(name + extension), text);
            }
        }
        assertEquals(List.of(), Engine.open(scratch).diagnostics().stream().filter(one -> one.severity() == Severity.ERROR)
                .toList());
    }

    @Test
    void theTemplatesAloneMakeAProjectWhoseTestPasses() throws IOException {
        Engine.createEmpty(scratch);
        for (String file : List.of("arm.usdm", "lift.design", "bench.sim")) {
            Files.writeString(scratch.resolve(file), FileTemplates.text(file, Engine.open(scratch), Locale.ENGLISH));
        }
        Project project = Engine.open(scratch);
        assertEquals(List.of("Lift"), ComponentChoices.toGenerate(project));
        var results = Engine.evaluate(project, VerifyRequest.standard(), Progress.NONE).coverage().orElseThrow().results();
        assertEquals(List.of("BenchStarts true"), results.stream().map(one -> one.name() + " " + one.passed()).toList());
    }

    @Test
    void aCancelledExportLeavesTheFileAlone() throws IOException {
        Engine.create(scratch);
        Path file = Files.writeString(scratch.resolve("out.puml"), "mine");
        Progress cancelled = new Progress() {
            @Override
            public void report(String activity, int done, int total) {
            }

            @Override
            public boolean cancelled() {
                return true;
            }
        };
        assertThrows(CancellationException.class,
                () -> Exchange.export(Engine.open(scratch), ExportFormat.PLANTUML, Optional.empty(), file, cancelled));
        assertEquals("mine", Files.readString(file));
    }
}
