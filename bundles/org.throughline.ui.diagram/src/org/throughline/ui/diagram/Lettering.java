package org.throughline.ui.diagram;

import java.util.HashMap;
import java.util.Map;

import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Device;
import org.eclipse.swt.graphics.Font;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.TextLayout;
import org.eclipse.swt.graphics.Transform;
import org.throughline.diagram.scene.Figure;
import org.throughline.diagram.scene.Point;
import org.throughline.diagram.scene.Role;
import org.throughline.diagram.scene.TextMetrics;

/**
 * Sets a scene's lines of text. Each is laid out at one large size and scaled into its bounds, so it fills them at any zoom and
 * in
 * any font, as it does in the SVG.
 */
final class Lettering {
    private static final int POINTS = 36;
    private static final String SAMPLE = "Hamburgefonstiv 0123456789";

    private final Device device;
    private final String family;
    private final Map<Integer, Font> fonts = new HashMap<>();
    private final TextLayout layout;
    /** The size of the fonts in pixels, which depends on the screen. */
    private final double em;

    Lettering(Device device) {
        this.device = device;
        family = TextMetrics.FONTS.stream().filter(name -> device.getFontList(name, true).length > 0).findFirst()
                .orElse(device.getSystemFont().getFontData()[0].getName());
        layout = new TextLayout(device);
        set(SAMPLE, Role.BODY);
        em = layout.getBounds().width * Role.BODY.fontSize() / TextMetrics.width(SAMPLE, Role.BODY);
    }

    /** In the foreground colour. It replaces the transform. */
    void draw(GC gc, Figure.Text text, Point origin, double zoom) {
        set(text.text(), text.role());
        double scale = text.role().fontSize() / em;
        double filling = text.bounds().width() / Math.max(1, layout.getBounds().width);
        double across = TextMetrics.isExact(text.text()) ? filling : Math.min(filling, scale);
        double top = text.baseline() - layout.getLineMetrics(0).getAscent() * scale;
        if (across > 0) {
            Transform transform = new Transform(device, (float) (across * zoom), 0, 0, (float) (scale * zoom),
                    (float) (origin.x() + text.bounds().x() * zoom), (float) (origin.y() + top * zoom));
            gc.setTransform(transform);
            layout.draw(gc, 0, 0);
            transform.dispose();
        }
    }

    void dispose() {
        layout.dispose();
        fonts.values().forEach(Font::dispose);
    }

    private void set(String text, Role role) {
        layout.setFont(fonts.computeIfAbsent((role.bold() ? SWT.BOLD : 0) | (role.italic() ? SWT.ITALIC : 0),
                style -> new Font(device, family, POINTS, style)));
        layout.setText(text);
    }
}
