package org.throughline.lang.ide;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HexFormat;
import java.util.List;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.throughline.lang.ide.index.LiveProject;
import org.throughline.lang.project.Project;

class FloorImageTest {
    private static final String PIXEL = "89504e470d0a1a0a0000000d49484452000000010000000108000000003a7e9b55"
            + "0000000a49444154789c636000000002000148afa4710000000049454e44ae426082";

    @TempDir
    private Path folder;

    private void nameImage(String file) throws IOException {
        Files.createDirectories(folder.resolve("worlds"));
        Files.writeString(folder.resolve("worlds/a.sim"),
                "world W { param size: real = 1 m\n  floor: FloorImage(file = " + file + ", width = size) }");
    }

    @ParameterizedTest
    @CsvSource({"\"gone.png\", does not exist", "\"/course.png\", Copy the file into the project", "\"a.sim\", is not a PNG",
        "\"C:/course.png\", Copy the file into the project", "\"art\\\\course.png\", between folders", "\"\", Name a file",
        "3, in quotes"})
    void aBadFileIsAnErrorAtItsName(String file, String reason) throws IOException {
        nameImage(file);
        var found = Project.load(folder).diagnostics();
        assertEquals(1, found.size(), found::toString);
        assertTrue(found.get(0).message().contains(reason), found::toString);
        assertEquals(file.length(), found.get(0).location().length());
    }

    @Test
    void theErrorFollowsTheImageThoughTheTextStays() throws IOException {
        nameImage("\"../course.png\"");
        LiveProject project = LiveProject.open(folder);
        assertEquals(1, project.diagnostics().size());
        Files.write(folder.resolve("course.png"), HexFormat.of().parseHex(PIXEL));
        project.refresh();
        assertEquals(List.of(), project.diagnostics());
        Files.writeString(folder.resolve("course.png"), "text");
        project.refresh();
        assertEquals(Project.load(folder).diagnostics(), project.diagnostics());
        assertEquals("bad-file", project.diagnostics().get(0).code());
    }
}
