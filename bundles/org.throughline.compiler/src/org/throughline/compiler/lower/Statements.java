package org.throughline.compiler.lower;

import java.util.List;

import org.throughline.compiler.emit.ArrayCode;
import org.throughline.compiler.emit.Code;
import org.throughline.compiler.emit.FaultKind;
import org.throughline.compiler.ir.ConstantDef;
import org.throughline.compiler.ir.Expr;
import org.throughline.compiler.ir.Function;
import org.throughline.compiler.ir.IrType;
import org.throughline.compiler.ir.IrType.Scalar;
import org.throughline.compiler.ir.Local;
import org.throughline.compiler.ir.Name;
import org.throughline.lang.structure.Components;
import org.throughline.lang.structure.Places;
import org.throughline.lang.types.Constants;
import org.throughline.lang.types.Type;
import org.throughline.lang.types.Types;
import org.throughline.model.base.ArrayLiteral;
import org.throughline.model.base.Call;
import org.throughline.model.base.Expression;
import org.throughline.model.design.Abort;
import org.throughline.model.design.Assignment;
import org.throughline.model.design.Block;
import org.throughline.model.design.BreakStatement;
import org.throughline.model.design.CallStatement;
import org.throughline.model.design.ContinueStatement;
import org.throughline.model.design.ForLoop;
import org.throughline.model.design.IfStatement;
import org.throughline.model.design.Let;
import org.throughline.model.design.Log;
import org.throughline.model.design.ReturnStatement;
import org.throughline.model.design.Send;
import org.throughline.model.design.Statement;
import org.throughline.model.design.WhileLoop;

/** Lowers statements. */
public final class Statements {
    private final Frame frame;
    private final Lowering lowering;
    private final Expressions expressions;

    public Statements(Frame frame) {
        this.frame = frame;
        lowering = frame.lowering();
        expressions = new Expressions(frame);
    }

    /** Lowers a block of actions into a larger function. One that can return early gets a function of its own. */
    public void actions(Code code, Block block, String name) {
        if (block == null) {
            return;
        }
        if (Places.within(block, ReturnStatement.class).isEmpty()) {
            lower(code, block);
        } else {
            Function function = frame.layout().def().addFunction(Name.internal(name), block, Scalar.VOID, List.of());
            code.call(frame.object(), lowering.write(function, inner -> lower(inner, block)));
        }
    }

    void lower(Code code, Statement statement) {
        if (statement != null) {
            code.from(statement, () -> write(code, statement));
        }
    }

    private void write(Code code, Statement statement) {
        if (statement instanceof Block block) {
            block.getStatements().forEach(each -> lower(code, each));
        } else if (statement instanceof Let let) {
            declare(code, let);
        } else if (statement instanceof Assignment assignment) {
            assign(code, assignment);
        } else if (statement instanceof CallStatement call) {
            new Calls(frame, expressions).statement(code, (Call) call.getExpression());
        } else if (statement instanceof IfStatement choice) {
            code.when(expressions.condition(code, choice.getCondition()), yes -> lower(yes, choice.getThen()),
                    no -> lower(no, choice.getOtherwise()));
        } else if (statement instanceof ForLoop loop) {
            count(code, loop);
        } else if (statement instanceof WhileLoop loop) {
            repeat(code, loop);
        } else if (statement instanceof ReturnStatement exit) {
            code.returns(exit.getValue() == null ? null : expressions.lowerAs(code, exit.getValue(), code.function().result()));
        } else if (statement instanceof BreakStatement) {
            code.breakLoop();
        } else if (statement instanceof ContinueStatement) {
            code.continueLoop();
        } else if (statement instanceof Abort) {
            code.fail(FaultKind.ABORTED, statement, Expr.of(0));
        } else if (statement instanceof Log log) {
            log(code, log);
        } else if (statement instanceof Send send && send.getReceiver() != null) {
            lowering.component(Components.of(send.getReceiver()).orElseThrow()).machine().orElseThrow()
                    .receive(code, frame.layout().field(send.getReceiver()).own(), send);
        } else {
            lowering.component(frame.layout().type()).machine()
                    .ifPresent(machine -> machine.signal(code, statement, expressions));
        }
    }

