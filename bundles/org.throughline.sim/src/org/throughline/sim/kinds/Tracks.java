package org.throughline.sim.kinds;

import java.util.ArrayList;
import java.util.List;

import org.throughline.sim.catalogue.FormType;
import org.throughline.sim.catalogue.Value;
import org.throughline.sim.geometry.Frame;
import org.throughline.sim.geometry.PortableMath;
import org.throughline.sim.geometry.Pose;
import org.throughline.sim.geometry.Stretch;
import org.throughline.sim.physics.ArcTape;
import org.throughline.sim.scene.Shape;

/** Lays out the paths of lines and movers. */
final class Tracks {
    private static final double DRAWN_DEGREES = 3;

    private Tracks() {
    }

    /** No stretch turns by more than a quarter. */
    static List<Stretch> stretches(Value.Point from, double heading, List<Value.Form> path) {
        List<Stretch> stretches = new ArrayList<>();
        Pose pose = new Pose(from.x(), from.y(), heading);
        for (Value.Form form : path) {
            boolean straight = form.name().equals(FormType.STRAIGHT.name());
            int parts = straight ? 1 : (int) Math.ceil(form.number(1) / ArcTape.LARGEST_SWEEP);
            for (int part = 0; part < parts; part++) {
                Stretch stretch = straight ? new Stretch(pose, form.number(0), 0, 0) : bend(pose, form, form.number(1) / parts);
                stretches.add(stretch);
                pose = stretch.at(1).pose();
            }
        }
        return stretches;
    }

    static List<Shape.Point> points(List<Stretch> stretches) {
        List<Shape.Point> points = new ArrayList<>();
        points.add(new Shape.Point(stretches.get(0).start().x(), stretches.get(0).start().y()));
        for (Stretch stretch : stretches) {
            int chords = stretch.length() == 0 ? 0 : Math.max(1, (int) Math.ceil(Math.abs(stretch.turn()) / DRAWN_DEGREES));
            for (int chord = 1; chord <= chords; chord++) {
                Frame frame = stretch.at((double) chord / chords);
                points.add(new Shape.Point(frame.x(), frame.y()));
            }
        }
        return points;
    }

    private static Stretch bend(Pose start, Value.Form form, double angle) {
        double radius = form.number(0);
        double turn = form.name().equals(FormType.LEFT.name()) ? angle : -angle;
        return new Stretch(start, radius * angle * PortableMath.RADIANS_PER_DEGREE, radius, turn);
    }
}
