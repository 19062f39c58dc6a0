package org.throughline.sim.replay;

import org.throughline.sim.geometry.Pose;
import org.throughline.sim.run.Recording;
import org.throughline.sim.scene.Figure;

/** Finds the world's moving things in a recording. */
public final class FigurePoses {
    private FigurePoses() {
    }

    /** A figure that was not recorded stays at its start. */
    public static Pose at(Figure figure, Recording recording, int row) {
        Pose start = figure.start();
        return new Pose(value(recording, figure.name() + ".x", row, start.x()),
                value(recording, figure.name() + ".y", row, start.y()),
                value(recording, figure.name() + ".heading", row, start.heading()));
    }

    private static double value(Recording recording, String name, int row, double otherwise) {
        return recording.series().stream()
                .filter(series -> series.source() == Recording.Source.DEVICE && series.name().equals(name))
                .mapToDouble(series -> series.values().get(row)).findFirst().orElse(otherwise);
    }
}
