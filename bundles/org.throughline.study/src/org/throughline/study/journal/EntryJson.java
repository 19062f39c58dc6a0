package org.throughline.study.journal;

import java.nio.charset.StandardCharsets;
import java.util.HexFormat;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Function;
import java.util.zip.CRC32;

import com.google.gson.JsonArray;
import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonParseException;
import com.google.gson.JsonParser;
import com.google.gson.JsonPrimitive;
import org.throughline.sim.run.Outcome;
import org.throughline.study.Trial;

/** An entry as one line of JSON. Each carries a checksum of the rest of it, so a changed line is never believed. */
final class EntryJson {
    static final int VERSION = 1;
    private static final String FORMAT = "throughline-study";
    private static final String CHECKSUM = "crc";

    private EntryJson() {
    }

    static String write(Entry entry) {
        JsonObject json = new JsonObject();
        if (entry instanceof Entry.Header header) {
            json.addProperty("format", FORMAT);
            json.addProperty("version", VERSION);
            json.addProperty("study", header.study());
            json.addProperty("digest", header.digest());
            json.addProperty("runner", header.runner());
            json.addProperty("method", header.method());
            json.addProperty("seed", header.seed());
            json.addProperty("random", header.randomTrials());
            json.addProperty("grid", header.gridTrials());
        } else if (entry instanceof Entry.Start start) {
            json.addProperty("budget", start.budget());
            json.addProperty("model", start.model());
            json.add("baseline", write(start.baseline()));
        } else if (entry instanceof Entry.Tried tried) {
            json = write(tried.trial());
            JsonArray point = new JsonArray();
            tried.point().forEach(point::add);
            json.add("point", point);
        } else {
            json.addProperty("end", ((Entry.End) entry).trials());
        }
        json.addProperty(CHECKSUM, checksum(json));
        return json.toString();
    }

    /** Empty if the line is no entry of this version, or has been changed. */
    static Optional<Entry> read(String line) {
        return object(line).filter(json -> json.remove(CHECKSUM) instanceof JsonPrimitive stated
                && stated.getAsString().equals(checksum(json))).flatMap(EntryJson::entry);
    }

    /** The version that a header names, whether or not the rest of it can be read. */
    static Optional<String> versionOf(String line) {
        return object(line).filter(json -> new JsonPrimitive(FORMAT).equals(json.get("format")))
                .map(json -> json.get("version")).map(JsonElement::toString);
    }

    private static Optional<JsonObject> object(String line) {
        try {
            return JsonParser.parseString(line) instanceof JsonObject json ? Optional.of(json) : Optional.empty();
        } catch (JsonParseException notJson) {
            return Optional.empty();
        }
    }

    private static Optional<Entry> entry(JsonObject json) {
        if (json.has("format")) {
            return json.get("version").getAsInt() != VERSION ? Optional.empty()
                    : Optional.of(new Entry.Header(json.get("study").getAsString(), json.get("digest").getAsString(),
                            json.get("runner").getAsString(), json.get("method").getAsString(), json.get("seed").getAsLong(),
                            json.get("random").getAsInt(), json.get("grid").getAsInt()));
        }
        if (json.has("budget")) {
            return Optional.of(new Entry.Start(json.get("budget").getAsInt(), json.get("model").getAsString(),
                    trial(json.getAsJsonObject("baseline"))));
        }
        if (json.has("trial")) {
            return Optional.of(new Entry.Tried(list(json, "point", JsonElement::getAsDouble), trial(json)));
        }
        return Optional.ofNullable(json.get("end")).map(trials -> new Entry.End(trials.getAsInt()));
    }

    private static JsonObject write(Trial trial) {
        JsonObject json = new JsonObject();
        json.addProperty("trial", trial.number());
        JsonObject params = new JsonObject();
        trial.params().forEach(params::addProperty);
        json.add("params", params);
        trial.value().ifPresent(value -> json.addProperty("value", value));
        json.addProperty("passed", trial.passed());
        JsonArray runs = new JsonArray();
        trial.runs().forEach(run -> runs.add(write(run)));
        json.add("runs", runs);
        JsonArray broken = new JsonArray();
        trial.broken().forEach(broken::add);
        json.add("broken", broken);
        trial.refusal().ifPresent(refusal -> json.addProperty("refusal", refusal));
        return json;
    }

    private static JsonObject write(Trial.Run run) {
        JsonObject json = new JsonObject();
        json.addProperty("seed", run.seed());
        json.addProperty("outcome", run.outcome().label());
        json.addProperty("passed", run.passed());
        run.value().ifPresent(value -> json.addProperty("value", value));
        return json;
    }

    private static Trial trial(JsonObject json) {
        Map<String, Double> params = new LinkedHashMap<>();
        json.getAsJsonObject("params").entrySet().forEach(param -> params.put(param.getKey(), param.getValue().getAsDouble()));
        return new Trial(json.get("trial").getAsInt(), params, value(json), json.get("passed").getAsBoolean(),
                list(json, "runs", run -> run(run.getAsJsonObject())), list(json, "broken", JsonElement::getAsString),
                Optional.ofNullable(json.get("refusal")).map(JsonElement::getAsString));
    }

    private static Trial.Run run(JsonObject json) {
        return new Trial.Run(json.get("seed").getAsLong(),
                Outcome.valueOf(json.get("outcome").getAsString().toUpperCase(Locale.ROOT)), json.get("passed").getAsBoolean(),
                value(json));
    }

    private static OptionalDouble value(JsonObject json) {
        return json.has("value") ? OptionalDouble.of(json.get("value").getAsDouble()) : OptionalDouble.empty();
    }

    private static <T> List<T> list(JsonObject json, String key, Function<JsonElement, T> item) {
        return json.getAsJsonArray(key).asList().stream().map(item).toList();
    }

    private static String checksum(JsonObject json) {
        CRC32 crc = new CRC32();
        crc.update(json.toString().getBytes(StandardCharsets.UTF_8));
        return HexFormat.of().toHexDigits((int) crc.getValue());
    }
}
