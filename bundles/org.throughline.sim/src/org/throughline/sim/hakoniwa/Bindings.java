package org.throughline.sim.hakoniwa;

import java.util.List;
import java.util.Map;

import org.throughline.sim.run.Channel;

/**
 * What travels between a scenario and the packets.
 *
 * @param sensors the controller's in ports
 * @param actuators its out ports
 * @param buttons by the number of the event that pressing each sends
 * @param parameters in the order of the extension
 */
public record Bindings(List<Port> sensors, List<Port> actuators, Map<Integer, Slot> buttons, List<Channel> parameters) {
    /** @param channel the port's slot in the controller */
    public record Port(int channel, Slot slot) {
    }

    public Bindings {
        sensors = List.copyOf(sensors);
        actuators = List.copyOf(actuators);
        buttons = Map.copyOf(buttons);
        parameters = List.copyOf(parameters);
    }
}
