package org.throughline.engine;

import java.io.IOException;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.OptionalLong;
import java.util.Set;
import java.util.function.Consumer;

import org.throughline.compiler.CompiledCheck;
import org.throughline.lang.edit.Edit;
import org.throughline.lang.project.Project;
import org.throughline.lang.source.Diagnostic;
import org.throughline.lang.source.Location;
import org.throughline.lang.source.Severity;
import org.throughline.lang.study.Studies;
import org.throughline.model.sim.Study;
import org.throughline.sim.run.Quota;
import org.throughline.study.Protocol;
import org.throughline.study.Runs;
import org.throughline.study.StudyListener;
import org.throughline.study.StudyPlan;
import org.throughline.study.StudyResult;
import org.throughline.study.StudyRunner;
import org.throughline.study.Trial;
import org.throughline.study.journal.Contents;
import org.throughline.study.journal.Entry;
import org.throughline.study.journal.Journal;

/** Runs studies, reads their journals and applies their results. */
public final class Tuning {
    private Tuning() {
    }

    /** As they are written; none if the model has errors. */
    public static List<StudyPlan> studies(Project project) {
        return project.hasErrors() ? List.of() : project.studies().stream()
                .map(study -> new StudyModel(project, study).plan(Optional.empty(), OptionalInt.empty(), OptionalLong.empty()))
                .toList();
    }

    /** Goes on from the study's journal. If it is cancelled or killed, the journal holds the trials so far. */
    public static Tuned tune(Project project, TuneRequest request, Progress progress, StudyListener listener) {
        return tune(project, request, progress, listener, notice -> { });
    }

    /** @param notices hears of a journal that is set aside at once, since the study may never end */
    public static Tuned tune(Project project, TuneRequest request, Progress progress, StudyListener listener,
            Consumer<Diagnostic> notices) {
        Engine.requireValid(project);
        StudyModel model = new StudyModel(project, choose(project, request.study()));
        requireFitting(request, model.study());
        StudyPlan plan = model.plan(request.method(), request.trials(), request.seed());
        Path file = journalOf(project, model.study());
        Entry.Header header = model.header(plan, request.workers().runner(request.backend()));
        Engine.step(progress, "Compiling");
        List<CompiledCheck> compiled = Trials.compile(project, model.checks(), request.backend());
        Protocol protocol = model.protocol(plan, compiled);
        try (Runs runs = Trials.open(project, compiled, request.workers(), request.backend(), request.threads());
                Journal journal = Journal.open(file, header, request.fresh())) {
            List<Diagnostic> diagnostics = journal.notice().stream().map(notice -> new Diagnostic(Location.of(model.study()),
                    request.fresh() ? Severity.INFO : Severity.WARNING, "journal-set-aside", notice)).toList();
            diagnostics.forEach(notices);
            long begin = System.nanoTime();
            StudyRunner runner = new StudyRunner(protocol, journal, request.threads(), progress::cancelled);
            int resumed = runner.done();
            StudyResult result = runner.run(runs, model.digestWithOwnValues(), soFar -> {
                progress.report(activity(soFar), soFar.trials().size(), plan.trials());
                listener.advanced(soFar);
            });
            return new Tuned(result, file, resumed, (System.nanoTime() - begin) / 1e9, diagnostics);
        } catch (Journal.BusyException e) {
            throw new EngineException(EngineException.Blame.ENVIRONMENT, "study-running",
                    "The study " + plan.name()
                            + " is running already, in another command or a workbench. Wait for it, or stop it.");
        } catch (IOException e) {
            throw EngineException.cannot("keep the journal " + file, e);
        }
    }

    /** The studies, finished or not, whose journals still fit the model. */
    public static List<StudyResult> journals(Project project) {
        return project.hasErrors() ? List.of()
                : project.studies().stream().flatMap(study -> journalled(project, study).stream()).toList();
    }

