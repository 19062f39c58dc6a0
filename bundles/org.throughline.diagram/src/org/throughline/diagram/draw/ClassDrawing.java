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
import org.throughline.diagram.scene.Point;
import org.throughline.diagram.scene.Rect;
import org.throughline.diagram.scene.Role;
import org.throughline.diagram.scene.Scene;
import org.throughline.lang.types.Hierarchy;
import org.throughline.model.design.Association;
import org.throughline.model.design.ClassType;
import org.throughline.model.design.Classifier;
import org.throughline.model.design.DesignFile;
import org.throughline.model.design.Field;
import org.throughline.model.design.InterfaceType;
import org.throughline.model.design.Layer;
import org.throughline.model.design.Part;

/** Classes in their packages and layers. Classes that they name from elsewhere appear by name alone. */
public final class ClassDrawing {
    private static final double PAD = 10;

    private final Sheet sheet;
    private final Node root;
    private final Map<EObject, Node> nodes = new HashMap<>();
    private final Map<Layer, Node> layers = new LinkedHashMap<>();
    private final Map<List<Object>, Node> packages = new HashMap<>();
    private final Connectors connectors = new Connectors();
    private final List<Consumer<Layout>> painters = new ArrayList<>();

    private ClassDrawing(Sheet sheet) {
        this.sheet = sheet;
        root = sheet.root();
    }

    public static Scene of(Heading title, EObject subject, List<Classifier> types) {
        return new ClassDrawing(new Sheet(title, subject)).draw(types);
    }

    private Scene draw(List<Classifier> types) {
        types.forEach(type -> add(type, home((DesignFile) type.eContainer()), false));
        // The earlier a line is added, the surer it is to run downwards: users above what they use, bases above heirs.
        layers.forEach((layer, node) -> layer.getUses().stream().filter(layers::containsKey).distinct()
                .forEach(used -> connectors.add(new Edge(node, layers.get(used)), Role.DASHED_EDGE, layer, Sheet.Tip.NONE,
                        Sheet.Tip.OPEN_ARROW, new Lines(80).add("«use»", Role.REMARK, layer))));
        List<ClassType> classes = types.stream().filter(ClassType.class::isInstance).map(ClassType.class::cast).toList();
        classes.forEach(this::addSupertypes);
        classes.forEach(type -> addFields(type, Part.class, Sheet.Tip.DIAMOND));
        classes.forEach(type -> addFields(type, Association.class, Sheet.Tip.NONE));
        Layout layout = new Layout(root, connectors.edges(), Layout.Flow.DOWN);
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
        painters.add(layout -> {
            Rect box = layout.box(node);
            Point corner = new Point(box.x() + name.width() + 2 * PAD, box.y() + name.height() + 8);
            sheet.box(Role.PACKAGE, file, box, 0);
            sheet.polygon(Role.LAYER, file, new Point(box.x(), box.y()), new Point(corner.x() + 6, box.y()), corner,
                    new Point(box.x(), corner.y()));
            name.draw(sheet, box.x() + PAD, box.y() + 4);
        });
        return node;
    }

    private Node add(Classifier type, Node parent, boolean brief) {
        ClassBox box = new ClassBox(type, brief);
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
                connectors.add(new Edge(node(base), node(type)), realises ? Role.DASHED_EDGE : Role.EDGE, type,
                        Sheet.Tip.TRIANGLE, Sheet.Tip.NONE);
            }
        }
    }

    private void addFields(ClassType type, Class<? extends Field> kind, Sheet.Tip start) {
        for (Field field : type.getMembers().stream().filter(kind::isInstance).map(Field.class::cast).toList()) {
            if (field.getType() != null && field.getType().getClassifier() instanceof ClassType target && !target.eIsProxy()) {
                String count = field.getType().getSizes().stream().map(Words::source).findFirst().orElse("1");
                connectors.add(new Edge(node(type), node(target)), Role.EDGE, field, start, Sheet.Tip.OPEN_ARROW,
                        new Lines(160).add(Words.name(field) + " [" + count + "]", Role.BODY, field));
            }
        }
    }
}
