package org.throughline.lang.validation.sim;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

import org.eclipse.xtext.validation.Check;
import org.throughline.lang.library.LibraryName;
import org.throughline.lang.source.SourceText;
import org.throughline.lang.structure.Checks;
import org.throughline.lang.structure.Places;
import org.throughline.lang.structure.Sorts;
import org.throughline.lang.types.Constants;
import org.throughline.lang.types.Distributions;
import org.throughline.lang.types.Hierarchy;
import org.throughline.lang.types.Problem;
import org.throughline.lang.types.RunValues;
import org.throughline.lang.types.Type;
import org.throughline.lang.types.Types;
import org.throughline.model.base.Call;
import org.throughline.model.base.Expression;
import org.throughline.model.base.Named;
import org.throughline.model.base.Reference;
import org.throughline.model.design.Counter;
import org.throughline.model.design.Field;
import org.throughline.model.design.Part;
import org.throughline.model.sim.CheckCase;
import org.throughline.model.sim.Clause;
import org.throughline.model.sim.ExpectClause;
import org.throughline.model.sim.FailClause;
import org.throughline.model.sim.GoalClause;
import org.throughline.model.sim.LetClause;
import org.throughline.model.sim.LoopClause;
import org.throughline.model.sim.MeasureClause;
import org.throughline.model.sim.ObjectiveClause;
import org.throughline.model.sim.Scenario;
import org.throughline.model.sim.SimDeclaration;
import org.throughline.model.sim.TestCase;
import org.throughline.model.sim.ValueClause;
import org.throughline.sim.catalogue.Dimension;

/** Lets, measures and draws. */
public class ValueRules extends ScenarioTopic {
    @Check
    public void holdsOneValue(ValueClause clause) {
        Expression value = clause.getValue();
        Type type = Types.of(value);
        String subject = "A " + Sorts.noun(clause);
        if (RunValues.readsItself(clause)) {
            passes(Types.mismatch("A measure that reads itself", Type.Primitive.REAL, value));
        } else if (!type.isInvalid() && !RunValues.isSingle(type)) {
            error("type-mismatch", value, subject + " holds one number, bool or enum literal, but this is "
                    + Types.describe(type) + ".");
        } else if (clause instanceof LetClause && clause.eContainer() instanceof Scenario) {
            passes(RunValues.requireKnown(subject, value).map(problem -> new Problem(problem.code(),
                    problem.message() + " For a value of the run, write 'measure'.", problem.source())));
        }
    }

    @Check
    public void isACondition(MeasureClause clause) {
        if (clause.getCondition() != null) {
            passes(Types.mismatch("A measure's condition", Type.Primitive.BOOL, clause.getCondition()));
        }
    }

    @Check
    public void namesAreDistinct(Scenario scenario) {
        Map<String, ValueClause> seen = new HashMap<>();
        for (ValueClause clause : Checks.clauses(scenario, ValueClause.class)) {
            ValueClause first = seen.putIfAbsent(clause.getName(), clause);
            if (first != null && !isInherited(clause)) {
                refuseAgain(clause, first);
            }
        }
    }

    @Check
    public void namesAreDistinct(TestCase test) {
        namesAreDistinct(test.getClauses(), Map.of());
    }

    private void namesAreDistinct(List<Clause> clauses, Map<String, Named> outer) {
        Map<String, Named> visible = new HashMap<>(outer);
        for (Clause clause : clauses) {
            if (clause instanceof LetClause let) {
                declare(let, visible);
            } else if (clause instanceof LoopClause loop) {
                Map<String, Named> inside = new HashMap<>(visible);
                declare(loop.getCounter(), inside);
                namesAreDistinct(loop.getClauses(), inside);
            }
        }
    }

    private void declare(Named named, Map<String, Named> visible) {
        Optional.ofNullable(visible.putIfAbsent(named.getName(), named)).ifPresent(first -> refuseAgain(named, first));
    }

    private void refuseAgain(Named again, Named first) {
        error("duplicate-name", again, "There is already " + Sorts.of(first) + " '" + first.getName() + "' " + where(first)
                + ". Rename one of them.");
    }

    @Check
    public void hidesNoMember(CheckCase check) {
        Map<String, Field> fields = Checks.controller(check).map(Hierarchy::visibleFields).orElse(Map.of());
        for (Reference name : Places.within(check, Reference.class)) {
            Named target = Places.target(name);
            boolean inCondition = Places.enclosing(name, Clause.class).filter(clause -> clause instanceof ExpectClause
                    || clause instanceof GoalClause || clause instanceof FailClause || clause instanceof ObjectiveClause)
                    .isPresent();
            if ((target instanceof ValueClause || target instanceof Counter) && inCondition
                    && fields.containsKey(target.getName()) && !(fields.get(target.getName()) instanceof Part)) {
                warning("hidden-member", name, "'" + target.getName() + "' is " + Sorts.of(target) + " here, which hides "
                        + Sorts.of(fields.get(target.getName())) + " of the controller. Rename the " + Sorts.noun(target)
                        + ", or write 'this." + target.getName() + "' for the controller's.");
            }
        }
    }

    @Check
    public void drawsAreSound(SimDeclaration declaration) {
        for (Call call : Places.within(declaration, Call.class)) {
            LibraryName.of(Places.target(call.getCallee())).filter(LibraryName::isDraw)
                    .filter(function -> !Types.of(call).isInvalid() && Types.problems(call).isEmpty())
                    .ifPresent(function -> isSound(call, function));
        }
    }

    private void isSound(Call call, LibraryName function) {
        if (!RunValues.setsUpARun(call)) {
            // Durations, seeds and ranges say themselves that they must be constant.
            if (Places.enclosing(call, Clause.class).filter(clause -> clause instanceof MeasureClause
                    || clause instanceof ExpectClause || clause instanceof GoalClause || clause instanceof FailClause
                    || clause instanceof ObjectiveClause).isPresent()) {
                error("misplaced-draw", call, "A value is drawn once, before the run. Write 'let NAME = " + SourceText.of(call)
                        + "', and use that name here.");
            }
            return;
        }
        List<Dimension> dimensions = call.getArguments().stream().flatMap(each -> Constants.dimensionOf(each).stream()).distinct()
                .toList();
        List<Object> values = call.getArguments().stream().flatMap(each -> Constants.valueOf(each).stream()).toList();
        if (dimensions.size() > 1) {
            error("wrong-unit", call, "'" + function.text() + "' takes values of one quantity, but is given "
                    + dimensions.get(0).description() + " and " + dimensions.get(1).description() + ".");
        } else if (values.size() == call.getArguments().size()) {
            Distributions.objection(function, values).ifPresent(message -> error("bad-draw", call, message));
        }
    }
}
