package org.throughline.lang.validation.design;

import java.util.Optional;

import org.eclipse.xtext.validation.Check;
import org.throughline.lang.library.LibraryName;
import org.throughline.lang.structure.Components;
import org.throughline.lang.structure.Places;
import org.throughline.lang.types.Type;
import org.throughline.lang.types.Types;
import org.throughline.model.base.Call;
import org.throughline.model.base.Expression;
import org.throughline.model.base.MemberAccess;
import org.throughline.model.base.Named;
import org.throughline.model.base.Reference;
import org.throughline.model.design.Connection;
import org.throughline.model.design.Constant;
import org.throughline.model.design.DesignPackage;
import org.throughline.model.design.Operation;
import org.throughline.model.sim.LifecycleClause;
import org.throughline.model.sim.Setup;
import org.throughline.model.sim.SimPackage;
import org.throughline.model.sim.WireClause;

/** Types, and what an expression may reach. */
public class ExpressionRules extends Rules {
    @Check
    public void checkType(Expression expression) {
        Types.problems(expression).forEach(problem -> report(Optional.of(problem)));
    }

    @Check
    public void checkOperationCall(Call call) {
        if (!(Places.target(call.getCallee()) instanceof Operation operation)) {
            return;
        }
        Expression callee = call.getCallee();
        if (Places.enclosing(call, Setup.class).isPresent()) {
            error("call-in-check", callee, "A check cannot call the op " + quoted(operation)
                    + ", since looking must not change the controller. Keep its result in a var or an out port, and read that.");
        } else if (callee instanceof MemberAccess access && LibraryName.SUPER.is(access.getReceiver())
                && operation.getBody() == null) {
            error("abstract-call", callee, quoted(operation) + " has no body in " + ownerOf(operation).getName()
                    + ", so 'super' has nothing to call.");
        } else {
            componentOnPath(callee).ifPresent(part -> error("component-access", callee, quoted(part)
                    + " is a component, so its ops cannot be called from outside. Connect its ports instead."));
        }
    }

    @Check
    public void checkConstantAccess(MemberAccess access) {
        if (!(Places.target(access) instanceof Constant constant) || Types.of(access.getReceiver()).isInvalid()) {
            return;
        }
        boolean plain = Places.within(access, Expression.class).stream()
                .allMatch(step -> step instanceof Reference || step instanceof MemberAccess);
        if (!plain) {
            error("const-access", access, quoted(constant) + " is the same for every object. Write '"
                    + ownerOf(constant).getName() + "." + constant.getName() + "'.");
        }
    }

    @Check
    public void checkComponentIsNoValue(Expression expression) {
        boolean endpoint = expression.eContainer() instanceof Connection || expression.eContainer() instanceof WireClause
                || expression.eContainer() instanceof LifecycleClause
                || expression.eContainer() instanceof Call call && LibraryName.IDLE.is(call.getCallee())
                || expression.eContainingFeature() == SimPackage.Literals.SET_CLAUSE__TARGET
                || expression.eContainingFeature() == DesignPackage.Literals.ASSIGNMENT__TARGET;
        if (Components.isComponentPart(Places.target(expression)) && !Places.isReceiver(expression) && !endpoint
                && Types.of(expression) instanceof Type.ObjectOf) {
            error("component-access", expression, quoted(Places.target(expression))
                    + " is a component, which cannot be passed around or compared. Name one of its ports.");
        }
    }

    /** The component part that a member access goes through, if any. */
    static Optional<Named> componentOnPath(Expression name) {
        Expression step = name;
        while (step instanceof MemberAccess access) {
            step = Places.unindexed(access.getReceiver());
            if (Components.isComponentPart(Places.target(step))) {
                return Optional.of(Places.target(step));
            }
        }
        return Optional.empty();
    }
}
