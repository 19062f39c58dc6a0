package org.throughline.lang.validation.sim;

import java.util.HashSet;
import java.util.Optional;
import java.util.Set;

import org.eclipse.xtext.validation.Check;
import org.throughline.lang.source.Diagnostic;
import org.throughline.lang.source.Location;
import org.throughline.lang.structure.Checks;
import org.throughline.lang.structure.Places;
import org.throughline.lang.types.Dimensions;
import org.throughline.lang.types.Draws;
import org.throughline.lang.types.Problem;
import org.throughline.lang.types.RunValues;
import org.throughline.lang.types.StagingException;
import org.throughline.lang.types.Types;
import org.throughline.lang.validation.Topic;
import org.throughline.lang.world.AssemblyRecipe;
import org.throughline.lang.world.ElementRecipe;
import org.throughline.model.design.Binding;
import org.throughline.model.design.DesignPackage;
import org.throughline.model.design.Field;
import org.throughline.model.design.Parameter;
import org.throughline.model.sim.Assembly;
import org.throughline.model.sim.AssemblyClause;
import org.throughline.model.sim.Element;

/** The params of robots and worlds, and the values that scenarios bind to them. */
public class ParamRules extends Topic {
    @Check
    public void paramsAreDistinct(Assembly assembly) {
        Set<String> names = new HashSet<>();
        assembly.getParameters().stream().filter(param -> !names.add(param.getName())).forEach(param -> error("duplicate-name",
                param, "'" + assembly.getName() + "' already has a param '" + param.getName() + "'. Rename one of them."));
    }

    /** Elements whose values are all constant are checked by {@link PropertyRules}. */
    @Check
    public void defaultsFitTheCatalogue(Assembly assembly) {
        Draws defaults = AssemblyRecipe.defaultsOf(assembly);
        for (Element element : assembly.getElements()) {
            try {
                new ElementRecipe(element).make(defaults, true);
            } catch (StagingException refusal) {
                Diagnostic found = refusal.diagnostic();
                error(found.code(), element, found.location(), found.message());
            }
        }
    }

    @Check
    public void bindsItsParams(AssemblyClause clause) {
        Set<Field> bound = new HashSet<>();
        for (Binding binding : clause.getBindings()) {
            if (!(binding.getField() instanceof Parameter param) || !Places.exists(param)) {
                return;
            }
            if (!bound.add(param)) {
                error("duplicate-binding", binding, Location.of(binding, DesignPackage.Literals.BINDING__FIELD, 0),
                        "'" + param.getName() + "' is bound twice. Remove one.");
            } else {
                passes(problem(binding));
            }
        }
        Checks.assembly(clause).ifPresent(assembly -> assembly.getParameters().stream()
                .filter(param -> param.getValue() == null && !bound.contains(param))
                .forEach(param -> error("missing-binding", clause, "'" + param.getName() + "' has no default. Give it a value: '"
                        + assembly.getName() + "(" + param.getName() + " = ...)'.")));
    }

    /** Why the value does not suit its param, whatever it comes to. */
    static Optional<Problem> problem(Binding binding) {
        if (!(binding.getField() instanceof Parameter param)) {
            return Optional.empty();
        }
        String subject = "'" + param.getName() + "'";
        return Types.mismatch(subject, Types.declared(param), binding.getValue())
                .or(() -> RunValues.requireKnown(subject, binding.getValue()))
                .or(() -> Dimensions.mismatch(param, binding.getValue()));
    }
}
