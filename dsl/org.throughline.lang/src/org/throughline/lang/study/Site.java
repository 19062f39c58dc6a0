package org.throughline.lang.study;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

import org.eclipse.emf.ecore.EObject;
import org.throughline.lang.edit.Replacement;
import org.throughline.lang.project.Project;
import org.throughline.lang.source.SourceText;
import org.throughline.lang.structure.Checks;
import org.throughline.lang.structure.Inheritance;
import org.throughline.lang.types.Constants;
import org.throughline.lang.types.RunValues;
import org.throughline.lang.types.Types;
import org.throughline.model.base.Expression;
import org.throughline.model.design.Binding;
import org.throughline.model.design.Part;
import org.throughline.model.sim.CheckCase;
import org.throughline.model.sim.LetClause;
import org.throughline.model.sim.Scenario;
import org.throughline.model.sim.SetClause;
import org.throughline.model.sim.Study;

/**
 * The place where a new value for a varied param or let takes effect, and changes nothing else in the study's scenario. That is
 * the expression that gives it its value now. Where other params share that one, it is a new binding, or else a new {@code set}.
 */
public final class Site {
    private final Axis axis;
    private final Scenario scenario;
    /** The expression to replace, the part to give a binding, or the scenario to give a set. */
    private final EObject place;
    private final Expression current;

    private Site(Axis axis, Scenario scenario, EObject place, Expression current) {
        this.axis = axis;
        this.scenario = scenario;
        this.place = place;
        this.current = current;
    }

    /** In the study's order. Needs: a project without errors. */
    public static List<Site> allOf(Study study) {
        Scenario scenario = Checks.scenario(study).orElseThrow();
        List<Origin> origins = Origin.allOf(scenario);
        return Studies.axes(study).stream().map(axis -> of(axis, scenario, origins)).toList();
    }

    private static Site of(Axis axis, Scenario scenario, List<Origin> origins) {
        if (axis.named() instanceof LetClause let) {
            return new Site(axis, scenario, let.getValue(), let.getValue());
        }
        Origin own = origins.stream().filter(origin -> origin.path().equals(axis.path())).findFirst().orElseThrow();
        EObject place = scenario;
        if (own.stated() != null && origins.stream().filter(other -> other.stated() == own.stated()).count() == 1) {
            place = own.stated();
        } else if (own.isDefault() && own.part().isPresent() && origins.stream()
                .filter(other -> other.parameter() == own.parameter() && other.part().equals(own.part())).count() == 1
                && RunValues.isSingle(Types.declared(own.parameter()))) {
            place = own.part().get();
        }
        return new Site(axis, scenario, place, own.stated());
    }

    public Axis axis() {
        return axis;
    }

    /** The model's own value, if it is the same in every run and does not depend on another param. */
    public Optional<Double> value() {
        return Optional.ofNullable(current).flatMap(Constants::valueOf).map(Axis::number);
    }

    /** The unit in which the value is written now, and will be. */
    public Optional<String> unit() {
        return Literals.unitOf(current, axis);
    }

    /** What holds the model's own value and nothing else, and so has no say in a trial. */
    public Optional<EObject> overridden() {
        return Optional.of(place).filter(Expression.class::isInstance).map(value ->
                value.eContainer() instanceof Binding || value.eContainer() instanceof SetClause ? value.eContainer() : value);
    }

    /** The names, as {@code run --set} takes them, of all that a value written here would reach in a check. */
    public List<String> reachIn(CheckCase check) {
        if (axis.named() instanceof LetClause let) {
            return Checks.clauses(check, LetClause.class).contains(let) ? List.of(let.getName()) : List.of();
        }
        return Origin.allOf(check).stream().filter(origin -> reaches(check, origin))
                .map(origin -> check instanceof Scenario ? Axis.settingName(check, origin.path()) : origin.path()).toList();
    }

    private boolean reaches(CheckCase check, Origin origin) {
        if (place instanceof Part part) {
            return origin.parameter() == axis.named() && origin.isDefault() && origin.part().equals(Optional.of(part));
        }
        if (place != scenario) {
            return origin.stated() == place;
        }
        List<Scenario> lineage = check instanceof Scenario other ? Inheritance.lineage(other) : List.of();
        return origin.path().equals(axis.path()) && lineage.contains(scenario)
                && origin.set().map(set -> lineage.indexOf(set.eContainer()) >= lineage.indexOf(scenario)).orElse(true);
    }

    /** The smallest changes that give the sites these values, in the sites' order. A value that is there already needs none. */
    public static List<Replacement> write(Project project, List<Site> sites, List<Double> values) {
        List<Replacement> changes = new ArrayList<>();
        Map<Part, List<String>> bindings = new LinkedHashMap<>();
        Map<Scenario, List<String>> sets = new LinkedHashMap<>();
        for (int i = 0; i < sites.size(); i++) {
            Site site = sites.get(i);
            if (site.value().equals(Optional.of(values.get(i)))) {
                continue;
            }
            String literal = Literals.of(values.get(i), site.axis, site.current, site.place);
            if (site.place instanceof Part part) {
                bindings.computeIfAbsent(part, any -> new ArrayList<>()).add(Literals.name(site.axis.named()) + " = " + literal);
            } else if (site.place instanceof Scenario scenario) {
                sets.computeIfAbsent(scenario, any -> new ArrayList<>())
                        .add("set " + SourceText.of(site.axis.clause().getTarget()) + " = " + literal);
            } else {
                changes.add(Splices.replace((Expression) site.place, literal));
            }
        }
        bindings.forEach((part, added) -> changes.add(Splices.bind(part, added)));
        sets.forEach((scenario, added) -> changes.add(Splices.append(project, scenario, added)));
        return changes;
    }
}
