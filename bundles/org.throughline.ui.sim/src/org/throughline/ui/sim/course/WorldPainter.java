package org.throughline.ui.sim.course;

import java.util.Set;
import java.util.stream.Collectors;

import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Color;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.LineAttributes;
import org.throughline.sim.replay.FigurePoses;
import org.throughline.sim.run.Recording;
import org.throughline.sim.scene.Figure;
import org.throughline.sim.scene.Scene;
import org.throughline.sim.scene.Shape;

/** Draws a world at one moment of a run, and gives each role its colour. */
final class WorldPainter {
    static final Color INK = new Color(70, 76, 86);
    private static final Color WHITE = new Color(255, 255, 255);
    private static final Color TAPE = new Color(28, 30, 34);
    private static final Color RIM = new Color(170, 142, 88);
    private static final Color FAINT = new Color(196, 200, 206);
    private static final Color CROSSED = new Color(22, 118, 58);
    private static final int OPAQUE = 255;
    private static final int TINT = 28;
    private static final LineAttributes DASHED =
            new LineAttributes(1.2f, SWT.CAP_FLAT, SWT.JOIN_ROUND, SWT.LINE_CUSTOM, new float[] {4, 3}, 0, 10);

    private final GC gc;
    private final Pen pen;
    private final FloorTexture texture;

    WorldPainter(GC gc, Pen pen, FloorTexture texture) {
        this.gc = gc;
        this.pen = pen;
        this.texture = texture;
    }

    static Color colourOf(Shape shape) {
        return switch (shape.role()) {
            case FLOOR -> shape instanceof Shape.Label ? INK : WHITE;
            case PLATE -> new Color(242, 231, 205);
            case RAMP -> new Color(220, 199, 152);
            case TAPE, MARK -> TAPE;
            case ZONE -> new Color(0, 122, 96);
            case TRACK, MOVER -> new Color(168, 62, 112);
            case OBSTACLE -> new Color(128, 134, 144);
            case GATE -> new Color(130, 96, 196);
            case BODY -> new Color(56, 132, 224);
            case WHEEL -> new Color(24, 44, 78);
            case SENSOR -> new Color(226, 52, 52);
        };
    }

    void paint(Scene scene, Recording recording, double time) {
        // Rims go under all plates, so that those that abut look like one platform.
        scene.world().stream().filter(shape -> shape.role() == Shape.Role.PLATE)
                .forEach(plate -> outline(plate, RIM, new LineAttributes(3.5f)));
        scene.world().stream().filter(shape -> !(shape instanceof Shape.Label)).forEach(this::paint);
        for (Figure figure : scene.figures()) {
            Pen moved = pen.at(FigurePoses.at(figure, recording, recording.rowAt(time)));
            figure.shapes().forEach(shape -> moved.draw(shape, shape instanceof Shape.Polyline ? WHITE : colourOf(shape)));
        }
        Set<String> crossed = recording.events().stream().takeWhile(event -> event.time() <= time)
                .filter(event -> event.type() == Recording.Event.Type.GATE).map(Recording.Event::name)
                        .collect(Collectors.toSet());
        for (Shape shape : scene.world()) {
            if (shape instanceof Shape.Label label) {
                boolean ticked = shape.role() == Shape.Role.GATE && crossed.contains(label.text());
                pen.draw(ticked ? new Shape.Label(label.role(), label.at(), label.text() + " ✓") : label,
                        ticked ? CROSSED : colourOf(label));
            }
        }
    }

    private void paint(Shape shape) {
        if (shape instanceof Shape.Picture picture) {
            pen.draw(texture.of(gc.getDevice(), picture.image(), pen.pixels(picture.bounds().width()), TAPE.getRGB()),
                    picture.bounds());
            outline(Shape.Polygon.rectangle(shape.role(), shape.bounds()), FAINT, new LineAttributes(1));
        } else if (shape instanceof Shape.Paint paint) {
            pen.draw(paint.area(), new Color(shade(TAPE.getRed(), paint), shade(TAPE.getGreen(), paint),
                    shade(TAPE.getBlue(), paint)));
            if (paint.darkness() < 0.2) {
                outline(paint.area(), FAINT, new LineAttributes(0.5f));
            }
        } else if (shape.role() == Shape.Role.ZONE) {
            gc.setAlpha(TINT);
            pen.draw(shape, colourOf(shape));
            gc.setAlpha(OPAQUE);
            outline(shape, colourOf(shape), DASHED);
        } else if (shape instanceof Shape.Polyline track && shape.role() == Shape.Role.TRACK) {
            gc.setForeground(colourOf(shape));
            gc.setLineAttributes(DASHED);
            pen.line(track.points());
        } else {
            pen.draw(shape, colourOf(shape));
            if (shape.role() == Shape.Role.PLATE) {
                outline(shape, colourOf(shape), new LineAttributes(1));
            }
        }
    }

    private void outline(Shape shape, Color colour, LineAttributes line) {
        gc.setForeground(colour);
        gc.setLineAttributes(line);
        pen.outline(shape);
    }

    private static int shade(int ofTape, Shape.Paint paint) {
        return (int) Math.round(255 + (ofTape - 255) * paint.darkness());
    }
}
