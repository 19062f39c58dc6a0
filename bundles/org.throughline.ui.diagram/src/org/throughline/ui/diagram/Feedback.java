package org.throughline.ui.diagram;

import java.util.List;
import java.util.Optional;

import org.throughline.diagram.live.Thing;
import org.throughline.diagram.scene.Point;
import org.throughline.diagram.scene.Rect;

/**
 * What a gesture in progress shows, in the scene's coordinates.
 *
 * @param line empty, or the two ends of a line being drawn
 * @param ghost the outline of what is being dragged
 * @param target what it would act on, if it ended now
 */
public record Feedback(List<Point> line, Optional<Rect> ghost, Optional<Thing> target) {
    static final Feedback NONE = new Feedback(List.of(), Optional.empty(), Optional.empty());
}
