package org.throughline.lang.validation.sim;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

import org.eclipse.xtext.validation.Check;
import org.throughline.lang.source.Location;
import org.throughline.lang.source.NearNames;
import org.throughline.lang.source.SourceText;
import org.throughline.lang.structure.Checks;
import org.throughline.lang.structure.Components;
import org.throughline.lang.structure.EventNames;
import org.throughline.lang.structure.Places;
import org.throughline.lang.structure.Sorts;
import org.throughline.lang.types.Constants;
import org.throughline.lang.types.Hierarchy;
import org.throughline.lang.types.RunValues;
import org.throughline.lang.types.Type;
import org.throughline.lang.types.Types;
import org.throughline.model.base.ArrayLiteral;
import org.throughline.model.base.Builtin;
import org.throughline.model.base.Expression;
import org.throughline.model.design.Component;
import org.throughline.model.design.InputPort;
import org.throughline.model.design.Parameter;
import org.throughline.model.design.Part;
import org.throughline.model.sim.CheckCase;
import org.throughline.model.sim.Hardware;
import org.throughline.model.sim.LifecycleClause;
import org.throughline.model.sim.Scenario;
import org.throughline.model.sim.SendClause;
import org.throughline.model.sim.SetClause;
import org.throughline.model.sim.Setup;
import org.throughline.model.sim.TestCase;
import org.throughline.sim.catalogue.Numbers;

/** What a check sets, sends and commands. */
public class StimulusRules extends ScenarioTopic {
    @Check
    public void setsAnInputOrParam(SetClause set) {
        Optional<Target> target = Target.of(set.getTarget());
        if (!passes(Target.problem(set.getTarget())) || target.isEmpty()) {
            return;
        }
        if (target.get().isInput() || target.get().isParameter()) {
            valueFits(set, target.get());
        } else {
            error("bad-target", set.getTarget(), "'set' takes an in port of the controller, or a param reached through parts, "
                    + "but '" + SourceText.of(set.getTarget()) + "' " + whatItIs(target.get()) + ".");
        }
    }

    private static String whatItIs(Target target) {
        if (target.signal().isPresent()) {
            return "is a device's signal";
        }
        if (target.named() instanceof Parameter) {
            return "is not reached through parts";
        }
        if (target.named() instanceof Builtin) {
            return "is built in";
        }
        return target.named() instanceof InputPort ? "belongs to a part" : "is " + Sorts.of(target.named());
    }

    private void valueFits(SetClause set, Target target) {
        String subject = "'" + SourceText.of(set.getTarget()) + "'";
        Expression value = set.getValue();
        if (!passes(Types.mismatch(subject, target.type(), value)) || Types.of(value).isInvalid()) {
            return;
        }
        if (target.type() instanceof Type.ArrayOf && !(value instanceof ArrayLiteral)) {
            error("type-mismatch", value, "To set the whole array " + subject + ", write its items between [ and ].");
        } else if (!Checks.isStep(set)
                && !passes(RunValues.requireKnown(set.eContainer() instanceof Hardware ? "In a target, a value"
                        : "In a scenario, a value", value))) {
            return;
        }
        if (target.named() instanceof Parameter parameter && parameter.getLow() != null) {
            inRange(parameter, value);
        }
    }

    private void inRange(Parameter parameter, Expression value) {
        Optional<Double> low = Constants.numberOf(parameter.getLow());
        Optional<Double> high = Constants.numberOf(parameter.getHigh());
        Constants.numberOf(value)
                .filter(number -> low.isPresent() && high.isPresent() && !(number >= low.get() && number <= high.get()))
                .ifPresent(number -> error("out-of-range", value, Numbers.exact(number) + " is outside the range of '"
                        + parameter.getName() + "', " + Numbers.exact(low.get()) + " .. " + Numbers.exact(high.get()) + "."));
    }

    @Check
    public void setsEachTargetOnce(Setup setup) {
        if (setup instanceof TestCase) {
            return;
        }
        Map<List<Object>, SetClause> earlier = new HashMap<>();
        for (SetClause set : Places.only(setup.getClauses(), SetClause.class)) {
            Target.of(set.getTarget()).map(target -> earlier.putIfAbsent(target.steps(), set))
                    .ifPresent(first -> error("duplicate-set", set.getTarget(), "'" + SourceText.of(set.getTarget())
                            + "' is already set on line " + Location.of(first).line()
                            + (setup instanceof Scenario ? ". To change it later, write 'at 1 s set ...'." : ". Remove one.")));
        }
    }

    @Check
    public void commandsAPartWithALifecycle(LifecycleClause clause) {
        Expression path = clause.getPart();
        Optional<Component> controller = Places.enclosing(clause, CheckCase.class).flatMap(Checks::controller);
        if (path == null || controller.isEmpty() || !passes(Target.problem(path))) {
            return;
        }
        Component owner = controller.get();
        for (Object step : Target.of(path).map(Target::steps).orElse(List.of())) {
            if (!(step instanceof Part part && Components.isComponentPart(part))) {
                error("bad-target", path, "Only a component has a lifecycle, and '" + SourceText.of(path)
                        + "' is no component part.");
                return;
            }
            if (!Components.isAsync(owner) && Hierarchy.isComplete(owner)) {
                error("bad-target", path, "'" + part.getName() + "' shares the lifecycle of " + owner.getName()
                        + ", which is synchronous. Address the whole, or make " + owner.getName() + " async.");
                return;
            }
            owner = Components.of(part).orElseThrow();
        }
    }

    @Check
    public void sendsADeclaredEvent(SendClause send) {
        String event = EventNames.text(send.getEvent());
        Places.enclosing(send, Setup.class).flatMap(Checks::controller).filter(Hierarchy::isComplete)
                .filter(component -> !Components.acceptedEventNames(component).contains(event))
                .ifPresent(component -> {
                    String fact = "'" + component.getName() + "' declares no event '" + event + "'.";
                    String hint = NearNames.hint(event, Components.acceptedEventNames(component));
                    if (Places.enclosing(send, Hardware.class).isPresent()) {
                        error("undeclared-event", send.getEvent(), fact + hint);
                    } else {
                        warning("undeclared-event", send.getEvent(), fact + " It is delivered all the same." + hint);
                    }
                });
    }
}
