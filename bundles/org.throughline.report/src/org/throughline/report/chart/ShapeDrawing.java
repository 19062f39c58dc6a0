package org.throughline.report.chart;

import static org.throughline.report.markup.Tag.tag;

import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;

import org.throughline.report.markup.Tag;
import org.throughline.sim.catalogue.Numbers;
import org.throughline.sim.geometry.Pose;
import org.throughline.sim.scene.Shape;

/** Turns a scene's shapes into SVG, whose classes are their roles, and tells the labels what to keep off. */
final class ShapeDrawing {
    private final Viewport view;
    private final Labels labels;

    ShapeDrawing(Viewport view, Labels labels) {
        this.view = view;
        this.labels = labels;
    }

    Tag group(String classes, List<Shape> shapes, Pose frame) {
        Tag group = tag("g", classes);
        // Rims go under all plates, so that those that abut look like one platform.
        for (Shape shape : shapes) {
            if (shape instanceof Shape.Polygon plate && plate.role() == Shape.Role.PLATE) {
                group.add(outline(plate, frame).path("rim"));
            }
        }
        shapes.forEach(shape -> add(group, shape, frame));
        return group;
    }

    private void add(Tag group, Shape shape, Pose frame) {
        String role = shape.role().name().toLowerCase(Locale.ROOT);
        if (shape instanceof Shape.Polyline line) {
            Pen pen = outline(line.points(), frame);
            group.add(line.width() == 0 ? pen.path("thin " + role)
                    : pen.path("wide " + role).with("stroke-width", Math.max(1, view.length(line.width()))));
        } else if (shape instanceof Shape.Polygon area) {
            group.add(outline(area, frame).path("area " + role));
        } else if (shape instanceof Shape.Paint paint) {
            Pen pen = outline(paint.area(), frame);
            group.add(pen.path("unpainted"), pen.path("painted").with("fill-opacity", Numbers.rounded(paint.darkness())));
        } else if (shape instanceof Shape.Circle disc) {
            Shape.Point centre = view.at(frame, disc.centre());
            double radius = Math.max(1.5, view.length(disc.radius()));
            labels.avoid(new Shape.Point(centre.x() - radius, centre.y()), new Shape.Point(centre.x() + radius, centre.y()));
            group.add(Svg.circle("area " + role, centre.x(), centre.y(), radius));
        } else if (shape instanceof Shape.Picture picture) {
            group.add(FloorPicture.of(picture, view, labels),
                    outline(Shape.Polygon.rectangle(shape.role(), shape.bounds()), frame).path("sheet"));
        }
    }

    private Pen outline(Shape.Polygon area, Pose frame) {
        return outline(Stream.concat(area.points().stream(), area.points().stream().limit(1)).toList(), frame).close();
    }

    private Pen outline(List<Shape.Point> points, Pose frame) {
        Shape.Point from = view.at(frame, points.get(0));
        Pen pen = new Pen().move(from.x(), from.y());
        for (Shape.Point point : points.subList(1, points.size())) {
            Shape.Point to = view.at(frame, point);
            pen.line(to.x(), to.y());
            labels.avoid(from, to);
            from = to;
        }
        return pen;
    }
}
