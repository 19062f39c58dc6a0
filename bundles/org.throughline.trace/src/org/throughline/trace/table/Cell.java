package org.throughline.trace.table;

import java.util.List;

import org.throughline.model.usdm.Spec;
import org.throughline.model.usdm.Traceable;
import org.throughline.trace.Coverage;
import org.throughline.trace.DesignElement;
import org.throughline.trace.Evidence;
import org.throughline.trace.Findings;
import org.throughline.trace.TraceModel;

/** A link from a design element, by its name, and what the runs showed about it. */
public record Cell(String element, Proof proof, boolean suspect) {
    public enum Proof {
        /** Executed in a run that failed the spec. */
        FAILED,
        /** Executed in a run that verified the spec. */
        PROVEN,
        EXECUTED,
        UNREACHED,
        /** Nothing has run since the link was made. */
        UNTRIED;

        public static Proof of(Coverage coverage, Traceable item, DesignElement element) {
            List<Evidence> evidence = coverage.findings(item).map(Findings::evidence).orElse(List.of()).stream()
                    .filter(one -> one.run().executed().contains(element.model())).toList();
            if (evidence.stream().anyMatch(Evidence::fails)) {
                return FAILED;
            }
            boolean declared = item instanceof Spec spec && TraceModel.declaredStatus(spec).isPresent();
            if (!declared && evidence.stream().anyMatch(Evidence::verifies)) {
                return PROVEN;
            }
            return coverage.executed(element) ? EXECUTED : UNREACHED;
        }
    }
}
