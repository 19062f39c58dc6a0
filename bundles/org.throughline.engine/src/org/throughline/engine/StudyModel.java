package org.throughline.engine;

import java.math.BigDecimal;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.OptionalLong;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

import org.eclipse.emf.ecore.EObject;
import org.throughline.compiler.CompiledCheck;
import org.throughline.lang.project.Project;
import org.throughline.lang.source.Checksums;
import org.throughline.lang.source.SourceText;
import org.throughline.lang.structure.Checks;
import org.throughline.lang.structure.Places;
import org.throughline.lang.study.Axis;
import org.throughline.lang.study.ModelDigest;
import org.throughline.lang.study.Site;
import org.throughline.lang.study.Studies;
import org.throughline.lang.syntax.Units;
import org.throughline.lang.types.Constants;
import org.throughline.lang.types.DerivedParams;
import org.throughline.lang.types.Dimensions;
import org.throughline.lang.types.Settings;
import org.throughline.model.base.Named;
import org.throughline.model.sim.CheckCase;
import org.throughline.model.sim.LetClause;
import org.throughline.model.sim.MeasureClause;
import org.throughline.model.sim.MethodClause;
import org.throughline.model.sim.ObjectiveClause;
import org.throughline.model.sim.RepeatClause;
import org.throughline.model.sim.Scenario;
import org.throughline.model.sim.SeedClause;
import org.throughline.model.sim.Study;
import org.throughline.model.sim.TrialsClause;
import org.throughline.sim.catalogue.Dimension;
import org.throughline.study.Objective;
import org.throughline.study.Parameter;
import org.throughline.study.Protocol;
import org.throughline.study.Repeat;
import org.throughline.study.StudyPlan;
import org.throughline.study.journal.Entry;
import org.throughline.study.search.Method;

/** Reads a study out of a model that has no errors. */
final class StudyModel {
    private static final int DEFAULT_TRIALS = 100;
    private static final int DEFAULT_RANDOM_TRIALS = 5;

    private final Study study;
    private final Scenario scenario;
    private final List<Site> sites;
    private final KeptSpecs kept;

    StudyModel(Project project, Study study) {
        this.study = study;
        scenario = Checks.scenario(study).orElseThrow();
        sites = Site.allOf(study);
        kept = new KeptSpecs(project, study);
    }

    Study study() {
        return study;
    }

    List<Site> sites() {
        return sites;
    }

    /** The study itself, then the other checks that its trials run. */
    List<CheckCase> checks() {
        return Stream.concat(Stream.of(study), kept.checks().stream().filter(check -> check != scenario)).toList();
    }

    /** What is empty is as the study says. */
    StudyPlan plan(Optional<String> method, OptionalInt trials, OptionalLong seed) {
        boolean sweep = Studies.isSweep(study);
        List<Parameter> parameters = sites.stream().map(Site::axis).map(axis -> new Parameter(axis.name(), axis.format(),
                axis.dimension().map(Dimension::unit).orElse(""), axis.low(), axis.high(), sweep ? axis.steps() : axis.choices()))
                .toList();
        long ownSeed = seed.orElse(KeptSpecs.seedOf(study).orElse(sweep ? KeptSpecs.firstSeed(scenario) : 1));
        if (sweep) {
            return new StudyPlan(study.getName(), scenario.getName(), parameters, Objective.SUCCESS_RATE, repeat(), List.of(),
                    StudyPlan.SWEEP, parameters.stream().mapToInt(each -> each.choices().size()).reduce(1, (a, b) -> a * b), 0,
                    ownSeed, ownSeed);
        }
        Optional<TrialsClause> budget = Studies.clause(study, TrialsClause.class);
        return new StudyPlan(study.getName(), scenario.getName(), parameters, objective(), repeat(), kept.ids(),
                method.or(() -> Studies.clause(study, MethodClause.class).map(MethodClause::getMethod))
                        .orElse(Studies.METHODS.get(0)),
                trials.orElse(budget.map(TrialsClause::getCount).map(Studies::whole).orElse(DEFAULT_TRIALS)),
                budget.map(TrialsClause::getRandom).map(Studies::whole).orElse(DEFAULT_RANDOM_TRIALS), ownSeed,
                KeptSpecs.firstSeed(scenario));
    }

