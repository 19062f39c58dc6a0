package org.throughline.engine;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;

import org.throughline.compiler.CheckCompiler;
import org.throughline.compiler.CompilationException;
import org.throughline.compiler.CompiledCheck;
import org.throughline.compiler.Insight;
import org.throughline.compiler.ToolchainException;
import org.throughline.compiler.Tunable;
import org.throughline.engine.replay.Experiment;
import org.throughline.engine.replay.Intervention;
import org.throughline.engine.replay.Replay;
import org.throughline.engine.replay.Watch;
import org.throughline.lang.project.Project;
import org.throughline.lang.source.Diagnostic;
import org.throughline.lang.source.Location;
import org.throughline.lang.structure.Checks;
import org.throughline.lang.types.StagingException;
import org.throughline.model.sim.CheckCase;
import org.throughline.model.sim.ExpectClause;
import org.throughline.sim.geometry.Bounds;
import org.throughline.sim.replay.History;
import org.throughline.sim.replay.Span;
import org.throughline.sim.replay.StateLanes;
import org.throughline.sim.run.Channel;
import org.throughline.sim.run.ControllerInfo;
import org.throughline.sim.run.Format;
import org.throughline.sim.run.Recording;
import org.throughline.sim.run.RunOptions;
import org.throughline.sim.run.RunRecord;
import org.throughline.sim.run.Samples;
import org.throughline.sim.run.ScenarioPlan;
import org.throughline.sim.run.ScenarioRunner;
import org.throughline.sim.run.Setting;
import org.throughline.sim.run.TestRunner;
import org.throughline.sim.run.TimedAction;
import org.throughline.sim.scene.Scene;
import org.throughline.trace.Failure;

/** A scenario or test, compiled once to be run again and again by hand. It keeps its model, so it serves one thread at a time. */
public final class Bench {
    private final Project project;
    private final CompiledCheck compiled;
    private final Insight insight;
    private final ControllerInfo info;
    private final Map<Integer, MachineElement> byProbe = new TreeMap<>();

    private Bench(Project project, CompiledCheck compiled) {
        this.project = project;
        this.compiled = compiled;
        insight = compiled.insight().orElseThrow();
        info = compiled.scenario().map(ScenarioPlan::controller).orElseGet(() -> compiled.test().orElseThrow().controller());
        compiled.machineProbes().forEach((probe, element) -> byProbe.put(probe, MachineElement.of(element)));
    }

    /** @throws EngineException if the model has errors or no such check */
    public static Bench of(Project project, String name, Progress progress) {
        Engine.requireValid(project);
        CheckCase check = project.checks().stream().filter(one -> name.equals(one.getName())).findFirst()
                .orElseThrow(() -> new EngineException(EngineException.Blame.USAGE, "unknown-check",
                        Choices.unknown("check", name, project.checks().stream().map(CheckCase::getName).toList())));
        Engine.step(progress, "Compiling");
        try {
            return new Bench(project, CheckCompiler.compileForInspection(check));
        } catch (ToolchainException e) {
            throw EngineException.of(e);
        } catch (CompilationException e) {
            throw EngineException.of(e);
        }
    }

    /** Interventions that do not fit this model are skipped, and the replay says why. */
    public Replay run(Experiment wanted, Progress progress) {
        List<Intervention> accepted = new ArrayList<>();
        List<String> skipped = new ArrayList<>();
        // Values from the start may fit only together, where a param is computed from several.
        boolean allFit = objection(wanted.interventions()).isEmpty();
        for (Intervention intervention : wanted.interventions()) {
            accepted.add(intervention);
            (allFit ? Optional.<Diagnostic>empty() : objection(accepted)).ifPresent(reason -> {
                skipped.add(reason.message());
                accepted.remove(accepted.size() - 1);
            });
        }
        Experiment experiment = new Experiment(wanted.check(), wanted.seed(), accepted);
        List<Channel> watched = Stream.concat(compiled.parameters().values().stream().map(Tunable::channel),
                insight.values().stream()).toList();
        Inspector inspector = new Inspector(info.periodMicros(), settings(accepted), actions(accepted), watched, byProbe);
        RunOptions options = new RunOptions(true, progress::cancelled, inspector);
        Engine.step(progress, "Running " + wanted.check());
        Optional<ScenarioPlan> staged = withLets(accepted).map(plan -> stage(plan, wanted.seed().orElse(plan.seed())));
        RunRecord record = staged
                .map(plan -> ScenarioRunner.run(plan, compiled.newController(), wanted.seed().orElse(plan.seed()), options))
                .orElseGet(() -> TestRunner.run(compiled.test().orElseThrow(), compiled.newController(), options));
        Recording recording = record.recording().orElseThrow();
        return new Replay(experiment, List.copyOf(skipped), record, info.name(), info.periodMicros(), course(staged, recording),
                watches(staged, recording, watched, inspector.histories()), insight.states().stream().map(MachineElement::of)
                        .toList(),
                new StateLanes(recording), inspector.firings(), List.copyOf(insight.events().keySet()),
                Checks.clauses(compiled.check(), ExpectClause.class).stream().map(Location::whole).toList(),
                Failure.of(project, compiled.check(), record), compiled.test().isPresent(),
                insight.complete() && inspector.keptAll());
    }

