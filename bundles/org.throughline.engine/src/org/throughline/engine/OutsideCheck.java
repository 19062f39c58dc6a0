package org.throughline.engine;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;

import org.eclipse.emf.ecore.EObject;
import org.throughline.compiler.CompilationException;
import org.throughline.compiler.CompiledCheck;
import org.throughline.compiler.HakoniwaSlots;
import org.throughline.compiler.Tunable;
import org.throughline.lang.hardware.Platform;
import org.throughline.lang.hardware.Targets;
import org.throughline.lang.project.Project;
import org.throughline.lang.source.Diagnostic;
import org.throughline.lang.source.Location;
import org.throughline.lang.source.Severity;
import org.throughline.lang.structure.Checks;
import org.throughline.lang.structure.EventNames;
import org.throughline.lang.structure.Places;
import org.throughline.lang.types.Constants;
import org.throughline.lang.types.Settings;
import org.throughline.lang.types.StagingException;
import org.throughline.model.base.Expression;
import org.throughline.model.design.Component;
import org.throughline.model.design.Port;
import org.throughline.model.sim.EdgeClause;
import org.throughline.model.sim.Hardware;
import org.throughline.model.sim.KeepClause;
import org.throughline.model.sim.LetClause;
import org.throughline.model.sim.Scenario;
import org.throughline.model.sim.SendClause;
import org.throughline.model.sim.SetClause;
import org.throughline.model.sim.TimedClause;
import org.throughline.model.sim.WireClause;
import org.throughline.sim.hakoniwa.Bindings;
import org.throughline.sim.hakoniwa.OutsideRun;
import org.throughline.sim.hakoniwa.Slot;
import org.throughline.sim.hakoniwa.WorldEnd;
import org.throughline.sim.run.Channel;
import org.throughline.sim.run.RunOptions;
import org.throughline.sim.run.RunRecord;
import org.throughline.sim.run.ScenarioPlan;
import org.throughline.sim.run.TimedAction;
import org.throughline.study.RunOrder;

/** A scenario or study whose controller's ports, events and params travel in Hakoniwa's packets, as its EV3RT target says. */
final class OutsideCheck {
    private final CompiledCheck compiled;
    private final Scenario scenario;
    private final ScenarioPlan plan;
    private final Hardware target;
    private final Set<String> carried = new HashSet<>();
    private final List<Diagnostic> warnings = new ArrayList<>();
    private final Bindings bindings;
    private final Insides insides;

    OutsideCheck(Project project, CompiledCheck compiled, Optional<List<String>> params) {
        this.compiled = compiled;
        scenario = Checks.scenario(compiled.check()).orElseThrow();
        plan = compiled.scenario().orElseThrow();
        Component controller = Checks.controller(scenario).orElseThrow();
        target = Targets.of(project, Platform.EV3RT).stream().filter(each -> each.getComponent() == controller).findFirst()
                .orElseThrow(() -> ApplicationFolders.undeclared(Platform.EV3RT, controller));
        try {
            bindings = new Bindings(ports(plan.controller().inputs(), WireClause::getTo, WireClause::getFrom),
                    ports(plan.controller().outputs(), WireClause::getFrom, WireClause::getTo), buttons(), parameters(params));
        } catch (CompilationException e) {
            throw EngineException.of(e);
        }
        warnOfWhatStaysBehind();
        Set<String> visible = new HashSet<>(carried);
        // A reading is the world's own, whether or not it is sent.
        Checks.clauses(scenario, WireClause.class).stream().map(WireClause::getTo).filter(OutsideCheck::isPort)
                .forEach(port -> visible.add(Settings.path(port)));
        insides = new Insides(compiled.check(), visible);
    }

    Bindings bindings() {
        return bindings;
    }

    Insides insides() {
        return insides;
    }

    List<Diagnostic> warnings() {
        return warnings;
    }

    RunRecord run(RunOrder order, RunOptions options, WorldEnd world) throws IOException {
        ScenarioPlan set = Overrides.apply(compiled, order.settings());
        Set<String> lets = Checks.clauses(scenario, LetClause.class).stream().map(LetClause::getName).collect(Collectors.toSet());
        order.settings().keySet().stream()
                .filter(name -> !lets.contains(name) && !carried.contains(name.replaceFirst("^this\\.", "")))
                .findFirst().ifPresent(name -> {
                    throw new EngineException(EngineException.Blame.USAGE, "hakoniwa-params",
                            "'" + name + "' is given a value, but is not sent. Add it to --hakoniwa-params.");
                });
        return Insides.restore(OutsideRun.run(insides.strip(set), order.seed(), options, compiled::newController, bindings,
                world),
                set);
    }