    /**
     * @param compiled the {@link #checks}
     * @throws EngineException if a kept spec cannot be verified
     */
    Protocol protocol(StudyPlan plan, List<CompiledCheck> compiled) {
        kept.requireChecked();
        Map<String, Double> own = new LinkedHashMap<>();
        sites.forEach(site -> site.value().ifPresent(value -> own.put(site.axis().name(), value)));
        Optional<String> measure = Studies.clause(study, ObjectiveClause.class).map(clause -> Places.target(clause.getValue()))
                .filter(MeasureClause.class::isInstance).map(Named::getName);
        Map<CheckCase, List<List<String>>> reach = new LinkedHashMap<>();
        Stream.concat(Stream.of(scenario), kept.checks().stream())
                .forEach(check -> reach.put(check, sites.stream().map(site -> site.reachIn(check)).toList()));
        return new Protocol(plan, measure, kept.guards(sites), own, sites.stream().map(StudyModel::unitOf).toList(),
                params -> reach.keySet().stream().flatMap(check -> refusal(check, reach.get(check), params).stream()).findFirst(),
                (guard, runs) -> kept.exercised(guard, compiled.stream()
                        .filter(each -> each.check().getName().equals(guard.check())).findFirst().orElseThrow(), runs));
    }

    Entry.Header header(StudyPlan plan, String runner) {
        return new Entry.Header(study.getName(), digest(), runner, plan.method(), plan.seed(),
                plan.method().equals(Method.BAYES.word()) ? plan.randomTrials() : 0,
                plan.method().equals(Method.GRID.word()) ? plan.trials() : 0);
    }

    /** Of all that a trial depends on. The varied params' own values are not among that, so applying a result keeps it. */
    String digest() {
        Set<EObject> overridden = sites.stream().flatMap(site -> site.overridden().stream()).collect(Collectors.toSet());
        String model = ModelDigest.of(checks(), object -> overridden.contains(object) || object instanceof TrialsClause
                || object instanceof MethodClause || object instanceof SeedClause && object.eContainer() == study);
        return Checksums.sha256(model + kept.guards(sites) + kept.links() + sites.stream().map(StudyModel::unitOf).toList());
    }

    String digestWithOwnValues() {
        return ModelDigest.of(checks(), object -> false);
    }

    private static BigDecimal unitOf(Site site) {
        return site.unit().flatMap(Units::named).map(Units.Unit::factor).orElse(BigDecimal.ONE);
    }

    private Objective objective() {
        ObjectiveClause clause = Studies.clause(study, ObjectiveClause.class).orElseThrow();
        return new Objective(SourceText.of(clause.getValue()), Studies.maximises(clause), Dimensions.observed(clause.getValue())
                .or(() -> Optional.ofNullable(clause.getFailed()).flatMap(Constants::dimensionOf)).map(Dimension::unit)
                        .orElse(""),
                Constants.numberOf(clause.getFailed()).map(OptionalDouble::of).orElse(OptionalDouble.empty()));
    }

    private Repeat repeat() {
        return Studies.clause(study, RepeatClause.class).map(clause -> clause.getCount() == null
                ? Repeat.until(Studies.whole(clause.getPasses()), Studies.whole(clause.getFailures()))
                : Repeat.times(Studies.whole(clause.getCount()),
                        Studies.whole(Objects.requireNonNullElse(clause.getNeeded(), clause.getCount())))).orElse(Repeat.ONCE);
    }

    /** Values within their own ranges may still take a param that is computed from them out of its range. */
    private Optional<String> refusal(CheckCase check, List<List<String>> reach, Map<String, Double> params) {
        Map<String, Object> values = Settings.values(check);
        for (int i = 0; i < sites.size(); i++) {
            Axis axis = sites.get(i).axis();
            if (!(axis.named() instanceof LetClause)) {
                reach.get(i).forEach(name -> values.put(name.startsWith(Axis.THIS) ? name.substring(Axis.THIS.length()) : name,
                        axis.constant(params.get(axis.name()))));
            }
        }
        return DerivedParams.outOfRange(Checks.controller(check).orElseThrow(), values).stream().findFirst()
                .map(breach -> "In " + check.getName() + " this " + breach.describe() + ".");
    }
}