    /** Why these cannot all be done: a value of the wrong type or out of range, or an unknown name. */
    public Optional<Diagnostic> objection(List<Intervention> interventions) {
        try {
            withLets(interventions);
            settings(interventions);
            actions(interventions);
            return Optional.empty();
        } catch (EngineException e) {
            return Optional.of(e.diagnostics().get(0));
        }
    }

    /** Empty for a test. */
    private Optional<ScenarioPlan> withLets(List<Intervention> interventions) {
        Map<String, String> texts = new LinkedHashMap<>();
        for (Intervention intervention : interventions) {
            if (intervention instanceof Intervention.SetLet let) {
                texts.put(let.name(), let.value());
            }
        }
        return compiled.scenario().map(plan -> texts.isEmpty() ? plan : Overrides.apply(compiled, texts));
    }

    private List<Setting> settings(List<Intervention> interventions) {
        Map<String, String> texts = new LinkedHashMap<>();
        for (Intervention intervention : interventions) {
            if (intervention instanceof Intervention.SetParam set && set.atMicros() == 0) {
                texts.put(set.path(), set.value());
            }
        }
        return Overrides.resolve(compiled.check(), texts, compiled.parameters());
    }

    private List<TimedAction> actions(List<Intervention> interventions) {
        List<TimedAction> actions = new ArrayList<>();
        for (Intervention intervention : interventions) {
            if (intervention instanceof Intervention.SetParam set && set.atMicros() > 0) {
                actions.add(new TimedAction.Write(set.atMicros(),
                        Overrides.resolveLate(set.path(), set.value(), compiled.parameters())));
            } else if (intervention instanceof Intervention.SendEvent send) {
                if (!insight.events().containsKey(send.event())) {
                    throw new EngineException(EngineException.Blame.USAGE, "unknown-event",
                            Choices.unknown("event", send.event(), insight.events().keySet()));
                }
                actions.add(new TimedAction.Send(send.atMicros(), insight.events().get(send.event())));
            }
        }
        return actions;
    }

    private static ScenarioPlan stage(ScenarioPlan plan, long seed) {
        try {
            return plan.forSeed(seed);
        } catch (StagingException e) {
            throw EngineException.of(e);
        }
    }

    private static Optional<Replay.Course> course(Optional<ScenarioPlan> staged, Recording recording) {
        return staged.filter(plan -> !plan.robot().elements().isEmpty() || !plan.world().elements().isEmpty())
                .map(plan -> {
                    Scene scene = plan.scene();
                    double reach = scene.reach();
                    return new Replay.Course(scene, IntStream.range(0, recording.rows())
                            .mapToObj(row -> Bounds.around(recording.x().get(row), recording.y().get(row), reach))
                            .reduce(scene.bounds(), Bounds::union));
                });
    }

    private List<Watch> watches(Optional<ScenarioPlan> staged, Recording recording, List<Channel> watched,
            List<History> histories) {
        List<Watch> watches = new ArrayList<>();
        for (Recording.Series series : recording.series()) {
            watches.add(new Watch(switch (series.source()) {
                case INPUT -> Watch.Group.INPUT;
                case OUTPUT -> Watch.Group.OUTPUT;
                case VARIABLE -> Watch.Group.VAR;
                case DEVICE -> Watch.Group.DEVICE;
            }, series.name(), series.format(), series.unit(), Watch.UNLIMITED, new History(recording.time(), series.values())));
        }
        for (int index = 0; index < watched.size(); index++) {
            Channel channel = watched.get(index);
            Tunable param = compiled.parameters().get(channel.name());
            watches.add(new Watch(param == null ? Watch.Group.VAR : Watch.Group.PARAM, channel.name(), channel.format(), "",
                    param == null ? Watch.UNLIMITED : new Span(param.low(), param.high()), histories.get(index)));
        }
        if (staged.filter(plan -> !plan.robot().elements().isEmpty()).isPresent()) {
            watches.add(pose("pose.x", "mm", recording, recording.x()));
            watches.add(pose("pose.y", "mm", recording, recording.y()));
            watches.add(pose("pose.heading", "deg", recording, recording.heading()));
        }
        return watches.stream().sorted(Comparator.comparing(Watch::group)).toList();
    }

    private static Watch pose(String name, String unit, Recording recording, Samples values) {
        return new Watch(Watch.Group.POSE, name, Format.REAL, unit, Watch.UNLIMITED, new History(recording.time(), values));
    }
}
