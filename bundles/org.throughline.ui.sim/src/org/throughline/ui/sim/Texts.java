package org.throughline.ui.sim;

import java.math.BigDecimal;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.Stream;

import org.eclipse.osgi.util.NLS;
import org.eclipse.swt.graphics.GC;
import org.throughline.engine.replay.Intervention;
import org.throughline.engine.replay.Replay;
import org.throughline.engine.replay.Watch;
import org.throughline.lang.source.Location;
import org.throughline.sim.catalogue.Numbers;
import org.throughline.sim.run.Format;
import org.throughline.ui.model.ModelTexts;

/** Wording that several views share. */
public final class Texts {
    private Texts() {
    }

    /** In seconds, with as many decimal places as tell one tick from the next. */
    public static String clock(long micros, long periodMicros) {
        int places = Math.max(2, BigDecimal.valueOf(periodMicros, 6).stripTrailingZeros().scale());
        return String.format(Locale.ROOT, "%." + places + "f", micros / 1e6);
    }

    public static String name(Watch watch) {
        return watch.unit().isEmpty() ? watch.name() : watch.name() + " [" + watch.unit() + "]";
    }

    /** The names of a bool's or an enum's values; empty for a number. */
    public static List<String> literals(Watch watch) {
        return watch.format().type() == Format.Type.BOOL ? List.of("false", "true") : watch.format().literals();
    }

    /** What a param can be set to. */
    public static String allowed(Watch param) {
        if (!literals(param).isEmpty()) {
            return String.join(", ", literals(param));
        }
        boolean whole = param.format().type() == Format.Type.INT;
        return param.range().equals(Watch.UNLIMITED) ? whole ? Messages.anyWhole : Messages.anyNumber
                : NLS.bind(whole ? Messages.wholeWithin : Messages.numberWithin, Numbers.exact(param.range().from()),
                        Numbers.exact(param.range().to()));
    }

    /** The check, its seed and what was done to it by hand. */
    public static String describe(Replay replay) {
        String name = replay.record().name();
        return Stream.concat(Stream.of(replay.isTest() ? name : NLS.bind(Messages.withSeed, name, replay.record().seed())),
                replay.experiment().interventions().stream().map(Intervention::clause)).collect(Collectors.joining("; "));
    }

    /** The text at a place in the model that a run was made from, on one line. */
    public static String source(ModelTexts texts, Location location) {
        String text = texts.byFile().getOrDefault(location.file(), "");
        int end = Math.min(text.length(), location.offset() + location.length());
        return text.substring(Math.min(location.offset(), end), end).replaceAll("\\s+", " ");
    }

    /** Cut, with an ellipsis, to so many pixels. */
    public static String fitted(GC gc, String text, int width) {
        if (gc.stringExtent(text).x <= width) {
            return text;
        }
        int count = Math.min(text.codePointCount(0, text.length()), width / 3);
        for (; count > 0; count -= 1 + count / 16) {
            String cut = text.substring(0, text.offsetByCodePoints(0, count)) + "…";
            if (gc.stringExtent(cut).x <= width) {
                return cut;
            }
        }
        return "";
    }
}
