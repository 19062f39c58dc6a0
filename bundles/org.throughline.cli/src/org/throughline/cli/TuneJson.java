package org.throughline.cli;

import java.util.OptionalDouble;

import com.google.gson.JsonElement;
import com.google.gson.JsonNull;
import com.google.gson.JsonObject;
import org.throughline.engine.Tuned;
import org.throughline.study.Parameter;
import org.throughline.study.StudyPlan;
import org.throughline.study.StudyResult;
import org.throughline.study.Trial;

/** A study's result for {@code --json}. */
final class TuneJson {
    private TuneJson() {
    }

    static void fill(JsonObject json, Tuned tuned, int threads) {
        StudyResult result = tuned.result();
        StudyPlan plan = result.plan();
        result.best().ifPresent(best -> json.add("best", trial(best)));
        json.add("trials", Json.array(result.trials(), TuneJson::trial));
        result.baseline().ifPresent(baseline -> json.add("baseline", trial(baseline)));
        json.addProperty("study", plan.name());
        json.addProperty("scenario", plan.scenario());
        json.addProperty("method", plan.method());
        json.addProperty("seed", plan.seed());
        json.addProperty("objective", plan.objective().text());
        json.addProperty("maximise", plan.objective().maximise());
        json.add("parameters", Json.array(plan.parameters(), TuneJson::parameter));
        json.addProperty("resumed", tuned.resumed());
        json.add("seconds", Json.number(tuned.seconds()));
        json.addProperty("threads", threads);
    }

    private static JsonObject parameter(Parameter parameter) {
        JsonObject json = new JsonObject();
        json.addProperty("name", parameter.name());
        json.addProperty("type", Text.word(parameter.format().type()));
        json.addProperty("unit", parameter.unit());
        json.add("low", Json.number(parameter.low()));
        json.add("high", Json.number(parameter.high()));
        json.add("choices", Json.array(parameter.choices(), Json::number));
        json.add("literals", Json.strings(parameter.format().literals()));
        return json;
    }

    private static JsonObject trial(Trial trial) {
        JsonObject json = new JsonObject();
        json.add("value", number(trial.value()));
        JsonObject params = new JsonObject();
        trial.params().forEach((name, value) -> params.add(name, Json.number(value)));
        json.add("params", params);
        json.addProperty("number", trial.number());
        json.addProperty("passed", trial.passed());
        json.add("broken", Json.strings(trial.broken()));
        json.add("runs", Json.array(trial.runs(), TuneJson::run));
        trial.refusal().ifPresent(refusal -> json.addProperty("refusal", refusal));
        return json;
    }

    private static JsonObject run(Trial.Run run) {
        JsonObject json = new JsonObject();
        json.addProperty("seed", run.seed());
        json.addProperty("outcome", run.outcome().label());
        json.addProperty("passed", run.passed());
        json.add("value", number(run.value()));
        return json;
    }

    private static JsonElement number(OptionalDouble value) {
        return value.isPresent() ? Json.number(value.getAsDouble()) : JsonNull.INSTANCE;
    }
}
