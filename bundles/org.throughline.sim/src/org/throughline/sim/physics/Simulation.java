package org.throughline.sim.physics;

import java.util.List;

/** One robot in one world, with no controller. It belongs to one thread, and allocates nothing while it runs. */
public final class Simulation {
    private final Chassis chassis;
    private final World world;
    private final List<Port> ports;
    private final Sensor[] sensors;
    private final Actuator[] actuators;
    private final List<String> gateNames;
    private long steps;

    Simulation(Chassis chassis, World world, List<Port> ports, List<Sensor> sensors, List<Actuator> actuators,
            List<String> gateNames) {
        this.chassis = chassis;
        this.world = world;
        this.ports = List.copyOf(ports);
        this.sensors = sensors.toArray(Sensor[]::new);
        this.actuators = actuators.toArray(Actuator[]::new);
        this.gateNames = gateNames;
    }

    /** Brings every output port up to date. */
    public void sample() {
        world.setSteps(steps);
        for (Sensor sensor : sensors) {
            sensor.sample(chassis.frame(), world);
        }
    }

    /** Lets devices take the values of their input ports. */
    public void latch() {
        for (Actuator actuator : actuators) {
            actuator.latch();
        }
    }

    public void advance(int count) {
        for (int i = 0; i < count; i++) {
            steps++;
            for (Actuator actuator : actuators) {
                actuator.step(chassis);
            }
        }
    }

    /** The steps begun so far. */
    public long steps() {
        return steps;
    }

    public Chassis chassis() {
        return chassis;
    }

    public World world() {
        return world;
    }

    /** Those that a run records, which leaves out the probes. */
    public List<Port> ports() {
        return ports.stream().filter(port -> !port.isProbe()).toList();
    }

    /** @throws IllegalArgumentException if there is none */
    public Port port(String device, String signal) {
        return ports.stream().filter(port -> port.device().equals(device) && port.signal().name().equals(signal)).findFirst()
                .orElseThrow(() -> new IllegalArgumentException("The robot has no signal '" + device + "." + signal + "'."));
    }

    public List<String> gateNames() {
        return gateNames;
    }
}
