package org.throughline.sim.image;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HexFormat;
import java.util.function.IntBinaryOperator;
import java.util.zip.CRC32;
import java.util.zip.DeflaterOutputStream;

import org.throughline.sim.catalogue.Value;

/** Writes PNG files as the specification lays them out, without the library that reads them. */
public final class Pngs {
    private Pngs() {
    }

    /** Eight bits of grey, from the column and the row. */
    public static Value.File grey(Path file, int width, int height, IntBinaryOperator level) throws IOException {
        ByteArrayOutputStream rows = new ByteArrayOutputStream();
        for (int y = 0; y < height; y++) {
            rows.write(0);
            for (int x = 0; x < width; x++) {
                rows.write(level.applyAsInt(x, y));
            }
        }
        Files.write(file, of(width, height, 8, 0, rows.toByteArray()));
        return new Value.File(file.getFileName().toString(), file);
    }

    static byte[] of(int width, int height, int depth, int colourType, byte[] rows, byte[]... chunks) throws IOException {
        ByteArrayOutputStream packed = new ByteArrayOutputStream();
        try (OutputStream out = new DeflaterOutputStream(packed)) {
            out.write(rows);
        }
        ByteArrayOutputStream file = new ByteArrayOutputStream();
        file.write(HexFormat.of().parseHex("89504e470d0a1a0a"));
        file.write(chunk("IHDR", ByteBuffer.allocate(13).putInt(width).putInt(height).put((byte) depth).put((byte) colourType)
                .array()));
        for (byte[] chunk : chunks) {
            file.write(chunk);
        }
        file.write(chunk("IDAT", packed.toByteArray()));
        file.write(chunk("IEND", new byte[0]));
        return file.toByteArray();
    }

    static byte[] chunk(String type, byte[] data) {
        ByteBuffer chunk = ByteBuffer.allocate(12 + data.length).putInt(data.length)
                .put(type.getBytes(StandardCharsets.US_ASCII)).put(data);
        CRC32 checksum = new CRC32();
        checksum.update(chunk.array(), 4, 4 + data.length);
        return chunk.putInt((int) checksum.getValue()).array();
    }
}
