package org.throughline.diagram.layout;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;

import org.eclipse.elk.alg.layered.LayeredLayoutProvider;
import org.eclipse.elk.alg.layered.options.CycleBreakingStrategy;
import org.eclipse.elk.alg.layered.options.EdgeLabelSideSelection;
import org.eclipse.elk.alg.layered.options.FixedAlignment;
import org.eclipse.elk.alg.layered.options.LayerConstraint;
import org.eclipse.elk.alg.layered.options.LayeredMetaDataProvider;
import org.eclipse.elk.alg.layered.options.LayeredOptions;
import org.eclipse.elk.alg.layered.options.LayeringStrategy;
import org.eclipse.elk.alg.layered.options.NodeFlexibility;
import org.eclipse.elk.alg.layered.options.NodePlacementStrategy;
import org.eclipse.elk.alg.layered.options.OrderingStrategy;
import org.eclipse.elk.core.data.LayoutMetaDataService;
import org.eclipse.elk.core.math.ElkMargin;
import org.eclipse.elk.core.math.ElkPadding;
import org.eclipse.elk.core.options.Direction;
import org.eclipse.elk.core.options.EdgeRouting;
import org.eclipse.elk.core.options.NodeLabelPlacement;
import org.eclipse.elk.core.options.PortConstraints;
import org.eclipse.elk.core.options.PortSide;
import org.eclipse.elk.core.util.BasicProgressMonitor;
import org.eclipse.elk.core.util.IndividualSpacings;
import org.eclipse.elk.graph.ElkConnectableShape;
import org.eclipse.elk.graph.ElkEdge;
import org.eclipse.elk.graph.ElkEdgeSection;
import org.eclipse.elk.graph.ElkLabel;
import org.eclipse.elk.graph.ElkNode;
import org.eclipse.elk.graph.ElkPort;
import org.eclipse.elk.graph.util.ElkGraphUtil;
import org.throughline.diagram.scene.Point;
import org.throughline.diagram.scene.Rect;

/** Has ELK's layered algorithm place the children of one node, from left to right, and route the pieces between them. */
final class ElkLevel {
    static {
        // Under OSGi, ELK does not find the algorithm's options by itself.
        LayoutMetaDataService.getInstance().registerLayoutMetaDataProviders(new LayeredMetaDataProvider());
    }

    /** Lines keep this far from a corner. */
    private static final double CORNER = 12;
    /** Network simplex places nodes best, but is slow beyond this many nodes and edges. */
    private static final int LARGEST_FOR_SIMPLEX = 60;
    /** Longer than any node. */
    private static final double FAR = 1e6;
    private static final double BROADEST = 1500;

    private final Node level;
    private final List<Piece> pieces;
    private final Map<Node, Rect> boxes;
    private final boolean turned;
    private final boolean inRows;
    private final ElkNode graph = ElkGraphUtil.createGraph();
    private final Map<Node, ElkNode> nodes = new LinkedHashMap<>();

    private ElkLevel(Node level, List<Piece> pieces, Map<Node, Rect> boxes, boolean turned, boolean inRows) {
        this.inRows = inRows;
        this.level = level;
        this.pieces = pieces;
        this.boxes = boxes;
        this.turned = turned;
    }

    /**
     * Returns the size of the whole.
     *
     * @param boxes gives the children's sizes, and takes their places
     */
    static Point arrange(Node level, List<Piece> pieces, Map<Node, Loops> loops, Map<Node, Rect> boxes, boolean turned,
            boolean inRows) {
        Point size = new ElkLevel(level, pieces, boxes, turned, inRows).run(loops, false);
        // Straight lines cost breadth, so rows that have spread beyond even a page turned sideways give them up.
        boolean tight = inRows && size.y() > BROADEST;
        return FreeEnds.untangle(pieces) || tight ? new ElkLevel(level, pieces, boxes, turned, inRows).run(loops, tight) : size;
    }

    private Point run(Map<Node, Loops> loops, boolean tight) {
        configure();
        if (tight) {
            graph.setProperty(LayeredOptions.NODE_PLACEMENT_STRATEGY, NodePlacementStrategy.SIMPLE);
        }
        level.children.forEach(this::addNode);
        if (inRows) {
            dealIntoRows();
        }
        loops.forEach((node, around) -> {
            ElkLabel band = ElkGraphUtil.createLabel("loops", nodes.get(node));
            band.setDimensions(around.band().x(), around.band().y());
            band.setProperty(LayeredOptions.NODE_LABELS_PLACEMENT, NodeLabelPlacement.outsideTopCenter());
        });
        // Fixed ends come first, so that the others can keep clear of them.
        for (Piece piece : pieces) {
            pin(piece.tail, PortSide.EAST, piece.tailOffset());
            pin(piece.head, PortSide.WEST, piece.headOffset());
        }
        List<ElkEdge> edges = pieces.stream().map(this::addEdge).toList();
        new LayeredLayoutProvider().layout(graph, new BasicProgressMonitor());
        nodes.forEach((node, placed) -> boxes.put(node,
                new Rect(placed.getX(), placed.getY(), placed.getWidth(), placed.getHeight())));
        for (int i = 0; i < edges.size(); i++) {
            read(edges.get(i), pieces.get(i));
        }
        return new Point(Math.ceil(graph.getWidth()), Math.ceil(graph.getHeight()));
    }

