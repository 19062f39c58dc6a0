package org.throughline.trace.impact;

import java.util.List;
import java.util.Set;

import org.throughline.trace.DesignElement;
import org.throughline.trace.TraceModel;

/** Design that satisfies nothing: it has no link, and no linked element contains it or uses it. */
public final class UnlinkedDesign {
    private UnlinkedDesign() {
    }

    /** The outermost such elements, in document order. What holds needed design is not one, though other things in it may be. */
    public static List<DesignElement> of(TraceModel trace) {
        DesignGraph graph = new DesignGraph(trace);
        Set<Piece> needed = graph.neededBy(graph.pieces().stream().filter(one -> !DesignGraph.linksOf(one).isEmpty()).toList());
        Set<Piece> justified = DesignGraph.closure(needed, piece -> graph.container(piece).stream().toList());
        Benches benches = new Benches(trace);
        return graph.pieces().stream().filter(piece -> !benches.hold(piece.model()))
                .filter(piece -> !justified.contains(piece) && graph.container(piece).map(justified::contains).orElse(true))
                .flatMap(piece -> trace.element(piece.model()).stream()).toList();
    }
}
