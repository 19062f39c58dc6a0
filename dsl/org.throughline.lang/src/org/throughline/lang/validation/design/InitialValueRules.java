package org.throughline.lang.validation.design;

import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;

import org.eclipse.xtext.validation.Check;
import org.throughline.lang.library.LibraryName;
import org.throughline.lang.source.SourceText;
import org.throughline.lang.structure.Places;
import org.throughline.lang.structure.Sorts;
import org.throughline.lang.types.Constants;
import org.throughline.lang.types.Dimensions;
import org.throughline.lang.types.Problem;
import org.throughline.lang.types.Type;
import org.throughline.lang.types.Types;
import org.throughline.model.base.Binary;
import org.throughline.model.base.Conditional;
import org.throughline.model.base.Expression;
import org.throughline.model.base.IndexAccess;
import org.throughline.model.base.MemberAccess;
import org.throughline.model.base.Named;
import org.throughline.model.base.Reference;
import org.throughline.model.design.Binding;
import org.throughline.model.design.ClassType;
import org.throughline.model.design.Constant;
import org.throughline.model.design.DesignPackage;
import org.throughline.model.design.Field;
import org.throughline.model.design.Parameter;
import org.throughline.model.design.Part;
import org.throughline.model.design.Variable;

/** The values that consts, params and vars start with. They are worked out before anything runs. */
public class InitialValueRules extends Rules {
    @Check
    public void checkConstant(Constant constant) {
        if (Constants.isCircular(constant)) {
            List<Constant> cycle = cycleReportedAt(constant, Constants::dependencies);
            if (!cycle.isEmpty()) {
                error("const-cycle", constant, quoted(constant) + " is defined by itself: " + arrows(cycle) + ".");
            }
        } else if (TypeUseRules.isSound(constant) && !report(Constants.requireConstant("A const's value", constant.getValue()))) {
            report(Types.mismatch(quoted(constant), Types.declared(constant), constant.getValue()));
        }
    }

    @Check
    public void checkVariable(Variable variable) {
        if (variable.getValue() != null) {
            checkValue(variable, variable.getValue(), "A var's first value");
        }
    }

    @Check
    public void checkParameter(Parameter parameter) {
        boolean ranged = parameter.getLow() != null && checkRange(parameter);
        Expression value = parameter.getValue();
        if (value == null) {
            if (ranged && isOutside(parameter, 0) && parameter.eContainer() instanceof ClassType) {
                warning("out-of-range", parameter,
                        quoted(parameter) + " has no default, so it is 0 unless set, which is outside its"
                        + " range " + range(parameter) + ". Give it a default.");
            }
        } else if (checkValue(parameter, value, "A param's default") && ranged) {
            Constants.numberOf(value).ifPresent(number -> checkInRange(parameter, value, number, ""));
        }
    }

    @Check
    public void checkBindings(Part part) {
        Set<Field> bound = new HashSet<>();
        for (Binding binding : part.getBindings()) {
            Field field = binding.getField();
            if (Places.exists(field) && !bound.add(field)) {
                errorAt("duplicate-binding", binding, DesignPackage.Literals.BINDING__FIELD, 0,
                        quoted(field) + " is bound twice. Remove one.");
            } else if (field instanceof Parameter parameter && checkValue(parameter, binding.getValue(), "A binding")
                    && !report(Dimensions.mismatch(parameter, binding.getValue()))) {
                checkEachElement(part, parameter, binding.getValue());
            }
        }
    }

    /** The error of an index that depends on {@code index} and misses its array for some element of the part array. */
    static Optional<Problem> indexProblem(Part part, Expression value) {
        for (IndexAccess access : Places.within(value, IndexAccess.class)) {
            if (!(Types.of(access.getArray()) instanceof Type.ArrayOf array) || !usesIndex(access.getIndex())
                    || mayBeSkipped(access)) {
                continue;
            }
            for (int element = 0; element < Types.declared(part).size(); element++) {
                if (Constants.valueOf(access.getIndex(), element).orElse(null) instanceof Integer index
                        && (index < 0 || index >= array.length())) {
                    return Optional.of(new Problem("index-out-of-range", "For " + part.getName() + "[" + element + "], index "
                            + index + " is outside '" + SourceText.of(access.getArray()) + "', whose indices are 0 to "
                            + (array.length() - 1) + ".", access.getIndex()));
                }
            }
        }
        return Optional.empty();
    }

