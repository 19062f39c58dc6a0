package org.throughline.lang.validation.usdm;

import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;

/** Remembers a costly function of a text, since an editor has every spec checked again when one is reworded. */
final class TextCache<T> {
    private static final int MOST_TEXTS = 50_000;

    private final Map<String, T> known = new ConcurrentHashMap<>();
    private final Function<String, T> function;

    /** The function's results must be immutable: all projects and threads share them. */
    TextCache(Function<String, T> function) {
        this.function = function;
    }

    T get(String text) {
        if (known.size() > MOST_TEXTS) {
            known.clear();
        }
        return known.computeIfAbsent(text, function);
    }
}