    /** Whatever the value's evaluation does happens on the robot too, where nothing is logged. */
    private void log(Code code, Log log) {
        Expr value = log.getValue() == null ? Expr.of(0.0) : expressions.lower(code, log.getValue());
        if (log.getValue() != null && lowering.effects().writes(log.getValue())) {
            value = code.declare("logged", value);
        }
        lowering.log(code, log, value.asReal());
    }

    private void declare(Code code, Let let) {
        IrType type = lowering.typeOf(let);
        if (!(type instanceof IrType.Array)) {
            Expr value = let.getValue() == null ? Expr.zero(type) : expressions.lowerAs(code, let.getValue(), type);
            frame.bind(let, code.declare(new Local(Name.user(let.getName(), let), type), value));
            return;
        }
        Expr array = frame.scratch(let.getName(), let, type);
        frame.bind(let, array);
        if (let.getValue() == null) {
            ArrayCode.clear(code, array);
        } else if (let.getValue() instanceof ArrayLiteral literal && Constants.valueOf(literal).isEmpty()) {
            expressions.fill(code, array, literal);
        } else {
            ArrayCode.copy(code, array, expressions.lowerAs(code, let.getValue(), type));
        }
    }

    private void assign(Code code, Assignment assignment) {
        Expression source = assignment.getValue();
        boolean plain = assignment.getOperator().equals("=");
        boolean ordered = source != null && lowering.effects().writes(source);
        Expr target = expressions.place(code, assignment.getTarget(), ordered || lowering.effects().writes(assignment.getTarget())
                || Types.of(assignment.getTarget()) instanceof Type.ArrayOf);
        Expr before = !plain && ordered ? Expressions.keep(code, target) : target;
        Expr value = source == null ? Expr.of(1).as(target.type()) : expressions.lowerAs(code, source, target.type());
        if (!plain) {
            String symbol = assignment.getOperator().substring(0, assignment.getOperator().length() - 1);
            value = expressions.arithmetic(code, assignment, symbol, before, value);
        }
        if (Hazards.mayOutputNan(assignment)) {
            value = testedForNan(code, assignment, value);
        }
        ArrayCode.copy(code, target, value);
    }

    private static Expr testedForNan(Code code, Assignment assignment, Expr value) {
        String port = Places.target(Places.unindexed(assignment.getTarget())).getName();
        Expr tested = value instanceof Local || value.type() != Scalar.REAL ? value
                : code.declare(Name.camel("new", port), value);
        ArrayCode.each(code, tested, (inner, element) -> inner.when(element.apply(Expr.UnaryOperator.IS_NAN),
                nan -> nan.fail(FaultKind.NAN_OUTPUT, assignment, Expr.of(0))));
        return tested;
    }

    private void count(Code code, ForLoop loop) {
        List<Expr> bounds = expressions.operands(code, List.of(loop.getFrom(), loop.getTo()), List.of(Scalar.INT, Scalar.INT));
        Expr end = bounds.get(1) instanceof Expr.Literal || bounds.get(1) instanceof ConstantDef ? bounds.get(1)
                : code.declare("end", bounds.get(1));
        Local counter = new Local(Name.user(loop.getCounter().getName(), loop.getCounter()), Scalar.INT);
        frame.bind(loop.getCounter(), counter);
        code.count(counter, bounds.get(0), end, body -> {
            if (Hazards.isCounted(loop)) {
                lowering.faults().countRound(body, loop);
            }
            lower(body, loop.getBody());
        });
    }

    private void repeat(Code code, WhileLoop loop) {
        boolean plain = lowering.effects().isPlain(loop.getCondition());
        code.loop(plain ? expressions.condition(code, loop.getCondition()) : Expr.TRUE, body -> {
            if (!plain) {
                body.when(expressions.lower(body, loop.getCondition()).not(), Code::breakLoop);
            }
            lowering.faults().countRound(body, loop);
            lower(body, loop.getBody());
        });
    }
}
