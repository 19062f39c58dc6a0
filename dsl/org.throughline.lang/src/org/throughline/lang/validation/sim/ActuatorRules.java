package org.throughline.lang.validation.sim;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

import org.eclipse.xtext.validation.Check;
import org.throughline.lang.library.StandardLibrary;
import org.throughline.lang.structure.Checks;
import org.throughline.lang.types.Hierarchy;
import org.throughline.lang.types.Types;
import org.throughline.model.base.Builtin;
import org.throughline.model.design.Component;
import org.throughline.model.design.OutputPort;
import org.throughline.model.sim.Element;
import org.throughline.model.sim.Robot;
import org.throughline.model.sim.RobotClause;
import org.throughline.model.sim.Scenario;
import org.throughline.model.sim.WireClause;
import org.throughline.sim.catalogue.Signal;

/** Warns of a simulated device whose inputs were forgotten, such as one wheel of a drive. */
public class ActuatorRules extends ScenarioTopic {
    @Check
    public void devicesAreDriven(Scenario scenario) {
        List<Optional<Target>> ends = Checks.clauses(scenario, WireClause.class).stream()
                .flatMap(wire -> Stream.of(wire.getFrom(), wire.getTo())).map(Target::of).toList();
        Optional<Component> controller = Checks.controller(scenario);
        Optional<Robot> robot = Checks.robot(scenario);
        if (!isWhole(scenario) || controller.isEmpty() || robot.isEmpty() || ends.stream().anyMatch(Optional::isEmpty)) {
            return;
        }
        Set<List<Object>> wired = ends.stream().map(end -> end.get().steps()).collect(Collectors.toSet());
        Optional<OutputPort> spare = Hierarchy.members(controller.get(), OutputPort.class).stream()
                .filter(port -> Types.declared(port).scalar().isNumber())
                .filter(port -> wired.stream().noneMatch(steps -> steps.get(0) == port)).findFirst();
        for (Element device : robot.get().getElements()) {
            List<Builtin> inputs = StandardLibrary.signalsOf(device.getKind()).stream()
                    .filter(signal -> StandardLibrary.signal(signal).filter(Signal::isInput).isPresent()).toList();
            List<String> open = inputs.stream().filter(signal -> !wired.contains(List.<Object>of(device, signal)))
                    .map(signal -> "'" + device.getName() + "." + signal.getName() + "'").toList();
            boolean partly = open.size() < inputs.size();
            if (!open.isEmpty() && (partly || spare.isPresent())) {
                warning("undriven-device", Checks.clauses(scenario, RobotClause.class).get(0), "Nothing is connected to "
                        + String.join(" or ", open) + (open.size() == 1 ? ", so it stays" : ", so they stay") + " at zero."
                        + spare.map(port -> " The output '" + port.getName() + "' is not connected either.").orElse(""));
            }
        }
    }
}
