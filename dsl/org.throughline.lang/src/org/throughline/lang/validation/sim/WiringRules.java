package org.throughline.lang.validation.sim;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

import org.eclipse.emf.ecore.EObject;
import org.eclipse.xtext.validation.Check;
import org.throughline.lang.source.SourceText;
import org.throughline.lang.structure.Checks;
import org.throughline.lang.types.Hierarchy;
import org.throughline.lang.types.Type;
import org.throughline.lang.types.Types;
import org.throughline.model.base.Expression;
import org.throughline.model.design.Component;
import org.throughline.model.design.InputPort;
import org.throughline.model.design.OutputPort;
import org.throughline.model.sim.ControllerClause;
import org.throughline.model.sim.Element;
import org.throughline.model.sim.Hardware;
import org.throughline.model.sim.SetClause;
import org.throughline.model.sim.Setup;
import org.throughline.model.sim.TestCase;
import org.throughline.model.sim.WireClause;
import org.throughline.model.sim.World;
import org.throughline.sim.catalogue.Signal;

/** The connections between a controller and its robot. */
public class WiringRules extends ScenarioTopic {
    private static final String BAD_CONNECTION = "bad-connection";

    @Check
    public void joinsAnOutputToAnInput(WireClause wire) {
        boolean fixed = passes(Target.problem(wire.getFrom())) & passes(Target.problem(wire.getTo()));
        Optional<Target> from = Target.of(wire.getFrom());
        Optional<Target> to = Target.of(wire.getTo());
        if (fixed && from.isPresent() && to.isPresent() && !Checks.isStep(wire)
                && runsTheRightWay(wire, from.get(), to.get())) {
            carriesItsType(wire, from.get().type(), to.get().type());
        }
    }

    private boolean runsTheRightWay(WireClause wire, Target from, Target to) {
        String source = SourceText.of(wire.getFrom());
        String sink = SourceText.of(wire.getTo());
        if (isTruth(from) || isTruth(to)) {
            error("truth-signal", isTruth(from) ? wire.getFrom() : wire.getTo(), "'" + (isTruth(from) ? source : sink)
                    + "' is the simulator's truth, which no real robot could sense. Conditions and measures can read it, but it"
                    + " cannot be connected.");
            return false;
        }
        if (leads(from, to)) {
            return true;
        }
        if (leads(to, from)) {
            error(BAD_CONNECTION, wire, "This runs from an input to an output. Write 'connect " + sink + " -> " + source + "'.");
        } else if (!from.isOutput() && !isReading(from)) {
            error(BAD_CONNECTION, wire.getFrom(), "A connection starts at a device's output or at an out port of the controller, "
                    + "and '" + source + "' is neither.");
        } else {
            error(BAD_CONNECTION, wire.getTo(), "'" + source + "' can only lead to "
                    + (from.isOutput() ? "a device's input" : "an in port of the controller") + ", and '" + sink
                    + "' is not one.");
        }
        return false;
    }

    private static boolean isTruth(Target target) {
        return target.signal().filter(Signal::isTruth).isPresent()
                || target.steps().get(0) instanceof Element owner && owner.eContainer() instanceof World;
    }

    private static boolean leads(Target from, Target to) {
        return isReading(from) && to.isInput() || from.isOutput() && isDeviceInput(to);
    }

    private static boolean isDeviceInput(Target target) {
        return target.signal().filter(Signal::isInput).isPresent();
    }

    private static boolean isReading(Target target) {
        return target.signal().filter(signal -> !signal.isInput()).isPresent();
    }

    private void carriesItsType(WireClause wire, Type from, Type to) {
        if (!Types.isAssignable(to, from)) {
            boolean array = from instanceof Type.ArrayOf || to instanceof Type.ArrayOf;
            error("type-mismatch", wire, "'" + SourceText.of(wire.getFrom()) + "' is " + Types.describe(from) + ", but '"
                    + SourceText.of(wire.getTo()) + "' is " + Types.describe(to) + "."
                    + (array ? " Connect one element at a time." : " Change the port's type."));
        }
    }

