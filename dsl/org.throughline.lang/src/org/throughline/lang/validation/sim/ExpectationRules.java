package org.throughline.lang.validation.sim;

import java.util.Locale;

import org.eclipse.xtext.validation.Check;
import org.throughline.lang.source.Location;
import org.throughline.lang.structure.Checks;
import org.throughline.lang.types.Type;
import org.throughline.lang.types.Types;
import org.throughline.lang.validation.Topic;
import org.throughline.model.sim.ExpectClause;
import org.throughline.model.sim.ExpectationMode;
import org.throughline.model.sim.FailClause;
import org.throughline.model.sim.GoalClause;
import org.throughline.model.sim.Scenario;
import org.throughline.model.sim.SimPackage;

/** Expectations, goals and failure conditions. */
public class ExpectationRules extends Topic {
    private static final String MODE = "expectation-mode";

    @Check
    public void isACondition(GoalClause clause) {
        passes(Types.mismatch("A goal's condition", Type.Primitive.BOOL, clause.getCondition()));
    }

    @Check
    public void isACondition(FailClause clause) {
        passes(Types.mismatch("A failure's condition", Type.Primitive.BOOL, clause.getCondition()));
    }

    @Check
    public void isACondition(ExpectClause clause) {
        passes(Types.mismatch("An expectation", Type.Primitive.BOOL, clause.getCondition()));
    }

    @Check
    public void saysWhen(ExpectClause clause) {
        boolean now = clause.getMode() == ExpectationMode.NOW;
        if (clause.eContainer() instanceof Scenario && now) {
            error(MODE, clause.getCondition(),
                    "In a scenario, say when this must hold: put 'always', 'never', 'eventually' or 'finally' before it.");
        } else if (Checks.isStep(clause) && !now) {
            error(MODE, clause, Location.of(clause, SimPackage.Literals.EXPECT_CLAUSE__MODE, 0), "In a test, 'expect' checks at "
                    + "once. Remove '" + clause.getMode().name().toLowerCase(Locale.ROOT)
                    + "', and use 'wait' to let time pass.");
        } else if (clause.getWithin() != null && clause.getMode() != ExpectationMode.EVENTUALLY) {
            error(MODE, clause.getWithin(), "'within' goes only with a scenario's 'expect eventually'.");
        }
    }
}
