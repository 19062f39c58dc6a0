package org.throughline.trace;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;

import org.eclipse.emf.ecore.EObject;
import org.throughline.lang.source.Diagnostic;
import org.throughline.lang.source.Location;
import org.throughline.lang.source.Severity;
import org.throughline.model.usdm.Requirement;
import org.throughline.model.usdm.Risk;
import org.throughline.model.usdm.Spec;
import org.throughline.model.usdm.Traceable;
import org.throughline.sim.run.ExpectationResult;

/** Joins the trace model with the results of the checks. */
public final class Coverage {
    private final TraceModel trace;
    private final List<CheckResult> results;
    private final Set<EObject> executedInAnyRun = new HashSet<>();
    private final Map<Spec, SpecCoverage> specs = new LinkedHashMap<>();
    private final Map<Traceable, Findings> findings = new HashMap<>();
    private final Map<Traceable, Status> statuses;
    private final List<Diagnostic> warnings = new ArrayList<>();

    private Coverage(TraceModel trace, List<CheckResult> results) {
        this.trace = trace;
        this.results = List.copyOf(results);
        Map<Traceable, List<Evidence>> evidence = new HashMap<>();
        for (CheckResult run : results) {
            executedInAnyRun.addAll(run.executed());
            List<Evidence> found = evidenceOf(run);
            found.forEach(one -> evidence.computeIfAbsent(one.claim().target(), key -> new ArrayList<>()).add(one));
            if (run.passed()) {
                warnOfUntouchedDesign(found);
            }
        }
        for (Spec spec : trace.specs()) {
            findings.put(spec, findingsOf(spec, evidence));
            specs.put(spec, new SpecCoverage(spec, findings.get(spec)));
        }
        trace.risks().stream().filter(risk -> !trace.linksTo(risk).isEmpty() || !trace.verifiedBy(risk).isEmpty())
                .forEach(risk -> findings.put(risk, findingsOf(risk, evidence)));
        statuses = RollUp.of(trace.items(), item -> item instanceof Spec spec ? Optional.of(specs.get(spec).status())
                : findings(item).map(Findings::status));
        specs.values().forEach(this::warnOfNeedlessWaiver);
        trace.suspects().all().forEach(link -> warnings.add(link.asSuspect(Severity.WARNING)));
    }

    /** The results must come from the project that {@code trace} describes. */
    public static Coverage of(TraceModel trace, List<CheckResult> results) {
        return new Coverage(trace, results);
    }

    public TraceModel trace() {
        return trace;
    }

    public List<CheckResult> results() {
        return results;
    }

    /** In document order. */
    public List<SpecCoverage> specs() {
        return List.copyOf(specs.values());
    }

    public SpecCoverage spec(Spec spec) {
        return specs.get(spec);
    }

    /** Present for a spec, and for a risk that has links or checks of its own. */
    public Optional<Findings> findings(Traceable item) {
        return Optional.ofNullable(findings.get(item));
    }

    /** The worst of the item's own status and those of its {@link Basis}. With neither, it is unlinked. */
    public Status status(Traceable item) {
        return statuses.getOrDefault(item, Status.UNLINKED);
    }

    /** Why the item has its status. */
    public String explanation(Traceable item) {
        if (item instanceof Spec spec) {
            return spec(spec).explanation();
        }
        Status status = status(item);
        return findings(item).filter(own -> own.status() == status).map(Findings::explanation).orElseGet(() -> {
            List<String> worst = Basis.of(item).stream().filter(part -> status(part) == status).map(Kinds::nameOf).toList();
            if (!worst.isEmpty()) {
                return Findings.list(worst) + (worst.size() == 1 ? " is " : " are ") + status.label() + ".";
            }
            return item instanceof Requirement ? "It holds no spec." : item instanceof Risk
                    ? "No spec mitigates it, and no design element satisfies it." : "It names no requirement or spec.";
        });
    }

    public Boxes boxes(Traceable item) {
        Boxes written = trace.boxes(item);
        return new Boxes(written.reviewed(), written.implemented(),
                TraceModel.everySpec(item, spec -> status(spec) == Status.VERIFIED));
    }

