package org.throughline.lang.scoping;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.throughline.lang.structure.Checks;
import org.throughline.lang.structure.Inheritance;
import org.throughline.lang.structure.Places;
import org.throughline.lang.structure.Sorts;
import org.throughline.model.base.BasePackage;
import org.throughline.model.base.Named;
import org.throughline.model.design.Parameter;
import org.throughline.model.sim.Assembly;
import org.throughline.model.sim.Clause;
import org.throughline.model.sim.Element;
import org.throughline.model.sim.LetClause;
import org.throughline.model.sim.LoopClause;
import org.throughline.model.sim.MeasureClause;
import org.throughline.model.sim.Scenario;
import org.throughline.model.sim.SimDeclaration;
import org.throughline.model.sim.SimPackage;
import org.throughline.model.sim.Study;
import org.throughline.model.sim.TestCase;
import org.throughline.model.sim.ValueClause;
import org.throughline.model.sim.WireClause;

/** The params of a robot or world, and the lets, measures and loop counters of a check, that are visible at a place. */
final class SimValues {
    private SimValues() {}

    /** Innermost first. */
    static List<NameTable> layers(EObject place) {
        List<NameTable> layers = new ArrayList<>();
        if (namesAPlace(place)) {
            return layers;
        }
        for (EObject inner = place; inner.eContainer() != null; inner = inner.eContainer()) {
            EObject outer = inner.eContainer();
            if (outer instanceof Assembly assembly) {
                layers.add(NameTable.of(before(inner, assembly.getParameters(), Parameter.class)));
            } else if (outer instanceof TestCase test) {
                layers.add(NameTable.of(before(inner, test.getClauses(), LetClause.class)));
            } else if (outer instanceof LoopClause loop && inner instanceof Clause) {
                layers.add(NameTable.of(before(inner, loop.getClauses(), LetClause.class)));
                layers.add(NameTable.of(Stream.ofNullable(loop.getCounter()).toList()));
            } else if (outer instanceof Scenario scenario) {
                layers.addAll(inScenario(inner, scenario));
            } else if (outer instanceof Study study) {
                Checks.scenario(study).ifPresent(run -> layers.add(NameTable.of(Checks.clauses(run, ValueClause.class))));
            }
        }
        return layers;
    }

    /** A measure that is taken at every tick can read what it was at the tick before. */
    static NameTable ownMeasure(EObject place) {
        return NameTable.of(Places.enclosing(place, MeasureClause.class).filter(measure -> measure.getCondition() == null)
                .stream().toList());
    }

    /** Why a name that the check or assembly around the place declares is not visible there. */
    static Optional<Namesakes.Finding> outOfReach(EObject place, String name) {
        return Places.enclosing(place, SimDeclaration.class).filter(whole -> !namesAPlace(place) && !Places.isCallee(place)
                && !Places.isReceiver(place) && !Places.namesState(place) && !Places.namesGate(place)).stream()
                .flatMap(whole -> Places.within(whole, Named.class).stream())
                .filter(each -> name.equals(each.getName()) && !(each instanceof Element || each instanceof SimDeclaration))
                .findFirst().map(found -> {
                    if (found instanceof MeasureClause && Places.enclosing(place, LetClause.class).isPresent()) {
                        return new Namesakes.Finding("not-constant", "A let is worked out before the run, so it cannot read the"
                                + " measure '" + name + "'. Make this a measure too.");
                    }
                    return EcoreUtil.isAncestor(found.eContainer(), place)
                            ? new Namesakes.Finding("used-before-declared", "'" + name + "' is used before its '"
                                    + Sorts.noun(found) + "' is complete. Declare it earlier.")
                            : new Namesakes.Finding("out-of-scope", "'" + name + "' exists only inside the loop that declares"
                                    + " it. Declare it further out.");
                });
    }

    private static List<NameTable> inScenario(EObject clause, Scenario scenario) {
        List<ValueClause> own = new ArrayList<>(before(clause, scenario.getClauses(), ValueClause.class));
        if (clause instanceof LetClause) {
            own.removeIf(MeasureClause.class::isInstance);
        } else if (clause instanceof MeasureClause) {
            own.addAll(Places.only(scenario.getClauses(), LetClause.class));
        } else {
            own.addAll(Places.only(scenario.getClauses(), ValueClause.class));
        }
        return List.of(NameTable.of(own),
                NameTable.of(Inheritance.base(scenario).map(base -> Checks.clauses(base, ValueClause.class)).orElse(List.of())));
    }

    private static <T> List<T> before(EObject end, List<? extends EObject> all, Class<T> kind) {
        return Places.only(all.stream().takeWhile(each -> each != end).toList(), kind);
    }

    /** In 'set speed = speed' the first name is the controller's, whatever lets there are. */
    private static boolean namesAPlace(EObject name) {
        EObject path = name;
        while (path.eContainingFeature() == BasePackage.Literals.INDEX_ACCESS__ARRAY) {
            path = path.eContainer();
        }
        return path.eContainer() instanceof WireClause || path.eContainingFeature() == SimPackage.Literals.SET_CLAUSE__TARGET;
    }
}
