package org.throughline.sim.image;

import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.zip.CRC32;

/** Checks a PNG's frame before it is decoded: ImageIO ignores checksums, and would reserve memory for any size. */
final class PngChunks {
    static final long MOST_PIXELS = 40_000_000;
    private static final byte[] SIGNATURE = {(byte) 0x89, 'P', 'N', 'G', '\r', '\n', 0x1A, '\n'};
    /** A chunk's length, type and checksum. */
    private static final int FRAME = 12;
    private static final int HEADER_LENGTH = 13;

    private PngChunks() {
    }

    /** Returns the transparent level of a grey image, from 0 to {@link GreyImage#BLACK}, or -1 if there is none. */
    static int check(byte[] file) throws UnusableImage {
        if (!Arrays.equals(file, 0, Math.min(file.length, SIGNATURE.length), SIGNATURE, 0, SIGNATURE.length)) {
            throw new UnusableImage(whatElse(file));
        }
        ByteBuffer bytes = ByteBuffer.wrap(file);
        int at = SIGNATURE.length;
        int greyDepth = 0;
        int clear = -1;
        String type = "";
        while (!type.equals("IEND")) {
            int length = file.length - at < FRAME ? -1 : bytes.getInt(at);
            if (length < 0 || length > file.length - at - FRAME) {
                throw damaged("it ends too soon");
            }
            CRC32 checksum = new CRC32();
            checksum.update(file, at + 4, length + 4);
            if ((int) checksum.getValue() != bytes.getInt(at + 8 + length)) {
                throw damaged("the checksum of its part at byte " + at + " is wrong");
            }
            type = new String(file, at + 4, 4, StandardCharsets.ISO_8859_1);
            if (type.equals("IHDR") && length == HEADER_LENGTH) {
                checkSize(Integer.toUnsignedLong(bytes.getInt(at + 8)), Integer.toUnsignedLong(bytes.getInt(at + 12)));
                greyDepth = file[at + 17] == 0 ? file[at + 16] : 0;
            } else if (type.equals("tRNS") && length == 2 && greyDepth > 0 && greyDepth <= 16) {
                int levels = (1 << greyDepth) - 1;
                clear = (bytes.getChar(at + 8) & levels) * (GreyImage.BLACK / levels);
            }
            at += FRAME + length;
        }
        return clear;
    }

    static UnusableImage damaged(String how) {
        return new UnusableImage("is damaged: " + how + ". Save it again as a PNG.");
    }

    private static void checkSize(long width, long height) throws UnusableImage {
        if (Math.max(width, height) > GreyImage.LONGEST_SIDE || width * height > MOST_PIXELS) {
            throw new UnusableImage("has " + width + " × " + height + " pixels, but may have at most " + MOST_PIXELS / 1_000_000
                    + " million, and " + GreyImage.LONGEST_SIDE + " along a side. Scale it down: one pixel to a mm is plenty.");
        }
    }

    private static String whatElse(byte[] file) {
        String start = new String(file, 0, Math.min(file.length, 32), StandardCharsets.ISO_8859_1);
        if (start.isEmpty()) {
            return "is empty. Save it again as a PNG.";
        }
        if (start.startsWith("version https://git-lfs")) {
            return "is only a Git LFS pointer. Fetch the image with 'git lfs pull'.";
        }
        if (start.startsWith("PNG", 1)) {
            return "is damaged: it was copied as text. Copy it again as a binary file.";
        }
        return (start.startsWith("\u00FF\u00D8\u00FF") ? "is a JPEG, not a PNG." : "is not a PNG.")
                + " Save it as one; renaming it is not enough.";
    }
}
