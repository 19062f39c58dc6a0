package org.throughline.lang.types;

import java.util.Optional;

import org.eclipse.emf.ecore.EObject;
import org.throughline.lang.library.LibraryName;
import org.throughline.lang.structure.Places;
import org.throughline.lang.structure.Sorts;
import org.throughline.model.base.Builtin;
import org.throughline.model.base.Expression;
import org.throughline.model.base.Named;
import org.throughline.model.base.Reference;
import org.throughline.model.design.Binding;
import org.throughline.model.design.DesignPackage;
import org.throughline.model.design.EnumLiteral;
import org.throughline.model.design.Parameter;
import org.throughline.model.sim.Assembly;
import org.throughline.model.sim.LetClause;
import org.throughline.model.sim.MeasureClause;
import org.throughline.model.sim.PropertyValue;
import org.throughline.model.sim.RobotClause;
import org.throughline.model.sim.Scenario;
import org.throughline.model.sim.SimPackage;
import org.throughline.model.sim.ValueClause;
import org.throughline.sim.catalogue.Dimension;
import org.throughline.sim.run.Format;
import org.throughline.sim.run.Quantity;

/** The values that are worked out once before each run: lets, draws, and the params of robots and worlds. */
public final class RunValues {
    private RunValues() {}

    /** Whether a let or a measure can have the type. */
    public static boolean isSingle(Type type) {
        return type.isNumber() || type == Type.Primitive.BOOL || type instanceof Type.EnumOf;
    }

    public static boolean readsItself(ValueClause clause) {
        return clause instanceof MeasureClause
                && Places.within(clause.getValue(), Reference.class).stream().anyMatch(name -> Places.target(name) == clause);
    }

    /** Whether the expressions in this object name a let or a param, or draw. */
    public static boolean varies(EObject holder) {
        return Places.within(holder, Expression.class).stream().map(Places::target).anyMatch(RunValues::isStaged);
    }

    /** Whether the expression stands where lets, params and draws may: in what sets up a run. */
    public static boolean setsUpARun(Expression expression) {
        EObject outer = expression;
        while (outer.eContainer() instanceof Expression) {
            outer = outer.eContainer();
        }
        boolean inScenario = Places.enclosing(outer, Scenario.class).isPresent();
        return outer.eContainer() instanceof PropertyValue || outer.eContainingFeature() == DesignPackage.Literals.FIELD__VALUE
                || inScenario && (outer.eContainer() instanceof LetClause || outer.eContainer() instanceof Binding
                        || outer.eContainer() instanceof RobotClause
                        || outer.eContainingFeature() == SimPackage.Literals.SET_CLAUSE__VALUE);
    }

    /**
     * As {@link Constants#requireConstant}, but what sets up a run may also use lets, params and draws.
     *
     * @param subject what must be known, to start a sentence
     */
    public static Optional<Problem> requireKnown(String subject, Expression expression) {
        if (!setsUpARun(expression)) {
            return Constants.requireConstant(subject, expression);
        }
        return Places.within(expression, Expression.class).stream().filter(name -> {
            Named target = Places.target(name);
            return target != null && !Constants.isFixed(target) && !isStaged(target) && !Constants.qualifiesConstant(name);
        }).findFirst().map(name -> new Problem("not-constant", subject + " must be known before the run, but '"
                + Places.target(name).getName() + "' is " + (Places.target(name) instanceof Builtin ? "only known in a run"
                        : Sorts.of(Places.target(name))) + ".", name));
    }

    /** The name, form and unit of a let or a measure, with the value 0. */
    public static Quantity zeroOf(ValueClause clause) {
        return zeroOf(clause.getName(), Types.declared(clause), Dimensions.declared(clause));
    }

    static Quantity zeroOf(String name, Type type, Optional<Dimension> dimension) {
        return new Quantity(name, 0, formatOf(type), dimension.map(Dimension::unit).orElse(""));
    }

    public static Format formatOf(Type type) {
        if (type instanceof Type.EnumOf enumeration) {
            return Format.enumeration(enumeration.declaration().getLiterals().stream().map(EnumLiteral::getName).toList());
        }
        return type == Type.Primitive.BOOL ? Format.BOOL : type == Type.Primitive.INT ? Format.INT : Format.REAL;
    }

    private static boolean isStaged(Named target) {
        return target instanceof LetClause || target instanceof Parameter && target.eContainer() instanceof Assembly
                || LibraryName.namesDraw(target);
    }
}
