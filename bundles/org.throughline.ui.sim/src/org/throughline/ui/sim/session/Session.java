package org.throughline.ui.sim.session;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;

import org.eclipse.core.resources.IProject;
import org.throughline.engine.Progress;
import org.throughline.engine.replay.CheckName;
import org.throughline.engine.replay.Experiment;
import org.throughline.engine.replay.Intervention;
import org.throughline.engine.replay.Replay;
import org.throughline.lang.source.Diagnostic;
import org.throughline.ui.link.Channel;
import org.throughline.ui.model.ModelTexts;
import org.throughline.ui.sim.Messages;

/** The run that the simulator's views share, and the ways to get another. For the UI thread. */
public final class Session {
    /** Tells of another run, notice or reference; the moves of the playhead are {@link Playback}'s news. */
    public static final Channel<Session> CHANGES = new Channel<>();
    private static final Session SHARED = new Session();

    private final Playback playback = new Playback(this);
    private final Choices choices = new Choices();
    private IProject project;
    private Optional<Run> run = Optional.empty();
    private Optional<Run> reference = Optional.empty();
    /** The latest that was asked for or run; it outlives a refusal, so that a repaired model runs the same way. */
    private Optional<Experiment> experiment = Optional.empty();
    private boolean outOfDate;
    private RunJob job;
    private String notice = Messages.hint;
    private String objection = "";
    private List<Diagnostic> errors = List.of();

    private Session() {
    }

    public static Session shared() {
        return SHARED;
    }

    public Playback playback() {
        return playback;
    }

    public Choices choices() {
        return choices;
    }

    public Optional<IProject> project() {
        return Optional.ofNullable(project);
    }

    public Optional<Run> run() {
        return run;
    }

    public Optional<Replay> replay() {
        return run.map(Run::replay);
    }

    public Optional<Experiment> experiment() {
        return experiment;
    }

    /** The run that is kept for comparison. */
    public Optional<Replay> reference() {
        return reference.map(Run::replay);
    }

    /** The reference, once there is another run to lay over it. */
    public Optional<Replay> overlay() {
        return reference.filter(kept -> run.isPresent() && kept != run.get()).map(Run::replay);
    }

    public boolean busy() {
        return job != null;
    }

    /** Why no run is shown. */
    public String notice() {
        return run.isPresent() ? "" : notice;
    }

    public List<Diagnostic> errors() {
        return errors;
    }

    /** Why the last intervention was not made; empty if it was. */
    public String objection() {
        return objection;
    }

    /** Whether the model has changed since the run. */
    public boolean outOfDate() {
        return outOfDate;
    }

    public void validated(IProject changed, ModelTexts texts) {
        run.filter(shown -> shown.project().equals(changed)).ifPresent(shown -> outOfDate = !texts.equals(shown.texts()));
    }

    /** Plays, as it is written, the check at this place, or else the one last run, or else the first. */
    public void launch(IProject owner, String file, int offset) {
        Optional<Experiment> last = experiment.filter(any -> owner.equals(project));
        compile(owner, checks -> Experiment.of(checks.stream().filter(check -> check.surrounds(file, offset)).findFirst()
                .or(() -> checks.stream().filter(check -> last.isPresent() && last.get().check().equals(check.name()))
                        .findFirst()).orElse(checks.get(0)).name()), playback::restart);
    }

    public void play(IProject owner, Experiment wanted) {
        compile(owner, checks -> wanted, playback::restart);
    }

    public void play(IProject owner, String name, long seed, Map<String, String> settings) {
        compile(owner, checks -> checks.stream().filter(check -> check.name().equals(name)).findFirst()
                .map(check -> check.with(settings)).orElse(Experiment.of(name)).withSeed(seed), playback::restart);
    }

    public void showMoment(IProject owner, Experiment wanted, long micros) {
        compile(owner, checks -> wanted, () -> playback.seek(micros));
    }

    /** From the time of the tick after the playhead; from the start if the playhead stands at either end. */
    public void setParam(String path, String value) {
        long micros = playback.micros() == 0 ? 0 : replay().orElseThrow().nextTick(playback.micros()).orElse(0);
        intervene(new Intervention.SetParam(micros, path, value));
    }

    public void send(String event) {
        replay().orElseThrow().nextTick(playback.micros()).ifPresentOrElse(
                micros -> intervene(new Intervention.SendEvent(micros, event)), () -> {
                    objection = Messages.tooLate;
                    CHANGES.publish(this);
                });
    }

    public void intervene(Intervention intervention) {
        vary(experiment.orElseThrow().with(intervention), () -> playback.arriveAt(intervention.atMicros()));
    }

    public void withdraw(List<Intervention> interventions) {
        vary(experiment.orElseThrow().without(interventions), () -> { });
    }

    public void reseed(long seed) {
        vary(experiment.orElseThrow().withSeed(seed), playback::restart);
    }

    public void keepReference(boolean keep) {
        reference = keep ? run : Optional.empty();
        announce();
    }

    /** Forgets everything, and stops what is running. */
    public void close() {
        cancel();
        project = null;
        experiment = Optional.empty();
        reference = Optional.empty();
        choices.clear();
        clear(Messages.hint, List.of());
    }

    private void compile(IProject owner, Function<List<CheckName>, Experiment> chooser, Runnable arrival) {
        if (!owner.equals(project)) {
            close();
            project = owner;
        }
        start(owner.getName(), progress -> RunJob.fresh(owner, chooser, progress), arrival);
        clear(job.getName() + "…", List.of());
    }

    private void vary(Experiment wanted, Runnable arrival) {
        Run earlier = run.orElseThrow();
        experiment = Optional.of(wanted);
        start(wanted.check(), progress -> RunJob.varied(earlier, wanted, progress), arrival);
    }

    private void start(String subject, Function<Progress, RunJob.Result> work, Runnable arrival) {
        cancel();
        job = new RunJob(subject, work, (sender, result) -> {
            if (sender == job) {
                job = null;
                receive(result, arrival);
            }
        });
        job.schedule();
    }

    private void cancel() {
        if (job != null) {
            job.cancel();
            job = null;
        }
    }

    private void receive(RunJob.Result result, Runnable arrival) {
        objection = result instanceof RunJob.Objected objected ? objected.reason() : "";
        if (result instanceof RunJob.Finished finished) {
            run = Optional.of(finished.run());
            choices.adopt(finished.run().replay());
        } else if (result instanceof RunJob.Refused refused) {
            clear(refused.notice(), refused.errors());
        } else {
            notice = Messages.abandoned;
        }
        experiment = replay().map(Replay::experiment).or(() -> experiment);
        announce();
        if (result instanceof RunJob.Finished) {
            arrival.run();
        }
    }

    private void clear(String text, List<Diagnostic> found) {
        run = Optional.empty();
        outOfDate = false;
        notice = text;
        errors = found;
        objection = "";
        announce();
    }

    private void announce() {
        playback.adopt();
        CHANGES.publish(this);
        playback.announce();
    }
}
