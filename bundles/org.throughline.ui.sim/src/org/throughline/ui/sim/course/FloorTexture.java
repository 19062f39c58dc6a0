package org.throughline.ui.sim.course;

import org.eclipse.swt.graphics.Device;
import org.eclipse.swt.graphics.Image;
import org.eclipse.swt.graphics.ImageData;
import org.eclipse.swt.graphics.PaletteData;
import org.eclipse.swt.graphics.RGB;
import org.throughline.sim.image.GreyImage;

/** Keeps a floor image on the device between frames, at about the size at which it is shown. */
final class FloorTexture {
    private static final double LONGEST_SIDE = 4096;

    private GreyImage source;
    private int shrunkBy;
    private Image image;

    /** Ink on a clear ground, valid until the next call. */
    Image of(Device device, GreyImage wanted, double shownWidth, RGB ink) {
        int factor = Math.max(Integer.highestOneBit((int) (wanted.width() / shownWidth)),
                (int) Math.ceil(Math.max(wanted.width(), wanted.height()) / LONGEST_SIDE));
        if (wanted != source || factor != shrunkBy) {
            dispose();
            ImageData data = new ImageData(Math.max(1, wanted.width() / factor), Math.max(1, wanted.height() / factor), 8,
                    new PaletteData(ink));
            data.alphaData = wanted.scaledTo(data.width, data.height);
            image = new Image(device, data);
            source = wanted;
            shrunkBy = factor;
        }
        return image;
    }

    void dispose() {
        if (image != null) {
            image.dispose();
        }
        image = null;
        source = null;
    }
}
