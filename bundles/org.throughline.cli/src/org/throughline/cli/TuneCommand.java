package org.throughline.cli;

import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.OptionalLong;
import java.util.Set;
import java.util.TreeSet;
import java.util.concurrent.CancellationException;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.IntStream;

import com.google.gson.JsonArray;
import com.google.gson.JsonNull;
import com.google.gson.JsonObject;
import org.throughline.engine.BuildFolder;
import org.throughline.engine.EngineException;
import org.throughline.engine.TuneRequest;
import org.throughline.engine.Tuned;
import org.throughline.engine.Tuning;
import org.throughline.engine.Workers;
import org.throughline.lang.edit.Edit;
import org.throughline.lang.edit.Replacement;
import org.throughline.lang.project.Project;
import org.throughline.lang.source.Diagnostic;
import org.throughline.lang.source.Lines;
import org.throughline.lang.source.Severity;
import org.throughline.lang.study.Studies;
import org.throughline.study.StudyResult;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(name = "tune", description = "Run a study: search for the best params, or map the success rate over them.")
final class TuneCommand implements Action {
    @Parameters(paramLabel = "DIR", description = Arguments.FOLDER)
    Path folder;

    @Option(names = "--study", paramLabel = "NAME", description = "The study. Not needed when there is only one.")
    String study;

    @Option(names = "--method", paramLabel = "METHOD", description = "bayes, random, grid or cmaes (default: the study's own).")
    String method;

    @Option(names = "--trials", paramLabel = "N", description = "How many trials to make (default: the study's own).")
    Long trials;

    @Option(names = "--seed", paramLabel = "N", description = "The seed of the search, or of a sweep's first run.")
    Long seed;

    @Option(names = "--fresh", description = "Set the journal aside and start again, instead of resuming.")
    boolean fresh;

    @Option(names = "--apply", description = "Write the best values into the model.")
    boolean apply;

    @Mixin
    RunningOptions running = new RunningOptions();

    @Mixin
    SparkOptions spark = new SparkOptions();

    @Mixin
    HakoniwaOptions hakoniwa = new HakoniwaOptions();

    @Override
    public void declare(JsonObject json) {
        json.add("best", JsonNull.INSTANCE);
        json.add("trials", new JsonArray());
    }

    @Override
    public int execute(Output output) {
        return hakoniwa.execute(spark.workers(output.progress()), output, workers -> execute(output, workers));
    }

    private int execute(Output output, Workers workers) {
        TuneRequest request = new TuneRequest(Optional.ofNullable(study),
                Optional.ofNullable(method).map(word -> word.toLowerCase(Locale.ROOT)),
                trials == null ? OptionalInt.empty() : OptionalInt.of(Arguments.count("--trials", trials, Studies.MOST_TRIALS)),
                seed == null ? OptionalLong.empty() : OptionalLong.of(seed), running.backend, running.threads(), fresh,
                workers);
        Project project = output.open(folder);
        if (apply) {
            Tuning.requireApplicable(project, request);
        }
        Tuned tuned = tune(project, request, output);
        StudyResult result = tuned.result();
        TuneJson.fill(output.json(), tuned, request.threads());
        TuneSummary.print(tuned, output);
        output.line("Journal: " + output.path(tuned.journal()));
        output.line("Plots: " + output.path(BuildFolder.of(project).writeStudy(project, result)));
        if (!result.plan().isSweep() && result.best().isEmpty()) {
            output.report(List.of(new Diagnostic(EngineException.NOWHERE, Severity.ERROR, "no-best",
                    TuneSummary.whyNoBest(result))));
            return ExitStatus.FAILED;
        }
        if (apply) {
            describe(Tuning.apply(project, result), project, output);
            if (TuneSummary.ownIsBetter(result)) {
                output.report(List.of(new Diagnostic(EngineException.NOWHERE, Severity.WARNING, "applied-worse",
                        "The model scored better with the values that it had before.")));
            }
        } else if (TuneSummary.improves(result)) {
            output.line("Add --apply to write the best values into the model.");
        }
        return ExitStatus.SUCCESS;
    }

    private Tuned tune(Project project, TuneRequest request, Output output) {
        AtomicInteger journalled = new AtomicInteger();
        try {
            return Tuning.tune(project, request, output.progress(), soFar -> journalled.set(soFar.trials().size()),
                    notice -> output.report(List.of(notice)));
        } catch (CancellationException e) {
            if (journalled.get() > 0) {
                output.note("The journal holds " + Text.count(journalled.get(), "trial") + ". Run the command again"
                        + (fresh ? ", without --fresh," : "") + " to go on.");
            }
            throw e;
        }
    }

    /** Shows each changed line as it is now. */
    private static void describe(Edit edit, Project project, Output output) {
        output.json().add("applied", Json.strings(edit.files()));
        output.line(edit.files().isEmpty() ? "The model has the best values already." : "Applied:");
        for (String file : edit.files()) {
            List<String> lines = edit.apply(file, project.text(file)).lines().toList();
            int shift = 0;
            Set<Integer> changed = new TreeSet<>();
            Lines numbering = new Lines(edit.apply(file, project.text(file)));
            for (Replacement replacement : edit.in(file)) {
                int start = replacement.offset() + shift;
                IntStream.rangeClosed(numbering.locate(file, start, 0).line(),
                        numbering.locate(file, start + replacement.text().length() - 1, 0).line()).forEach(changed::add);
                shift += replacement.text().length() - replacement.length();
            }
            changed.forEach(line -> output.line("  " + output.path(project.folder().resolve(file)) + ":" + line + "  "
                    + Text.plain(lines.get(line - 1).strip())));
        }
    }
}
