package org.throughline.compiler.lower;

import org.throughline.compiler.emit.Code;
import org.throughline.compiler.emit.FaultKind;
import org.throughline.compiler.ir.Expr;
import org.throughline.compiler.ir.IrType;
import org.throughline.compiler.ir.Local;
import org.throughline.lang.library.LibraryName;
import org.throughline.lang.structure.Places;
import org.throughline.lang.types.Types;
import org.throughline.model.base.Expression;
import org.throughline.model.base.IndexAccess;
import org.throughline.model.base.MemberAccess;
import org.throughline.model.base.Named;
import org.throughline.model.design.Argument;
import org.throughline.model.design.Constant;
import org.throughline.model.design.Counter;
import org.throughline.model.design.EnumLiteral;
import org.throughline.model.design.Field;
import org.throughline.model.design.Part;

/** Lowers names, members and elements to the places they stand for. */
final class Storage {
    private final Frame frame;
    private final Lowering lowering;
    private final Expressions expressions;

    Storage(Frame frame, Expressions expressions) {
        this.frame = frame;
        this.expressions = expressions;
        lowering = frame.lowering();
    }

    Expr place(Code code, Expression expression, boolean pinned) {
        if (expression instanceof IndexAccess access) {
            return element(code, access, pinned);
        }
        Named target = Places.target(expression);
        if (target == null) {
            return expressions.lower(code, expression);
        }
        if (target instanceof Field field && !(field instanceof Constant)) {
            Expr place = expression instanceof MemberAccess access
                    ? frame.layoutOf(access.getReceiver()).field(field).of(object(code, access.getReceiver(), pinned))
                    : frame.layout().field(field).of(frame.object());
            lowering.probes().hit(code, Probes.classesTouchedBy(expression));
            return place;
        }
        if (target instanceof Constant constant) {
            lowering.probes().hit(code, Probes.classesTouchedBy(expression));
            return lowering.constants().named(constant);
        }
        if (target instanceof EnumLiteral) {
            return lowering.constants().folded(expression, lowering.typeOf(Types.of(expression)));
        }
        if (Frame.isSelf(expression)) {
            return frame.object();
        }
        return LibraryName.PI.is(expression) ? lowering.maths().pi() : frame.local(target).orElseThrow();
    }

    /** The object that a receiver stands for. A part never moves, so only what leads to it needs pinning. */
    Expr object(Code code, Expression receiver, boolean pinned) {
        Expr object = place(code, receiver, pinned);
        return pinned && !isPart(receiver) ? Expressions.keep(code, object) : object;
    }

    static boolean isPart(Expression receiver) {
        return Places.target(Places.unindexed(receiver)) instanceof Part;
    }

    private Expr element(Code code, IndexAccess access, boolean pinned) {
        boolean ordered = lowering.effects().writes(access);
        Expr array = place(code, access.getArray(), pinned || ordered);
        Expr index = expressions.lower(code, access.getIndex());
        if (!Hazards.mayBeOutside(access)) {
            return array.at(pinned || ordered ? Expressions.keep(code, index) : index);
        }
        Expr tested = index instanceof Local ? index : code.declare("index", index);
        int length = ((IrType.Array) array.type()).length();
        Bounds bounds = Bounds.of(access.getIndex());
        Expr below = bounds.low() < 0 ? tested.below(Expr.of(0)) : Expr.FALSE;
        Expr outside = below.or(bounds.high() >= length ? tested.atLeast(Expr.of(length)) : Expr.FALSE);
        boolean fixed = Places.target(access.getIndex()) instanceof Counter
                || Places.target(access.getIndex()) instanceof Argument;
        if (!fixed || code.rulesOut(outside)) {
            code.when(outside, failing -> failing.fail(FaultKind.INDEX_OUT_OF_RANGE, access, tested));
        }
        return array.at(tested);
    }
}
