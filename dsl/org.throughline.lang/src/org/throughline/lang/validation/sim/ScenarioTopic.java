package org.throughline.lang.validation.sim;

import java.util.List;

import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.throughline.lang.source.Location;
import org.throughline.lang.structure.Checks;
import org.throughline.lang.structure.Inheritance;
import org.throughline.lang.structure.Places;
import org.throughline.lang.validation.Topic;
import org.throughline.model.sim.Clause;
import org.throughline.model.sim.LoopClause;
import org.throughline.model.sim.Scenario;
import org.throughline.model.sim.SetClause;
import org.throughline.model.sim.Setup;
import org.throughline.model.sim.SimPackage;
import org.throughline.model.sim.Study;

/** Rules that look at a scenario together with what it inherits. */
public abstract class ScenarioTopic extends Topic {
    @Override
    protected void error(String code, EObject source, Location place, String message) {
        if (isInherited(source)) {
            super.error(code, getCurrentObject(), baseName(), inherited(place, message));
        } else {
            super.error(code, source, place, message);
        }
    }

    @Override
    protected void warning(String code, EObject source, Location place, String message) {
        if (isInherited(source)) {
            super.warning(code, getCurrentObject(), baseName(), inherited(place, message));
        } else {
            super.warning(code, source, place, message);
        }
    }

    /** False for an abstract scenario, a study, and where a base did not link: none needs to have everything. */
    static boolean isWhole(Setup setup) {
        return !Checks.isAbstract(setup) && !(setup instanceof Study) && Inheritance.isComplete(setup);
    }

    /** The setup's sets, timed and inherited ones included. */
    static List<SetClause> allSets(Setup setup) {
        return Checks.clauses(setup, Clause.class).stream().filter(clause -> !(clause instanceof LoopClause))
                .flatMap(clause -> Places.within(clause, SetClause.class).stream()).toList();
    }

    /** Whether the object is written in a base of the scenario being checked. */
    final boolean isInherited(EObject source) {
        return getCurrentObject() instanceof Scenario scenario && !EcoreUtil.isAncestor(scenario, source);
    }

    /** Such as "on line 7" or, for what is written in another file, "at base.sim:7:3". */
    final String where(EObject object) {
        Location location = Location.of(object);
        return object.eResource() == getCurrentObject().eResource() ? "on line " + location.line() : "at " + location;
    }

    private Location baseName() {
        return Location.of(getCurrentObject(), SimPackage.Literals.SCENARIO__BASE, 0);
    }

    private static String inherited(Location place, String message) {
        return "In what is inherited from " + place + ": " + message;
    }
}
