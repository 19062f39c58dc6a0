package org.throughline.lang.validation.sim;

import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

import org.eclipse.xtext.validation.Check;
import org.throughline.lang.source.SourceText;
import org.throughline.lang.structure.Checks;
import org.throughline.lang.structure.Places;
import org.throughline.lang.types.Constants;
import org.throughline.lang.types.DerivedParams;
import org.throughline.lang.types.Dimensions;
import org.throughline.lang.types.Hierarchy;
import org.throughline.lang.types.Receivers;
import org.throughline.lang.types.Settings;
import org.throughline.lang.types.Types;
import org.throughline.model.base.Expression;
import org.throughline.model.base.IndexAccess;
import org.throughline.model.base.MemberAccess;
import org.throughline.model.base.Named;
import org.throughline.model.design.Binding;
import org.throughline.model.design.ClassType;
import org.throughline.model.design.Component;
import org.throughline.model.design.Field;
import org.throughline.model.design.Parameter;
import org.throughline.model.design.Part;
import org.throughline.model.sim.CheckCase;
import org.throughline.model.sim.Scenario;
import org.throughline.model.sim.SetClause;
import org.throughline.model.sim.Setup;

/** What setting a param means for its unit, and for the values that are computed from it. */
public class SettingRules extends ScenarioTopic {
    private static final int NAMES_SHOWN = 3;

    @Check
    public void keepsTheUnit(SetClause set) {
        parameterOf(set).ifPresent(parameter -> passes(Dimensions.mismatch(parameter, set.getValue())));
    }

    @Check
    public void keepsDerivedParamsInRange(Setup setup) {
        Map<String, Object> values = Settings.values(setup);
        List<SetClause> sets = Settings.beforeStart(setup);
        Optional<Component> controller = Checks.controller(setup).filter(Hierarchy::isComplete);
        // A set that is wrong in itself has its own error.
        if (values.isEmpty() || controller.isEmpty() || sets.stream().anyMatch(SettingRules::isFaulty)) {
            return;
        }
        Set<SetClause> blamed = new HashSet<>();
        for (DerivedParams.Breach breach : DerivedParams.outOfRange(controller.get(), values)) {
            sets.stream().filter(set -> breach.causes().contains(Settings.path(set.getTarget()))).reduce((first, last) -> last)
                    .filter(blamed::add)
                    .ifPresent(set -> error("out-of-range", set.getValue(), "This " + breach.describe() + "."));
        }
    }

    private static boolean isFaulty(SetClause set) {
        if (Target.of(set.getTarget()).filter(target -> Types.isAssignable(target.type(), set.getValue())).isEmpty()) {
            return true;
        }
        return parameterOf(set).filter(parameter -> Dimensions.mismatch(parameter, set.getValue()).isPresent()
                || Constants.numberOf(set.getValue()).filter(value -> value < Constants.numberOf(parameter.getLow()).orElse(value)
                        || value > Constants.numberOf(parameter.getHigh()).orElse(value)).isPresent()).isPresent();
    }

    @Check
    public void lateSetsLeaveNothingBehind(CheckCase check) {
        Set<SetClause> early = new HashSet<>(Settings.beforeStart(check));
        List<SetClause> sets = allSets(check);
        Set<String> setByHand = sets.stream().map(set -> withoutIndices(Settings.path(set.getTarget())))
                .collect(Collectors.toSet());
        for (SetClause set : sets) {
            List<String> stale = early.contains(set) || isInherited(set) || parameterOf(set).isEmpty() ? List.of()
                    : computedFrom(set.getTarget(), check).filter(path -> !setByHand.contains(withoutIndices(path))).toList();
            if (!stale.isEmpty()) {
                warning("late-set", set.getTarget(), "This does not reach " + list(stale) + ", which "
                        + (stale.size() == 1 ? "was" : "were") + " computed from '" + SourceText.of(set.getTarget())
                        + "' at the start. Set it " + (check instanceof Scenario ? "without 'at'."
                                : "to a constant before the test's other steps."));
            }
        }
    }

    /** The paths of the params and vars whose first value names the param at this path. */
    private static Stream<String> computedFrom(Expression target, CheckCase check) {
        Expression name = Places.unindexed(target);
        Expression receiver = name instanceof MemberAccess access ? access.getReceiver() : null;
        Optional<ClassType> type = receiver == null ? Checks.controller(check).map(ClassType.class::cast)
                : Receivers.classOf(receiver);
        List<Field> bound = Places.target(Places.unindexed(receiver)) instanceof Part part
                ? part.getBindings().stream().map(Binding::getField).toList() : List.of();
        return type.stream().flatMap(owner -> Hierarchy.fields(owner).stream()).flatMap(field -> {
            String path = Settings.member(Settings.path(receiver), field);
            if (field instanceof Part part) {
                return part.getBindings().stream().filter(binding -> binding.getField() instanceof Parameter)
                        .filter(binding -> Places.exists(binding.getField()) && reads(binding.getValue(), target))
                        .map(binding -> Settings.member(path, binding.getField()));
            }
            return !bound.contains(field) && reads(field.getValue(), target) ? Stream.of(path) : Stream.empty();
        });
    }

    private static boolean reads(Expression value, Expression target) {
        Named parameter = Places.target(Places.unindexed(target));
        Optional<Object> element = firstIndex(Places.unindexed(target));
        return Places.within(value, Expression.class).stream().filter(name -> Places.target(name) == parameter)
                .map(SettingRules::firstIndex).anyMatch(read -> element.isEmpty() || read.isEmpty() || read.equals(element));
    }

    private static Optional<Object> firstIndex(Expression name) {
        return name.eContainer() instanceof IndexAccess access && access.getArray() == name ? Constants.valueOf(access.getIndex())
                : Optional.empty();
    }

    private static Optional<Parameter> parameterOf(SetClause set) {
        return Target.of(set.getTarget()).filter(Target::isParameter)
                .filter(target -> !Types.of(set.getValue()).isInvalid() && Types.isAssignable(target.type(), set.getValue()))
                .map(target -> (Parameter) target.named());
    }

    private static String withoutIndices(String path) {
        return path.replaceAll("\\[\\d*]", "");
    }

    private static String list(List<String> paths) {
        return paths.stream().limit(NAMES_SHOWN).map(path -> "'" + path + "'").collect(Collectors.joining(", "))
                + (paths.size() > NAMES_SHOWN ? " and " + (paths.size() - NAMES_SHOWN) + " more" : "");
    }
}
