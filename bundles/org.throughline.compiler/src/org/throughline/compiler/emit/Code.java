package org.throughline.compiler.emit;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.function.Consumer;

import org.eclipse.emf.ecore.EObject;
import org.throughline.compiler.ir.ConstantDef;
import org.throughline.compiler.ir.Expr;
import org.throughline.compiler.ir.Function;
import org.throughline.compiler.ir.IrType.Scalar;
import org.throughline.compiler.ir.Local;
import org.throughline.compiler.ir.Stmt;
import org.throughline.compiler.ir.Walk;
import org.throughline.lang.source.Location;

/**
 * Writes the statements of one block.
 * Guarantees: what follows a jump is dropped, a function with a result always returns one, and nothing runs after a fault.
 */
public final class Code {
    private final FaultRuntime faults;
    private final Function function;
    private final List<Stmt> statements;
    private final Code loop;
    private final Set<Expr> ruledOut = new HashSet<>();
    private EObject origin;
    private Expr faultRecord;
    private Expr resultOnFault;
    private boolean reachable = true;
    private Consumer<Code> onFault = code -> { };
    private boolean mayHaveFaulted;
    private boolean broken;
    private Stmt lastFaultTest;

    private Code(FaultRuntime faults, Function function) {
        this.faults = faults;
        this.function = function;
        statements = function.body();
        loop = null;
        origin = function.origin();
        resultOnFault = function.result() == Scalar.VOID ? null : Expr.zero(function.result());
    }

    private Code(Code outer, boolean isLoop) {
        faults = outer.faults;
        function = outer.function;
        statements = new ArrayList<>();
        loop = isLoop ? this : outer.loop;
        origin = outer.origin;
        faultRecord = outer.faultRecord;
        resultOnFault = outer.resultOnFault;
        onFault = outer.onFault;
        reachable = outer.reachable;
        ruledOut.addAll(outer.ruledOut);
    }

    /** Appends to a function's body. */
    public static Function write(FaultRuntime faults, Function function, Consumer<Code> body) {
        Code code = new Code(faults, function);
        body.accept(code);
        if (function.result() != Scalar.VOID) {
            code.returns(Expr.zero(function.result()));
        } else if (!code.statements.isEmpty() && code.statements.get(code.statements.size() - 1) == code.lastFaultTest) {
            code.statements.remove(code.statements.size() - 1);
        }
        return function;
    }

    public Function function() {
        return function;
    }

    public FaultRuntime faults() {
        return faults;
    }

    /** Attributes what the action writes to a model element. */
    public void from(EObject element, Runnable action) {
        EObject before = origin;
        origin = element;
        action.run();
        origin = before;
    }

    /** Makes this block report to the given record, and not to one that its caller passes. */
    public void reportTo(Expr record, Expr result) {
        faultRecord = record;
        resultOnFault = result;
    }

    public Expr fault() {
        return faultRecord != null ? faultRecord : function.takeFault(faults.type());
    }

    public Local declare(String name, Expr value) {
        return declare(Local.internal(name, value.type()), value);
    }

    public Local declare(Local local, Expr value) {
        append(new Stmt.Declare(origin, local, value.as(local.type())));
        return local;
    }

    public void assign(Expr target, Expr value) {
        append(new Stmt.Assign(origin, target, value.as(target.type())));
    }

    /** Assigns a constant, in place of one that the same target got since anything was last read. */
    public void overwrite(Expr target, Expr constant) {
        for (int i = statements.size() - 1; reachable && i >= 0 && readsNothing(statements.get(i)); i--) {
            if (statements.get(i) instanceof Stmt.Assign earlier && earlier.target().equals(target)) {
                statements.remove(i);
            }
        }
        assign(target, constant);
    }

    private static boolean readsNothing(Stmt statement) {
        return statement instanceof Stmt.Probe || statement instanceof Stmt.Comment || statement instanceof Stmt.Assign assign
                && Walk.reads(List.of(statement)).stream().filter(Expr.FieldOf.class::isInstance).count() == 1
                && (assign.value() instanceof Expr.Literal || assign.value() instanceof ConstantDef);
    }

    /** Steps an int that is known not to overflow. */
    public void add(Expr target, int amount) {
        assign(target, amount < 0 ? target.minus(Expr.of(-amount)) : target.plus(Expr.of(amount)));
    }

    public void call(Expr object, Function callee, Expr... arguments) {
        run(invocation(Expr.Dispatch.EXACT, object, callee, List.of(arguments)));
    }

    public Expr resultOf(Expr object, Function callee, Expr... arguments) {
        return resultOf(invocation(Expr.Dispatch.EXACT, object, callee, List.of(arguments)));
    }

    /** Returns what the callee does. This function's own caller looks for the fault. */
    public void returnCall(Expr object, Function callee, Expr... arguments) {
        Expr.Invoke call = invocation(Expr.Dispatch.EXACT, object, callee, List.of(arguments));
        if (callee.result() == Scalar.VOID) {
            runUnchecked(call);
            returns(null);
        } else {
            returns(call);
        }
    }