    private void checkEachElement(Part part, Parameter parameter, Expression value) {
        if (report(indexProblem(part, value))) {
            return;
        }
        boolean varies = usesIndex(value);
        for (int element = 0; element < (varies ? Types.declared(part).size() : 1); element++) {
            if (Constants.valueOf(value, element).orElse(null) instanceof Number number && !checkInRange(parameter, value,
                    number.doubleValue(), varies ? " for " + part.getName() + "[" + element + "]" : "")) {
                return;
            }
        }
    }

    private boolean checkValue(Field field, Expression value, String subject) {
        if (!TypeUseRules.isSound(field)) {
            return false;
        }
        for (Expression name : Places.within(value, Expression.class)) {
            Named target = Places.target(name);
            if (target == null || Constants.isFixed(target) || Constants.qualifiesConstant(name) || LibraryName.INDEX.is(name)
                    || LibraryName.THIS.is(name) && Places.isReceiver(name) || LibraryName.namesDraw(target)) {
                continue;
            }
            if (!(target instanceof Parameter)
                    || name instanceof MemberAccess access && !LibraryName.THIS.is(access.getReceiver())) {
                error("bad-initial-value", name, subject + " can use only constants and this object's params, but '"
                        + SourceText.of(name) + "' is " + (target instanceof Parameter ? "a param of another object"
                                : Sorts.of(target)) + ".");
                return false;
            }
            if (value.eContainer() instanceof Parameter && target.eContainer() == field.eContainer()
                    && !precedes(target, field)) {
                error("bad-initial-value", name, subject + " can use only the params declared before it."
                        + (target == field ? "" : " Move " + quoted(target) + " up."));
                return false;
            }
        }
        return !report(Types.mismatch(quoted(field), Types.declared(field), value));
    }

    private boolean checkRange(Parameter parameter) {
        Type type = Types.declared(parameter);
        if (!TypeUseRules.isSound(parameter)) {
            return false;
        }
        if (!type.isNumber()) {
            error("bad-range", parameter.getLow(), "Only an int or a real has a range, but " + quoted(parameter) + " is "
                    + Types.describe(type) + ".");
            return false;
        }
        for (Expression end : List.of(parameter.getLow(), parameter.getHigh())) {
            if (report(Constants.requireConstant("A range", end)) || report(Types.mismatch("The end of this range", type, end))
                    || Constants.numberOf(end).isEmpty()) {
                return false;
            }
        }
        boolean ordered = Constants.numberOf(parameter.getLow()).get() <= Constants.numberOf(parameter.getHigh()).get();
        if (!ordered) {
            error("bad-range", parameter.getLow(), "The range " + range(parameter) + " is empty. Put its lower end first.");
        }
        return ordered;
    }

    private boolean checkInRange(Parameter parameter, Expression value, double number, String element) {
        boolean outside = isOutside(parameter, number);
        if (outside) {
            error("out-of-range", value, "This value" + element + " is outside the range of " + quoted(parameter) + ", "
                    + range(parameter) + ".");
        }
        return !outside;
    }

    /** False where the param has no range, or one with an error. */
    private static boolean isOutside(Parameter parameter, double number) {
        double low = Constants.numberOf(parameter.getLow()).orElse(Double.NaN);
        double high = Constants.numberOf(parameter.getHigh()).orElse(Double.NaN);
        return low <= high && !(low <= number && number <= high);
    }

    private static String range(Parameter parameter) {
        return SourceText.of(parameter.getLow()) + " .. " + SourceText.of(parameter.getHigh());
    }

    private static boolean usesIndex(Expression expression) {
        return Places.within(expression, Reference.class).stream().anyMatch(LibraryName.INDEX::is);
    }

    private static boolean mayBeSkipped(Expression expression) {
        return expression.eContainer() instanceof Expression outer && (outer instanceof Conditional
                || outer instanceof Binary binary && Set.of("&&", "||").contains(binary.getOperator()) || mayBeSkipped(outer));
    }
}
