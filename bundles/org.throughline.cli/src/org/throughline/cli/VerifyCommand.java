package org.throughline.cli;

import java.nio.file.Path;
import java.util.List;

import com.google.gson.JsonArray;
import com.google.gson.JsonObject;
import org.throughline.engine.BuildFolder;
import org.throughline.engine.Verification;
import org.throughline.engine.Verifying;
import org.throughline.lang.project.Project;
import org.throughline.model.usdm.Traceable;
import org.throughline.trace.CheckResult;
import org.throughline.trace.Coverage;
import org.throughline.trace.DesignElement;
import org.throughline.trace.Repeats;
import org.throughline.trace.Tally;
import org.throughline.trace.impact.UnlinkedDesign;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(name = "verify", description = "Run every test and scenario on the generated code, and report which specs are verified.")
final class VerifyCommand implements Action {
    @Parameters(paramLabel = "DIR", description = Arguments.FOLDER)
    Path folder;

    @Option(names = "--strict", description = "Also fail when a spec is not verified, reviewed or waived, or a link is suspect.")
    boolean strict;

    @Mixin
    RunningOptions running = new RunningOptions();

    @Override
    public void declare(JsonObject json) {
        json.add("checks", new JsonArray());
        json.add("specs", new JsonArray());
        json.add("states", tally(new Tally(0, List.of())));
        json.add("transitions", tally(new Tally(0, List.of())));
    }

    @Override
    public int execute(Output output) {
        Verification verification = Verifying.verify(folder, () -> output.open(folder), running.verifyRequest(),
                output.progress(), verdict -> { });
        if (verification.coverage().isEmpty()) {
            output.report(verification.diagnostics());
            output.line("Nothing was verified: the model has " + output.palette().bad(output.tally()) + ".");
            return ExitStatus.FAILED;
        }
        Coverage coverage = verification.coverage().get();
        BuildFolder build = BuildFolder.of(verification.project());
        output.report(coverage.warnings());
        output.record(verification.diagnostics());
        if (strict) {
            output.record(verification.strictErrors());
        }
        if (output.asJson()) {
            fill(output.json(), coverage, build);
        } else {
            VerifySummary.print(coverage, output);
            if (strict && !coverage.allSpecsSettled()) {
                output.line(output.palette().bad("Failed: --strict needs every spec to be verified, reviewed or waived."));
            }
            if (strict && !coverage.trace().suspects().all().isEmpty()) {
                output.line(output.palette().bad("Failed: --strict allows no suspect link."));
            }
            output.line("Report: " + output.path(build.htmlReport()));
        }
        return ExitStatus.of(strict ? verification.passedStrictly() : verification.passed());
    }

    private static void fill(JsonObject json, Coverage coverage, BuildFolder build) {
        json.add("checks", Json.array(coverage.results(), result -> check(coverage.trace().project(), result)));
        json.add("specs", statuses(coverage, coverage.trace().specs()));
        json.add("states", tally(coverage.states()));
        json.add("transitions", tally(coverage.transitions()));
        json.add("requirements", statuses(coverage, coverage.trace().requirements()));
        json.add("goals", statuses(coverage, coverage.trace().goals()));
        json.add("useCases", statuses(coverage, coverage.trace().useCases()));
        json.add("risks", statuses(coverage, coverage.trace().risks()));
        json.add("changes", statuses(coverage, coverage.trace().changes()));
        json.add("unlinkedDesign", Json.array(UnlinkedDesign.of(coverage.trace()), TraceJson::element));
        json.addProperty("report", build.htmlReport().toAbsolutePath().normalize().toString());
        json.addProperty("junit", build.junitReport().toAbsolutePath().normalize().toString());
    }

    private static JsonObject check(Project project, CheckResult result) {
        JsonObject json = new JsonObject();
        json.addProperty("name", result.name());
        json.addProperty("kind", result.kind());
        Json.run(result.record()).entrySet().forEach(entry -> json.add(entry.getKey(), entry.getValue()));
        if (result.scenario().isEmpty()) {
            List.of("seed", "travelled", "pose").forEach(json::remove);
        }
        json.addProperty("passed", result.passed());
        result.repeats().ifPresent(repeats -> json.add("repeats", repeats(project, result, repeats)));
        return json;
    }

    private static JsonObject repeats(Project project, CheckResult result, Repeats repeats) {
        JsonObject json = new JsonObject();
        json.addProperty("firstSeed", repeats.runs().get(0).seed());
        json.addProperty("needed", repeats.quota().needed());
        json.add("success", Json.success(repeats.rate()));
        json.add("failingSeeds", Json.seeds(repeats.failingSeeds()));
        json.add("expectations", Json.array(result.verdicts(), verdict -> {
            JsonObject expectation = new JsonObject();
            expectation.addProperty("text", verdict.text());
            expectation.addProperty("verdict", Text.word(verdict.verdict()));
            expectation.addProperty("held", repeats.held(verdict.index()));
            return expectation;
        }));
        json.add("measures", Json.array(repeats.measures(), Json::summary));
        json.add("failures", Json.array(result.seedFailures(project), Json::seedFailure));
        return json;
    }

    private static JsonArray statuses(Coverage coverage, List<? extends Traceable> items) {
        return Json.array(items, item -> {
            JsonObject json = new JsonObject();
            json.addProperty("id", item.getName());
            json.addProperty("status", coverage.status(item).label());
            json.addProperty("explanation", coverage.explanation(item));
            json.add("boxes", TraceJson.boxes(coverage.boxes(item)));
            json.addProperty("suspect", coverage.trace().suspects().has(item));
            return json;
        });
    }

    private static JsonObject tally(Tally tally) {
        JsonObject json = new JsonObject();
        json.addProperty("covered", tally.covered());
        json.addProperty("total", tally.total());
        json.add("uncovered", Json.strings(tally.uncovered().stream().map(DesignElement::name).toList()));
        return json;
    }
}
