package org.throughline.lang.types;

import java.util.ArrayList;
import java.util.List;

import org.throughline.lang.library.LibraryName;
import org.throughline.lang.library.StandardLibrary;
import org.throughline.lang.source.SourceText;
import org.throughline.lang.structure.Components;
import org.throughline.lang.structure.Places;
import org.throughline.lang.structure.States;
import org.throughline.model.base.Call;
import org.throughline.model.base.Expression;
import org.throughline.model.base.Named;
import org.throughline.model.design.Argument;
import org.throughline.model.design.History;
import org.throughline.model.design.Operation;
import org.throughline.model.design.State;
import org.throughline.model.design.Vertex;
import org.throughline.model.sim.Element;

/** The typing rules of calls. */
final class CallTyping {
    private CallTyping() {}

    static Typing of(Call call) {
        Expression callee = call.getCallee();
        if (Types.of(callee).isInvalid()) {
            return Typing.INVALID;
        }
        Named target = Places.target(callee);
        if (target instanceof Operation operation) {
            return operation(call, operation);
        }
        if (StandardLibrary.isPathForm(target)) {
            return Places.isData(call) ? Typing.VOID
                    : Typing.error("misplaced-value", "'" + target.getName() + "' can only be a piece of a path.", call);
        }
        if (LibraryName.IDLE.is(callee)) {
            return idle(call);
        }
        return LibraryName.of(target)
                .map(name -> name.isArithmetic() ? arithmetic(call, name) : name.isDraw() ? draw(call, name) : query(call, name))
                .orElseGet(() -> Typing.error("not-callable", "Only an op or a function can be called.", callee));
    }

    private static Typing operation(Call call, Operation operation) {
        List<Argument> declared = operation.getArguments();
        if (declared.size() != call.getArguments().size()) {
            return wrongCount(call, operation.getName(), declared.stream()
                    .map(argument -> argument.getName() + ": " + Types.describe(Types.declared(argument))).toList());
        }
        List<Problem> problems = new ArrayList<>();
        for (int i = 0; i < declared.size(); i++) {
            Types.mismatch("Argument '" + declared.get(i).getName() + "' of '" + operation.getName() + "'",
                    Types.declared(declared.get(i)), call.getArguments().get(i)).ifPresent(problems::add);
        }
        return new Typing(Types.declared(operation), problems);
    }

    private static Typing arithmetic(Call call, LibraryName function) {
        List<Expression> arguments = call.getArguments();
        if (arguments.size() != function.parameters().size()) {
            return wrongCount(call, function.text(), function.parameters());
        }
        boolean whole = true;
        for (Expression argument : arguments) {
            Type type = Types.of(argument);
            if (!type.isNumber()) {
                return Types.mismatch("An argument of '" + function.text() + "'", Type.Primitive.REAL, argument)
                        .map(Typing::error).orElse(Typing.INVALID);
            }
            whole &= type == Type.Primitive.INT;
        }
        return Typing.of(switch (function) {
            case FLOOR, ROUND -> Type.Primitive.INT;
            case ABS, MIN, MAX, CLAMP -> whole ? Type.Primitive.INT : Type.Primitive.REAL;
            default -> Type.Primitive.REAL;
        });
    }

    private static Typing draw(Call call, LibraryName function) {
        if (function == LibraryName.ONE_OF) {
            return choice(call);
        }
        if (call.getArguments().size() != function.parameters().size()) {
            return wrongCount(call, function.text(), function.parameters());
        }
        Type type = function == LibraryName.RANDOM_INT ? Type.Primitive.INT : Type.Primitive.REAL;
        return new Typing(type, call.getArguments().stream()
                .flatMap(argument -> Types.mismatch("An argument of '" + function.text() + "'", type, argument).stream())
                .toList());
    }

    private static Typing choice(Call call) {
        List<Type> types = call.getArguments().stream().map(Types::of).toList();
        if (types.isEmpty()) {
            return Typing.error("argument-count", "'oneOf' takes at least one value to choose from.", call);
        }
        if (types.stream().anyMatch(Type::isInvalid)) {
            return Typing.INVALID;
        }
        Type type = types.get(0).isNumber() && types.contains(Type.Primitive.REAL) ? Type.Primitive.REAL : types.get(0);
        if (!RunValues.isSingle(type)) {
            return Typing.error(Mismatches.CODE, "'oneOf' chooses among numbers, bools or an enum's literals.", call);
        }
        return call.getArguments().stream().flatMap(argument -> Types.mismatch("Each value of 'oneOf'", type, argument).stream())
                .findFirst().map(Typing::error).orElse(Typing.of(type));
    }

    private static Typing idle(Call call) {
        if (call.getArguments().size() != 1) {
            return Typing.error("argument-count", "'idle' takes one part. Join several with '&&' or '||'.", call);
        }
        Expression part = call.getArguments().get(0);
        return Types.of(part).isInvalid() || Components.of(Places.target(part))
                .filter(type -> Components.machine(type).isPresent() || !Hierarchy.isComplete(type)).isPresent()
                ? Typing.of(Type.Primitive.BOOL)
                : Typing.error(Mismatches.CODE, "'idle' takes a component part that has a machine.", part);
    }

    /** {@code active}, {@code states} and {@code passed}, whose arguments are names and not values. */
    private static Typing query(Call call, LibraryName function) {
        String sort = function == LibraryName.PASSED ? "gate" : "state";
        int count = call.getArguments().size();
        if (function == LibraryName.ACTIVE && count != 1) {
            return Typing.error("argument-count", "'active' takes one state. Join several with '&&' or '||'.", call);
        }
        if (count == 0) {
            return Typing.error("argument-count", "'" + function.text() + "' takes at least one " + sort + ".", call);
        }
        List<Problem> problems = new ArrayList<>();
        for (Expression argument : call.getArguments()) {
            Named target = Places.target(argument);
            if (!(target instanceof Vertex || target instanceof Element) && !Types.of(argument).isInvalid()) {
                problems.add(new Problem(Mismatches.CODE, "'" + function.text() + "' takes the name of a " + sort + ".",
                        argument));
            } else if (target instanceof History) {
                problems.add(new Problem("not-a-state", "'" + target.getName() + "' is a history, which is never active."
                        + " Name a state.", argument));
            } else if (function == LibraryName.STATES && target instanceof State state && !States.children(state).isEmpty()) {
                problems.add(new Problem("not-a-leaf", "'states' takes leaf states, but '" + state.getName()
                        + "' has substates. Name those, or write 'active(" + SourceText.of(argument) + ")'.", argument));
            }
        }
        return new Typing(Type.Primitive.BOOL, problems);
    }

    private static Typing wrongCount(Call call, String name, List<String> parameters) {
        String takes = parameters.isEmpty() ? "no arguments" : parameters.size()
                + (parameters.size() == 1 ? " argument (" : " arguments (") + String.join(", ", parameters) + ")";
        return Typing.error("argument-count", "'" + name + "' takes " + takes + ", but is given " + call.getArguments().size()
                + ".", call);
    }
}
