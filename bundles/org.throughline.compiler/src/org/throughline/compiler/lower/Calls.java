package org.throughline.compiler.lower;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

import org.throughline.compiler.emit.Code;
import org.throughline.compiler.emit.MathsRuntime;
import org.throughline.compiler.emit.Trigonometry;
import org.throughline.compiler.ir.Expr;
import org.throughline.compiler.ir.Function;
import org.throughline.compiler.ir.IrType.Scalar;
import org.throughline.compiler.machine.Configuration;
import org.throughline.lang.library.LibraryName;
import org.throughline.lang.structure.Places;
import org.throughline.lang.types.Type;
import org.throughline.lang.types.Types;
import org.throughline.model.base.Call;
import org.throughline.model.base.Expression;
import org.throughline.model.base.MemberAccess;
import org.throughline.model.base.Named;
import org.throughline.model.design.ClassType;
import org.throughline.model.design.Operation;
import org.throughline.model.design.State;

/** Lowers calls of ops and of the library's functions. */
final class Calls {
    private final Frame frame;
    private final Lowering lowering;
    private final Expressions expressions;

    Calls(Frame frame, Expressions expressions) {
        this.frame = frame;
        this.expressions = expressions;
        lowering = frame.lowering();
    }

    Expr value(Code code, Call call) {
        Named callee = Places.target(call.getCallee());
        if (callee instanceof Operation operation) {
            return code.resultOf(invocation(code, call, operation));
        }
        LibraryName function = LibraryName.of(callee).orElseThrow();
        return switch (function) {
            case ACTIVE -> active(code, call.getArguments().get(0));
            case IDLE -> lowering.component(frame.layoutOf(call.getArguments().get(0)).type()).machine().orElseThrow()
                    .isIdle(expressions.lower(code, call.getArguments().get(0)));
            case STATES -> exactly(code, call.getArguments());
            default -> arithmetic(code, function, call);
        };
    }

    void statement(Code code, Call call) {
        if (Places.target(call.getCallee()) instanceof Operation operation) {
            code.run(invocation(code, call, operation));
        } else {
            code.declare("unused", value(code, call));
        }
    }

    private Expr.Invoke invocation(Code code, Call call, Operation operation) {
        Expression receiver = call.getCallee() instanceof MemberAccess access ? access.getReceiver() : null;
        ClassLayout layout = receiver == null ? frame.layout() : frame.layoutOf(receiver);
        boolean ordered = call.getArguments().stream().anyMatch(lowering.effects()::writes)
                || receiver != null && lowering.effects().writes(receiver);
        Expr object = receiver == null ? frame.object() : new Storage(frame, expressions).object(code, receiver, ordered);
        List<Expr> arguments = expressions.operands(code, call.getArguments(),
                operation.getArguments().stream().map(lowering::typeOf).toList());
        if (receiver != null && LibraryName.SUPER.is(receiver)) {
            Function copied = layout.ownOperations().get(operation);
            return copied != null ? code.invocation(Expr.Dispatch.EXACT, object, copied, arguments)
                    : code.invocation(Expr.Dispatch.BASE, object, layout.base().operation(operation.getName()), arguments);
        }
        return code.invocation(Expr.Dispatch.VIRTUAL, object, layout.operation(operation.getName()), arguments);
    }

    private Expr arithmetic(Code code, LibraryName function, Call call) {
        boolean whole = Types.of(call) == Type.Primitive.INT
                && call.getArguments().stream().allMatch(argument -> Types.of(argument) == Type.Primitive.INT);
        List<Expr> x = expressions.operands(code, call.getArguments(),
                Collections.nCopies(call.getArguments().size(), whole ? Scalar.INT : Scalar.REAL));
        MathsRuntime maths = lowering.maths();
        return switch (function) {
            case ABS -> maths.abs(x.get(0));
            case MIN -> maths.min(x.get(0), x.get(1));
            case MAX -> maths.max(x.get(0), x.get(1));
            case CLAMP -> maths.clamp(x.get(0), x.get(1), x.get(2));
            case SQRT -> x.get(0).apply(Expr.UnaryOperator.SQUARE_ROOT);
            case SIN -> new Trigonometry(maths).sin(x.get(0));
            case COS -> new Trigonometry(maths).cos(x.get(0));
            case ATAN2 -> new Trigonometry(maths).atan2(x.get(0), x.get(1));
            case FLOOR -> whole ? x.get(0) : maths.floor(x.get(0));
            case ROUND -> whole ? x.get(0) : maths.round(x.get(0));
            default -> throw new IllegalArgumentException(function + " is not arithmetic");
        };
    }

    /** A machine, and the object that runs it. */
    private record Runner(Configuration configuration, Expr object) {
    }

    private Expr active(Code code, Expression state) {
        Runner runner = runnerOf(code, state);
        return runner.configuration().isActive(runner.object(), (State) Places.target(state));
    }

    private Expr exactly(Code code, List<Expression> leaves) {
        Map<Runner, List<State>> byMachine = new LinkedHashMap<>();
        leaves.forEach(leaf -> byMachine.computeIfAbsent(runnerOf(code, leaf), key -> new ArrayList<>())
                .add((State) Places.target(leaf)));
        return byMachine.entrySet().stream()
                .map(each -> each.getKey().configuration().isExactly(each.getKey().object(), each.getValue()))
                .reduce(Expr.TRUE, Expr::and);
    }

    private Runner runnerOf(Code code, Expression state) {
        Expression prefix = state;
        while (prefix instanceof MemberAccess access && !Storage.isPart(prefix)) {
            prefix = access.getReceiver();
        }
        boolean inPart = Storage.isPart(prefix);
        ClassType owner = (inPart ? frame.layoutOf(prefix) : frame.layout()).type();
        return new Runner(lowering.component(owner).machine().orElseThrow().configuration(),
                inPart ? expressions.lower(code, prefix) : frame.object());
    }
}
