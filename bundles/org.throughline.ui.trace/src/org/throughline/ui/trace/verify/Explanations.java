package org.throughline.ui.trace.verify;

import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Collectors;

import org.eclipse.osgi.util.NLS;
import org.throughline.model.usdm.Spec;
import org.throughline.model.usdm.Traceable;
import org.throughline.trace.Basis;
import org.throughline.trace.Coverage;
import org.throughline.trace.DesignElement;
import org.throughline.trace.Evidence;
import org.throughline.trace.Findings;
import org.throughline.trace.Kinds;
import org.throughline.trace.Seconds;
import org.throughline.trace.Status;
import org.throughline.ui.trace.Messages;

/** Says in the user's language why an item has its status. */
final class Explanations {
    private static final int NAMES_SHOWN = 3;

    private Explanations() {
    }

    static String of(Coverage coverage, Traceable item) {
        Status status = coverage.status(item);
        if (item instanceof Spec spec && (status == Status.WAIVED || status == Status.REVIEWED)) {
            return status == Status.WAIVED ? NLS.bind(Messages.whyWaived, spec.getWaiver())
                    : NLS.bind(Messages.whyReviewed, spec.getReviewVerdict());
        }
        return coverage.findings(item).filter(own -> own.status() == status).map(Explanations::of).orElseGet(() -> {
            List<String> worst = Basis.of(item).stream().filter(part -> coverage.status(part) == status).map(Kinds::nameOf)
                    .toList();
            return worst.isEmpty() ? Messages.whyEmpty : NLS.bind(Messages.whyParts, list(worst));
        });
    }

    private static String of(Findings findings) {
        return switch (findings.status()) {
            case FAILING -> first(findings, Evidence::fails).map(one -> NLS.bind(Messages.whyFailing, one.run().name(),
                    Seconds.text(one.result().timeMicros()))).orElseThrow();
            case UNLINKED -> Messages.whyUnlinked;
            case VERIFIED -> first(findings, Evidence::verifies)
                    .map(one -> NLS.bind(Messages.whyVerified, one.run().name(), names(one.executed()))).orElseThrow();
            case EXERCISED -> first(findings, one -> one.result().held()).or(() -> first(findings, one -> true))
                    .map(one -> NLS.bind(one.result().held() ? Messages.whyElsewhere : Messages.whyFaulted,
                            names(findings.executed()), one.run().name()))
                    .orElse(NLS.bind(Messages.whyUnclaimed, names(findings.executed())));
            default -> NLS.bind(Messages.whyUnreached, names(findings.linked()));
        };
    }

    private static Optional<Evidence> first(Findings findings, Predicate<Evidence> wanted) {
        return findings.evidence().stream().filter(wanted).findFirst();
    }

    private static String names(List<DesignElement> elements) {
        return list(elements.stream().map(DesignElement::name).toList());
    }

    private static String list(List<String> names) {
        String shown = names.stream().limit(NAMES_SHOWN).collect(Collectors.joining(", "));
        return names.size() > NAMES_SHOWN ? NLS.bind(Messages.andMore, shown, names.size() - NAMES_SHOWN) : shown;
    }
}