    private void configure() {
        boolean ordered = level.traits.contains(Node.Trait.ORDERED);
        boolean lanes = level.children.stream().anyMatch(Node::isLane);
        boolean crossesBorder = pieces.stream().anyMatch(piece -> piece.tail == null || piece.head == null);
        boolean ranked = level.children.stream().anyMatch(child -> child.traits.contains(Node.Trait.LAST));
        graph.setProperty(LayeredOptions.DIRECTION, Direction.RIGHT);
        graph.setProperty(LayeredOptions.EDGE_ROUTING, EdgeRouting.ORTHOGONAL);
        graph.setProperty(LayeredOptions.PADDING, new ElkPadding(0));
        graph.setProperty(LayeredOptions.SEPARATE_CONNECTED_COMPONENTS, !(ordered || lanes || crossesBorder || ranked));
        graph.setProperty(LayeredOptions.ASPECT_RATIO, turned ? 0.5 : 1.6);
        graph.setProperty(LayeredOptions.SPACING_COMPONENT_COMPONENT, 24.0);
        graph.setProperty(LayeredOptions.SPACING_NODE_NODE, ordered || lanes ? 10.0 : 24.0);
        graph.setProperty(LayeredOptions.SPACING_NODE_NODE_BETWEEN_LAYERS, turned ? 28.0 : 22.0);
        graph.setProperty(LayeredOptions.SPACING_EDGE_NODE_BETWEEN_LAYERS, 18.0);
        graph.setProperty(LayeredOptions.SPACING_EDGE_NODE, 14.0);
        graph.setProperty(LayeredOptions.SPACING_PORT_PORT, 14.0);
        graph.setProperty(LayeredOptions.SPACING_PORTS_SURROUNDING, new ElkMargin(CORNER));
        graph.setProperty(LayeredOptions.SPACING_EDGE_EDGE, 12.0);
        graph.setProperty(LayeredOptions.SPACING_EDGE_LABEL, turned ? 5.0 : 3.0);
        graph.setProperty(LayeredOptions.SPACING_NODE_SELF_LOOP, 18.0);
        graph.setProperty(LayeredOptions.EDGE_LABELS_SIDE_SELECTION,
                turned ? EdgeLabelSideSelection.ALWAYS_DOWN : EdgeLabelSideSelection.ALWAYS_UP);
        if (ordered) {
            graph.setProperty(LayeredOptions.NODE_PLACEMENT_BK_FIXED_ALIGNMENT, FixedAlignment.BALANCED);
            graph.setProperty(LayeredOptions.CROSSING_MINIMIZATION_FORCE_NODE_MODEL_ORDER, true);
        } else if (level.children.size() + pieces.size() <= LARGEST_FOR_SIMPLEX) {
            graph.setProperty(LayeredOptions.NODE_PLACEMENT_STRATEGY, NodePlacementStrategy.NETWORK_SIMPLEX);
        }
        if (ordered || lanes && !crossesBorder) {
            graph.setProperty(LayeredOptions.CONSIDER_MODEL_ORDER_STRATEGY, OrderingStrategy.NODES_AND_EDGES);
        }
        if (pieces.stream().anyMatch(piece -> piece.edge != null && piece.edge.isPinned())) {
            graph.setProperty(LayeredOptions.CYCLE_BREAKING_STRATEGY, CycleBreakingStrategy.MODEL_ORDER);
        }
    }

    /** ELK reads the rows from the positions. Its partitions would do too, but give another picture in each run. */
    private void dealIntoRows() {
        graph.setProperty(LayeredOptions.SEPARATE_CONNECTED_COMPONENTS, false);
        graph.setProperty(LayeredOptions.LAYERING_STRATEGY, LayeringStrategy.INTERACTIVE);
        double x = 0;
        for (List<Node> row : Rows.of(level.children, pieces, boxes)) {
            for (Node node : row) {
                nodes.get(node).setX(x);
            }
            x += FAR;
            if (pieces.stream().anyMatch(piece -> piece.edge.labelWidth > 0 && row.contains(piece.tail))) {
                // Opens a row for the labels, which would otherwise push their targets into the row after.
                ElkGraphUtil.createNode(graph).setX(x);
                x += FAR;
            }
        }
    }

