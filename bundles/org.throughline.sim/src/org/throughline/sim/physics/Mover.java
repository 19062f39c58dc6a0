package org.throughline.sim.physics;

import java.util.List;

import org.throughline.sim.geometry.Frame;
import org.throughline.sim.geometry.Hull;
import org.throughline.sim.geometry.Stretch;

/** A solid rectangle that runs along a track. It neither pushes the robot nor enters it: it waits until the way is clear. */
public final class Mover implements Actuator {
    /** What it does at the end of its track. */
    public enum Ending { STOP, LOOP, SHUTTLE }

    /**
     * @param speed in mm/s
     * @param startSeconds when it sets off
     * @param phase the part of a round that it has behind it at the start; a shuttle's round is there and back
     */
    public record Schedule(Ending ending, double speed, double startSeconds, double phase) {
    }

    private final String name;
    private final Hull hull;
    private final HullSweep sweep;
    private final Stretch[] track;
    private final Frame[] starts;
    private final Schedule schedule;
    private final double stepSeconds;
    private final double round;
    private int stretch;
    /** How much of the stretch lies between its start and the mover. */
    private double part;
    private boolean returning;
    private boolean held;
    private long steps;

    public Mover(String name, double length, double width, List<Stretch> track, Schedule schedule, double stepSeconds) {
        this.name = name;
        this.track = track.toArray(Stretch[]::new);
        this.schedule = schedule;
        this.stepSeconds = stepSeconds;
        starts = track.stream().map(piece -> new Frame(piece.start())).toArray(Frame[]::new);
        hull = new Hull(new Frame(track.get(0).start()), length, width);
        sweep = new HullSweep(hull);
        round = track.stream().mapToDouble(Stretch::length).reduce(0, Double::sum)
                * (schedule.ending() == Ending.SHUTTLE ? 2 : 1);
        run(schedule.phase() * round, null);
    }

    public String name() {
        return name;
    }

    public Hull hull() {
        return hull;
    }

    @Override
    public void latch() {
        // It takes no orders.
    }

    @Override
    public void step(Chassis chassis) {
        double seconds = Math.min(stepSeconds, ++steps * stepSeconds - schedule.startSeconds());
        double distance = schedule.speed() * seconds;
        if (distance <= 0) {
            return;
        }
        // One whole round passes every place that more of them would.
        boolean free = run(distance > 2 * round ? round + distance % round : distance, chassis.collider().body(chassis.frame()));
        if (!free && !held) {
            chassis.collider().noteHit(name);
            chassis.struckBy(name);
        }
        held = !free;
    }

    /** Returns false if the robot, which may be null, was in the way. */
    private boolean run(double distance, Hull robot) {
        double left = distance;
        while (left > 0) {
            Stretch piece = track[stretch];
            double toEnd = returning ? part : 1 - part;
            boolean finishes = toEnd * piece.length() <= left;
            double change = (returning ? -1 : 1) * (finishes ? toEnd : left / piece.length());
            double free = robot == null || change == 0 ? 1
                    : sweep.freeFraction(hull.frame(), change * piece.length(), change * piece.turn(), robot);
            place(stretch, part + free * change);
            if (free < 1 || !finishes) {
                return free == 1;
            }
            left -= toEnd * piece.length();
            if (stretch != (returning ? 0 : track.length - 1)) {
                stretch += returning ? -1 : 1;
                part = returning ? 1 : 0;
            } else if (schedule.ending() == Ending.SHUTTLE) {
                returning = !returning;
            } else if (schedule.ending() == Ending.STOP) {
                return true;
            } else if (!startAgain(robot)) {
                return false;
            }
        }
        return true;
    }

    /** The track need not be closed, so this may be a jump, which must not land on the robot. */
    private boolean startAgain(Hull robot) {
        place(0, 0);
        if (robot != null && hull.gapTo(robot) <= Approach.CONTACT / 2) {
            place(track.length - 1, 1);
            return false;
        }
        return true;
    }

    private void place(int index, double fraction) {
        stretch = index;
        part = fraction;
        hull.frame().copy(starts[index]);
        hull.frame().advance(fraction * track[index].length(), fraction * track[index].turn());
    }
}
