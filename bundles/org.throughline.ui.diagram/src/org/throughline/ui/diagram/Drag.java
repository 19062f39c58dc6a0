package org.throughline.ui.diagram;

import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import java.util.function.Predicate;

import org.throughline.diagram.live.Changes;
import org.throughline.diagram.live.Thing;
import org.throughline.diagram.live.Tool;
import org.throughline.diagram.scene.Point;
import org.throughline.diagram.scene.Rect;

/**
 * Something being dragged.
 *
 * @param accepts the boxes on which it may be dropped
 * @param feedback for a point of the scene, and the box there if it is accepted
 * @param complaint about any other box
 */
record Drag(Predicate<Thing> accepts, BiFunction<Point, Optional<Thing>, Feedback> feedback, Consumer<Thing> drop,
        String complaint) {

    static Drag moving(Editing editing, Thing held, Point start) {
        Rect face = held.face();
        return new Drag(parent -> Changes.canMove(held, parent), (point, target) -> new Feedback(List.of(), Optional.of(
                new Rect(face.x() + point.x() - start.x(), face.y() + point.y() - start.y(), face.width(), face.height())),
                target), parent -> editing.move(held, parent), Messages.badParent);
    }

    static Drag connecting(Editing editing, Tool tool, Thing from, Point start) {
        return new Drag(to -> tool.endsAt(from, to), (point, target) -> new Feedback(List.of(start, point), Optional.empty(),
                target), to -> editing.connect(tool, from, to), Messages.badEnd + " " + ToolTexts.of(tool).hint());
    }

    static Drag retargeting(Editing editing, Thing line, Thing.End end) {
        Point fixed = line.ends().stream().filter(other -> other.head() != end.head()).map(Thing.End::place).findFirst()
                .orElse(line.face().centre());
        return new Drag(to -> Changes.canRetarget(line, end, to), (point, target) -> new Feedback(
                end.head() ? List.of(fixed, point) : List.of(point, fixed), Optional.empty(), target),
                to -> editing.retarget(line, end, to), Messages.badEnd);
    }
}
