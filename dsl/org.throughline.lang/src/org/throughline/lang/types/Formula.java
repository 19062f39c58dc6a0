package org.throughline.lang.types;

import org.throughline.model.base.Expression;

/** An expression that sets up a run, in a form that holds no model, so that any thread may work it out. */
public interface Formula {
    /**
     * A Boolean, an Integer (also for an enum's literal), a Double, or a List of such. Without a seed it is null where it
     * depends on a draw or has an error.
     *
     * @throws StagingException if it has no value for this seed
     */
    Object valueIn(Draws draws);

    /**
     * @param name names the streams of the expression's draws
     * @param listed whether each draw is among the run's drawn values; a let is listed as a whole instead
     */
    static Formula of(Expression expression, String name, boolean listed) {
        return new Formulas(name, listed).of(expression);
    }

    /** As a slot or a record holds it. */
    static double number(Object single) {
        return single instanceof Boolean truth ? truth ? 1 : 0 : ((Number) single).doubleValue();
    }

    /** This, with ints widened where the type has reals. */
    default Formula as(Type type) {
        return type.scalar() == Type.Primitive.REAL ? draws -> Evaluation.convert(valueIn(draws), Type.Primitive.REAL) : this;
    }
}
