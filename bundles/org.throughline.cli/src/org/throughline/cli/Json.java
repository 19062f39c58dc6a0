package org.throughline.cli;

import java.util.Collection;
import java.util.List;
import java.util.function.Function;

import com.google.gson.GsonBuilder;
import com.google.gson.JsonArray;
import com.google.gson.JsonElement;
import com.google.gson.JsonNull;
import com.google.gson.JsonObject;
import com.google.gson.JsonPrimitive;
import org.throughline.lang.source.Diagnostic;
import org.throughline.lang.source.Location;
import org.throughline.sim.run.ExpectationResult;
import org.throughline.sim.run.Format;
import org.throughline.sim.run.LogEntry;
import org.throughline.sim.run.MeasureResult;
import org.throughline.sim.run.MeasureSummary;
import org.throughline.sim.run.Quantity;
import org.throughline.sim.run.RunRecord;
import org.throughline.trace.SeedFailure;
import org.throughline.trace.SuccessRate;

/** The pieces of JSON that several commands share. */
final class Json {
    private Json() {
    }

    static String text(JsonObject object) {
        return new GsonBuilder().setPrettyPrinting().serializeNulls().disableHtmlEscaping().create().toJson(object);
    }

    static <T> JsonArray array(Collection<T> items, Function<T, JsonElement> convert) {
        JsonArray array = new JsonArray();
        items.forEach(item -> array.add(convert.apply(item)));
        return array;
    }

    static JsonArray strings(Collection<String> items) {
        JsonArray array = new JsonArray();
        items.forEach(array::add);
        return array;
    }

    /** JSON has no NaN or infinity, so those are null. */
    static JsonElement number(double value) {
        return Double.isFinite(value) ? new JsonPrimitive(value) : JsonNull.INSTANCE;
    }

    static JsonObject location(Location location) {
        JsonObject json = new JsonObject();
        json.addProperty("file", location.file());
        json.addProperty("line", location.line());
        json.addProperty("column", location.column());
        return json;
    }

    static JsonObject diagnostic(Diagnostic diagnostic) {
        JsonObject json = location(diagnostic.location());
        json.addProperty("severity", Text.word(diagnostic.severity()));
        json.addProperty("code", diagnostic.code());
        json.addProperty("message", diagnostic.message());
        return json;
    }

    static JsonObject run(RunRecord run) {
        JsonObject pose = new JsonObject();
        pose.add("x", number(run.pose().x()));
        pose.add("y", number(run.pose().y()));
        pose.add("heading", number(run.pose().heading()));
        JsonObject json = new JsonObject();
        json.addProperty("seed", run.seed());
        json.addProperty("outcome", run.outcome().label());
        json.addProperty("passed", run.passed());
        json.add("time", number(run.time()));
        json.add("travelled", number(run.travelled()));
        json.add("pose", pose);
        json.add("expectations", array(run.expectations(), Json::expectation));
        if (!run.drawn().isEmpty()) {
            json.add("drawn", array(run.drawn(), Json::quantity));
        }
        if (!run.measures().isEmpty()) {
            json.add("measures", array(run.measures(), Json::measure));
        }
        if (!run.log().isEmpty()) {
            json.add("log", array(run.log(), Json::logEntry));
        }
        return json;
    }

    private static JsonObject quantity(Quantity quantity) {
        JsonObject json = new JsonObject();
        json.addProperty("name", quantity.name());
        json.add("value", value(quantity.format(), quantity.value()));
        json.addProperty("unit", quantity.unit());
        return json;
    }

    private static JsonObject measure(MeasureResult measure) {
        JsonObject json = quantity(measure.quantity());
        json.addProperty("reached", measure.reached());
        if (measure.reached()) {
            json.add("time", number(measure.timeMicros() / 1e6));
        }
        return json;
    }

    static JsonObject success(SuccessRate rate) {
        JsonObject json = new JsonObject();
        json.addProperty("passed", rate.passed());
        json.addProperty("total", rate.total());
        json.add("rate", number(rate.rate()));
        json.add("low", number(rate.low()));
        json.add("high", number(rate.high()));
        return json;
    }

    static JsonObject summary(MeasureSummary measure) {
        JsonObject json = new JsonObject();
        json.addProperty("name", measure.name());
        json.addProperty("unit", measure.sample().unit());
        json.addProperty("reached", measure.reached());
        if (measure.reached() > 0) {
            json.add("mean", number(measure.mean()));
            json.add("min", number(measure.least()));
            json.add("max", number(measure.most()));
        }
        return json;
    }

    static JsonObject seedFailure(SeedFailure failure) {
        JsonObject json = new JsonObject();
        json.addProperty("code", failure.failure().code());
        json.addProperty("what", failure.what());
        json.addProperty("file", failure.failure().location().file());
        json.addProperty("line", failure.failure().location().line());
        json.add("seeds", seeds(failure.seeds()));
        return json;
    }

    static JsonArray seeds(List<Long> seeds) {
        JsonArray json = new JsonArray();
        seeds.forEach(json::add);
        return json;
    }

    private static JsonObject logEntry(LogEntry entry) {
        JsonObject json = new JsonObject();
        json.add("time", number(entry.timeMicros() / 1e6));
        json.addProperty("text", entry.text());
        entry.site().ifPresentOrElse(site -> {
            json.addProperty("label", site.label());
            site.format().ifPresent(format -> json.add("value", value(format, entry.value())));
            json.addProperty("file", site.file());
            json.addProperty("line", site.line());
        }, () -> json.addProperty("missing", (long) entry.value()));
        return json;
    }

    private static JsonElement value(Format format, double value) {
        return switch (format.type()) {
            case BOOL -> new JsonPrimitive(value != 0);
            case INT -> new JsonPrimitive((long) value);
            case REAL -> number(value);
            case ENUM -> new JsonPrimitive(format.format(value));
        };
    }

    static JsonObject expectation(ExpectationResult result) {
        JsonObject json = new JsonObject();
        json.addProperty("text", result.text());
        json.addProperty("mode", Text.word(result.mode()));
        json.addProperty("verdict", Text.word(result.verdict()));
        json.add("time", number(result.time()));
        result.snapshot().ifPresent(snapshot -> {
            JsonObject values = new JsonObject();
            snapshot.values().forEach(reading -> values.addProperty(reading.name(), reading.value()));
            json.add("values", values);
            json.add("activeStates", strings(snapshot.activeStates()));
        });
        return json;
    }
}
