package org.throughline.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;

import com.google.gson.JsonObject;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class TuneCommandTest {
    @TempDir
    Path folder;

    @BeforeEach
    void write() throws IOException {
        Files.writeString(folder.resolve("a.design"), "component C { param x: real = 3 cm range 0 .. 4 cm  param wide: bool }");
        Files.writeString(folder.resolve("a.sim"), """
                scenario S { controller C  limit 10 ms  expect finally x < 35 mm || wide }
                study Near { scenario S  vary x  minimise abs(x - 1 cm)  method grid  trials 5 }
                study Never { scenario S  vary x in 36 .. 40  minimise x  trials 2 }
                study Map { scenario S  sweep wide  sweep x steps 3 }
                """);
    }

    @Test
    void showsAndAppliesTheBestValues() {
        Invocation.of("tune", folder, "--study", "Near").ends(0).says("4 passed, 1 failed", "10 mm", "30 mm", "Add --apply");
        Invocation tuned = Invocation.of("tune", folder, "--study", "Near", "--json").ends(0);
        JsonObject best = tuned.json().getAsJsonObject("best");
        assertEquals(0, best.get("value").getAsDouble());
        assertEquals(10, best.getAsJsonObject("params").get("x").getAsDouble());
        assertEquals(5, tuned.objects("trials").size());
        Invocation.of("tune", folder, "--study", "Near", "--apply").ends(0).says("all from the journal", "x: real = 1 cm range");
        Invocation.of("tune", folder, "--study", "Near", "--trials", "2", "--method", "random", "--apply").ends(0)
                .says("the method was grid and is now random", "[applied-worse]");
    }

    @Test
    void drawsASweep() {
        Invocation.of("tune", folder, "--study", "Map").ends(0).says("""
                  % passed  x (mm)
                  wide        0   20   40
                  false     100  100    0
                  true      100  100  100
                """, "Every run passed at 5 of 6 points.");
    }

    @Test
    void saysWhyThereIsNoResult() {
        Invocation failed = Invocation.of("tune", folder, "--study", "Never", "--apply", "--json").ends(1);
        assertEquals(List.of("no-best"), failed.codes());
        assertTrue(failed.json().get("best").isJsonNull());
        Invocation.of("tune", folder).ends(2).says("Choose one with --study: Near, Never, Map.");
        Invocation.of("tune", folder, "--study", "Near", "--method", "gird").ends(2).says("Did you mean 'grid'?");
        Invocation.of("tune", folder, "--study", "Map", "--apply").ends(2).says("is a sweep");
        Invocation.of("run", folder, "--scenario", "Map").ends(2).says("Studies are run by 'tune'.");
    }
}
