package org.throughline.trace.table;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Predicate;

import org.throughline.model.usdm.Traceable;
import org.throughline.trace.Coverage;
import org.throughline.trace.TraceModel;

/** The USDM table and the trace matrix of one version of a project. It holds no part of the model: any thread may read it. */
public final class TraceTable {
    public static final TraceTable EMPTY = new TraceTable(List.of(), List.of(), Map.of());

    private final List<Row> rows;
    private final List<Column> columns;
    private final Map<String, List<Object>> judged;
    private final Map<String, Row> rowsByKey = new HashMap<>();
    private final Map<String, Column> columnsByName = new HashMap<>();
    private final List<String> searched;

    /** @param judged by key, what the statuses that runs gave rest on */
    TraceTable(List<Row> rows, List<Column> columns, Map<String, List<Object>> judged) {
        this.rows = List.copyOf(rows);
        this.columns = List.copyOf(columns);
        this.judged = judged;
        rows.forEach(row -> rowsByKey.put(row.key(), row));
        columns.forEach(column -> columnsByName.put(column.name(), column));
        searched = rows.stream().map(RowFilter::searchedText).toList();
    }

    /** With the statuses of a verification, each explained by the function. */
    public static TraceTable of(Coverage coverage, Function<Traceable, String> explanation) {
        return new TableBuilder(coverage.trace(), new Standings.Fresh(coverage, explanation)).build();
    }

    /** An item keeps the status it has in the verified table for as long as its wording and links stay the same. */
    public static TraceTable of(TraceModel trace, TraceTable verified) {
        return new TableBuilder(trace, new Standings.Carried(trace, verified)).build();
    }

    public List<Row> rows() {
        return rows;
    }

    /** Every element that could carry a link, in document order. */
    public List<Column> columns() {
        return columns;
    }

    public Optional<Row> row(String key) {
        return Optional.ofNullable(rowsByKey.get(key));
    }

    public Optional<Column> column(String name) {
        return Optional.ofNullable(columnsByName.get(name));
    }

    /** The item that starts last on or before the offset's line. */
    public Optional<Row> rowAt(String file, int offset) {
        return rows.stream().filter(row -> row.kind() != Row.Kind.NOTE && row.location().file().equals(file)
                && row.location().offset() - row.location().column() < offset)
                .max(Comparator.comparingInt((Row row) -> row.location().line())
                        .thenComparingInt(row -> -Math.abs(row.location().offset() - offset)));
    }

    /** The elements whose text holds the offset, the innermost first. */
    public List<Column> columnsAt(String file, int offset) {
        return columns.stream().filter(column -> column.extent().file().equals(file) && column.extent().offset() <= offset
                && offset <= column.extent().offset() + column.extent().length())
                .sorted(Comparator.comparingInt(column -> column.extent().length())).toList();
    }

    /** The requirement, group or change that a spec added at this row goes into. */
    public Optional<Row> holderFor(Row row) {
        List<Row> outwards = new ArrayList<>();
        int depth = row.depth() + 1;
        for (int index = rows.indexOf(row); index >= 0 && depth > 0; index--) {
            if (rows.get(index).depth() < depth) {
                outwards.add(rows.get(index));
                depth = rows.get(index).depth();
            }
        }
        Predicate<Row> owns = one -> one.kind() == Row.Kind.REQUIREMENT || one.kind() == Row.Kind.CHANGE;
        return outwards.stream().noneMatch(owns) ? Optional.empty()
                : outwards.stream().filter(owns.or(one -> one.kind() == Row.Kind.GROUP)).findFirst();
    }

    String searched(int index) {
        return searched.get(index);
    }

    boolean judged(String key, List<Object> grounds) {
        return grounds.equals(judged.get(key));
    }
}
