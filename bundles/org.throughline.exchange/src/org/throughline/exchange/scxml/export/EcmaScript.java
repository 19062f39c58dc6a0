package org.throughline.exchange.scxml.export;

import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;

import org.throughline.exchange.Findings;
import org.throughline.exchange.text.Spelling;
import org.throughline.lang.library.LibraryName;
import org.throughline.lang.source.Location;
import org.throughline.lang.source.SourceText;
import org.throughline.lang.types.Constants;
import org.throughline.lang.types.Type;
import org.throughline.lang.types.Types;
import org.throughline.model.base.ArrayLiteral;
import org.throughline.model.base.Binary;
import org.throughline.model.base.Builtin;
import org.throughline.model.base.Call;
import org.throughline.model.base.Conditional;
import org.throughline.model.base.Expression;
import org.throughline.model.base.IndexAccess;
import org.throughline.model.base.MemberAccess;
import org.throughline.model.base.Named;
import org.throughline.model.base.Reference;
import org.throughline.model.base.Unary;
import org.throughline.model.design.Association;
import org.throughline.model.design.Component;
import org.throughline.model.design.EnumLiteral;
import org.throughline.model.design.Operation;
import org.throughline.model.design.Part;
import org.throughline.model.design.Vertex;

/** Writes a design's expressions as ECMAScript. Enum literals become strings, and ints keep their 32 bits. */
record EcmaScript(Component component, Identifiers ids, Findings findings) {
    String of(Expression expression) {
        return write(expression, false);
    }

    /** What {@code target operator= operand} stores. */
    String combine(String left, String operator, String right, boolean ints) {
        if (ints && operator.equals("*")) {
            return "Math.imul(" + left + ", " + right + ")";
        }
        String plain = left + " " + operator + (operator.matches("[=!]=") ? "= " : " ") + right;
        return ints && operator.matches("[-+/%]") ? "(" + plain + ") | 0" : plain;
    }

    String operand(Expression expression) {
        return write(expression, true);
    }

    static String zero(Type type) {
        if (type instanceof Type.ArrayOf array) {
            return "[" + String.join(", ", Collections.nCopies(array.length(), zero(array.element()))) + "]";
        }
        return type instanceof Type.EnumOf enumeration ? constant(enumeration.declaration().getLiterals().get(0))
                : type == Type.Primitive.BOOL ? "false" : "0";
    }

    /** Assigning an array copies it in a design, and would share it in ECMAScript. */
    static String copied(String value, Type type) {
        return type instanceof Type.ArrayOf && !value.matches("[^\\p{L}_$]*") ? "JSON.parse(JSON.stringify(" + value + "))"
                : value;
    }

    static String string(String text) {
        String quoted = Spelling.string(text);
        return "'" + quoted.substring(1, quoted.length() - 1).replace("'", "\\'") + "'";
    }

    private static String constant(Object value) {
        if (value instanceof List<?> items) {
            return items.stream().map(EcmaScript::constant).collect(Collectors.joining(", ", "[", "]"));
        }
        return value instanceof EnumLiteral literal ? string(literal.getName()) : value.toString().replaceFirst("\\.0$", "");
    }

    private String write(Expression expression, boolean asOperand) {
        Optional<String> fixed = Constants.valueOf(expression).map(EcmaScript::constant);
        String code = fixed.orElseGet(() -> computed(expression));
        boolean compound = fixed.isPresent() ? code.startsWith("-")
                : expression instanceof Binary || expression instanceof Conditional || expression instanceof Unary;
        return asOperand && compound ? "(" + code + ")" : code;
    }

    private String computed(Expression expression) {
        boolean whole = Types.of(expression) == Type.Primitive.INT;
        if (expression instanceof Binary binary) {
            return combine(operand(binary.getLeft()), binary.getOperator(), operand(binary.getRight()), whole);
        } else if (expression instanceof Unary unary) {
            return unary.getOperator() + operand(unary.getOperand()) + (whole && unary.getOperator().equals("-") ? " | 0" : "");
        } else if (expression instanceof Conditional choice) {
            return operand(choice.getCondition()) + " ? " + operand(choice.getWhenTrue()) + " : "
                    + operand(choice.getWhenFalse());
        } else if (expression instanceof IndexAccess access) {
            return operand(access.getArray()) + "[" + of(access.getIndex()) + "]";
        } else if (expression instanceof ArrayLiteral array) {
            return "[" + list(array.getItems()) + "]";
        } else if (expression instanceof Call call) {
            return call(call);
        } else if (expression instanceof MemberAccess access) {
            return member(access);
        }
        Named target = ((Reference) expression).getTarget();
        if (target instanceof Part || target instanceof Association || target instanceof Operation || target instanceof Builtin) {
            findings.warning(Location.whole(expression), "not-scxml", "SCXML has nothing like '" + target.getName()
                    + "'. The chart uses it as ECMAScript, which whatever runs the chart must supply.");
        }
        return ids.variable(target);
    }

    private String member(MemberAccess access) {
        Named member = access.getMember();
        if (LibraryName.THIS.is(access.getReceiver()) && !(member instanceof Part || member instanceof Association
                || member instanceof Operation)) {
            return ids.variable(member);
        }
        return operand(access.getReceiver()) + (member.getName().matches("[\\p{L}_][\\p{L}\\d_]*") ? "." + member.getName()
                : "[" + string(member.getName()) + "]");
    }

    private String call(Call call) {
        List<Expression> arguments = call.getArguments();
        Optional<LibraryName> builtIn = call.getCallee() instanceof Reference name ? LibraryName.of(name.getTarget())
                : Optional.empty();
        if (builtIn.isEmpty()) {
            return of(call.getCallee()) + "(" + list(arguments) + ")";
        }
        String name = "Math." + builtIn.get().text();
        return switch (builtIn.get()) {
            case ACTIVE -> active(arguments.get(0));
            case IDLE -> {
                findings.warning(Location.whole(call), "not-scxml", "The chart has no parts, so this is always true in it.");
                yield "true";
            }
            case CLAMP -> "Math.min(Math.max(" + list(arguments.subList(0, 2)) + "), " + of(arguments.get(2)) + ")";
            case SIN, COS -> name + "(" + operand(arguments.get(0)) + " * Math.PI / 180)";
            case ATAN2 -> "(" + name + "(" + list(arguments) + ") * 180 / Math.PI)";
            case FLOOR -> saturated(name + "(" + list(arguments) + ")");
            case ROUND -> saturated("Math.sign(" + list(arguments) + ") * Math.round(Math.abs(" + list(arguments) + "))");
            default -> name + "(" + list(arguments) + ")";
        };
    }

    private String active(Expression state) {
        Named named = state instanceof MemberAccess access ? access.getMember() : ((Reference) state).getTarget();
        if (named instanceof Vertex vertex && ids.of(vertex) != null) {
            return "In(" + string(ids.of(vertex)) + ")";
        }
        findings.warning(Location.whole(state), "not-scxml", "This state belongs to a part, so it is never active in the chart.");
        return "In(" + string(SourceText.of(state)) + ")";
    }

    private static String saturated(String code) {
        return "(Math.min(Math.max(" + code + ", " + Integer.MIN_VALUE + "), " + Integer.MAX_VALUE + ") | 0)";
    }

    private String list(List<Expression> expressions) {
        return expressions.stream().map(this::of).collect(Collectors.joining(", "));
    }
}