    /** A call with its arguments converted, and the fault record added where the callee takes one. */
    public Expr.Invoke invocation(Expr.Dispatch dispatch, Expr object, Function callee, List<Expr> arguments) {
        List<Expr> passed = new ArrayList<>();
        for (Expr argument : arguments) {
            passed.add(argument.as(callee.arguments().get(passed.size()).type()));
        }
        if (callee.mayFault()) {
            passed.add(fault());
        }
        return new Expr.Invoke(dispatch, object, callee, passed);
    }

    public void run(Expr.Invoke call) {
        runUnchecked(call);
        stopAfterFault(call);
    }

    public void runUnchecked(Expr.Invoke call) {
        append(new Stmt.Run(origin, call));
    }

    public Expr resultOf(Expr.Invoke call) {
        if (!call.function().mayFault()) {
            return call;
        }
        Local result = declare("result", call);
        stopAfterFault(call);
        return result;
    }

    private void stopAfterFault(Expr.Invoke call) {
        if (call.function().mayFault() && reachable) {
            when(faults.occurred(fault()), Code::abandon);
            mayHaveFaulted = true;
            lastFaultTest = statements.get(statements.size() - 1);
        }
    }

    public void fail(FaultKind kind, EObject where, Expr detail) {
        Location location = Location.of(where);
        faults.report(this, kind, location.file(), Expr.of(location.line()), detail);
        abandon();
    }

    /** Whether a test that leaves if the condition holds is still to be written. What it reads must never change. */
    public boolean rulesOut(Expr condition) {
        return ruledOut.add(condition);
    }

    void abandon() {
        onFault.accept(this);
        returns(resultOnFault);
    }

    /**
     * Writes calls whose faults end here.
     *
     * @param preparation what to do first; left out, like the handler, if none of the calls can fault
     */
    public void handling(Consumer<Code> calls, Consumer<Code> preparation, Consumer<Code> handler) {
        Code inner = new Code(this, false);
        inner.onFault = handler;
        calls.accept(inner);
        if (inner.mayHaveFaulted) {
            preparation.accept(this);
        }
        inner.statements.forEach(this::append);
    }

    public void when(Expr condition, Consumer<Code> then) {
        when(condition, then, otherwise -> { });
    }

    public void when(Expr condition, Consumer<Code> then, Consumer<Code> otherwise) {
        if (condition instanceof Expr.Literal) {
            (Expr.TRUE.equals(condition) ? then : otherwise).accept(this);
            return;
        }
        Code yes = nested(then, false);
        Code no = nested(otherwise, false);
        append(new Stmt.If(origin, condition, yes.statements, no.statements));
        reachable = yes.reachable || no.reachable;
    }

    /** A condition that is constant must be given as a literal, since Java judges reachability by its value. */
    public void loop(Expr condition, Consumer<Code> body) {
        if (!Expr.FALSE.equals(condition)) {
            Code inner = nested(body, true);
            append(new Stmt.While(origin, condition, inner.statements));
            reachable &= inner.broken || !Expr.TRUE.equals(condition);
        }
    }

    public void count(Expr from, Expr to, BiConsumer<Code, Local> body) {
        Local counter = Local.internal("i", Scalar.INT);
        count(counter, from, to, inner -> body.accept(inner, counter));
    }

    public void count(Local counter, Expr from, Expr to, Consumer<Code> body) {
        append(new Stmt.For(origin, counter, from, to, nested(body, true).statements));
    }

    /** Branches that write nothing are left out. */
    public void select(Expr subject, List<Branch> branches) {
        List<Stmt.Case> cases = new ArrayList<>();
        for (Branch branch : branches) {
            Code inner = nested(branch.body(), false);
            if (!inner.statements.isEmpty()) {
                cases.add(new Stmt.Case(branch.labels(), inner.statements, !inner.reachable));
            }
        }
        if (!cases.isEmpty()) {
            append(new Stmt.Switch(origin, subject, cases));
        }
    }

    public void returns(Expr value) {
        jump(new Stmt.Return(origin, value == null ? null : value.as(function.result())));
    }

    public void breakLoop() {
        loop.broken |= reachable;
        jump(new Stmt.Break(origin));
    }

    public void continueLoop() {
        jump(new Stmt.Continue(origin));
    }

    public void comment(String text) {
        append(new Stmt.Comment(origin, text));
    }

    public void probe(int number) {
        append(new Stmt.Probe(origin, number));
    }

    private Code nested(Consumer<Code> body, boolean isLoop) {
        Code inner = new Code(this, isLoop);
        body.accept(inner);
        return inner;
    }

    private void jump(Stmt statement) {
        append(statement);
        reachable = false;
    }

    private void append(Stmt statement) {
        if (reachable) {
            statements.add(statement);
        }
    }
}
