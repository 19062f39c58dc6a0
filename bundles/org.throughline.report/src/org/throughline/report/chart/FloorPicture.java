package org.throughline.report.chart;

import static org.throughline.report.markup.Tag.tag;

import java.awt.image.BufferedImage;
import java.awt.image.DataBuffer;
import java.awt.image.IndexColorModel;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.Base64;
import java.util.stream.IntStream;
import javax.imageio.ImageIO;
import javax.imageio.stream.ImageOutputStream;
import javax.imageio.stream.MemoryCacheImageOutputStream;

import org.throughline.report.markup.Tag;
import org.throughline.sim.geometry.Bounds;
import org.throughline.sim.image.GreyImage;
import org.throughline.sim.scene.Shape;

/** A floor image within the page, no larger than the map can show. */
final class FloorPicture {
    /** Pixels to a unit of the map, for screens of high density. */
    private static final double SHARPNESS = 2;
    private static final int BITS = 4;
    private static final int DARKEST = (1 << BITS) - 1;
    /** Half of this grey over the map's ground is the colour of tape, in the light theme and in the dark one. */
    private static final int INK = 0x7F8999;
    private static final int INK_ALPHA = 128;

    private FloorPicture() {
    }

    static Tag of(Shape.Picture picture, Viewport view, Labels labels) {
        Bounds bounds = picture.bounds();
        GreyImage image = picture.image();
        Shape.Point corner = view.at(bounds.minX(), bounds.maxY());
        double width = view.length(bounds.width());
        double height = view.length(bounds.height());
        int columns = (int) Math.ceil(SHARPNESS * width);
        int rows = (int) Math.ceil(SHARPNESS * height);
        byte[] darkness = image.scaledTo(columns, rows);
        int[] levels = IntStream.range(0, darkness.length).map(i -> (Byte.toUnsignedInt(darkness[i]) * DARKEST + 127) / 255)
                .toArray();
        for (int i = 0; i < levels.length; i++) {
            if (levels[i] > DARKEST / 2) {
                Shape.Point inked = new Shape.Point(corner.x() + i % columns / SHARPNESS, corner.y() + i / columns / SHARPNESS);
                labels.avoid(inked, inked);
            }
        }
        return tag("image").with("x", corner.x()).with("y", corner.y()).with("width", width).with("height", height)
                .with("preserveAspectRatio", "none")
                .with("href", "data:image/png;base64," + Base64.getEncoder().encodeToString(png(levels, columns, rows)));
    }

    private static byte[] png(int[] levels, int columns, int rows) {
        int[] colours = IntStream.rangeClosed(0, DARKEST).map(level -> level * INK_ALPHA / DARKEST << 24 | INK).toArray();
        BufferedImage image = new BufferedImage(columns, rows, BufferedImage.TYPE_BYTE_BINARY,
                new IndexColorModel(BITS, colours.length, colours, 0, true, -1, DataBuffer.TYPE_BYTE));
        image.getRaster().setPixels(0, 0, columns, rows, levels);
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (ImageOutputStream out = new MemoryCacheImageOutputStream(bytes)) {
            ImageIO.write(image, "png", out);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return bytes.toByteArray();
    }
}
