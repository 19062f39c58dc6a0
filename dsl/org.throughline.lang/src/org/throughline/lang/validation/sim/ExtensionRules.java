package org.throughline.lang.validation.sim;

import java.util.List;

import org.eclipse.xtext.validation.Check;
import org.throughline.lang.library.StandardLibrary;
import org.throughline.lang.source.Location;
import org.throughline.lang.source.SourceText;
import org.throughline.lang.structure.Checks;
import org.throughline.lang.structure.Cycles;
import org.throughline.lang.structure.Inheritance;
import org.throughline.lang.structure.Places;
import org.throughline.lang.types.Dimensions;
import org.throughline.lang.types.Types;
import org.throughline.lang.world.Lets;
import org.throughline.model.base.Reference;
import org.throughline.model.sim.AssemblyClause;
import org.throughline.model.sim.Clause;
import org.throughline.model.sim.ControllerClause;
import org.throughline.model.sim.Element;
import org.throughline.model.sim.LetClause;
import org.throughline.model.sim.Scenario;
import org.throughline.model.sim.SimPackage;
import org.throughline.sim.catalogue.Catalogue;
import org.throughline.sim.catalogue.Kind;

/** What a scenario may replace of the one it extends. Inherited clauses must go on meaning something. */
public class ExtensionRules extends ScenarioTopic {
    private static final String BAD_REPLACEMENT = "bad-replacement";

    @Check
    public void extendsAnother(Scenario scenario) {
        if (Inheritance.extendsItself(scenario)) {
            error("inheritance-cycle", scenario, Location.of(scenario, SimPackage.Literals.SCENARIO__BASE, 0),
                    "'" + scenario.getName() + "' extends itself" + (scenario.getBase() == scenario ? "."
                            : ", through '" + scenario.getBase().getName() + "'."));
        }
    }

    @Check
    public void keepsTheController(Scenario scenario) {
        Inheritance.base(scenario).flatMap(Checks::controller).ifPresent(inherited -> {
            Places.only(scenario.getClauses(), ControllerClause.class).stream()
                    .filter(clause -> Places.exists(clause.getComponent()) && clause.getComponent() != inherited)
                    .forEach(clause -> error(BAD_REPLACEMENT, clause, "'" + scenario.getBase().getName() + "' is written for the"
                            + " controller '" + inherited.getName() + "', which cannot be replaced. Extend an abstract scenario"
                            + " that names none."));
        });
    }

    @Check
    public void letsKeepTheirMeaning(Scenario scenario) {
        List<LetClause> inherited = Inheritance.base(scenario).map(base -> Checks.clauses(base, LetClause.class))
                .orElse(List.of());
        for (LetClause let : Places.only(scenario.getClauses(), LetClause.class)) {
            inherited.stream().filter(old -> old.getName().equals(let.getName())).findFirst()
                    .ifPresent(old -> replaces(let, old));
        }
        Lets.inOrder(scenario).stream().filter(Cycles.Group::cyclic)
                .flatMap(group -> group.nodes().stream().filter(let -> !isInherited(let)).limit(1))
                .forEach(let -> error("let-cycle", let, "'" + let.getName() + "' replaces the inherited let everywhere, so it is"
                        + " defined by itself. Give it a value that does not depend on '" + let.getName() + "'."));
    }

    private void replaces(LetClause let, LetClause old) {
        String subject = "'" + let.getName() + "', which replaces the let " + where(old) + ",";
        if (passes(Types.mismatch(subject, Types.declared(old), let.getValue()))) {
            Dimensions.declared(old).ifPresent(wanted -> Dimensions.declared(let).filter(given -> !given.equals(wanted))
                    .ifPresent(given -> error("wrong-unit", let.getValue(), subject + " takes " + wanted.description()
                            + ", but this is " + given.description() + ".")));
        }
    }

    @Check
    public void keepsWhatIsNamed(Scenario scenario) {
        for (AssemblyClause clause : Places.only(scenario.getClauses(), AssemblyClause.class)) {
            Checks.assembly(clause).ifPresent(assembly -> Checks.clauses(scenario, Clause.class).stream()
                    .filter(this::isInherited).flatMap(inherited -> Places.within(inherited, Reference.class).stream())
                    .filter(name -> Places.target(name) instanceof Element old && old.eContainer().eClass() == assembly.eClass()
                            && assembly.getElements().stream().noneMatch(element -> standsIn(element, old, name)))
                    .findFirst().ifPresent(name -> error(BAD_REPLACEMENT, clause, "'" + assembly.getName() + "' has no "
                            + (Places.isReceiver(name) ? "signal" : "gate") + " like '" + SourceText.of(Places.wholeName(name))
                            + "', which the inherited clause " + where(name) + " names.")));
        }
    }

    private static boolean standsIn(Element element, Element old, Reference name) {
        if (!element.getName().equals(old.getName())) {
            return false;
        }
        if (!Places.isReceiver(name)) {
            return Catalogue.standard().kind(element.getKind()).map(Kind::isGate).orElse(true);
        }
        return StandardLibrary.signal(Places.target(name.eContainer())).map(wanted -> StandardLibrary.signalsOf(element).stream()
                .flatMap(each -> StandardLibrary.signal(each).stream()).anyMatch(signal -> signal.name().equals(wanted.name())
                        && signal.type() == wanted.type() && signal.direction() == wanted.direction()
                        && signal.isTruth() == wanted.isTruth())).orElse(true);
    }
}
