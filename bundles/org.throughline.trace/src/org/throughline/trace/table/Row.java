package org.throughline.trace.table;

import java.util.List;
import java.util.Optional;

import org.throughline.lang.source.Location;

/**
 * A line of the USDM table.
 *
 * @param stair how many steps right it starts: a requirement's specs and notes stand on its own step
 * @param id the label of a note; empty for a heading
 * @param standing empty for headings and notes
 */
public record Row(String key, Kind kind, int depth, int stair, String id, String text, Location location,
        Optional<Standing> standing) implements Nested {

    public enum Kind {
        CATEGORY, GROUP, CHANGE, REQUIREMENT, SPEC, NOTE, GOAL, USE_CASE, RISK
    }

    /** Whether design is meant to be linked to it. */
    public boolean takesLinks() {
        return kind == Kind.SPEC || kind == Kind.RISK;
    }

    public List<Cell> cells() {
        return standing.map(Standing::cells).orElse(List.of());
    }

    public Optional<Cell> cell(String element) {
        return cells().stream().filter(cell -> cell.element().equals(element)).findFirst();
    }
}
