package org.throughline.compiler.checks;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Stream;

import org.throughline.compiler.Insight;
import org.throughline.compiler.emit.ArrayCode;
import org.throughline.compiler.emit.Branch;
import org.throughline.compiler.emit.Code;
import org.throughline.compiler.emit.FaultRuntime;
import org.throughline.compiler.emit.LogRuntime;
import org.throughline.compiler.emit.Switches;
import org.throughline.compiler.ir.ClassDef;
import org.throughline.compiler.ir.EnumDef;
import org.throughline.compiler.ir.Expr;
import org.throughline.compiler.ir.FieldDef;
import org.throughline.compiler.ir.Function;
import org.throughline.compiler.ir.IrType;
import org.throughline.compiler.ir.IrType.Scalar;
import org.throughline.compiler.ir.Local;
import org.throughline.compiler.ir.Name;
import org.throughline.compiler.lower.Expressions;
import org.throughline.compiler.lower.Frame;
import org.throughline.compiler.lower.Lowering;
import org.throughline.lang.library.LibraryName;
import org.throughline.lang.structure.Components;
import org.throughline.lang.structure.EventNames;
import org.throughline.lang.types.Types;
import org.throughline.model.base.Expression;
import org.throughline.model.base.MemberAccess;
import org.throughline.model.design.Component;
import org.throughline.model.design.EventName;
import org.throughline.model.sim.LifecycleClause;
import org.throughline.sim.run.LogChannel;
import org.throughline.sim.run.LogSite;

/**
 * The generated class through which the simulator drives one controller. It numbers everything a check reads or writes,
 * so that a back end has only a handful of functions to bridge.
 */
public final class Harness {
    /** Keeps one class's constants well inside the JVM's limit; further checks get another harness. */
    private static final int SLOTS_FOR_CHECKS = 4000;

    private final Lowering lowering;
    private final Component controller;
    private final ClassDef def = new ClassDef(Name.internal("Harness"), null, ClassDef.Kind.CONCRETE);
    private final FieldDef subject;
    private final FieldDef checkFault;
    private final FieldDef ignoredFault;
    private final Local value = Local.internal("value", Scalar.REAL);
    private final Map<Object, Integer> slots = new HashMap<>();
    private final Map<Fact, FieldDef> facts = new HashMap<>();
    private final List<Branch> reads = new ArrayList<>();
    private final List<Branch> writes = new ArrayList<>();
    private final ControllerView view;
    private final int slotsOfView;

    public Harness(Lowering lowering, Component controller) {
        this.lowering = lowering;
        this.controller = controller;
        subject = def.addPart(Name.internal("subject"), null, lowering.layout(controller).def());
        checkFault = def.addPart(Name.internal("checkFault"), null, lowering.faults().type());
        ignoredFault = def.addPart(Name.internal("ignoredFault"), null, lowering.faults().type());
        view = new ControllerView(this, lowering, controller, root());
        slotsOfView = slots.size();
    }

    public ControllerView view() {
        return view;
    }

    /** Makes more of the controller readable than a check needs. */
    public Insight inspect() {
        Map<String, Integer> events = new LinkedHashMap<>();
        Components.acceptedEventNames(controller)
                .forEach(name -> events.put(name, lowering.component(controller).events().numberOf(name)));
        return view.inspect(root(), events);
    }

    public boolean isFull() {
        return slots.size() - slotsOfView > SLOTS_FOR_CHECKS;
    }

    Cell root() {
        return Cell.root(lowering, controller, subject.own());
    }

    int event(EventName name) {
        return lowering.component(controller).events().numberOf(EventNames.text(name));
    }

    /** The slot that reads and writes a port, a param or a var. */
    int slotOf(Cell cell) {
        return slot(cell.name(), code -> code.returns(cell.place().asReal()), code -> {
            code.assign(cell.place(), fromReal(value, cell.place().type()));
            cell.markSet(code);
        });
    }

    /** The slot to which the runner writes a fact about the run. */
    int slotOf(Fact fact) {
        FieldDef field = facts.computeIfAbsent(fact, key -> def.addField(Name.internal("fact"), null, Scalar.REAL));
        return slot(fact, code -> code.returns(field.own()), code -> code.assign(field.own(), value));
    }

    /**
     * The slot that evaluates an expression.
     *
     * @param key equal for expressions that mean the same
     * @param quiet whether a fault only makes the value NaN, as suits a value that is merely shown
     */
    int slotOf(Expression expression, Object key, boolean quiet) {
        return slot(List.of(key, quiet), code -> code.from(expression, () -> {
            code.reportTo((quiet ? ignoredFault : checkFault).own(), Expr.of(quiet ? Double.NaN : 0.0));
            code.returns(expressions().lower(code, expression).asReal());
        }), null);
    }

