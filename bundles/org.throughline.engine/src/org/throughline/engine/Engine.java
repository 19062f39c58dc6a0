package org.throughline.engine;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CancellationException;

import org.throughline.compiler.Footprint;
import org.throughline.compiler.Target;
import org.throughline.lang.project.Project;
import org.throughline.lang.project.ProjectFolder;
import org.throughline.model.sim.Scenario;
import org.throughline.sim.run.Recording;
import org.throughline.sim.run.RecordingCsv;
import org.throughline.trace.TraceModel;

/**
 * The services that the command line and the workbench call. Nothing here prints.
 * A request that cannot be carried out throws {@link EngineException}; a cancelled one, {@link CancellationException}.
 */
public final class Engine {
    private Engine() {
    }

    public static int defaultThreads() {
        return Runtime.getRuntime().availableProcessors();
    }

    /** Writes the starter project into a new or empty folder, and returns the names of its files. */
    public static List<String> create(Path folder) {
        return NewProjects.starter(folder);
    }

    /** Writes a file of each language, with nothing declared in it, into a new or empty folder. */
    public static List<String> createEmpty(Path folder) {
        return NewProjects.empty(folder);
    }

    /** Throws unless a project can be started in the folder. */
    public static void requireUnused(Path folder) {
        try {
            NewProjects.requireUnused(folder);
        } catch (IOException e) {
            throw EngineException.cannot("read " + folder, e);
        }
    }

    /** Copies one of {@link #examples} into a new or empty folder, and returns the names of its files. */
    public static List<String> createFromExample(Path folder, String example) {
        return NewProjects.copy(folder, example);
    }

    /** The folders of the examples, by name. */
    public static Map<String, Path> examples() {
        return NewProjects.examples();
    }

    /** Parses and validates. Errors in the model are the project's diagnostics, not exceptions. */
    public static Project open(Path folder) {
        return ProjectFolders.open(folder, Map.of());
    }

    /** Like {@link #open(Path)}, with an editor's texts, by relative file, in place of what is on disk. */
    public static Project open(Path folder, Map<String, String> unsavedTexts) {
        return ProjectFolders.open(folder, unsavedTexts);
    }

    /** Whether the path is a folder with a model file in or below it. */
    public static boolean holdsProject(Path folder) {
        return Files.isDirectory(folder) && !ProjectFolder.read(folder).files().isEmpty();
    }

    /** Throws unless the path is an existing folder, which need not hold a model yet. */
    public static void requireFolder(Path folder) {
        ProjectFolders.requireFolder(folder);
    }

    /** With the project's accepted links. If their file is unusable, the errors are among the trace's suspects. */
    public static TraceModel trace(Project project) {
        return TraceModel.of(project, Accepting.read(project));
    }

    public static Generation generate(Project project, GenerateRequest request, Progress progress) {
        requireValid(project);
        return Generator.generate(project, request, progress);
    }

    /**
     * Cross-compiles one of a generation's components.
     *
     * @throws ToolchainException if the cross compiler is missing or fails
     */
    public static Footprint measure(Project project, String component, Target target, Progress progress) {
        requireValid(project);
        step(progress, "Measuring " + component);
        return Footprint.of(Generator.named(project, component), target);
    }

    /** Writes every diagram as an SVG file. */
    public static DiagramFiles diagram(Project project, DiagramRequest request, Progress progress) {
        requireValid(project);
        return DiagramWriter.write(project, request, progress);
    }

    public static List<Scenario> scenarios(Project project) {
        return project.checks().stream().filter(Scenario.class::isInstance).map(Scenario.class::cast).toList();
    }

    public static Simulation run(Project project, RunRequest request, Progress progress) {
        requireValid(project);
        return Simulator.run(project, request, progress);
    }

    /** Writes the signals of a recorded run, one row for each tick. */
    public static void writeCsv(Recording recording, Path file) {
        AtomicFiles.write(file, out -> RecordingCsv.write(recording, out));
    }

    /** Runs every check and works out the coverage, writing nothing. Errors in the model are part of the result. */
    public static Verification evaluate(Project project, VerifyRequest request, Progress progress) {
        return Verifier.evaluate(project, request, progress);
    }

    /** Like {@link #evaluate}, and replaces the reports and run records in the project's {@link BuildFolder}. */
    public static Verification verify(Project project, VerifyRequest request, Progress progress) {
        return Verifying.verify(project.folder(), () -> project, request, progress, verdict -> { });
    }

    static void step(Progress progress, String activity) {
        if (progress.cancelled()) {
            throw new CancellationException("The work was cancelled.");
        }
        progress.report(activity, 0, 0);
    }

    static void requireValid(Project project) {
        if (project.hasErrors()) {
            throw new EngineException(EngineException.Blame.INPUT, "The model has errors.", project.diagnostics());
        }
    }
}
