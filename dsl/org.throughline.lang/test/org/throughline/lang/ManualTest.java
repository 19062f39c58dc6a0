package org.throughline.lang;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

import org.junit.jupiter.api.Test;
import org.throughline.lang.hardware.DeviceKind;
import org.throughline.lang.hardware.Platform;
import org.throughline.lang.latency.Latencies;
import org.throughline.lang.project.Project;
import org.throughline.sim.catalogue.Signal;

/** The examples in the manual load without a diagnostic. */
class ManualTest {
    private static String examples(String page) throws IOException {
        String text = Files.readString(Path.of(System.getProperty("throughline.root"), "docs", page));
        return Pattern.compile("(?s)```(\\w*)\\R(.*?)```").matcher(text).results().filter(block -> block.group(1).isEmpty())
                .map(block -> block.group(2)).collect(Collectors.joining());
    }

    @Test
    void theRequirementsExample() throws IOException {
        Project project = Inline.project("a.usdm", examples("requirements.md"));
        Inline.assertFindings(project);
        assertEquals(8, project.requirementFiles().get(0).getItems().size());
    }

    @Test
    void theComponentsExample() throws IOException {
        String[] designAndCheck = examples("components.md").split("(?m)^(?=test )");
        String[] checkAndMore = designAndCheck[1].split("(?m)^(?=component )", 2);
        Project project = Inline.project("a.design", designAndCheck[0] + checkAndMore[1], "a.sim", checkAndMore[0]);
        Inline.assertFindings(project);
        assertEquals("at worst 4 ms (2 periods) plus the step of arm", Latencies.of(project).get(0).chains().get(0).describe());
    }

    @Test
    void theTargetExampleAndItsTablesOfDevices() throws IOException {
        String page = Files.readString(Path.of(System.getProperty("throughline.root"), "docs", "targets.md"));
        String example = page.substring(page.indexOf("target spike for"), page.indexOf("\n}") + 2);
        Inline.assertFindings(Project.load(Inline.FIRST_LAP, Map.of("hardware.sim", example)));
        for (Platform platform : Platform.values()) {
            List<String> table = page.substring(page.indexOf("| " + platform + " | Ports")).lines().toList();
            for (int i = 0; i < platform.kinds().size(); i++) {
                DeviceKind kind = platform.kinds().get(i);
                String row = table.get(i + 2);
                Stream.of(List.of(kind.name()), kind.flags(), kind.signals().stream().map(Signal::name).toList())
                        .flatMap(List::stream).forEach(word -> assertTrue(row.contains("`" + word + "`"), word + " in " + row));
            }
        }
    }

    @Test
    void theCheckExamples() throws IOException {
        Project project = Project.load(Inline.FIRST_LAP, Map.of("oval.sim", examples("checks.md")));
        Inline.assertFindings(project);
        assertEquals(2, project.checks().size());
    }

    @Test
    void theStudyExamples() throws IOException {
        String studies = examples("tuning.md").replaceAll("study (\\w+)", "study Manual$1");
        Inline.assertFindings(Project.load(Inline.FIRST_LAP.resolveSibling("line-tracer"), Map.of("manual.sim", studies)));
    }

    @Test
    void theExamplesOfManyRuns() throws IOException {
        Inline.assertFindings(Project.load(Inline.FIRST_LAP, Map.of("oval.sim", examples("variation.md"))));
    }
}
