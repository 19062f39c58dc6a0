package org.throughline.engine;

import java.math.BigDecimal;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

import org.throughline.compiler.CompiledCheck;
import org.throughline.compiler.Tunable;
import org.throughline.lang.source.Location;
import org.throughline.lang.structure.Checks;
import org.throughline.lang.syntax.Quantities;
import org.throughline.lang.syntax.Units;
import org.throughline.lang.types.Constants;
import org.throughline.lang.types.DerivedParams;
import org.throughline.lang.types.Dimensions;
import org.throughline.lang.types.RunValues;
import org.throughline.lang.types.Settings;
import org.throughline.lang.types.Types;
import org.throughline.model.base.BaseFactory;
import org.throughline.model.base.NumberLiteral;
import org.throughline.model.design.EnumType;
import org.throughline.model.sim.CheckCase;
import org.throughline.model.sim.LetClause;
import org.throughline.sim.catalogue.Dimension;
import org.throughline.sim.catalogue.Numbers;
import org.throughline.sim.run.Format;
import org.throughline.sim.run.ScenarioPlan;
import org.throughline.sim.run.Setting;

/** Turns a request's {@code path = text} pairs into settings, by the rules that a scenario's {@code set} follows. */
final class Overrides {
    private static final Pattern NUMBER = Pattern.compile(
            "([+-]?)\\s*(0[xX]\\p{XDigit}+|(?:\\d+\\.?\\d*|\\.\\d+)(?:[eE][+-]?\\d{1,4})?)\\s*(\\p{L}\\S*)?");

    private static final String THIS = "this.";

    private final String path;
    private final String text;
    private final Target target;

    /** What a param or a let takes. */
    private record Target(Format format, String typeName, Optional<Dimension> dimension, double low, double high,
            Location location) {
        static Target of(Tunable param) {
            return new Target(param.channel().format(), param.declaration().getType().getClassifier().getName(),
                    Dimensions.declared(param.declaration()), param.low(), param.high(), Location.of(param.declaration()));
        }

        static Target of(LetClause let) {
            return new Target(RunValues.zeroOf(let).format(), Types.describe(Types.declared(let)), Dimensions.declared(let),
                    Double.NEGATIVE_INFINITY, Double.POSITIVE_INFINITY, Location.of(let));
        }
    }

    private Overrides(String path, String text, Target target) {
        this.path = path;
        // A Japanese input method types full-width digits.
        this.text = Normalizer.normalize(text, Normalizer.Form.NFKC).strip();
        this.target = target;
    }

    /** The scenario's plan with these lets and params fixed. A let wins over a param of its name, which is 'this.NAME'. */
    static ScenarioPlan apply(CompiledCheck compiled, Map<String, String> texts) {
        Map<String, LetClause> lets = new LinkedHashMap<>();
        CheckCase scenario = Checks.scenario(compiled.check()).orElseThrow();
        Checks.clauses(scenario, LetClause.class).forEach(let -> lets.put(let.getName(), let));
        Map<String, Double> fixed = new HashMap<>();
        Map<String, String> params = new LinkedHashMap<>();
        texts.forEach((path, text) -> {
            String param = path.startsWith(THIS) ? path.substring(THIS.length()) : path;
            if (lets.containsKey(path)) {
                fixed.put(path, new Overrides(path, text, Target.of(lets.get(path))).value());
            } else if (compiled.parameters().containsKey(param)) {
                params.put(param, text);
            } else {
                throw unknown(param, compiled.parameters().keySet(), lets.keySet());
            }
        });
        return compiled.scenario().orElseThrow().withLets(fixed)
                .withSettings(resolve(scenario, params, compiled.parameters()));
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
                throw new Overrides(path, texts.get(path), Target.of(params.get(path))).refuse("out-of-range",
                        "that " + breach.describe() + " (" + Location.of(breach.parameter()) + ")");
            });
        }
        return settings;
    }

    /** For a param that is set after the start, when nothing is computed from it any more. */
    static Setting resolveLate(String path, String text, Map<String, Tunable> params) {
        Tunable param = params.get(path);
        if (param == null) {
            throw unknown(path, params.keySet(), Set.of());
        }
        return new Setting(param.channel().slot(), new Overrides(path, text, Target.of(param)).value());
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

    private static EngineException unknown(String path, Set<String> paths, Set<String> lets) {
        List<String> elements = paths.stream().filter(other -> other.startsWith(path + "[")).toList();
        List<String> inParts = paths.stream().filter(other -> other.endsWith("." + path)).toList();
        String message = lets.isEmpty() ? Choices.unknown("param", path, paths)
                : Choices.unknown("setting", path, Stream.concat(lets.stream(), paths.stream()).toList());
        if (!elements.isEmpty()) {
            message = "'" + path + "' is an array. Set one element at a time: " + Choices.list(elements) + ".";
        } else if (!inParts.isEmpty()) {
            message = "The controller has no param '" + path + "'. Name it with its part: " + Choices.list(inParts) + ".";
        }
        return new EngineException(EngineException.Blame.USAGE, "unknown-param", message);
    }

    private double value() {
        Format format = target.format();
        return switch (format.type()) {
            case BOOL -> position(text, List.of("false", "true"));
            case ENUM -> position(withoutEnumName(), format.literals());
            case INT -> inRange(integer());
            case REAL -> inRange(number("a number, with or without a unit").doubleValue());
        };
    }

    private String withoutEnumName() {
        String prefix = target.typeName() + ".";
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
        target.dimension().filter(wanted -> !wanted.equals(given)).ifPresent(wanted -> {
            throw refuse("wrong-unit", "it takes " + wanted.description() + ", but this is " + given.description());
        });
    }

    private double inRange(double value) {
        if (value < target.low() || value > target.high()) {
            throw refuse("out-of-range", Numbers.exact(value) + " is outside its range, " + Numbers.exact(target.low()) + " .. "
                    + Numbers.exact(target.high()) + " (" + target.location() + ")");
        }
        return value;
    }

    private EngineException refuse(String code, String reason) {
        return new EngineException(EngineException.Blame.USAGE, code,
                "Cannot set " + path + " to '" + text + "': " + reason + ".");
    }
}
