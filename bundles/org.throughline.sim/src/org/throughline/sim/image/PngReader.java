package org.throughline.sim.image;

import java.awt.image.BufferedImage;
import java.awt.image.ColorModel;
import java.awt.image.IndexColorModel;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.util.stream.IntStream;
import javax.imageio.ImageIO;
import javax.imageio.ImageReader;
import javax.imageio.stream.ImageInputStream;
import javax.imageio.stream.MemoryCacheImageInputStream;

/** Decodes a PNG of any colour type and depth. Samples count as they are stored, with no gamma or colour profile. */
final class PngReader {
    private static final int FULL = GreyImage.BLACK;

    private PngReader() {
    }

    static GreyImage read(byte[] file) throws UnusableImage {
        // ImageIO misses the transparent level when a grey pixel has fewer than eight bits.
        int clear = PngChunks.check(file);
        BufferedImage image = decode(file);
        int bands = image.getRaster().getNumBands();
        int[] samples = new int[image.getWidth() * bands];
        int[][] sums = new int[image.getHeight()][image.getWidth() + 1];
        ColorModel model = image.getColorModel();
        int[] palette = model instanceof IndexColorModel indexed ? darknesses(indexed) : null;
        int scale = FULL / ((1 << image.getSampleModel().getSampleSize(0)) - 1);
        int nextColour = model.getNumColorComponents() == 1 ? 0 : 1;
        boolean hasAlpha = model.hasAlpha();
        for (int y = 0; y < sums.length; y++) {
            image.getRaster().getPixels(0, y, image.getWidth(), 1, samples);
            int[] row = sums[y];
            for (int x = 0, at = 0; at < samples.length; x++, at += bands) {
                row[x + 1] = row[x] + (palette != null ? palette[samples[at]] : scale * samples[at] == clear ? 0
                        : darkness(scale * samples[at], scale * samples[at + nextColour], scale * samples[at + 2 * nextColour],
                                hasAlpha ? scale * samples[at + bands - 1] : FULL));
            }
        }
        return new GreyImage(sums);
    }

    private static BufferedImage decode(byte[] file) throws UnusableImage {
        ImageReader reader = ImageIO.getImageReadersByFormatName("png").next();
        try (ImageInputStream in = new MemoryCacheImageInputStream(new ByteArrayInputStream(file))) {
            reader.setInput(in, true, true);
            return reader.read(0);
        } catch (IOException | RuntimeException e) {
            if (e.getCause() instanceof OutOfMemoryError exhausted) {
                throw exhausted;
            }
            throw PngChunks.damaged("its pixels cannot be decoded");
        } finally {
            reader.dispose();
        }
    }

    private static int[] darknesses(IndexColorModel palette) {
        int scale = FULL / 255;
        return IntStream.range(0, 1 << palette.getPixelSize()).map(i -> darkness(scale * palette.getRed(i),
                scale * palette.getGreen(i), scale * palette.getBlue(i), scale * palette.getAlpha(i))).toArray();
    }

    /** From the luma of ITU-R BT.601. White floor shows through what is transparent. */
    private static int darkness(int red, int green, int blue, int alpha) {
        long opaque = FULL - (299 * red + 587 * green + 114 * blue + 500) / 1000;
        return (int) ((opaque * alpha + FULL / 2) / FULL);
    }
}
