package org.throughline.sim.image;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.throughline.sim.run.Fixtures.element;
import static org.throughline.sim.run.Fixtures.path;
import static org.throughline.sim.run.Fixtures.point;
import static org.throughline.sim.run.Fixtures.robot;
import static org.throughline.sim.run.Fixtures.simulate;
import static org.throughline.sim.run.Fixtures.straight;
import static org.throughline.sim.run.Fixtures.world;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.util.Arrays;
import java.util.HexFormat;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.throughline.sim.catalogue.Value;
import org.throughline.sim.physics.Floor;

class ImageTest {
    @TempDir
    private Path folder;

    /** One row of two pixels. The columns are depth, colour type, samples, palette, transparency and the two darknesses. */
    @ParameterizedTest
    @CsvSource({
        "1, 0, 40, , , 1, 0", "2, 0, 60, , , 0.666667, 0.333333", "4, 0, 3f, , , 0.8, 0", "8, 0, 0033, , , 1, 0.8",
        "16, 0, 00ff8000, , , 0.996109, 0.499992", "8, 0, 0033, , 0000, 0, 0.8", "16, 0, 00ff8000, , 00ff, 0, 0.499992",
        "1, 0, 40, , 0000, 0, 0", "2, 0, 60, , 0001, 0, 0.333333", "4, 0, 36, , 0003, 0, 0.6",
        "8, 2, ff000000ff00, , , 0.701, 0.413", "16, 2, 00000000ffff333333333333, , , 0.886, 0.8",
        "8, 2, 000000333333, , 000000000000, 0, 0.8",
        "1, 3, 40, 000000ff0000, , 1, 0.701", "8, 3, 0002, 000000ffffff333333, 33, 0.2, 0.8", "4, 3, 10, 333333000000, , 1, 0.8",
        "8, 4, 000033ff, , , 0, 0.8", "16, 4, 00003333ffffffff, , , 0.2, 0",
        "8, 6, 000000000000ff33, , , 0, 0.1772", "16, 6, 000000000000ffff0000000000003333, , , 1, 0.2"})
    void readsEveryColourTypeAndDepth(int depth, int type, String samples, String palette, String clear, double first,
            double second)
            throws IOException, UnusableImage {
        HexFormat hex = HexFormat.of();
        GreyImage image = PngReader.read(Pngs.of(2, 1, depth, type, hex.parseHex("00" + samples),
                Pngs.chunk("gAMA", hex.parseHex("000186a0")),
                palette == null ? new byte[0] : Pngs.chunk("PLTE", hex.parseHex(palette)),
                clear == null ? new byte[0] : Pngs.chunk("tRNS", hex.parseHex(clear))));
        assertEquals(first, image.at(0.5, 0.5), 2e-5);
        assertEquals(second, image.at(1.5, 0.5), 2e-5);
    }

    @ParameterizedTest
    @ValueSource(doubles = {0.3, 1, 5, 40})
    void aSpotOverAnEdgeReadsItsCircularSegment(double radius) throws IOException, UnusableImage {
        GreyImage image = ImageFiles.load(Pngs.grey(folder.resolve("a.png"), 400, 400, (x, y) -> x < 200 && y < 200 ? 0 : 255)
                .location());
        for (double beyond = -1; beyond <= 1; beyond += 0.125) {
            double segment = (Math.acos(beyond) - beyond * Math.sqrt(1 - beyond * beyond)) / Math.PI;
            assertEquals(segment, image.within(100.3, 200 + beyond * radius, radius), 1e-7);
            assertEquals(segment, image.within(200 + beyond * radius, 100.3, radius), 2e-3);
            assertEquals(segment, image.within(100.3, -beyond * radius, radius), 1e-7);
            assertEquals(segment, image.within(-beyond * radius, 100.3, radius), 2e-3);
        }
    }

    @Test
    void liesUprightAndToScaleUnderTapeAndMarks() throws IOException {
        Value.File file = Pngs.grey(folder.resolve("a.png"), 4, 2, (x, y) -> y == 0 && x == 0 ? 0 : 153);
        Floor floor = simulate(robot(), world(element("f", "Floor", "white", 70, "black", 20),
                element("i", "FloorImage", "file", file, "width", 400, "at", point(1000, 500)),
                element("l", "Line", "from", point(1200, 550), "path", path(straight(200))),
                element("m", "Mark", "at", point(1050, 700), "length", 100, "width", 40, "reflectance", 100))).world().floor();
        assertEquals(20, floor.reflectance(1050, 650, 10), 1e-6);
        assertEquals(50, floor.reflectance(1050, 550, 10), 1e-6);
        assertEquals(50, floor.reflectance(1350, 650, 0), 1e-6);
        assertEquals(70, floor.reflectance(1450, 650, 10), 1e-6);
        assertEquals(35, floor.reflectance(1300, 560, 5), 1e-6);
        assertEquals(45, floor.reflectance(1050, 680, 5), 1e-6);
    }

    @Test
    void shrinkingTakesMeans() throws IOException, UnusableImage {
        GreyImage image = ImageFiles.load(Pngs.grey(folder.resolve("a.png"), 3, 2, (x, y) -> x == 0 ? 0 : 255).location());
        assertArrayEquals(new byte[] {(byte) 170, 0}, image.scaledTo(2, 1));
    }

    @Test
    void aFileIsDecodedOnceUntilItChanges() throws IOException, UnusableImage {
        Path file = Pngs.grey(folder.resolve("a.png"), 1, 1, (x, y) -> 0).location();
        assertSame(ImageFiles.load(file), ImageFiles.load(file));
        Pngs.grey(file, 1, 1, (x, y) -> 255);
        Files.setLastModifiedTime(file, FileTime.fromMillis(1_000_000));
        assertEquals(0, ImageFiles.load(file).at(0, 0));
    }

    @Test
    void everyCutAndEveryChangedByteIsRefused() throws IOException {
        byte[] whole = Pngs.of(2, 1, 8, 0, new byte[] {0, 10, 20});
        for (int at = 0; at < whole.length; at++) {
            byte[] cut = Arrays.copyOf(whole, at);
            byte[] changed = whole.clone();
            changed[at] ^= 0x10;
            assertThrows(UnusableImage.class, () -> PngReader.read(cut));
            assertThrows(UnusableImage.class, () -> PngReader.read(changed));
        }
    }

    @Test
    void saysWhatIsWrong() throws IOException {
        assertRefused("100000 × 100000 pixels", Pngs.of(100_000, 100_000, 8, 0, new byte[1]));
        assertRefused("8000 × 5001 pixels", Pngs.of(8000, 5001, 8, 0, new byte[1]));
        assertRefused("cannot be decoded", Pngs.of(20, 20, 8, 0, new byte[5]));
        assertRefused("cannot be decoded", Pngs.of(0, 0, 8, 0, new byte[5]));
        assertRefused("is a JPEG", HexFormat.of().parseHex("ffd8ffe000104a464946"));
        assertRefused("is empty", new byte[0]);
        assertTrue(assertThrows(UnusableImage.class, () -> ImageFiles.load(folder)).getMessage().contains("is a folder"));
    }

    private static void assertRefused(String reason, byte[] file) {
        String message = assertThrows(UnusableImage.class, () -> PngReader.read(file)).getMessage();
        assertTrue(message.contains(reason), message);
    }
}
