package org.throughline.diagram.layout;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

import org.throughline.diagram.scene.Point;
import org.throughline.diagram.scene.Rect;

/**
 * Places nested boxes and routes edges between them. Each level is a flat graph for ELK, laid out from the inside out; an edge
 * that crosses a border is cut there, and the inner level decides where. The work is done with x along the flow, and turned
 * at the end if the flow runs down.
 */
public final class Layout {
    public enum Flow { RIGHT, DOWN }

    private static final double PAGE_WIDTH = 1200;
    private static final double PAGE_HEIGHT = 1500;
    private static final double PADDING = 16;
    private static final double ROOM_PER_EDGE = 14;

    private final Node root;
    private final boolean down;
    private final boolean inRows;
    private final Map<Node, List<Piece>> pieces = new HashMap<>();
    private final Map<Edge, Piece> outermost = new HashMap<>();
    private final Set<Edge> reversed = new HashSet<>();
    /** Relative to the parent. */
    private final Map<Node, Rect> boxes = new HashMap<>();
    private double indent;
    private Optional<Columns> columns = Optional.empty();

    /** Where edges form a ring, the later ones in the list run against the flow. */
    public Layout(Node root, List<Edge> edges, Flow flow) {
        this(root, edges, flow, false);
    }

    private Layout(Node root, List<Edge> edges, Flow flow, boolean inRows) {
        this.root = root;
        this.inRows = inRows;
        down = flow == Flow.DOWN;
        Map<Node, Set<Node>> successors = new HashMap<>();
        edges.forEach(edge -> cut(edge, successors));
        arrange(root);
    }

    /** To the right, unless that is too wide for a page and downwards fits better; a long, narrow column is cut. */
    public static Layout fittingPage(Node root, List<Edge> edges) {
        Layout right = new Layout(root, edges, Flow.RIGHT);
        if (right.excess() <= 1) {
            return right;
        }
        Layout downwards = new Layout(root, edges, Flow.DOWN);
        List<Rect> solids = Stream.concat(root.children.stream().map(downwards::box),
                edges.stream().flatMap(edge -> downwards.label(edge).stream())).toList();
        downwards.columns = Columns.of(downwards.box(root), root.height, solids, edges.stream().map(downwards::route).toList(),
                PAGE_WIDTH);
        return downwards.excess() < right.excess() ? downwards : right;
    }

    /** Downwards, in rows that fit a page's width. The root's children must have none of their own. */
    public static Layout inRows(Node root, List<Edge> edges) {
        return new Layout(root, edges, Flow.DOWN, true);
    }

    /** Moves a layout that flows down to the right. */
    public Layout indented(double distance) {
        indent = distance;
        return this;
    }

    public Rect box(Node node) {
        Point corner = turned(origin(node));
        Point size = turned(new Point(boxes.get(node).width(), boxes.get(node).height()));
        Rect box = new Rect(corner.x(), corner.y(), size.x(), size.y());
        return node == root ? columns.map(Columns::frame).orElse(box) : moved(box);
    }

    /** From the border of the edge's source to that of its target. */
    public List<Point> route(Edge edge) {
        List<Point> points = new ArrayList<>();
        trace(outermost.get(edge), points);
        if (reversed.contains(edge)) {
            Collections.reverse(points);
        }
        return columns.map(cut -> cut.moved(points)).orElse(points);
    }

    /** Empty if the edge has no label. */
    public Optional<Rect> label(Edge edge) {
        Piece piece = outermost.get(edge);
        Point origin = origin(piece.level);
        return Optional.ofNullable(piece.label).filter(any -> edge.labelWidth > 0)
                .map(label -> turned(label.plus(origin.x(), origin.y())))
                .map(corner -> moved(new Rect(corner.x(), corner.y(), edge.labelWidth, edge.labelHeight)));
    }

    private Rect moved(Rect box) {
        return columns.map(cut -> cut.moved(box)).orElse(box);
    }

    private double excess() {
        return Math.max(box(root).width() / PAGE_WIDTH, box(root).height() / PAGE_HEIGHT);
    }

    private void cut(Edge edge, Map<Node, Set<Node>> successors) {
        Node level = edge.level();
        Node first = level.childTowards(edge.from);
        Node second = level.childTowards(edge.to);
        boolean back = false;
        if (first != null && second != null && first != second && !edge.isPinned()) {
            back = reaches(second, first, successors);
            successors.computeIfAbsent(back ? second : first, key -> new HashSet<>()).add(back ? first : second);
        }
        if (back) {
            reversed.add(edge);
        }
        Piece piece = back ? piece(level, edge.to, edge.from) : piece(level, edge.from, edge.to);
        piece.edge = edge;
        outermost.put(edge, piece);
    }

    private Piece piece(Node level, Node from, Node to) {
        Piece piece = new Piece(level, level.childTowards(from), level.childTowards(to));
        pieces.computeIfAbsent(level, key -> new ArrayList<>()).add(piece);
        if (piece.tail != null && piece.tail != from) {
            piece.inTail = piece(piece.tail, from, piece.tail);
        }
        if (piece.head != null && piece.head != to) {
            piece.inHead = piece(piece.head, piece.head, to);
        }
        return piece;
    }

