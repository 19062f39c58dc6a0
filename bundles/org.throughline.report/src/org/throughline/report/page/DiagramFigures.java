package org.throughline.report.page;

import static org.throughline.report.markup.Tag.tag;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Collectors;

import org.eclipse.emf.ecore.EObject;
import org.eclipse.xtext.EcoreUtil2;
import org.throughline.diagram.Diagram;
import org.throughline.diagram.Diagrams;
import org.throughline.diagram.scene.Figure;
import org.throughline.diagram.scene.Highlight;
import org.throughline.diagram.scene.Scene;
import org.throughline.diagram.svg.Markup;
import org.throughline.diagram.svg.Svg;
import org.throughline.model.design.Component;
import org.throughline.report.markup.Tag;
import org.throughline.trace.Coverage;
import org.throughline.trace.impact.Benches;

/** The project's diagrams, inline. Their number and size are bounded, so that a large project verifies as quickly. */
public final class DiagramFigures {
    static final int LARGEST = 200;
    static final int BUDGET = 1500;
    private static final int MOST_NAMED = 20;
    /** A wide diagram shrinks this far, and then scrolls. */
    private static final double SMALLEST_SCALE = 0.6;

    /** Where there are more machines than this, they are drawn smaller, so that more stand side by side. */
    private static final int MOST_AT_FULL_SIZE = 4;
    private static final double REDUCED_SCALE = 0.85;
    private static final double SMALLEST_REDUCED_SCALE = 0.72;

    private enum Place { USE_CASES, STRUCTURE, BEHAVIOUR, FOLDED }

    private final Coverage coverage;
    private final Benches benches;
    private final List<Diagram> shown = new ArrayList<>();
    private final List<String> leftOut = new ArrayList<>();
    private final boolean byPackage;

    public DiagramFigures(Coverage coverage, Prominence prominence) {
        this.coverage = coverage;
        benches = new Benches(coverage.trace());
        List<Diagram> all = new ArrayList<>(Diagrams.of(coverage.trace().project()));
        byPackage = all.stream().anyMatch(diagram -> diagram.kind() == Diagram.Kind.CLASSES && !diagram.name().isEmpty());
        coverage.results().stream().filter(run -> !run.passed()).map(Diagrams::sequence).forEach(all::add);
        all.sort(Comparator.comparingInt(this::rank));
        coverage.results().stream().filter(run -> run.passed() && !prominence.isFolded(run)).map(Diagrams::sequence)
                .forEach(all::add);
        int spent = 0;
        for (Diagram diagram : all) {
            if (diagram.size() > LARGEST || spent + diagram.size() > BUDGET) {
                leftOut.add(diagram.title());
            } else {
                spent += diagram.size();
                shown.add(diagram);
            }
        }
    }

    public List<Tag> useCases() {
        return gallery(Place.USE_CASES).stream().toList();
    }

    public Optional<Tag> structure() {
        return gallery(Place.STRUCTURE);
    }

    public Optional<Tag> behaviour() {
        return gallery(Place.BEHAVIOUR);
    }

    /** Those that are folded away, and the names of those left out. */
    public Optional<Tag> others() {
        List<Diagram> folded = at(Place.FOLDED);
        Tag section = tag("div", "diagrams").add(folded.stream().map(diagram -> tag("details").add(tag("summary")
                .text(diagram.title() + (isOfBench(diagram) ? " (test bench)" : "")), figure(diagram, false).tag())).toList());
        if (!leftOut.isEmpty()) {
            section.add(note(leftOut));
        }
        return folded.isEmpty() && leftOut.isEmpty() ? Optional.empty() : Optional.of(section);
    }

    /** Machines show coverage and failed runs show causes, so they have first call on the budget. */
    private int rank(Diagram diagram) {
        return place(diagram) == Place.BEHAVIOUR ? 0 : diagram.kind() == Diagram.Kind.SEQUENCE ? 1
                : place(diagram) == Place.FOLDED ? 3 : 2;
    }

    private Place place(Diagram diagram) {
        return isOfBench(diagram) ? Place.FOLDED : switch (diagram.kind()) {
            case SEQUENCE, REQUIREMENTS -> Place.FOLDED;
            case USE_CASES -> Place.USE_CASES;
            case MACHINE -> Place.BEHAVIOUR;
            case CLASSES -> byPackage && diagram.name().isEmpty() ? Place.FOLDED : Place.STRUCTURE;
            default -> Place.STRUCTURE;
        };
    }

    private boolean isOfBench(Diagram diagram) {
        return diagram.kind() == Diagram.Kind.CLASSES ? !diagram.name().isEmpty() && benches.fill(diagram.name())
                : benches.hold(diagram.subject());
    }

    private List<Diagram> at(Place place) {
        return shown.stream().filter(diagram -> place(diagram) == place).toList();
    }

    private Optional<Tag> gallery(Place place) {
        List<Diagram> diagrams = at(place);
        // Structure reads from the whole to its parts, but machines have no order to keep.
        boolean packed = place == Place.BEHAVIOUR && diagrams.size() > MOST_AT_FULL_SIZE;
        List<Gallery.Item> items = diagrams.stream().map(diagram -> figure(diagram, packed)).toList();
        return items.isEmpty() ? Optional.empty() : Optional.of(Gallery.of(packed ? Gallery.packed(items) : items));
    }

    private static Tag note(List<String> titles) {
        return tag("p", "note").text("Left out to keep this page small: "
                + titles.stream().limit(MOST_NAMED).collect(Collectors.joining("; "))
                + (titles.size() > MOST_NAMED ? "; and " + (titles.size() - MOST_NAMED) + " more" : "") + ". ")
                .add(tag("code").text("throughline diagram")).text(" writes diagrams as files.");
    }

    private Gallery.Item figure(Diagram diagram, boolean reduced) {
        Scene scene = diagram.scene();
        double scale = !reduced ? 1
                : Math.min(REDUCED_SCALE, Math.max(SMALLEST_REDUCED_SCALE, Gallery.HALF_WIDTH / scene.width()));
        double width = Math.max(Gallery.NARROWEST, scene.width() * scale);
        Predicate<EObject> unreached = element -> diagram.kind() == Diagram.Kind.MACHINE
                && coverage.trace().element(element).filter(one -> !coverage.executed(one)).isPresent();
        Tag svg = convert(Svg.inline(scene, element -> unreached.test(element) ? Highlight.UNREACHED : Highlight.NONE))
                .with("style", "width:" + Tag.number(scene.width() * scale) + "px;min-width:"
                        + Tag.number(scene.width() * SMALLEST_SCALE) + "px");
        Tag figure = tag("figure", "scroll").with("style", "width:" + Tag.number(width) + "px");
        figure.add(svg);
        if (diagram.kind() == Diagram.Kind.MACHINE || diagram.kind() == Diagram.Kind.WIRING) {
            figure.add(Comments.above(coverage.trace().project(),
                    EcoreUtil2.getContainerOfType(diagram.subject(), Component.class)));
        }
        if (scene.figures().stream().map(Figure::element).anyMatch(unreached)) {
            figure.add(tag("figcaption", "note").text("Red and dotted: never reached in any run. ")
                    .add(Parts.link("coverage", "State coverage")).text(" lists them."));
        }
        return new Gallery.Item(figure, width, scene.height() * scale);
    }

    private static Tag convert(Markup markup) {
        Tag converted = tag(markup.name());
        markup.attributes().forEach(converted::with);
        return converted.text(markup.text()).add(markup.children().stream().map(DiagramFigures::convert).toList());
    }
}
