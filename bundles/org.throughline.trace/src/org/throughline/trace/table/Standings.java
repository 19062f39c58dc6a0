package org.throughline.trace.table;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;

import org.throughline.model.usdm.Risk;
import org.throughline.model.usdm.Spec;
import org.throughline.model.usdm.Traceable;
import org.throughline.trace.Basis;
import org.throughline.trace.Coverage;
import org.throughline.trace.DesignElement;
import org.throughline.trace.Findings;
import org.throughline.trace.RollUp;
import org.throughline.trace.Status;
import org.throughline.trace.TraceModel;

/** Where the statuses of a table come from. */
sealed interface Standings {
    Status status(Traceable item);

    String explanation(Traceable item);

    Cell.Proof proof(Traceable item, DesignElement element);

    List<Moment> moments(Traceable item);

    /** What a verdict on the item was about. Once any of it is edited, the verdict no longer applies. */
    static List<Object> groundsOf(TraceModel trace, Traceable item) {
        return List.of(Keys.titleOf(item), declared(item),
                trace.satisfiedBy(item).stream().map(DesignElement::name).toList(),
                trace.verifiedBy(item).stream().map(claim -> String.valueOf(claim.check().getName())).toList());
    }

    private static Optional<Status> declared(Traceable item) {
        return item instanceof Spec spec ? TraceModel.declaredStatus(spec) : Optional.empty();
    }

    /** From runs of this very model. */
    record Fresh(Coverage coverage, Function<Traceable, String> explainer) implements Standings {
        @Override
        public Status status(Traceable item) {
            return coverage.status(item);
        }

        @Override
        public String explanation(Traceable item) {
            return explainer.apply(item);
        }

        @Override
        public Cell.Proof proof(Traceable item, DesignElement element) {
            return Cell.Proof.of(coverage, item, element);
        }

        @Override
        public List<Moment> moments(Traceable item) {
            return Moment.of(coverage.findings(item).map(Findings::evidence).orElse(List.of()));
        }
    }

    /** From an earlier verification where it still applies, else from the text alone. */
    final class Carried implements Standings {
        private final TraceModel trace;
        private final Map<Traceable, Standing> earlier = new HashMap<>();
        private final Map<Traceable, Status> statuses;

        Carried(TraceModel trace, TraceTable verified) {
            this.trace = trace;
            trace.itemsById().forEach((id, item) -> verified.row(id).flatMap(Row::standing)
                    .filter(standing -> verified.judged(id, groundsOf(trace, item)))
                    .ifPresent(standing -> earlier.put(item, standing)));
            statuses = RollUp.of(trace.items(), this::own);
        }

        private Optional<Status> own(Traceable item) {
            boolean linked = !trace.linksTo(item).isEmpty();
            if (!(item instanceof Spec || item instanceof Risk && (linked || !trace.verifiedBy(item).isEmpty()))) {
                return Optional.empty();
            }
            if (earlier.containsKey(item)) {
                return Optional.of(earlier.get(item).status());
            }
            boolean designed = linked || Basis.closure(item).stream().anyMatch(part -> !trace.linksTo(part).isEmpty());
            return declared(item).or(() -> Optional.of(designed ? Status.DESIGNED : Status.UNLINKED));
        }

        @Override
        public Status status(Traceable item) {
            return statuses.getOrDefault(item, Status.UNLINKED);
        }

        @Override
        public String explanation(Traceable item) {
            return Optional.ofNullable(earlier.get(item)).filter(standing -> standing.status() == status(item))
                    .map(Standing::explanation).orElse("");
        }

        @Override
        public Cell.Proof proof(Traceable item, DesignElement element) {
            return Stream.ofNullable(earlier.get(item)).flatMap(standing -> standing.cells().stream())
                    .filter(cell -> cell.element().equals(element.name())).map(Cell::proof).findFirst()
                    .orElse(Cell.Proof.UNTRIED);
        }

        @Override
        public List<Moment> moments(Traceable item) {
            return earlier.containsKey(item) ? earlier.get(item).moments() : List.of();
        }
    }
}