    /** Throws if the study is a sweep, which has no best values. */
    public static void requireApplicable(Project project, TuneRequest request) {
        Engine.requireValid(project);
        BestValues.requireSearch(choose(project, request.study()));
    }

    /**
     * The change that gives the model the values of the result's best trial. Nothing is written.
     *
     * @throws EngineException if there is no best trial, or the model would have errors
     */
    public static Edit edit(Project project, StudyResult result) {
        Engine.requireValid(project);
        return BestValues.edit(project, new StudyModel(project, choose(project, Optional.of(result.plan().name()))), result);
    }

    /** Makes the {@link #edit} in the project's files: in all of them, or in none. */
    public static Edit apply(Project project, StudyResult result) {
        Edit edit = edit(project, result);
        BestValues.write(project, edit);
        return edit;
    }

    private static Optional<StudyResult> journalled(Project project, Study study) {
        Contents contents;
        try {
            contents = Contents.read(journalOf(project, study));
        } catch (IOException unreadable) {
            // Running the study says what is wrong with its journal; a report does without.
            return Optional.empty();
        }
        if (contents.trials().isEmpty()) {
            return Optional.empty();
        }
        StudyModel model = new StudyModel(project, study);
        List<Trial> trials = contents.trials().stream().map(Entry.Tried::trial).toList();
        return contents.header().filter(header -> header.digest().equals(model.digest())).flatMap(header -> contents.start()
                .map(start -> new StudyResult(model.plan(Optional.of(header.method()),
                        OptionalInt.of(Math.max(start.budget(), trials.size())), OptionalLong.of(header.seed())),
                        Optional.of(start.baseline()), trials, contents.complete())));
    }

    private static Path journalOf(Project project, Study study) {
        Set<String> taken = new HashSet<>();
        List<String> names = project.studies().stream().map(each -> BuildFolder.fileName(each.getName(), taken)).toList();
        return BuildFolder.of(project).folder().resolve("studies")
                .resolve(names.get(project.studies().indexOf(study)) + Journal.SUFFIX);
    }

    private static String activity(StudyResult soFar) {
        StudyPlan plan = soFar.plan();
        return plan.isSweep() ? "Sweeping " + plan.name() : "Tuning " + plan.name() + soFar.best()
                .map(best -> ", best " + plan.objective().text(best.value().orElseThrow()) + ", trial").orElse(", trial");
    }

    private static void requireFitting(TuneRequest request, Study study) {
        if (Studies.isSweep(study) && (request.method().isPresent() || request.trials().isPresent())) {
            throw usage("usage", study.getName() + " is a sweep, which tries every step. It takes no --method or --trials.");
        }
        request.method().filter(method -> !Studies.METHODS.contains(method)).ifPresent(method -> {
            throw usage("unknown-method", Choices.unknown("method", method, Studies.METHODS));
        });
        if (Studies.isSweep(study) && request.seed().orElse(0) > Long.MAX_VALUE - 2L * Quota.MOST_RUNS) {
            throw usage("seed-too-large", "A sweep's runs count up from its seed, so that must be smaller.");
        }
    }

    private static Study choose(Project project, Optional<String> wanted) {
        List<Study> studies = project.studies();
        List<String> names = studies.stream().map(Study::getName).toList();
        if (wanted.isPresent()) {
            if (!names.contains(wanted.get())) {
                throw usage("unknown-study", Choices.unknown("study", wanted.get(), names));
            }
            return studies.get(names.indexOf(wanted.get()));
        }
        if (studies.isEmpty()) {
            throw new EngineException(EngineException.Blame.INPUT, "no-study", "The project has no study. Write one in a .sim"
                    + " file, such as: study Fastest { scenario Lap  vary speed  minimise time }");
        }
        if (studies.size() > 1) {
            throw usage("several-studies", "The project has several studies. Choose one with --study: " + Choices.list(names)
                    + ".");
        }
        return studies.get(0);
    }

    private static EngineException usage(String code, String message) {
        return new EngineException(EngineException.Blame.USAGE, code, message);
    }
}
