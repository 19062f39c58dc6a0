package org.throughline.lang.validation.sim;

import java.util.Optional;
import java.util.Set;

import org.eclipse.xtext.validation.Check;
import org.throughline.lang.library.LibraryName;
import org.throughline.lang.structure.Places;
import org.throughline.lang.structure.Sorts;
import org.throughline.lang.types.Dimensions;
import org.throughline.lang.types.Types;
import org.throughline.lang.validation.Topic;
import org.throughline.model.base.Binary;
import org.throughline.model.base.Expression;
import org.throughline.model.base.Reference;
import org.throughline.model.design.Field;
import org.throughline.model.sim.CheckCase;
import org.throughline.model.sim.Clause;
import org.throughline.model.sim.ExpectClause;
import org.throughline.model.sim.FailClause;
import org.throughline.model.sim.GoalClause;
import org.throughline.model.sim.MeasureClause;
import org.throughline.model.sim.ObjectiveClause;
import org.throughline.model.sim.Scenario;
import org.throughline.sim.catalogue.Dimension;

/** Conditions that are legal but seldom mean what their writer thinks. */
public class ConditionRules extends Topic {
    private static final Set<String> FACTS_OF_THE_RUN =
            Set.of(LibraryName.TIME.text(), LibraryName.TRAVELLED.text(), LibraryName.COLLIDED.text());
    private static final Set<String> COMPARISONS = Set.of("<", "<=", ">", ">=", "==", "!=");

    @Check
    public void conditionsMeanWhatTheySay(CheckCase check) {
        Places.within(check, Reference.class).forEach(this::hidesNoFactOfTheRun);
        Places.within(check, Binary.class).forEach(this::comparesLikeWithLike);
    }

    private void hidesNoFactOfTheRun(Reference name) {
        if (Places.target(name) instanceof Field field && FACTS_OF_THE_RUN.contains(field.getName())
                && !Places.isReceiver(name) && isInScenarioCondition(name)) {
            String text = field.getName();
            warning("hidden-builtin", name, "'" + text + "' is " + Sorts.of(field) + " of the controller here, which hides the"
                    + " run's own. Write 'run." + text + "' for the run's, or 'this." + text + "' for the controller's.");
        }
    }

    private static boolean isInScenarioCondition(Expression name) {
        Clause clause = Places.enclosing(name, Clause.class).orElse(null);
        return clause instanceof ObjectiveClause
                || (clause instanceof GoalClause || clause instanceof FailClause || clause instanceof ExpectClause
                || clause instanceof MeasureClause) && clause.eContainer() instanceof Scenario;
    }

    private void comparesLikeWithLike(Binary binary) {
        if (!COMPARISONS.contains(binary.getOperator()) || Types.of(binary).isInvalid()) {
            return;
        }
        Optional<Dimension> left = Dimensions.observed(binary.getLeft());
        Optional<Dimension> right = Dimensions.observed(binary.getRight());
        if (left.isPresent() && right.isPresent() && !left.equals(right)) {
            warning("wrong-unit", binary, "This compares " + left.get().description() + " with " + right.get().description()
                    + ".");
        }
    }
}
