package org.throughline.sim.catalogue;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;

/** A property's value. Numbers are in the base units mm, deg and s. */
public sealed interface Value {
    record Number(double value) implements Value {
    }

    record Point(double x, double y) implements Value {
        public static final Point ORIGIN = new Point(0, 0);
    }

    record Sequence(List<Value> items) implements Value {
        public Sequence {
            items = List.copyOf(items);
        }
    }

    /** A call such as {@code left(400 mm, 180 deg)}; see {@link FormType}. */
    record Form(String name, List<Value> arguments) implements Value {
        public Form {
            arguments = List.copyOf(arguments);
        }

        public static Form of(String name, double... arguments) {
            return new Form(name, Arrays.stream(arguments).<Value>mapToObj(Number::new).toList());
        }

        public double number(int index) {
            return ((Number) arguments.get(index)).value();
        }
    }

    /** @param name as the user wrote it */
    record File(String name, Path location) implements Value {
    }

    record Text(String value) implements Value {
    }

    record Flag(boolean value) implements Value {
    }
}
