package org.throughline.sim.catalogue;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;

import org.throughline.sim.geometry.Pose;
import org.throughline.sim.kinds.BarcodeKind;
import org.throughline.sim.kinds.BatteryKind;
import org.throughline.sim.kinds.BodyKind;
import org.throughline.sim.kinds.BoxKind;
import org.throughline.sim.kinds.DifferentialDriveKind;
import org.throughline.sim.kinds.FenceKind;
import org.throughline.sim.kinds.FloorImageKind;
import org.throughline.sim.kinds.FloorKind;
import org.throughline.sim.kinds.ForceSensorKind;
import org.throughline.sim.kinds.GateKind;
import org.throughline.sim.kinds.GyroSensorKind;
import org.throughline.sim.kinds.JoystickKind;
import org.throughline.sim.kinds.LightSensorKind;
import org.throughline.sim.kinds.LightingKind;
import org.throughline.sim.kinds.LineKind;
import org.throughline.sim.kinds.ManipulatorKind;
import org.throughline.sim.kinds.MarkKind;
import org.throughline.sim.kinds.MoverKind;
import org.throughline.sim.kinds.PlateKind;
import org.throughline.sim.kinds.PostKind;
import org.throughline.sim.kinds.RangeSensorKind;
import org.throughline.sim.kinds.SonarKind;
import org.throughline.sim.kinds.SurfaceKind;
import org.throughline.sim.kinds.TouchSensorKind;
import org.throughline.sim.kinds.TricycleKind;
import org.throughline.sim.kinds.ZoneKind;
import org.throughline.sim.physics.Simulation;
import org.throughline.sim.physics.Site;
import org.throughline.sim.scene.Figure;
import org.throughline.sim.scene.Scene;
import org.throughline.sim.scene.Shape;

/** The kinds that robots and worlds are made of. Validation, completion, drawing and the reference page all read it. */
public final class Catalogue {
    private static final Catalogue STANDARD = new Catalogue(List.of(
            new BodyKind(),
            new DifferentialDriveKind(),
            new TricycleKind(),
            new ManipulatorKind(),
            new BatteryKind(),
            new LightSensorKind(),
            new RangeSensorKind(),
            new SonarKind(),
            new ForceSensorKind(),
            new GyroSensorKind(),
            new TouchSensorKind(),
            new JoystickKind(),
            new FloorKind(),
            new FloorImageKind(),
            new LightingKind(),
            new LineKind(),
            new MarkKind(),
            new BarcodeKind(),
            new FenceKind(),
            new BoxKind(),
            new PostKind(),
            new MoverKind(),
            new PlateKind(),
            new SurfaceKind(),
            new ZoneKind(),
            new GateKind()));

    private final Map<String, Kind> kinds = new LinkedHashMap<>();

    private Catalogue(List<Kind> all) {
        all.forEach(kind -> kinds.put(kind.name(), kind));
    }

    public static Catalogue standard() {
        return STANDARD;
    }

    public List<Kind> kinds() {
        return List.copyOf(kinds.values());
    }

    public List<Kind> kinds(Kind.Role role) {
        return kinds.values().stream().filter(kind -> kind.role() == role).toList();
    }

    public Optional<Kind> kind(String name) {
        return Optional.ofNullable(kinds.get(name));
    }

    /** The problems of one element alone: its kind, its properties' names, types and ranges, and its shape. */
    public List<Problem> check(Element element) {
        return kind(element.kind()).map(kind -> ElementCheck.problems(kind, element)).orElseGet(() -> List.of(
                Problem.of(Problem.UNKNOWN_KIND, element.name(), "There is no kind called '" + element.kind() + "'.")));
    }

