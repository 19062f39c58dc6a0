package org.throughline.engine;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;

import org.eclipse.emf.ecore.EObject;
import org.throughline.compiler.CompiledCheck;
import org.throughline.lang.project.Project;
import org.throughline.lang.source.Diagnostic;
import org.throughline.lang.source.Location;
import org.throughline.lang.source.Severity;
import org.throughline.lang.structure.Checks;
import org.throughline.lang.structure.Places;
import org.throughline.lang.study.Site;
import org.throughline.lang.study.Studies;
import org.throughline.model.sim.CheckCase;
import org.throughline.model.sim.ExpectClause;
import org.throughline.model.sim.KeepClause;
import org.throughline.model.sim.RunsClause;
import org.throughline.model.sim.Scenario;
import org.throughline.model.sim.SeedClause;
import org.throughline.model.sim.SimPackage;
import org.throughline.model.sim.Study;
import org.throughline.model.usdm.Spec;
import org.throughline.model.usdm.Traceable;
import org.throughline.sim.run.Quota;
import org.throughline.sim.run.RunRecord;
import org.throughline.sim.run.ScenarioPlan;
import org.throughline.study.Guard;
import org.throughline.trace.DesignElement;
import org.throughline.trace.TraceModel;

/** The specs that a study keeps, and the checks that verify them. */
final class KeptSpecs {
    private final Study study;
    /** Each spec with the place that keeps it, which may name the requirement around it. */
    private final Map<Spec, Location> specs = new LinkedHashMap<>();
    private final Map<CheckCase, Map<Integer, List<String>>> claims = new LinkedHashMap<>();
    /** By a spec's id, the elements that satisfy it. */
    private final Map<String, List<DesignElement>> design = new LinkedHashMap<>();

    KeptSpecs(Project project, Study study) {
        this.study = study;
        for (KeepClause clause : Checks.clauses(study, KeepClause.class)) {
            for (int i = 0; i < clause.getSpecs().size(); i++) {
                Location place = Location.of(clause, SimPackage.Literals.KEEP_CLAUSE__SPECS, i);
                Traceable named = clause.getSpecs().get(i);
                Places.within(named, Spec.class).stream()
                        .filter(spec -> spec == named || TraceModel.declaredStatus(spec).isEmpty())
                        .forEach(spec -> specs.putIfAbsent(spec, place));
            }
        }
        if (!specs.isEmpty()) {
            TraceModel trace = TraceModel.of(project);
            specs.keySet().forEach(spec -> design.put(spec.getName(), trace.satisfiedBy(spec)));
        }
        for (CheckCase check : project.checks()) {
            List<ExpectClause> expectations = Checks.clauses(check, ExpectClause.class);
            for (int index = 0; index < expectations.size(); index++) {
                List<String> ids = expectations.get(index).getVerifies().stream().filter(specs::containsKey)
                        .map(Traceable::getName).toList();
                if (!ids.isEmpty()) {
                    claims.computeIfAbsent(check, any -> new TreeMap<>()).put(index, ids);
                }
            }
        }
    }

    static Optional<Long> seedOf(CheckCase check) {
        return Checks.clauses(check, SeedClause.class).stream().findFirst().map(clause -> (long) Studies.whole(clause.getSeed()));
    }

    static long firstSeed(CheckCase check) {
        return seedOf(check).orElse(ScenarioPlan.DEFAULT_SEED);
    }

    List<String> ids() {
        return specs.keySet().stream().map(Spec::getName).toList();
    }

    Set<CheckCase> checks() {
        return claims.keySet();
    }

    void requireChecked() {
        Set<String> checked = claims.values().stream().flatMap(each -> each.values().stream()).flatMap(List::stream)
                .collect(Collectors.toSet());
        List<Diagnostic> errors = new ArrayList<>();
        specs.forEach((spec, place) -> {
            String id = spec.getName();
            if (!checked.contains(id) || design.get(id).isEmpty()) {
                errors.add(new Diagnostic(place, Severity.ERROR, "bad-keep", id + " cannot stay verified, since "
                        + (checked.contains(id) ? "nothing in the design says 'satisfies " : "no expectation says 'verifies ")
                                + id
                        + "'. Add that, or do not keep it."));
            }
        });
        if (!errors.isEmpty()) {
            throw new EngineException(EngineException.Blame.INPUT, errors.get(0).message(), errors);
        }
    }

    /** The study's own scenario runs under the study's name, so that a trial's runs count for both. */
    List<Guard> guards(List<Site> sites) {
        Scenario own = Checks.scenario(study).orElseThrow();
        return claims.keySet().stream().map(check -> {
            Map<String, List<String>> reach = new LinkedHashMap<>();
            sites.forEach(site -> reach.put(site.axis().name(), site.reachIn(check)));
            return new Guard(check == own ? study.getName() : check.getName(), firstSeed(check), quotaOf(check), reach,
                    claims.get(check));
        }).toList();
    }

    /** Those of the guard's specs that are satisfied by something that its runs executed. */
    Set<String> exercised(Guard guard, CompiledCheck compiled, List<RunRecord> runs) {
        int[] hits = new int[runs.get(0).probes().size()];
        if (hits.length == 0) {
            // An outside controller has no probes, and the user has been told so.
            return guard.specs().values().stream().flatMap(List::stream).collect(Collectors.toSet());
        }
        runs.forEach(run -> Arrays.setAll(hits, probe -> Math.max(hits[probe], run.probes().get(probe))));
        Set<EObject> executed = compiled.executed(hits);
        return guard.specs().values().stream().flatMap(List::stream)
                .filter(id -> design.get(id).stream().map(DesignElement::model).anyMatch(executed::contains))
                .collect(Collectors.toSet());
    }

    /** Changes with the links of the kept specs. */
    String links() {
        return design.values().stream().map(elements -> elements.stream().map(DesignElement::name).toList()).toList().toString();
    }

    private static Quota quotaOf(CheckCase check) {
        return Checks.clauses(check, RunsClause.class).stream().findFirst().map(runs -> new Quota(Studies.whole(runs.getCount()),
                Studies.whole(Objects.requireNonNullElse(runs.getNeeded(), runs.getCount())))).orElse(Quota.ONCE);
    }
}
