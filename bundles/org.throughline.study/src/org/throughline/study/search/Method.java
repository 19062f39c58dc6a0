package org.throughline.study.search;

import java.util.Arrays;
import java.util.Locale;
import java.util.Optional;

/** The ways to search. */
public enum Method {
    BAYES, RANDOM, GRID, CMAES;

    /** The name users write. */
    public String word() {
        return name().toLowerCase(Locale.ROOT);
    }

    public static Optional<Method> named(String word) {
        return Arrays.stream(values()).filter(method -> method.word().equals(word)).findFirst();
    }
}
