package org.throughline.trace;

import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Collectors;

/**
 * What the links and the runs show about a spec or a risk, whatever people have said of it.
 *
 * @param linked the elements that satisfy it
 * @param executed those of {@code linked} that any run executed
 * @param evidence one for each expectation that names it, in each run of its check
 */
public record Findings(List<DesignElement> linked, List<DesignElement> executed, List<Evidence> evidence) {
    private static final int NAMES_SHOWN = 3;

    /** The first status that fits. An expectation that a fault left undecided neither verifies nor fails. */
    public Status status() {
        if (evidence.stream().anyMatch(Evidence::fails)) {
            return Status.FAILING;
        }
        if (linked.isEmpty()) {
            return Status.UNLINKED;
        }
        if (evidence.stream().anyMatch(Evidence::verifies)) {
            return Status.VERIFIED;
        }
        return executed.isEmpty() ? Status.DESIGNED : Status.EXERCISED;
    }

    /** Why it has its status, in one sentence. */
    public String explanation() {
        return switch (status()) {
            case FAILING -> {
                Evidence failure = first(Evidence::fails).orElseThrow();
                yield "An expectation of " + check(failure) + failure.run().repeats()
                        .map(all -> " held in only " + share(failure, all) + ", and " + all.quota().needed() + " are needed.")
                        .orElse(" failed at " + Seconds.text(failure.result().timeMicros()) + ".");
            }
            case UNLINKED -> "No design element satisfies it.";
            case VERIFIED -> {
                Evidence proof = first(Evidence::verifies).orElseThrow();
                yield "An expectation held in " + proof.run().repeats().map(all -> share(proof, all) + " of ").orElse("")
                        + check(proof) + ", which executed " + names(proof.executed()) + ".";
            }
            case EXERCISED -> "A run executed " + names(executed) + ", but " + whyUnverified() + ".";
            default -> "No run executed " + names(linked) + ".";
        };
    }

    private static String share(Evidence evidence, Repeats all) {
        return all.held(evidence.claim().index()) + " of " + all.runs().size() + " runs";
    }

    private String whyUnverified() {
        return first(one -> one.result().held()).map(one -> check(one) + ", where its expectation held, did not")
                .or(() -> first(one -> true).map(one -> "a fault ended " + check(one) + " before its verdict"))
                .orElse("no expectation verifies it");
    }

    /** A check is often named like the component it runs, so its kind goes with it. */
    private static String check(Evidence evidence) {
        return evidence.run().kind() + " " + evidence.run().name();
    }

    private Optional<Evidence> first(Predicate<Evidence> wanted) {
        return evidence.stream().filter(wanted).findFirst();
    }

    static String names(List<DesignElement> elements) {
        return list(elements.stream().map(DesignElement::name).toList());
    }

    static String list(List<String> names) {
        String shown = names.stream().limit(NAMES_SHOWN).collect(Collectors.joining(", "));
        return names.size() > NAMES_SHOWN ? shown + " and " + (names.size() - NAMES_SHOWN) + " more" : shown;
    }
}
