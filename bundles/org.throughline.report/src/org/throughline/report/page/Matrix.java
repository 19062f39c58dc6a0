package org.throughline.report.page;

import static org.throughline.report.markup.Tag.tag;

import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

import org.throughline.model.usdm.Spec;
import org.throughline.report.markup.Tag;
import org.throughline.trace.Coverage;
import org.throughline.trace.DesignElement;
import org.throughline.trace.SpecCoverage;
import org.throughline.trace.Status;
import org.throughline.trace.accept.TraceLink;
import org.throughline.trace.table.Cell.Proof;

/** Which design element satisfies which spec, with the columns grouped by layer, package and class. */
public final class Matrix {
    /** What the runs showed about one link. */
    private enum Cell {
        PROVEN("●", Status.VERIFIED, "executed in a run that verified the spec"),
        FAILED("✕", Status.FAILING, "executed in a run that failed the spec"),
        EXECUTED("◐", Status.EXERCISED, "executed"),
        UNREACHED("○", Status.DESIGNED, "never executed");

        private final String sign;
        private final Status look;
        private final String meaning;

        Cell(String sign, Status look, String meaning) {
            this.sign = sign;
            this.look = look;
            this.meaning = meaning;
        }
    }

    private record Grouping(String title, Function<DesignElement, String> name) {
    }

    private static final List<Grouping> GROUPINGS = List.of(new Grouping("Layer", DesignElement::layer),
            new Grouping("Package", DesignElement::packageName), new Grouping("Class", DesignElement::ownerName));

    private Matrix() {
    }

    public static Tag of(Coverage coverage) {
        List<MatrixBlocks.Block> blocks = MatrixBlocks.of(coverage.trace());
        if (blocks.isEmpty()) {
            return tag("p", "note").text("No design element satisfies a spec. Link them with 'satisfies'.");
        }
        Tag section = tag("div");
        Tag key = tag("ul", "counts");
        for (Cell cell : Cell.values()) {
            key.add(tag("li").add(tag("span", "sign " + cell.look.label()).text(cell.sign)).text(cell.meaning));
        }
        if (!coverage.trace().suspects().all().isEmpty()) {
            key.add(tag("li").add(tag("span", "sign warning").text("!")).text("suspect"));
        }
        section.add(key);
        for (int index = 0; index < blocks.size(); index++) {
            MatrixBlocks.Block block = blocks.get(index);
            Tag table = tag("table", "matrix " + (block.hasLevelHeadings() ? "level" : "upright"));
            if (blocks.size() > 1) {
                table.add(tag("caption").text("Part " + (index + 1) + " of " + blocks.size() + ": " + range(block.rows())));
            }
            section.add(tag("div", "block scroll card").add(table.add(head(block.columns()), body(coverage, block))));
        }
        List<Spec> unlinked = coverage.specs().stream().filter(spec -> spec.linked().isEmpty()).map(SpecCoverage::spec).toList();
        if (!unlinked.isEmpty()) {
            section.add(Parts.list(tag("p", "note").text("Not in the matrix, since nothing satisfies them: "), unlinked,
                    unlinked.size(), Parts::link).text("."));
        }
        return section;
    }

    private static String range(List<Spec> specs) {
        return specs.get(0).getName() + (specs.size() > 1 ? " to " + specs.get(specs.size() - 1).getName() : "");
    }

    private static Tag head(List<DesignElement> columns) {
        Tag head = tag("thead");
        for (int depth = 0; depth < GROUPINGS.size(); depth++) {
            Grouping grouping = GROUPINGS.get(depth);
            if (columns.stream().map(grouping.name()).allMatch(String::isEmpty)) {
                continue;
            }
            Tag row = tag("tr", "grouping").add(tag("th", "axis").with("colspan", 3).text(grouping.title()));
            int from = 0;
            for (int to = 1; to <= columns.size(); to++) {
                if (to == columns.size() || startsGroup(columns, to, depth)) {
                    String name = grouping.name().apply(columns.get(from));
                    row.add(tag("th", "edge").with("colspan", to - from).with("title", name)
                            .text(MatrixBlocks.groupHeading(name)));
                    from = to;
                }
            }
            head.add(row);
        }
        Tag names = tag("tr", "elements").add(tag("th", "axis").with("colspan", 2).text("Spec"),
                tag("th", "axis").text("Status"));
        for (int column = 0; column < columns.size(); column++) {
            DesignElement element = columns.get(column);
            names.add(tag("th", edge(columns, column)).with("scope", "col")
                    .with("title", element.kind().label() + " " + element.name() + ", " + element.location())
                    .add(heading(element)));
        }
        return head.add(names);
    }

    /** A transition's name ends with its trigger in brackets, which reads better as a line of its own. */
    private static Tag heading(DesignElement element) {
        String name = MatrixBlocks.heading(element);
        int bracket = name.indexOf(" (");
        if (element.kind() != DesignElement.Kind.TRANSITION || bracket < 0 || !name.endsWith(")")) {
            return tag("div").text(name);
        }
        return tag("div").text(name.substring(0, bracket + 1))
                .add(tag("span", "trigger").text(name.substring(bracket + 2, name.length() - 1)));
    }

    private static Tag body(Coverage coverage, MatrixBlocks.Block block) {
        List<String> edges = IntStream.range(0, block.columns().size())
                .mapToObj(column -> edge(block.columns(), column)).toList();
        Tag body = tag("tbody");
        for (Spec spec : block.rows()) {
            Set<String> suspect = coverage.trace().suspects().of(spec).stream()
                    .filter(link -> link.kind() == TraceLink.Kind.SATISFIES).map(TraceLink::source).collect(Collectors.toSet());
            Tag row = tag("tr").add(tag("th", "id").with("scope", "row").add(Parts.link(spec)),
                    tag("td", "wording").with("title", spec.getText()).text(spec.getText()),
                    ItemParts.status(coverage, spec));
            for (int column = 0; column < block.columns().size(); column++) {
                DesignElement element = block.columns().get(column);
                if (coverage.trace().satisfies(element, spec)) {
                    Cell cell = cell(coverage, spec, element);
                    boolean doubted = suspect.contains(element.name());
                    row.add(tag("td", (edges.get(column) + " link " + (doubted ? "warning" : cell.look.label())).strip())
                            .with("title", element.name() + ": " + cell.meaning + (doubted ? "; the link is suspect" : ""))
                            .text(cell.sign + (doubted ? "!" : "")));
                } else {
                    row.add(tag("td", edges.get(column)));
                }
            }
            body.add(row);
        }
        return body;
    }

    private static Cell cell(Coverage coverage, Spec spec, DesignElement element) {
        return switch (Proof.of(coverage, spec, element)) {
            case FAILED -> Cell.FAILED;
            case PROVEN -> Cell.PROVEN;
            case EXECUTED -> Cell.EXECUTED;
            case UNREACHED, UNTRIED -> Cell.UNREACHED;
        };
    }

    private static String edge(List<DesignElement> columns, int column) {
        return column == 0 || startsGroup(columns, column, GROUPINGS.size() - 1) ? "edge" : "";
    }

    /** A new layer also starts a new package, even one of the same name. */
    private static boolean startsGroup(List<DesignElement> columns, int column, int depth) {
        return GROUPINGS.subList(0, depth + 1).stream().map(Grouping::name)
                .anyMatch(name -> !name.apply(columns.get(column)).equals(name.apply(columns.get(column - 1))));
    }
}
