package org.throughline.engine;

import java.math.BigDecimal;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

import org.throughline.compiler.Tunable;
import org.throughline.lang.source.Location;
import org.throughline.lang.structure.Checks;
import org.throughline.lang.syntax.Quantities;
import org.throughline.lang.syntax.Units;
import org.throughline.lang.types.Constants;
import org.throughline.lang.types.DerivedParams;
import org.throughline.lang.types.Dimensions;
import org.throughline.lang.types.Settings;
import org.throughline.model.base.BaseFactory;
import org.throughline.model.base.NumberLiteral;
import org.throughline.model.design.EnumType;
import org.throughline.model.sim.CheckCase;
import org.throughline.sim.catalogue.Dimension;
import org.throughline.sim.catalogue.Numbers;
import org.throughline.sim.run.Format;
import org.throughline.sim.run.Setting;

/** Turns a request's {@code path = text} pairs into settings, by the rules that a scenario's {@code set} follows. */
final class Overrides {
    private static final Pattern NUMBER = Pattern.compile(
            "([+-]?)\\s*(0[xX]\\p{XDigit}+|(?:\\d+\\.?\\d*|\\.\\d+)(?:[eE][+-]?\\d{1,4})?)\\s*(\\p{L}\\S*)?");

    private final String path;
    private final String text;
    private final Tunable param;

    private Overrides(String path, String text, Tunable param) {
        this.path = path;
        // A Japanese input method types full-width digits.
        this.text = Normalizer.normalize(text, Normalizer.Form.NFKC).strip();
        this.param = param;
    }

    static List<Setting> resolve(CheckCase check, Map<String, String> texts, Map<String, Tunable> params) {
        Map<String, Object> values = Settings.values(check);
        List<Setting> settings = new ArrayList<>();
        texts.forEach((path, text) -> {
            Setting setting = resolveLate(path, text, params);
            settings.add(setting);
            values.put(path, typed(setting.value(), params.get(path)));
        });
        for (DerivedParams.Breach breach : DerivedParams.outOfRange(Checks.controller(check).orElseThrow(), values)) {
            texts.keySet().stream().filter(breach.causes()::contains).findFirst().ifPresent(path -> {
                throw new Overrides(path, texts.get(path), params.get(path)).refuse("out-of-range",
                        "that " + breach.describe() + " (" + Location.of(breach.parameter()) + ")");
            });
        }
        return settings;
    }

    /** For a param that is set after the start, when nothing is computed from it any more. */
    static Setting resolveLate(String path, String text, Map<String, Tunable> params) {
        Tunable param = params.get(path);
        if (param == null) {
            throw unknown(path, params.keySet());
        }
        return new Setting(param.channel().slot(), new Overrides(path, text, param).value());
    }

    /** As a constant of the model holds it. */
    private static Object typed(double value, Tunable param) {
        return switch (param.channel().format().type()) {
            case BOOL -> Boolean.valueOf(value != 0);
            case ENUM -> ((EnumType) param.declaration().getType().getClassifier()).getLiterals().get((int) value);
            case INT -> Integer.valueOf((int) value);
            case REAL -> Double.valueOf(value);
        };
    }

    private static EngineException unknown(String path, Set<String> paths) {
        List<String> elements = paths.stream().filter(other -> other.startsWith(path + "[")).toList();
        List<String> inParts = paths.stream().filter(other -> other.endsWith("." + path)).toList();
        String message = Choices.unknown("param", path, paths);
        if (!elements.isEmpty()) {
            message = "'" + path + "' is an array. Set one element at a time: " + Choices.list(elements) + ".";
        } else if (!inParts.isEmpty()) {
            message = "The controller has no param '" + path + "'. Name it with its part: " + Choices.list(inParts) + ".";
        }
        return new EngineException(EngineException.Blame.USAGE, "unknown-param", message);
    }

    private double value() {
        Format format = param.channel().format();
        return switch (format.type()) {
            case BOOL -> position(text, List.of("false", "true"));
            case ENUM -> position(withoutEnumName(), format.literals());
            case INT -> inRange(integer());
            case REAL -> inRange(number("a number, with or without a unit").doubleValue());
        };
    }

    private String withoutEnumName() {
        String prefix = param.declaration().getType().getClassifier().getName() + ".";
        return text.startsWith(prefix) ? text.substring(prefix.length()) : text;
    }

    private int position(String word, List<String> words) {
        if (!words.contains(word)) {
            throw refuse("wrong-type", "it takes one of " + Choices.list(words));
        }
        return words.indexOf(word);
    }

    private int integer() {
        String wanted = "a whole number of 32 bits, with no point or unit";
        if (number(wanted) instanceof Integer whole) {
            return whole;
        }
        throw refuse("wrong-type", "it takes " + wanted);
    }

    /** An Integer where the text is one that fits 32 bits, else a Double. */
    private Number number(String wanted) {
        Matcher parts = NUMBER.matcher(text);
        if (!parts.matches()) {
            throw refuse("wrong-type", "it takes " + wanted);
        }
        String unit = parts.group(3);
        if (unit != null && Units.named(unit).isEmpty()) {
            throw refuse("unknown-unit",
                    "'" + unit + "' is not a unit. Units are mm, cm, m, deg, rad, ms, s, rpm and rates such as mm/s");
        }
        NumberLiteral literal = BaseFactory.eINSTANCE.createNumberLiteral();
        literal.setText(parts.group(2));
        literal.setUnit(unit);
        Constants.dimensionOf(literal).ifPresent(this::requireDimension);
        BigDecimal exact = Quantities.fits(literal) && Quantities.isInteger(literal)
                ? BigDecimal.valueOf(Quantities.valueOf(literal).intValue()) : Quantities.exactValueOf(literal);
        double value = (parts.group(1).equals("-") ? exact.negate() : exact).doubleValue();
        if (!Double.isFinite(value)) {
            throw refuse("out-of-range", "that is too large");
        }
        if (Quantities.isInteger(literal) && value == (int) value) {
            return Integer.valueOf((int) value);
        }
        return Double.valueOf(value);
    }

    private void requireDimension(Dimension given) {
        Dimensions.declared(param.declaration()).filter(wanted -> !wanted.equals(given)).ifPresent(wanted -> {
            throw refuse("wrong-unit", "it takes " + wanted.description() + ", but this is " + given.description());
        });
    }

    private double inRange(double value) {
        if (value < param.low() || value > param.high()) {
            throw refuse("out-of-range", Numbers.exact(value) + " is outside its range, " + Numbers.exact(param.low()) + " .. "
                    + Numbers.exact(param.high()) + " (" + Location.of(param.declaration()) + ")");
        }
        return value;
    }

    private EngineException refuse(String code, String reason) {
        return new EngineException(EngineException.Blame.USAGE, code,
                "Cannot set " + path + " to '" + text + "': " + reason + ".");
    }
}
