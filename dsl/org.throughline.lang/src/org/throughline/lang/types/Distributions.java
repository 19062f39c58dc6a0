package org.throughline.lang.types;

import java.util.List;
import java.util.Optional;

import org.throughline.lang.library.LibraryName;
import org.throughline.sim.catalogue.Numbers;
import org.throughline.sim.physics.Noise;

/** What each draw makes of its stream. Recorded seeds stand for these very steps, so they must never change. */
public final class Distributions {
    private Distributions() {}

    /** Why nothing can be drawn with these arguments, which are of the right types. */
    public static Optional<String> objection(LibraryName function, List<Object> arguments) {
        if (function == LibraryName.ONE_OF) {
            return Optional.empty();
        }
        double first = Formula.number(arguments.get(0));
        double second = Formula.number(arguments.get(1));
        if (!Double.isFinite(second - first)) {
            return Optional.of("'" + function.text() + "' takes finite numbers.");
        }
        if (function == LibraryName.NORMAL) {
            return second >= 0 ? Optional.empty()
                    : Optional.of("The deviation of 'normal' is " + Numbers.exact(second) + ", but cannot be negative.");
        }
        return first <= second ? Optional.empty() : Optional.of("'" + function.text() + "' takes its low end first, but "
                + Numbers.exact(first) + " is above " + Numbers.exact(second) + ".");
    }

    static Object draw(LibraryName function, List<Object> arguments, Noise stream) {
        if (function == LibraryName.ONE_OF) {
            return arguments.get((int) (stream.uniform() * arguments.size()));
        }
        double first = Formula.number(arguments.get(0));
        double second = Formula.number(arguments.get(1));
        if (function == LibraryName.RANDOM_INT) {
            return Integer.valueOf((int) (first + Math.floor(stream.uniform() * (second - first + 1))));
        }
        return Double.valueOf(function == LibraryName.NORMAL ? first + stream.gaussian(second)
                : Math.min(second, first + stream.uniform() * (second - first)));
    }
}