    /** How many specs have this status. */
    public int count(Status status) {
        return (int) specs.keySet().stream().filter(spec -> status(spec) == status).count();
    }

    public boolean allChecksPassed() {
        return results.stream().allMatch(CheckResult::passed);
    }

    public boolean allSpecsVerified() {
        return count(Status.VERIFIED) == specs.size();
    }

    /** Whether every spec is verified, reviewed or waived. */
    public boolean allSpecsSettled() {
        return specs.keySet().stream().allMatch(spec -> status(spec).isSettled());
    }

    public boolean executed(DesignElement element) {
        return executedInAnyRun.contains(element.model());
    }

    /** Over every machine in the project, whether or not a check drives it. */
    public Tally states() {
        return tally(DesignElement.Kind.STATE);
    }

    /** Initial and history arrows are not counted. */
    public Tally transitions() {
        return tally(DesignElement.Kind.TRANSITION);
    }

    /** Of checks that pass without executing the design they claim to verify, needless waivers, and suspect links. */
    public List<Diagnostic> warnings() {
        return Collections.unmodifiableList(warnings);
    }

    private Tally tally(DesignElement.Kind kind) {
        List<DesignElement> all = trace.elements().stream().filter(element -> element.kind() == kind).toList();
        return new Tally(all.size(), all.stream().filter(element -> !executed(element)).toList());
    }

    private List<Evidence> evidenceOf(CheckResult run) {
        Map<Integer, ExpectationResult> verdicts = run.verdicts().stream()
                .collect(Collectors.toMap(ExpectationResult::index, Function.identity()));
        Map<Traceable, List<DesignElement>> executed = new HashMap<>();
        List<Evidence> found = new ArrayList<>();
        for (Claim claim : trace.claimsOf(run.check())) {
            if ((claim.target() instanceof Spec || claim.target() instanceof Risk) && verdicts.containsKey(claim.index())) {
                found.add(new Evidence(claim, run, verdicts.get(claim.index()), executed.computeIfAbsent(claim.target(),
                        item -> designOf(item).stream().filter(one -> run.executed().contains(one.model())).toList())));
            }
        }
        return found;
    }

    private void warnOfUntouchedDesign(List<Evidence> evidence) {
        Set<Traceable> warned = new HashSet<>();
        for (Evidence one : evidence) {
            Traceable spec = one.claim().target();
            if (one.executed().isEmpty() && warned.add(spec) && !designOf(spec).isEmpty()) {
                warnings.add(new Diagnostic(one.claim().location(), Severity.WARNING, "design-not-reached",
                        "'" + one.run().name() + "' passes without executing the design of " + spec.getName() + " ("
                                + Findings.names(designOf(spec)) + "), so it does not verify it."
                                + " Drive the check that far, or correct the link."));
            }
        }
    }

    private void warnOfNeedlessWaiver(SpecCoverage spec) {
        if (spec.status() == Status.WAIVED && spec.findings().status() == Status.VERIFIED) {
            warnings.add(new Diagnostic(Location.of(spec.spec()), Severity.WARNING, "needless-waiver", spec.id()
                    + " is waived, but a check verifies it. " + spec.findings().explanation()
                    + " Remove the waiver to count it as verified."));
        }
    }

    /** A risk with no link of its own is checked through the design of the specs that mitigate it. */
    private List<DesignElement> designOf(Traceable item) {
        List<DesignElement> own = trace.satisfiedBy(item);
        return item instanceof Risk && own.isEmpty()
                ? Basis.closure(item).stream().flatMap(part -> trace.satisfiedBy(part).stream()).distinct().toList() : own;
    }

    private Findings findingsOf(Traceable item, Map<Traceable, List<Evidence>> evidence) {
        List<DesignElement> linked = designOf(item);
        return new Findings(linked, linked.stream().filter(this::executed).toList(),
                List.copyOf(evidence.getOrDefault(item, List.of())));
    }
}
