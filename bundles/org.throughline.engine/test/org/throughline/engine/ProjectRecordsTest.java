package org.throughline.engine;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;

import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.throughline.lang.ide.Change;
import org.throughline.lang.ide.EditorServices;
import org.throughline.lang.ide.index.Edit;
import org.throughline.lang.ide.index.LiveProject;
import org.throughline.lang.ide.names.RenameRefused;
import org.throughline.lang.project.Project;
import org.throughline.trace.accept.AcceptedLinks;
import org.throughline.trace.accept.Suspects;

class ProjectRecordsTest {
    @TempDir
    Path folder;

    @BeforeEach
    void copyAndAccept() throws IOException {
        for (String file : List.of("lap.usdm", "oval.sim", "tracer.design")) {
            Files.copy(Path.of(System.getProperty("throughline.root"), "examples", "first-lap", file), folder.resolve(file));
        }
        acceptAll();
    }

    private Suspects.Update acceptAll() {
        return Accepting.accept(Engine.open(folder), new Accepting.Request(List.of(), List.of()));
    }

    private void rename(String file, String old, String name) throws IOException, RenameRefused {
        LiveProject live = LiveProject.open(folder);
        Change change = new EditorServices(live, new ProjectRecords()).rename(file, live.text(file).indexOf(old), name);
        for (Map.Entry<String, String> text : change.texts().entrySet()) {
            Files.writeString(folder.resolve(text.getKey()),
                    Edit.apply(text.getValue(), change.edits().stream().filter(edit -> edit.file().equals(text.getKey()))
                            .toList()));
        }
    }

    @ParameterizedTest
    @CsvSource({"lap.usdm,SAFE-01,AAA-1", "tracer.design,Tracer,Robot2", "tracer.design,Following,走行",
            "tracer.design,odometer,meter",
        "oval.sim,OneLap,Round"})
    void acceptingAfterARenameFindsNothingToDo(String file, String old, String name) throws Exception {
        rename(file, old, name);
        String renamed = Files.readString(folder.resolve(AcceptedLinks.FILE));
        assertTrue(renamed.contains(name), renamed);
        assertEquals(renamed, acceptAll().content().text());
    }

    @Test
    void suspectLinksStaySuspectUnderANewId() throws Exception {
        Files.writeString(folder.resolve("lap.usdm"), Files.readString(folder.resolve("lap.usdm")).replace("500 ms", "300 ms"));
        rename("lap.usdm", "SAFE-01", "SAFE-09");
        assertEquals(List.of("SAFE-09", "SAFE-09"),
                Engine.trace(Engine.open(folder)).suspects().all().stream().map(link -> link.target().getName()).toList());
    }

    @Test
    void damagedFileRefusesTheRename() throws IOException {
        Files.writeString(folder.resolve(AcceptedLinks.FILE), "<<<<<<< ours\n");
        assertTrue(assertThrows(RenameRefused.class, () -> rename("lap.usdm", "SAFE-01", "SAFE-09")).getMessage()
                .contains("accepted-links.txt:1:1"));
    }

    @Test
    void statusComesFromTheLastReportAndSaysWhenItIsStale() {
        ProjectRecords records = new ProjectRecords();
        Project model = Engine.open(folder);
        assertEquals(Optional.empty(), records.status(model, "RUN-01"));
        Engine.verify(model, VerifyRequest.standard(), Progress.NONE);
        String status = records.status(model, "RUN-01").orElseThrow();
        assertTrue(status.startsWith("verified: ") && !status.contains("out of date"), status);
        assertTrue(records.status(Engine.open(folder, Map.of("lap.usdm", model.text("lap.usdm") + "\n")), "RUN-01").orElseThrow()
                .contains("out of date"));
    }
}
