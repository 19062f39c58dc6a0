package org.throughline.diagram.draw;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;

import org.eclipse.emf.ecore.EObject;
import org.throughline.diagram.layout.Edge;
import org.throughline.diagram.layout.Layout;
import org.throughline.diagram.layout.Node;
import org.throughline.diagram.scene.Rect;
import org.throughline.diagram.scene.Role;
import org.throughline.diagram.scene.Scene;
import org.throughline.lang.types.Hierarchy;
import org.throughline.model.design.ClassType;
import org.throughline.model.design.Classifier;
import org.throughline.model.design.DesignFile;
import org.throughline.model.design.Field;
import org.throughline.model.design.InterfaceType;
import org.throughline.model.design.Layer;

/**
 * Classes in their packages and layers. Classes that they name from elsewhere appear by name alone. A crowded
 * package is drawn without a box around it, in rows that fit a page.
 */
public final class ClassDrawing {
    private static final double PAD = 10;

    private final Sheet sheet;
    private final ClassPlan plan;
    private final boolean inRows;
    private final Node root;
    private final Map<EObject, Node> nodes = new HashMap<>();
    private final Map<Layer, Node> layers = new LinkedHashMap<>();
    private final Map<List<Object>, Node> packages = new HashMap<>();
    private final Connectors connectors = new Connectors();
    private final List<Consumer<Layout>> painters = new ArrayList<>();

    private ClassDrawing(Sheet sheet, ClassPlan plan) {
        this.sheet = sheet;
        this.plan = plan;
        List<DesignFile> files = plan.types.stream().map(type -> (DesignFile) type.eContainer()).toList();
        Layer layer = files.get(0).getLayer();
        inRows = plan.crowded && plan.types.stream().map(Words::packageOf).distinct().count() == 1
                && files.stream().allMatch(file -> file.getLayer() == layer);
        if (inRows && layer != null && !layer.eIsProxy()) {
            sheet.heading().add("«layer» " + Words.name(layer), Role.REMARK, layer);
        }
        root = sheet.root();
    }

    public static Scene of(Heading title, EObject subject, ClassPlan plan) {
        return new ClassDrawing(new Sheet(title, subject), plan).draw();
    }

    private Scene draw() {
        plan.types.forEach(type -> add(type, inRows ? root : home((DesignFile) type.eContainer()), false));
        // The earlier a line is added, the surer it is to run downwards: users above what they use, bases above heirs.
        layers.forEach((layer, node) -> layer.getUses().stream().filter(layers::containsKey).distinct()
                .forEach(used -> connectors.add(new Edge(node, layers.get(used)), Role.DASHED_EDGE, layer, Sheet.Tip.NONE,
                        Sheet.Tip.OPEN_ARROW, new Lines(80).add("«use»", Role.REMARK, layer))));
        plan.classes.forEach(this::addSupertypes);
        plan.links.stream().filter(ClassPlan.Link::composes).forEach(this::addLink);
        plan.links.stream().filter(link -> !link.composes()).forEach(this::addLink);
        Layout layout = inRows ? Layout.inRows(root, connectors.edges()) : new Layout(root, connectors.edges(), Layout.Flow.DOWN);
        painters.forEach(painter -> painter.accept(layout));
        connectors.draw(sheet, layout, nodes);
        return sheet.finish(layout.box(root));
    }

    private Node home(DesignFile file) {
        Node outer = file.getLayer() == null || file.getLayer().eIsProxy() ? root
                : layers.computeIfAbsent(file.getLayer(), this::addLayer);
        return file.getPackageName() == null ? outer
                : packages.computeIfAbsent(List.of(outer, file.getPackageName()), key -> addPackage(file, outer));
    }

    private Node addLayer(Layer layer) {
        Lines name = new Lines(240).add("«layer»", Role.REMARK, layer).add(Words.name(layer), Role.NAME, layer);
        Node node = root.add(name.width() + 2 * PAD, name.height() + 6);
        painters.add(layout -> {
            Rect box = layout.box(node);
            sheet.box(Role.LAYER, layer, box, 6);
            name.draw(sheet, box.x() + PAD, box.y() + 6);
        });
        return node;
    }

    private Node addPackage(DesignFile file, Node outer) {
        Lines name = new Lines(240).add(file.getPackageName(), Role.NAME, file);
        Node node = outer.add(name.width() + 2 * PAD + 8, name.height() + 8);
        painters.add(layout -> PackageDrawing.drawFolder(sheet, file, layout.box(node), name));
        return node;
    }

    private Node add(Classifier type, Node parent, boolean brief) {
        ClassBox box = new ClassBox(type, brief, plan);
        Node node = parent.add(box.width(), box.height());
        nodes.put(type, node);
        painters.add(layout -> box.draw(sheet, layout.box(node)));
        return node;
    }

    private Node node(Classifier type) {
        return nodes.containsKey(type) ? nodes.get(type) : add(type, root, true);
    }

    private void addSupertypes(ClassType type) {
        for (ClassType base : Hierarchy.directSupertypes(type)) {
            if (!base.eIsProxy()) {
                boolean realises = base instanceof InterfaceType && !(type instanceof InterfaceType);
                Edge edge = new Edge(node(base), node(type));
                // A solid line on the trunk of dashed ones would hide their dashes.
                boolean shares = inRows && realises == base instanceof InterfaceType;
                connectors.add(shares ? edge.onTrunk() : edge, realises ? Role.DASHED_EDGE : Role.EDGE, type, Sheet.Tip.TRIANGLE,
                        Sheet.Tip.NONE);
            }
        }
    }

    private void addLink(ClassPlan.Link link) {
        Lines roles = new Lines(160);
        for (Field field : link.fields()) {
            String count = field.getType().getSizes().stream().map(Words::source).findFirst().orElse("1");
            roles.add(Words.name(field) + " [" + count + "]", Role.BODY, field);
        }
        connectors.addShared(new Edge(node(link.owner()), node(link.target())), link.fields(),
                link.composes() ? Sheet.Tip.DIAMOND : Sheet.Tip.NONE, roles);
    }
}