    private static boolean reaches(Node start, Node goal, Map<Node, Set<Node>> successors) {
        Set<Node> seen = new HashSet<>(Set.of(start));
        Deque<Node> open = new ArrayDeque<>(seen);
        while (!open.isEmpty() && !seen.contains(goal)) {
            successors.getOrDefault(open.remove(), Set.of()).stream().filter(seen::add).forEach(open::add);
        }
        return seen.contains(goal);
    }

    private void arrange(Node node) {
        Point own = new Point(node.width, node.height);
        own = node.traits.contains(Node.Trait.BAR) ? own : turned(own);
        if (node.children.isEmpty()) {
            boxes.put(node, new Rect(0, 0, own.x(), own.y()));
            return;
        }
        List<Piece> inside = pieces.getOrDefault(node, List.of());
        node.children.forEach(this::arrange);
        Map<Node, Loops> loops = inside.stream().filter(Piece::isLoop).collect(Collectors.groupingBy(piece -> piece.tail,
                Collectors.collectingAndThen(Collectors.toList(), pieceList -> new Loops(pieceList, down))));
        makeRoom(node, inside, loops);
        inside.stream().filter(this::isOnTrunk).forEach(piece -> piece.trunk = Math.rint(boxes.get(piece.tail).height() / 2));
        Point content = ElkLevel.arrange(node, inside.stream().filter(piece -> !piece.isLoop()).toList(), loops, boxes, down,
                inRows);
        loops.forEach((child, around) -> around.attachTo(boxes.get(child)));
        // Lines from and to the border bring their own margin.
        double before = inside.stream().anyMatch(piece -> piece.tail == null) ? 0 : PADDING;
        double after = inside.stream().anyMatch(piece -> piece.head == null) ? 0 : PADDING;
        double length = before + content.x() + after;
        double breadth = content.y() + 2 * PADDING;
        double dx = before + (down ? own.x() : Math.max(0, Math.floor((own.x() - length) / 2)));
        double dy = PADDING + (down ? Math.max(0, Math.floor((own.y() - breadth) / 2)) : own.y());
        if (down) {
            // Lines that come in from above must pass beside the heading.
            for (Piece piece : inside) {
                dy = piece.tail == null ? Math.max(dy, own.y() + 4 - piece.points.get(0).y()) : dy;
            }
        }
        for (Piece piece : inside) {
            piece.move(dx, dy);
        }
        for (Node child : node.children) {
            Rect box = boxes.get(child);
            boxes.put(child, new Rect(box.x() + dx, box.y() + dy, box.width(), box.height()));
        }
        boxes.put(node, new Rect(0, 0, Math.max(own.x(), dx + content.x() + after),
                Math.max(own.y(), dy + content.y() + PADDING)));
    }

    private boolean isOnTrunk(Piece piece) {
        return piece.edge != null && piece.edge.onTrunk && !reversed.contains(piece.edge);
    }

    private void makeRoom(Node node, List<Piece> inside, Map<Node, Loops> loops) {
        Map<Node, Integer> leaving = new HashMap<>();
        Map<Node, Integer> entering = new HashMap<>();
        for (Piece piece : inside) {
            if (!piece.isLoop() && (piece.edge == null || !piece.edge.isPinned())) {
                leaving.merge(piece.tail, isOnTrunk(piece) ? 0 : 1, Integer::sum);
                entering.merge(piece.head, 1, Integer::sum);
            }
        }
        double longest = node.children.stream().filter(Node::isLane).mapToDouble(lane -> boxes.get(lane).width()).max().orElse(0);
        for (Node child : node.children) {
            int ends = Math.max(leaving.getOrDefault(child, 0), entering.getOrDefault(child, 0));
            Rect box = boxes.get(child);
            double forLoops = loops.containsKey(child) ? loops.get(child).length() : 0;
            boxes.put(child, new Rect(0, 0, Math.max(child.isLane() ? longest : box.width(), forLoops),
                    Math.max(box.height(), ends > 1 ? (ends + 1) * ROOM_PER_EDGE : 0)));
        }
    }

    private void trace(Piece piece, List<Point> route) {
        if (piece.inTail != null) {
            trace(piece.inTail, route);
        }
        List<Point> points = new ArrayList<>(piece.points);
        if (piece.tail == null) {
            points.set(0, new Point(0, points.get(0).y()));
        }
        if (piece.head == null) {
            points.set(points.size() - 1, new Point(boxes.get(piece.level).width(), points.get(points.size() - 1).y()));
        }
        Point origin = origin(piece.level);
        for (Point point : points) {
            Point next = turned(point.plus(origin.x(), origin.y()));
            int last = route.size() - 1;
            if (last >= 1 && route.get(last).distance(route.get(last - 1), next) < 0.01) {
                route.remove(last);
            }
            route.add(next);
        }
        if (piece.inHead != null) {
            trace(piece.inHead, route);
        }
    }

    private Point origin(Node node) {
        return node == root ? new Point(0, indent) : origin(node.parent).plus(boxes.get(node).x(), boxes.get(node).y());
    }

    private Point turned(Point point) {
        return down ? new Point(point.y(), point.x()) : point;
    }
}