    @Check
    public void wiringIsWhole(Setup setup) {
        if (!(setup instanceof TestCase)) {
            eachInputHasOneSource(setup);
            if (isWhole(setup)) {
                everyPortIsUsed(setup);
            }
        }
    }

    private void eachInputHasOneSource(Setup setup) {
        Map<List<Object>, WireClause> wires = new HashMap<>();
        Map<List<Object>, WireClause> wiredWithin = new HashMap<>();
        for (WireClause wire : Checks.clauses(setup, WireClause.class)) {
            Target.of(wire.getTo()).filter(to -> to.isInput() || isDeviceInput(to)).ifPresent(to -> {
                conflict(wire.getTo(), wires.putIfAbsent(to.steps(), wire), "Remove one of the two.");
                IntStream.rangeClosed(1, to.steps().size()).forEach(n -> wiredWithin.putIfAbsent(to.steps().subList(0, n), wire));
            });
        }
        for (SetClause set : allSets(setup)) {
            Target.of(set.getTarget()).filter(Target::isInput).ifPresent(target -> conflict(set.getTarget(),
                    wiredWithin.get(target.steps()), "The connection would overwrite this value at once."));
        }
    }

    private void conflict(Expression input, WireClause first, String advice) {
        if (first != null) {
            error("two-sources", input, "'" + SourceText.of(first.getTo()) + "' is already connected " + where(first)
                    + ". " + advice);
        }
    }

    private void everyPortIsUsed(Setup setup) {
        List<Expression> paths = new ArrayList<>();
        // A connection written backwards has its own error, so both of its ends count.
        Checks.clauses(setup, WireClause.class).forEach(wire -> paths.addAll(List.of(wire.getFrom(), wire.getTo())));
        allSets(setup).forEach(set -> paths.add(set.getTarget()));
        List<Optional<Target>> targets = paths.stream().map(Target::of).toList();
        Optional<Component> controller = Checks.controller(setup);
        if (controller.isEmpty() || targets.stream().anyMatch(Optional::isEmpty)) {
            return;
        }
        Set<List<Object>> fed = targets.stream().map(target -> target.get().steps()).collect(Collectors.toSet());
        Set<Object> mentioned = fed.stream().map(steps -> steps.get(0)).collect(Collectors.toSet());
        EObject place = setup instanceof Hardware ? setup : Checks.clauses(setup, ControllerClause.class).get(0);
        for (InputPort port : Hierarchy.members(controller.get(), InputPort.class)) {
            Optional<String> unfed = mentioned.contains(port) ? firstUnfed(List.of(port), Types.declared(port), fed)
                    : Optional.of("");
            unfed.ifPresent(indices -> warning("unconnected-input", place,
                    "The input '" + port.getName() + indices + "' is neither connected nor set, so it stays at zero."));
        }
        if (setup instanceof Hardware) {
            Hierarchy.members(controller.get(), OutputPort.class).stream().filter(port -> !mentioned.contains(port))
                    .forEach(port -> warning("unconnected-output", place,
                            "The output '" + port.getName() + "' is not connected, so it drives nothing on the robot."));
        }
    }

    /** The indices, as written, of the first element under these steps that nothing feeds. */
    private static Optional<String> firstUnfed(List<Object> steps, Type type, Set<List<Object>> fed) {
        if (fed.contains(steps)) {
            return Optional.empty();
        }
        if (!(type instanceof Type.ArrayOf array)) {
            return Optional.of("");
        }
        for (int index = 0; index < array.length(); index++) {
            List<Object> element = new ArrayList<>(steps);
            element.add(index);
            Optional<String> inside = firstUnfed(element, array.element(), fed);
            if (inside.isPresent()) {
                return Optional.of("[" + index + "]" + inside.get());
            }
        }
        return Optional.empty();
    }
}
