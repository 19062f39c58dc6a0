package org.throughline.lang.world;

import java.util.Optional;

import org.throughline.lang.source.Location;
import org.throughline.lang.types.Constants;
import org.throughline.lang.types.Draws;
import org.throughline.lang.types.Formula;
import org.throughline.lang.types.Types;
import org.throughline.model.base.Expression;
import org.throughline.model.design.Field;
import org.throughline.model.design.Parameter;
import org.throughline.sim.catalogue.Numbers;

/** The value that a param gets for a run, and the range that it must lie in. It holds no model. */
public record ParamValue(String name, Formula formula, double low, double high, Location location) implements Formula {
    /** @param stream names the draws in the value */
    public static ParamValue of(Field field, Expression value, String stream) {
        Optional<Parameter> param = Optional.of(field).filter(Parameter.class::isInstance).map(Parameter.class::cast);
        return new ParamValue(field.getName(), Formula.of(value, stream, true).as(Types.declared(field)),
                param.map(Parameter::getLow).flatMap(Constants::numberOf).orElse(Double.NaN),
                param.map(Parameter::getHigh).flatMap(Constants::numberOf).orElse(Double.NaN),
                Location.whole(value == null ? field : value));
    }

    @Override
    public Object valueIn(Draws draws) {
        Object value = formula.valueIn(draws);
        if (value instanceof Number number && low <= high && !(number.doubleValue() >= low && number.doubleValue() <= high)) {
            throw draws.error(location, "out-of-range", Numbers.exact(number.doubleValue()) + " is outside the range of '" + name
                    + "', " + Numbers.exact(low) + " .. " + Numbers.exact(high) + ".");
        }
        return value;
    }
}
