package org.throughline.engine;

import java.io.IOException;
import java.net.InetSocketAddress;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;

import org.throughline.compiler.Backend;
import org.throughline.compiler.CompiledCheck;
import org.throughline.lang.project.Project;
import org.throughline.lang.source.Checksums;
import org.throughline.lang.source.Diagnostic;
import org.throughline.lang.source.Severity;
import org.throughline.lang.structure.Checks;
import org.throughline.model.sim.CheckCase;
import org.throughline.sim.hakoniwa.LaunchedPeer;
import org.throughline.sim.hakoniwa.Link;
import org.throughline.sim.hakoniwa.MmapLink;
import org.throughline.sim.hakoniwa.Peer;
import org.throughline.sim.hakoniwa.Traffic;
import org.throughline.sim.hakoniwa.UdpLink;
import org.throughline.sim.hakoniwa.WorldEnd;
import org.throughline.study.Runs;

/** Makes a command's runs with the simulator as the world of an outside controller. */
public final class HakoniwaWorld implements Workers {
    private final Setup setup;
    private final Consumer<Diagnostic> warnings;
    private final Consumer<String> ready;
    private final List<Diagnostic> unjudged = new ArrayList<>();
    private Optional<Traffic> traffic = Optional.empty();

    public sealed interface Transport {
    }

    /** @param peer with port 0, the controller is answered where its packets come from */
    public record Udp(InetSocketAddress listen, InetSocketAddress peer) implements Transport {
    }

    /** @param folder build/hakoniwa in the project, when empty */
    public record Mmap(Optional<Path> folder) implements Transport {
    }

    /**
     * @param command starts the controller, for each run anew
     * @param params those to send, in their order; all, when empty
     * @param skipInside whether to go on without the conditions that cannot be judged
     */
    public record Setup(Transport transport, Duration timeout, Optional<String> command, Optional<List<String>> params,
            boolean skipInside) {
    }

    /** @param ready hears where a controller can find the world */
    public HakoniwaWorld(Setup setup, Consumer<Diagnostic> warnings, Consumer<String> ready) {
        this.setup = setup;
        this.warnings = warnings;
        this.ready = ready;
    }

    /** Empty until the transport is open. */
    public Optional<Traffic> traffic() {
        return traffic;
    }

    /** The clauses and checks that were not judged on the outside controller. */
    public List<Diagnostic> unjudged() {
        return List.copyOf(unjudged);
    }

    @Override
    public String runner(Backend backend) {
        return "hakoniwa" + setup.params().map(names -> " " + String.join(",", names)).orElse("")
                + setup.command().map(command -> " " + Checksums.sha256(command)).orElse("");
    }

    /** The first check is the command's own; further ones verify the specs that a study keeps. */
    @Override
    public Runs open(Project project, List<? extends CheckCase> checks, Backend backend, int threads) {
        return open(project, Trials.compile(project, List.copyOf(checks), backend), false);
    }

    @SuppressWarnings("resource") // The runs close the link.
    Runs open(Project project, List<CompiledCheck> compiled, boolean recordFirst) {
        Map<String, OutsideCheck> outside = choose(project, compiled);
        Path own = BuildFolder.of(project).folder().resolve("hakoniwa");
        Link link = link(own);
        Peer peer = setup.command().<Peer>map(command -> new LaunchedPeer(command, link.place(), own.resolve("controller.log")))
                .orElse(Peer.INDEPENDENT);
        WorldEnd world = new WorldEnd(link, peer, setup.timeout());
        Runs runs = new HakoniwaRuns(world, outside, new LocalRuns(compiled, 1), recordFirst);
        int count = outside.values().iterator().next().bindings().parameters().size();
        if (count > link.parameterRoom()) {
            runs.close();
            throw new EngineException(EngineException.Blame.USAGE, "hakoniwa-params", "There are " + count
                    + " params to send, but"
                    + " this transport has room for " + link.parameterRoom() + ". Name fewer with --hakoniwa-params.");
        }
        traffic = Optional.of(world.traffic());
        ready.accept(link.place());
        return runs;
    }

    private Map<String, OutsideCheck> choose(Project project, List<CompiledCheck> compiled) {
        CheckCase main = compiled.get(0).check();
        OutsideCheck first = new OutsideCheck(project, compiled.get(0), setup.params());
        Map<String, OutsideCheck> outside = new LinkedHashMap<>(Map.of(main.getName(), first));
        List<Diagnostic> found = new ArrayList<>(first.insides().clauses());
        for (CompiledCheck kept : compiled.subList(1, compiled.size())) {
            boolean sameController = kept.scenario().isPresent()
                    && Checks.controller(kept.check()).equals(Checks.controller(main));
            Optional.of(kept).filter(any -> sameController).map(check -> new OutsideCheck(project, check, setup.params()))
                    .filter(check -> check.insides().clauses().isEmpty())
                    .ifPresentOrElse(check -> outside.put(kept.check().getName(), check),
                            () -> found.add(Insides.unjudged(kept.check(), "'" + kept.check().getName()
                                    + "' verifies a kept spec, and can run only on the model's own controller.")));
        }
        List<Diagnostic> errors = new ArrayList<>(first.insides().indispensable(project));
        if (!setup.skipInside()) {
            found.forEach(each -> errors.add(new Diagnostic(each.location(), Severity.ERROR, each.code(),
                    each.message() + " Add --hakoniwa-skip-inside to go on all the same.")));
        }
        if (!errors.isEmpty()) {
            throw new EngineException(EngineException.Blame.INPUT, errors.get(0).message(), errors);
        }
        unjudged.addAll(found);
        found.forEach(warnings);
        outside.values().forEach(check -> check.warnings().forEach(warnings));
        return outside;
    }

    private Link link(Path usualFolder) {
        if (setup.transport() instanceof Udp udp) {
            try {
                return new UdpLink(udp.listen(), udp.peer());
            } catch (IOException e) {
                throw new EngineException(EngineException.Blame.ENVIRONMENT, "hakoniwa-link",
                        "Cannot listen on " + UdpLink.text(udp.listen()) + ": " + e.getMessage() + ".");
            }
        }
        Path folder = ((Mmap) setup.transport()).folder().orElse(usualFolder);
        try {
            return new MmapLink(folder);
        } catch (IOException e) {
            throw EngineException.cannot("map the files in " + folder, e);
        }
    }
}