    private void addNode(Node node) {
        ElkNode box = ElkGraphUtil.createNode(graph);
        box.setDimensions(boxes.get(node).width(), boxes.get(node).height());
        if (box.getHeight() < 3 * CORNER) {
            allowCorners(box);
        } else if (pieces.stream().filter(piece -> piece.tail == node).count() > 1
                || pieces.stream().filter(piece -> piece.head == node).count() > 1) {
            // Ends that slide along the side give straighter lines, but a single end looks better in the middle.
            box.setProperty(LayeredOptions.NODE_PLACEMENT_NETWORK_SIMPLEX_NODE_FLEXIBILITY, NodeFlexibility.PORT_POSITION);
        }
        if (node.traits.contains(Node.Trait.FIRST)) {
            box.setProperty(LayeredOptions.LAYERING_LAYER_CONSTRAINT, LayerConstraint.FIRST_SEPARATE);
        } else if (node.traits.contains(Node.Trait.LAST)) {
            box.setProperty(LayeredOptions.LAYERING_LAYER_CONSTRAINT, LayerConstraint.LAST_SEPARATE);
        } else if (node.isLane() && pieces.stream().noneMatch(piece -> piece.tail == node && piece.head != null)) {
            // A history or fork before one lane would otherwise push it out of line.
            box.setProperty(LayeredOptions.LAYERING_LAYER_CONSTRAINT, LayerConstraint.LAST);
        }
        nodes.put(node, box);
    }

    private static void allowCorners(ElkNode box) {
        IndividualSpacings own = new IndividualSpacings();
        own.setProperty(LayeredOptions.SPACING_PORTS_SURROUNDING, new ElkMargin(0));
        box.setProperty(LayeredOptions.SPACING_INDIVIDUAL, own);
    }

    private ElkEdge addEdge(Piece piece) {
        ElkConnectableShape tail = piece.tail == null ? border(LayerConstraint.FIRST_SEPARATE)
                : end(piece.tail, PortSide.EAST, piece.tailOffset(), piece.chosenTail);
        ElkConnectableShape head = piece.head == null ? border(LayerConstraint.LAST_SEPARATE)
                : end(piece.head, PortSide.WEST, piece.headOffset(), piece.chosenHead);
        piece.chosenTail = tail instanceof ElkPort && Double.isNaN(piece.tailOffset()) ? tail.getY() : Double.NaN;
        piece.chosenHead = head instanceof ElkPort && Double.isNaN(piece.headOffset()) ? head.getY() : Double.NaN;
        ElkEdge edge = ElkGraphUtil.createSimpleEdge(tail, head);
        if (piece.edge != null && piece.edge.labelWidth > 0) {
            // ELK ignores a label without text.
            ElkGraphUtil.createLabel("label", edge).setDimensions(turned ? piece.edge.labelHeight : piece.edge.labelWidth,
                    turned ? piece.edge.labelWidth : piece.edge.labelHeight);
        }
        return edge;
    }

    private ElkNode border(LayerConstraint side) {
        ElkNode point = ElkGraphUtil.createNode(graph);
        point.setDimensions(1, 2);
        allowCorners(point);
        point.setProperty(LayeredOptions.LAYERING_LAYER_CONSTRAINT, side);
        return point;
    }

    /** ELK places all the ends on a node or none, so on a node with a fixed end the others are fixed here too. */
    private ElkConnectableShape end(Node node, PortSide side, double fixed, double chosen) {
        ElkNode box = nodes.get(node);
        double offset = Double.isNaN(fixed) ? chosen : fixed;
        return box.getPorts().isEmpty() ? box : port(box, side, Double.isNaN(offset) ? widestGap(box, side) : offset);
    }

    private void pin(Node node, PortSide side, double offset) {
        if (!Double.isNaN(offset)) {
            port(nodes.get(node), side, offset);
        }
    }

    private static ElkPort port(ElkNode box, PortSide side, double offset) {
        return ports(box, side).filter(port -> port.getY() == offset).findFirst().orElseGet(() -> {
            box.setProperty(LayeredOptions.PORT_CONSTRAINTS, PortConstraints.FIXED_POS);
            ElkPort port = ElkGraphUtil.createPort(box);
            port.setProperty(LayeredOptions.PORT_SIDE, side);
            port.setLocation(side == PortSide.EAST ? box.getWidth() : 0, offset);
            return port;
        });
    }

    private static double widestGap(ElkNode box, PortSide side) {
        double[] taken = DoubleStream.concat(ports(box, side).mapToDouble(ElkPort::getY),
                DoubleStream.of(0, box.getHeight())).sorted().toArray();
        int widest = 1;
        for (int i = 2; i < taken.length; i++) {
            widest = taken[i] - taken[i - 1] > taken[widest] - taken[widest - 1] ? i : widest;
        }
        return Math.rint((taken[widest] + taken[widest - 1]) / 2);
    }

    private static Stream<ElkPort> ports(ElkNode box, PortSide side) {
        return box.getPorts().stream().filter(port -> port.getProperty(LayeredOptions.PORT_SIDE) == side);
    }

    private static void read(ElkEdge edge, Piece piece) {
        ElkEdgeSection section = edge.getSections().get(0);
        piece.points = new ArrayList<>(List.of(new Point(section.getStartX(), section.getStartY())));
        section.getBendPoints().forEach(bend -> piece.points.add(new Point(bend.getX(), bend.getY())));
        piece.points.add(new Point(section.getEndX(), section.getEndY()));
        for (ElkLabel label : edge.getLabels()) {
            piece.label = new Point(label.getX(), label.getY());
        }
    }
}
