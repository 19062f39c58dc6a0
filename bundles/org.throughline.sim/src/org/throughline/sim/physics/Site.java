package org.throughline.sim.physics;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiFunction;

import org.throughline.sim.catalogue.Signal;
import org.throughline.sim.geometry.Pose;
import org.throughline.sim.geometry.Segment;

/** A simulation under construction, to which each kind adds its element. */
public final class Site {
    private final long seed;
    private final long stepMicros;
    private final List<Port> ports = new ArrayList<>();
    private final List<Sensor> sensors = new ArrayList<>();
    private final List<Actuator> actuators = new ArrayList<>();
    private final List<Obstacle> obstacles = new ArrayList<>();
    private final List<List<TapePiece>> lines = new ArrayList<>();
    private final Map<String, Segment> gates = new LinkedHashMap<>();
    private final List<Surface> surfaces = new ArrayList<>();
    private final ForwardSpeed forwardSpeed = new ForwardSpeed();
    private final Supply supply = new Supply();
    private final Terrain terrain = new Terrain();
    private final List<Mover> movers = new ArrayList<>();
    private final List<Patch> patches = new ArrayList<>();
    private final List<BiFunction<Chassis, World, Port>> probes = new ArrayList<>();
    private Lighting lighting = Lighting.EVEN;
    private Ground ground;
    private double white = Floor.DEFAULT_WHITE;
    private double black = Floor.DEFAULT_BLACK;
    private double bodyLength;
    private double bodyWidth;

    public Site(long seed, long stepMicros) {
        this.seed = seed;
        this.stepMicros = stepMicros;
    }

    public double stepSeconds() {
        return stepMicros / 1e6;
    }

    public long stepMicros() {
        return stepMicros;
    }

    public ForwardSpeed forwardSpeed() {
        return forwardSpeed;
    }

    public Supply supply() {
        return supply;
    }

    /** The world is installed before the robot, so a drive finds every plate here. */
    public Terrain terrain() {
        return terrain;
    }

    public Noise noise(String device) {
        return new Noise(seed, device);
    }

    /** Every signal that a kind declares needs a port. */
    public Port addPort(String device, Signal signal) {
        Port port = new Port(device, signal);
        ports.add(port);
        return port;
    }

    /** In place of a port. */
    public void addProbe(String device, Signal signal, Probe probe) {
        probes.add((chassis, world) -> new Port(device, signal, () -> probe.read(chassis, world)));
    }

    public void addMover(Mover mover) {
        movers.add(mover);
        actuators.add(mover);
    }

    /** It lies on top of those added before. */
    public void addPatch(Patch patch) {
        patches.add(patch);
    }

    public void setLighting(Lighting light) {
        lighting = light;
    }

    public void setGround(Ground underTape) {
        ground = underTape;
    }

    public void addSensor(Sensor sensor) {
        sensors.add(sensor);
    }

    public void addActuator(Actuator actuator) {
        actuators.add(actuator);
    }

    public void addObstacle(Obstacle obstacle) {
        obstacles.add(obstacle);
    }

    public void addSurface(Surface surface) {
        surfaces.add(surface);
    }

    /** Each piece must carry on from the one before, in the same direction. */
    public void addLine(List<TapePiece> pieces) {
        lines.add(List.copyOf(pieces));
    }

    public void addGate(String name, Segment segment) {
        gates.put(name, segment);
    }

    public void setReflectance(double ofFloor, double ofTape) {
        white = ofFloor;
        black = ofTape;
    }

    public void setBody(double length, double width) {
        bodyLength = length;
        bodyWidth = width;
    }

    public Simulation finish(Pose start) {
        Collider collider = new Collider(obstacles, movers, bodyLength, bodyWidth);
        Chassis chassis = new Chassis(start, collider, new Gates(List.copyOf(gates.values())));
        Floor floor = new Floor(white, black, lines, patches, ground);
        terrain.place(chassis.frame());
        World world = new World(floor, lighting, obstacles, movers, surfaces, collider, stepMicros);
        probes.forEach(probe -> ports.add(probe.apply(chassis, world)));
        return new Simulation(chassis, world, ports, sensors, actuators, List.copyOf(gates.keySet()));
    }
}