    private static boolean isPort(Expression end) {
        return Places.target(Places.unindexed(end)) instanceof Port;
    }

    private List<Bindings.Port> ports(List<Channel> channels, Function<WireClause, Expression> port,
            Function<WireClause, Expression> signal) {
        List<Bindings.Port> ports = new ArrayList<>();
        for (WireClause wire : Checks.clauses(target, WireClause.class)) {
            channels.stream().filter(channel -> isPort(port.apply(wire))
                    && channel.name().equals(Settings.path(port.apply(wire))))
                    .forEach(channel -> {
                        ports.add(new Bindings.Port(channel.slot(), HakoniwaSlots.of(signal.apply(wire))));
                        carried.add(channel.name());
                    });
        }
        return ports;
    }

    /** A scenario's event becomes a press of the button that the target turns into that event. */
    private Map<Integer, Slot> buttons() {
        Map<Integer, Slot> buttons = new HashMap<>();
        List<TimedClause> sends = Checks.clauses(scenario, TimedClause.class).stream()
                .filter(clause -> clause.getAction() instanceof SendClause).sorted(Comparator.comparingLong(OutsideCheck::time))
                .toList();
        // The plan has them in the same order.
        List<TimedAction.Send> planned = Places.only(staged().actions(), TimedAction.Send.class);
        for (int i = 0; i < sends.size(); i++) {
            String event = eventOf((SendClause) sends.get(i).getAction());
            Optional<EdgeClause> edge = Checks.clauses(target, EdgeClause.class).stream()
                    .filter(each -> eventOf(each.getAction()).equals(event)).findFirst();
            if (edge.isPresent()) {
                buttons.put(planned.get(i).event(), HakoniwaSlots.of(edge.get().getSignal()));
            } else if (time(sends.get(i)) > 0
                    || Checks.clauses(target, SendClause.class).stream().noneMatch(own -> eventOf(own).equals(event))) {
                warn(sends.get(i), "No packet carries the event '" + event
                        + "'. Give it a button in the ev3rt target, with 'on'.");
            }
        }
        return buttons;
    }

    private ScenarioPlan staged() {
        try {
            return plan.forSeed(plan.seed());
        } catch (StagingException e) {
            throw EngineException.of(e);
        }
    }

    private static long time(TimedClause clause) {
        return Constants.micros(clause.getTime()).orElseThrow();
    }

    private static String eventOf(SendClause send) {
        return EventNames.text(send.getEvent());
    }

    private List<Channel> parameters(Optional<List<String>> named) {
        Map<String, Tunable> all = compiled.parameters();
        List<String> names = named.orElse(List.copyOf(all.keySet()));
        names.stream().filter(name -> !all.containsKey(name)).findFirst().ifPresent(name -> {
            throw new EngineException(EngineException.Blame.USAGE, "unknown-param", Choices.unknown("param", name, all.keySet()));
        });
        carried.addAll(names);
        return names.stream().map(name -> all.get(name).channel()).toList();
    }

    private void warnOfWhatStaysBehind() {
        for (WireClause wire : Checks.clauses(scenario, WireClause.class)) {
            warnUnlessCarried(isPort(wire.getTo()) ? wire.getTo() : wire.getFrom());
        }
        Checks.clauses(scenario, SetClause.class).forEach(set -> warnUnlessCarried(set.getTarget()));
        for (TimedClause timed : Checks.clauses(scenario, TimedClause.class)) {
            if (timed.getAction() instanceof SetClause set && isPort(set.getTarget())) {
                warnUnlessCarried(set.getTarget());
            } else if (!(timed.getAction() instanceof SendClause)) {
                warn(timed, "This is left out: during a run, only readings reach an outside controller.");
            }
        }
        Checks.clauses(compiled.check(), KeepClause.class).forEach(keep -> warnings.add(new Diagnostic(Location.of(keep),
                Severity.WARNING, "coverage-unknown", "An outside controller does not show which parts of the design it executes,"
                        + " so a spec counts as kept when its expectations hold.")));
    }

    private void warnUnlessCarried(Expression place) {
        String path = Settings.path(place);
        if (!carried.contains(path) && carried.stream().noneMatch(each -> each.startsWith(path + "["))) {
            warn(place, "No packet carries '" + path + "'. "
                    + (isPort(place) ? "Connect it in the ev3rt target." : "Add it to --hakoniwa-params."));
        }
    }

    private void warn(EObject place, String message) {
        warnings.add(new Diagnostic(Location.of(place), Severity.WARNING, "not-carried", message));
    }
}