    /** The problems between the elements of a robot or a world. Those of each element alone are not repeated. */
    public List<Problem> check(Assembly assembly, Kind.Role role) {
        List<Problem> problems = new ArrayList<>();
        Set<String> names = new HashSet<>();
        Map<String, String> holders = new HashMap<>();
        for (Element element : assembly.elements()) {
            String name = element.name();
            Kind kind = kinds.get(element.kind());
            if (!names.add(name)) {
                problems.add(Problem.of(Problem.DUPLICATE_NAME, name,
                        "'" + assembly.name() + "' already has something called '" + name + "'. Rename one of them."));
            }
            if (kind != null && kind.role() != role) {
                problems.add(Problem.of(Problem.WRONG_ROLE, name,
                        "A " + kind.name() + " belongs in a " + kind.role().owner() + ", not in a " + role.owner() + "."));
            } else if (kind != null && kind.exclusiveAs().isPresent()) {
                String job = kind.exclusiveAs().get();
                String holder = holders.putIfAbsent(job, name);
                if (holder != null) {
                    problems.add(Problem.of(Problem.ONLY_ONE, name, "A " + role.owner() + " can have only one " + job + ", and '"
                            + assembly.name() + "' already has '" + holder + "'. Remove one of them."));
                }
            }
        }
        return problems;
    }

    /** The problems of starting the robot here. Empty if the robot or the world has problems of its own. */
    public List<Problem> checkPlacement(Assembly robot, Assembly world, Pose start) {
        if (!problemsOf(robot, world).isEmpty()) {
            return List.of();
        }
        return placementProblems(robot, start, install(robot, world, start, 0, 1));
    }

    /** @throws IllegalArgumentException if any check finds a problem */
    public Simulation assemble(Assembly robot, Assembly world, Pose start, long seed, long stepMicros) {
        refuse(problemsOf(robot, world));
        Simulation simulation = install(robot, world, start, seed, stepMicros);
        refuse(placementProblems(robot, start, simulation));
        return simulation;
    }

    /** @throws IllegalArgumentException if the robot or the world has a problem */
    public Scene scene(Assembly robot, Assembly world, Pose start) {
        refuse(problemsOf(robot, world));
        List<Shape> parts = draw(robot);
        if (parts.stream().noneMatch(shape -> shape.role() == Shape.Role.BODY)) {
            parts.add(BodyKind.POINT_MARK);
        }
        List<Figure> figures = world.elements().stream()
                .flatMap(element -> kinds.get(element.kind()).figures(new Configuration(element)).stream()).toList();
        return Scene.of(draw(world), parts, start).withFigures(figures).with(robot.elements().stream()
                .flatMap(element -> kinds.get(element.kind()).gauges(new Configuration(element)).stream()).toList());
    }

    private List<Shape> draw(Assembly assembly) {
        List<Shape> shapes = new ArrayList<>();
        assembly.elements().forEach(element -> shapes.addAll(kinds.get(element.kind()).draw(new Configuration(element))));
        return shapes;
    }

    private Simulation install(Assembly robot, Assembly world, Pose start, long seed, long stepMicros) {
        Site site = new Site(seed, stepMicros);
        for (Assembly assembly : List.of(world, robot)) {
            assembly.elements().forEach(element -> kinds.get(element.kind()).install(new Configuration(element), site));
        }
        return site.finish(start);
    }

    private List<Problem> problemsOf(Assembly robot, Assembly world) {
        List<Problem> problems = new ArrayList<>(check(robot, Kind.Role.ROBOT_PART));
        problems.addAll(check(world, Kind.Role.WORLD_FEATURE));
        robot.elements().forEach(element -> problems.addAll(check(element)));
        world.elements().forEach(element -> problems.addAll(check(element)));
        return problems;
    }

    private static List<Problem> placementProblems(Assembly robot, Pose start, Simulation simulation) {
        if (!Range.ANY.contains(start.x()) || !Range.ANY.contains(start.y()) || !Double.isFinite(start.heading())) {
            return List.of(Problem.of(Problem.BAD_START, robot.name(), "'" + robot.name()
                    + "' must start at a finite heading, with x and y " + Range.ANY.describe(Dimension.LENGTH) + "."));
        }
        return simulation.chassis().obstaclesTouched().stream().map(obstacle -> Problem.of(Problem.BAD_START, obstacle,
                "'" + robot.name() + "' starts inside or touching '" + obstacle + "'. Move its start clear of it.")).toList();
    }

    private static void refuse(List<Problem> problems) {
        if (!problems.isEmpty()) {
            throw new IllegalArgumentException(problems.stream().map(Problem::message).collect(Collectors.joining(" ")));
        }
    }
}
