package org.throughline.trace.table;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;

import org.throughline.lang.source.Location;
import org.throughline.lang.structure.Places;
import org.throughline.model.usdm.Annotated;
import org.throughline.model.usdm.Category;
import org.throughline.model.usdm.Goal;
import org.throughline.model.usdm.Group;
import org.throughline.model.usdm.Item;
import org.throughline.model.usdm.Requirement;
import org.throughline.model.usdm.Spec;
import org.throughline.model.usdm.Traceable;
import org.throughline.model.usdm.UsdmPackage;
import org.throughline.trace.Basis;
import org.throughline.trace.Boxes;
import org.throughline.trace.Notes;
import org.throughline.trace.Status;
import org.throughline.trace.TraceModel;
import org.throughline.trace.accept.TraceLink;

/** Copies what the trace views show out of the model. */
final class TableBuilder {
    private final TraceModel trace;
    private final Standings standings;
    private final List<Row> rows = new ArrayList<>();
    private final Map<String, List<Object>> judged = new HashMap<>();

    TableBuilder(TraceModel trace, Standings standings) {
        this.trace = trace;
        this.standings = standings;
    }

    TraceTable build() {
        Map<Item, Integer> depths = new HashMap<>();
        trace.outline().forEach(row -> depths.put(row.item(), row.depth()));
        Map<Item, String> keys = Keys.of(trace);
        // The goals are what everything else is for, so they lead.
        keys.keySet().stream().sorted(Comparator.comparing(item -> !(item instanceof Goal)))
                .forEach(item -> add(item, keys.get(item), depths.getOrDefault(item, 0)));
        Set<String> linked = trace.links().stream().map(link -> link.element().name()).collect(Collectors.toSet());
        return new TraceTable(rows, trace.elements().stream().map(one -> Column.of(one, linked.contains(one.name()))).toList(),
                judged);
    }

    private void add(Item item, String key, int depth) {
        int stair = Math.min(depth, stairOf(item));
        Location location = locationOf(item);
        List<Notes.Note> notes = new ArrayList<>();
        if (item instanceof Traceable traceable) {
            // A goal that names nothing is a statement of purpose, not work left undone.
            boolean rated = !(item instanceof Goal) || !Basis.of(traceable).isEmpty();
            rows.add(new Row(key, kindOf(item), depth, stair, Objects.requireNonNullElse(traceable.getName(), ""),
                    Keys.titleOf(item), location, rated ? Optional.of(standingOf(traceable)) : Optional.empty()));
            notes.addAll(Notes.brief(traceable));
            notes.addAll(Notes.background(traceable));
            if (standings instanceof Standings.Fresh) {
                judged.put(key, Standings.groundsOf(trace, traceable));
            }
        } else {
            rows.add(new Row(key, kindOf(item), depth, stair, "", Keys.titleOf(item), location, Optional.empty()));
            notes.addAll(Notes.attributes((Annotated) item));
        }
        for (int index = 0; index < notes.size(); index++) {
            Notes.Note note = notes.get(index);
            rows.add(new Row(key + "\n:" + index, Row.Kind.NOTE, depth + 1, stair, Objects.requireNonNullElse(note.label(), ""),
                    Objects.requireNonNullElse(note.text(), ""), location, Optional.empty()));
        }
    }

    private Standing standingOf(Traceable item) {
        Set<String> doubted = trace.suspects().of(item).stream().filter(link -> link.kind() == TraceLink.Kind.SATISFIES)
                .map(TraceLink::source).collect(Collectors.toSet());
        List<Cell> cells = trace.satisfiedBy(item).stream()
                .map(one -> new Cell(one.name(), standings.proof(item, one), doubted.contains(one.name()))).toList();
        Boxes written = trace.boxes(item);
        Status status = standings.status(item);
        List<Spec> specs = Places.within(item, Spec.class);
        boolean tested = !specs.isEmpty() && specs.stream().allMatch(spec -> standings.status(spec) == Status.VERIFIED);
        return new Standing(status, trace.suspects().has(item), new Boxes(written.reviewed(), written.implemented(), tested),
                standings.explanation(item), cells, standings.moments(item));
    }

    private static int stairOf(Item item) {
        return TraceModel.parentOf(item).map(parent -> stairOf(parent) + (item instanceof Requirement ? 1 : 0)).orElse(0);
    }

    private static Location locationOf(Item item) {
        if (item instanceof Group) {
            return Location.of(item, UsdmPackage.Literals.GROUP__TITLE, 0);
        }
        return item instanceof Category ? Location.of(item, UsdmPackage.Literals.CATEGORY__TITLE, 0) : Location.of(item);
    }

    private static Row.Kind kindOf(Item item) {
        return switch (item.eClass().getClassifierID()) {
            case UsdmPackage.CATEGORY -> Row.Kind.CATEGORY;
            case UsdmPackage.GROUP -> Row.Kind.GROUP;
            case UsdmPackage.REQUIREMENT -> Row.Kind.REQUIREMENT;
            case UsdmPackage.SPEC -> Row.Kind.SPEC;
            case UsdmPackage.GOAL -> Row.Kind.GOAL;
            case UsdmPackage.USE_CASE -> Row.Kind.USE_CASE;
            case UsdmPackage.RISK -> Row.Kind.RISK;
            default -> Row.Kind.CHANGE;
        };
    }
}