    /** The slot that, when written, gives a whole array the expression's value. */
    int slotAssigning(Cell array, Expression source) {
        return slot(source, null, code -> code.from(source, () -> {
            code.reportTo(checkFault.own(), null);
            ArrayCode.copy(code, array.place(), expressions().lowerAs(code, source, array.place().type()));
            array.markSet(code);
        }));
    }

    private int slot(Object key, Consumer<Code> read, Consumer<Code> write) {
        return slots.computeIfAbsent(key, added -> {
            int number = slots.size();
            Stream.ofNullable(read).forEach(body -> reads.add(Branch.of(Expr.of(number), body)));
            Stream.ofNullable(write).forEach(body -> writes.add(Branch.of(Expr.of(number), body)));
            return number;
        });
    }

    /** The slot that, when written, gives a unit a lifecycle command. */
    int slotCommanding(LifecycleClause clause) {
        Cell unit = root().unitAt(clause.getPart());
        return slot(List.of(unit.name(), clause.getCommand()), null, code -> {
            code.call(unit.place(), unit.unit().command(clause.getCommand()));
            // Inner composites first, so that the change reaches the controller's outputs at once.
            root().units().sorted(Comparator.comparing(each -> -each.name().length()))
                    .forEach(each -> each.unit().publishAll(code, each.place()));
        });
    }

    int slotOfLifecycle(Cell unit) {
        return slot(List.of(unit.name(), "lifecycle"), code -> code.returns(unit.unit().lifecycleOf(unit.place()).asReal()),
                null);
    }

    /** The slots through which the units' log entries are taken, one unit after another. */
    LogChannel logChannel(LogRuntime log, List<Cell> units, List<LogSite> sites) {
        Expr logged = def.addField(Name.internal("logged"), null, Scalar.REAL).own();
        int next = slot(log, code -> {
            units.forEach(unit -> log.returnNext(code, unit.unit().fault().of(unit.place()), logged));
            code.returns(Expr.of(LogChannel.EMPTY));
        }, null);
        return new LogChannel(next, slot(logged, code -> code.returns(logged), null), sites);
    }

    private Expressions expressions() {
        return new Expressions(Frame.watching(lowering, controller, subject.own(), def, this::observe));
    }

    private Optional<Expr> observe(Expression expression) {
        if (LibraryName.LIFECYCLE.is(expression)) {
            Cell unit = root().unitAt(expression instanceof MemberAccess access ? access.getReceiver() : null);
            return Optional.of(unit.unit().lifecycleOf(unit.place()));
        }
        return Fact.of(expression).map(fact -> fromReal(facts.get(fact).own(), lowering.typeOf(Types.of(expression))));
    }

    private Expr fromReal(Expr real, IrType type) {
        if (type == Scalar.BOOL) {
            return real.isNot(Expr.of(0.0));
        }
        return type == Scalar.REAL ? real : lowering.maths().floor(real).as(type);
    }

    /** Writes the functions that {@link HarnessedController} declares. */
    public ClassDef finish() {
        Local slot = Local.internal("slot", Scalar.INT);
        define("read", Scalar.REAL, List.of(slot), code -> Switches.finishWith(code, slot, reads));
        define("write", Scalar.VOID, List.of(slot, value), code -> Switches.finishWith(code, slot, writes));
        define("isActive", Scalar.BOOL, List.of(slot), code -> Switches.finishWith(code, slot, view.stateTests()));
        for (String name : List.of("start", "tick", "send", "post")) {
            Function step = lowering.layout(controller).def().function(name);
            define(name, Scalar.VOID, step.arguments(),
                    code -> code.call(subject.own(), step, step.arguments().toArray(Expr[]::new)));
        }
        FaultRuntime faults = lowering.faults();
        Expr own = lowering.unit(controller).faultOf(subject.own());
        Expr first = faults.occurred(checkFault.own()).choose(checkFault.own(), own);
        for (FieldDef field : faults.recorded()) {
            define(Name.camel("fault", field.name().text()), field.type() instanceof EnumDef ? Scalar.INT : field.type(),
                    List.of(), code -> code.returns(field.of(first)));
        }
        return def;
    }

    private void define(String name, IrType result, List<Local> arguments, Consumer<Code> body) {
        lowering.write(def.addFunction(Name.fixed(name), null, result, arguments), body);
    }
}
