import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.OptionalLong;

import org.throughline.compiler.Backend;
import org.throughline.engine.Engine;
import org.throughline.engine.Progress;
import org.throughline.engine.Trials;
import org.throughline.engine.TuneRequest;
import org.throughline.engine.Tuning;
import org.throughline.engine.Workers;
import org.throughline.lang.project.Project;
import org.throughline.sim.run.RunOptions;
import org.throughline.study.StudyListener;
import org.throughline.study.StudyResult;
import org.throughline.study.Trial;

/**
 * Runs the line tracer's study for many seeds. Takes FOLDER FIRST_SEED SEEDS METHOD...; prints "problem method seed score" lines.
 * A best score is partly luck, so the winning gains also drive laps with noise that the study never saw.
 */
final class Example {
    private static final long FIRST_UNSEEN_SEED = 1001;
    private static final int UNSEEN_LAPS = 30;
    private static final double FAILED_LAP = 60;

    public static void main(String[] args) {
        Project project = Engine.open(Path.of(args[0]));
        int first = Integer.parseInt(args[1]);
        int seeds = Integer.parseInt(args[2]);
        int threads = Engine.defaultThreads();
        Trials laps = Trials.of(project, Engine.scenarios(project).get(0), Backend.JAVA);
        for (String method : List.of(args).subList(3, args.length)) {
            for (int seed = first; seed < first + seeds; seed++) {
                TuneRequest request = new TuneRequest(Optional.of("FastestLap"), Optional.of(method), OptionalInt.empty(),
                        OptionalLong.of(seed), Backend.JAVA, threads, true, Workers.LOCAL);
                StudyResult result = Tuning.tune(project, request, Progress.NONE, StudyListener.NONE).result();
                Trial best = result.best().orElseThrow();
                double unseen = laps.runAll(laps.plan(result.plan().settings(best.params())), FIRST_UNSEEN_SEED, UNSEEN_LAPS,
                        threads, RunOptions.PLAIN, run -> { }).stream()
                        .mapToDouble(run -> run.passed() ? run.time() : FAILED_LAP).average().orElseThrow();
                String label = " " + method + " " + seed + " ";
                System.out.println("lap" + label + best.value().orElseThrow());
                System.out.println("lap-unseen" + label + unseen);
                System.out.println("failed" + label + result.trials().stream().filter(trial -> !trial.passed()).count());
            }
        }
    }
}
