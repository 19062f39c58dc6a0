package org.throughline.compiler.checks;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

import org.eclipse.emf.ecore.EObject;
import org.throughline.lang.library.LibraryName;
import org.throughline.lang.source.SourceText;
import org.throughline.lang.structure.Places;
import org.throughline.lang.types.Constants;
import org.throughline.lang.types.RunValues;
import org.throughline.lang.types.Type;
import org.throughline.lang.types.Types;
import org.throughline.model.base.Binary;
import org.throughline.model.base.Call;
import org.throughline.model.base.Expression;
import org.throughline.model.base.IndexAccess;
import org.throughline.model.base.Named;
import org.throughline.model.base.Reference;
import org.throughline.model.design.Counter;
import org.throughline.model.design.EnumLiteral;
import org.throughline.model.design.EnumType;
import org.throughline.model.sim.CheckCase;
import org.throughline.model.sim.ExpectClause;
import org.throughline.model.sim.LoopClause;
import org.throughline.model.sim.MeasureClause;
import org.throughline.model.sim.SetClause;
import org.throughline.model.sim.TestCase;
import org.throughline.model.sim.ValueClause;
import org.throughline.sim.run.Channel;
import org.throughline.sim.run.Condition;
import org.throughline.sim.run.Expectation;
import org.throughline.sim.run.Format;
import org.throughline.sim.run.Measure;
import org.throughline.sim.run.Observation;
import org.throughline.sim.run.Setting;

/** Gives the conditions and values of one check their slots, and notes what the runner must observe for them. */
final class Conditions {
    private static final Set<String> COMPARISONS = Set.of("<", "<=", ">", ">=", "==", "!=");

    private final Harness harness;
    private final Map<Fact, Observation> observations = new LinkedHashMap<>();
    private int expectations;

    Conditions(Harness harness) {
        this.harness = harness;
    }

    List<Observation> observations() {
        return List.copyOf(observations.values());
    }

    Condition condition(Expression condition) {
        return new Condition(SourceText.of(condition), slot(condition), involved(condition));
    }

    /** Needs: a call for each of the check's expectations, in order. */
    Expectation expectation(ExpectClause clause) {
        Condition condition = condition(clause.getCondition());
        return new Expectation(expectations++, Expectation.Mode.valueOf(clause.getMode().getName()), condition.text(),
                condition.slot(), clause.getWithin() == null ? Expectation.NO_DEADLINE : micros(clause.getWithin()),
                condition.involved());
    }

    Measure measure(MeasureClause clause) {
        return new Measure(RunValues.zeroOf(clause), slot(clause.getValue()),
                clause.getCondition() == null ? Measure.EVERY_TICK : slot(clause.getCondition()),
                harness.slotOf(Fact.named(clause)));
    }

    int slot(Expression expression) {
        return slot(expression, false);
    }

    /** A set whose value is constant, or whose target is a whole array. */
    Setting setting(SetClause set) {
        Cell target = harness.root().follow(set.getTarget());
        if (target.type() instanceof Type.ArrayOf) {
            observeAllIn(set.getValue());
            return new Setting(harness.slotAssigning(target, set.getValue()), 0);
        }
        Object value = Constants.valueOf(set.getValue()).orElseThrow();
        if (value instanceof EnumLiteral literal) {
            value = ((EnumType) literal.eContainer()).getLiterals().indexOf(literal);
        }
        return new Setting(harness.slotOf(target), value instanceof Boolean truth ? truth ? 1 : 0
                : ((Number) value).doubleValue());
    }

    static int whole(Expression constant) {
        return (Integer) Constants.valueOf(constant).orElseThrow();
    }

    static long micros(Expression duration) {
        return Constants.micros(duration).orElseThrow();
    }

    private int slot(Expression expression, boolean quiet) {
        observeAllIn(expression);
        // Equal text means the same in all of a component's tests, unless it names a let or a counter.
        List<Named> named = Places.within(expression, Reference.class).stream().map(Places::target)
                .filter(target -> target instanceof ValueClause || target instanceof Counter).toList();
        Object scope = Places.enclosing(expression, CheckCase.class).filter(check -> !(check instanceof TestCase))
                .map(Object.class::cast).orElse("test");
        return harness.slotOf(expression, List.of(scope, named, SourceText.of(expression)), quiet);
    }

    private void observeAllIn(Expression expression) {
        Places.within(expression, Expression.class).forEach(piece -> Fact.of(piece).ifPresent(this::observe));
    }

    private int observe(Fact fact) {
        if (fact.isNamed()) {
            return harness.slotOf(fact);
        }
        return observations.computeIfAbsent(fact, key -> fact.writtenTo(harness.slotOf(fact))).slot();
    }

    /** What to show when the condition fails: the sides of its comparisons and the names in it. */
    private List<Channel> involved(Expression condition) {
        Map<String, Channel> channels = new LinkedHashMap<>();
        collectCounters(condition, channels);
        collect(condition, channels);
        return List.copyOf(channels.values());
    }

    /** Outermost first. */
    private void collectCounters(EObject inner, Map<String, Channel> channels) {
        Places.enclosing(inner.eContainer(), LoopClause.class).ifPresent(loop -> {
            collectCounters(loop, channels);
            String name = loop.getCounter().getName();
            channels.put(name, new Channel(name, harness.slotOf(Fact.named(loop.getCounter())), Format.INT));
        });
    }

    private void collect(Expression piece, Map<String, Channel> channels) {
        if (Constants.valueOf(piece).isPresent() || piece instanceof Call call
                && (LibraryName.ACTIVE.is(call.getCallee()) || LibraryName.STATES.is(call.getCallee())
                        || LibraryName.IDLE.is(call.getCallee()))) {
            return;
        }
        Optional<Fact> passage = Fact.of(piece).filter(fact -> fact.name() == LibraryName.PASSED);
        if (passage.isPresent()) {
            List<String> gates = passage.get().subjects();
            for (int count = 1; count <= gates.size(); count++) {
                String text = "passed(" + String.join(", ", gates.subList(0, count)) + ")";
                channels.put(text, new Channel(text, observe(new Fact(LibraryName.PASSED, gates.subList(0, count))),
                        Format.BOOL));
            }
            return;
        }
        Type type = Types.of(piece);
        boolean named = Places.target(piece) != null || piece instanceof IndexAccess;
        boolean compared = piece.eContainer() instanceof Binary outer && COMPARISONS.contains(outer.getOperator());
        if ((named || compared) && (type.isNumber() || type == Type.Primitive.BOOL || type instanceof Type.EnumOf)) {
            channels.computeIfAbsent(SourceText.of(piece),
                    text -> new Channel(text, slot(piece, true), ControllerView.formatOf(type)));
        }
        List<Expression> inner = piece instanceof Call call ? call.getArguments()
                : Places.only(piece.eContents(), Expression.class);
        inner.forEach(operand -> collect(operand, channels));
    }
}
