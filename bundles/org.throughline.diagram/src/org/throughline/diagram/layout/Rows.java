package org.throughline.diagram.layout;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;

import org.throughline.diagram.scene.Rect;

/** Deals nodes into rows across the flow that fit a page. Left to itself, ELK puts all the heirs of a class side by side. */
final class Rows {
    private static final double BREADTH = 1040;
    private static final double GAP = 24;
    /** A node without edges goes where there is most room; making a row longer counts this many times its breadth. */
    private static final double LENGTH_COST = 4;

    private final Map<Node, Rect> boxes;
    private final Map<Node, List<Node>> before = new HashMap<>();
    private final Map<Node, List<Node>> after = new HashMap<>();
    private final Map<Node, Integer> chains = new HashMap<>();
    private final List<List<Node>> rows = new ArrayList<>();

    private Rows(List<Piece> pieces, Map<Node, Rect> boxes) {
        this.boxes = boxes;
        for (Piece piece : pieces) {
            before.computeIfAbsent(piece.head, key -> new ArrayList<>()).add(piece.tail);
            after.computeIfAbsent(piece.tail, key -> new ArrayList<>()).add(piece.head);
        }
    }

    /** Each node comes after those that lead to it, and after those of lower bands. */
    static List<List<Node>> of(List<Node> nodes, List<Piece> pieces, Map<Node, Rect> boxes) {
        Rows dealt = new Rows(pieces, boxes);
        nodes.stream().collect(Collectors.groupingBy(node -> node.band, TreeMap::new, Collectors.toList())).values()
                .forEach(dealt::addBand);
        return dealt.rows;
    }

    private void addBand(List<Node> nodes) {
        int first = rows.size();
        // Nodes of like length share a row.
        Map<Boolean, List<Node>> byLinked = nodes.stream().sorted(Comparator.comparingInt((Node node) -> -chain(node))
                .thenComparingDouble(node -> -boxes.get(node).width()))
                .collect(Collectors.partitioningBy(node -> before.containsKey(node) || after.containsKey(node)));
        Set<Node> waiting = new LinkedHashSet<>(byLinked.get(true));
        while (!waiting.isEmpty()) {
            List<Node> row = new ArrayList<>();
            for (Node node : waiting) {
                if (row.isEmpty() || fits(row, node) && before.getOrDefault(node, List.of()).stream()
                        .noneMatch(waiting::contains)) {
                    row.add(node);
                }
            }
            row.forEach(waiting::remove);
            rows.add(row);
        }
        for (Node loose : byLinked.get(false)) {
            rows.subList(first, rows.size()).stream().filter(row -> fits(row, loose)).min(Comparator.comparingDouble(
                    row -> breadth(row) + Math.max(0, boxes.get(loose).width() - length(row)) * LENGTH_COST))
                    .ifPresentOrElse(row -> row.add(loose), () -> rows.add(new ArrayList<>(List.of(loose))));
        }
    }

    private boolean fits(List<Node> row, Node node) {
        return breadth(row) + boxes.get(node).height() <= BREADTH;
    }

    private double breadth(List<Node> row) {
        return row.stream().mapToDouble(node -> boxes.get(node).height() + GAP).sum();
    }

    private double length(List<Node> row) {
        return row.stream().mapToDouble(node -> boxes.get(node).width()).max().orElse(0);
    }

    /** The most edges that can be followed from it. */
    private int chain(Node node) {
        if (!chains.containsKey(node)) {
            int longest = 0;
            for (Node next : after.getOrDefault(node, List.of())) {
                longest = Math.max(longest, 1 + chain(next));
            }
            chains.put(node, longest);
        }
        return chains.get(node);
    }
}
