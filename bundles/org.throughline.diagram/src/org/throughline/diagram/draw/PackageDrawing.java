package org.throughline.diagram.draw;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Collectors;

import org.eclipse.emf.ecore.EObject;
import org.throughline.diagram.Wording.Phrase;
import org.throughline.diagram.draw.PackagePlan.Unit;
import org.throughline.diagram.layout.Edge;
import org.throughline.diagram.layout.Layout;
import org.throughline.diagram.layout.Node;
import org.throughline.diagram.scene.Point;
import org.throughline.diagram.scene.Rect;
import org.throughline.diagram.scene.Role;
import org.throughline.diagram.scene.Scene;
import org.throughline.model.design.ClassType;
import org.throughline.model.design.Classifier;
import org.throughline.model.design.DesignFile;
import org.throughline.model.design.InterfaceType;
import org.throughline.model.design.Layer;

/** The overview: layers as bands, packages with the names of their classes, and the dependencies between packages. */
public final class PackageDrawing {
    private static final double PAD = 10;
    private static final int MOST_COLUMNS = 4;
    private static final int MOST_NAMES = 48;

    private final Sheet sheet;
    private final PackagePlan plan;
    private final List<Layer> layers;
    private final Map<Unit, Set<Unit>> uses;
    private final Map<Layer, Lines> captions = new LinkedHashMap<>();
    private final Map<Unit, Node> nodes = new LinkedHashMap<>();
    private final Connectors connectors = new Connectors();
    private final List<Consumer<Layout>> painters = new ArrayList<>();

    private PackageDrawing(Sheet sheet, PackagePlan plan) {
        this.sheet = sheet;
        this.plan = plan;
        layers = plan.layers();
        uses = plan.dependencies();
    }

    public static Scene of(Heading title, EObject subject, PackagePlan plan) {
        return new PackageDrawing(new Sheet(title, subject), plan).draw();
    }

    /** The box of a package, with its name on a tab. */
    static void drawFolder(Sheet sheet, DesignFile file, Rect box, Lines name) {
        Point corner = new Point(box.x() + name.width() + 2 * PAD, box.y() + name.height() + 8);
        sheet.box(Role.PACKAGE, file, box, 0);
        sheet.polygon(Role.LAYER, file, new Point(box.x(), box.y()), new Point(corner.x() + 6, box.y()), corner,
                new Point(box.x(), corner.y()));
        name.draw(sheet, box.x() + PAD, box.y() + 4);
    }

    private Scene draw() {
        layers.forEach(layer -> captions.put(layer, caption(layer)));
        double gutter = captions.values().stream().mapToDouble(caption -> caption.width() + 2 * PAD).max().orElse(0);
        Node root = sheet.root();
        List<Unit> units = fromTheTop();
        units.forEach(unit -> addPackage(unit, root));
        for (int i = 0; i < units.size(); i++) {
            for (Unit lower : units.subList(i + 1, units.size())) {
                addDependency(units.get(i), lower);
            }
        }
        Layout layout = Layout.inRows(root, connectors.edges()).indented(gutter);
        double width = layout.box(root).right() + (layers.isEmpty() ? 0 : PAD);
        double bottom = layout.box(root).height();
        for (Layer layer : layers) {
            Rect held = units.stream().filter(unit -> unit.layer() == layer).map(unit -> layout.box(nodes.get(unit)))
                    .reduce(Rect::union).orElseThrow().grown(PAD);
            sheet.box(Role.LAYER, layer, new Rect(PAD, held.y(), width - 2 * PAD, held.height()), 6);
            captions.get(layer).draw(sheet, 2 * PAD, held.y() + PAD);
            bottom = Math.max(bottom, held.bottom() + PAD);
        }
        painters.forEach(painter -> painter.accept(layout));
        connectors.draw(sheet, layout);
        return sheet.finish(new Rect(0, 0, width, bottom));
    }

    /** Users before what they use. In a ring, the package with the fewest users still to come is taken first. */
    private List<Unit> fromTheTop() {
        List<Unit> waiting = new ArrayList<>(plan.units());
        Map<Unit, Integer> users = new HashMap<>();
        uses.values().forEach(used -> used.forEach(unit -> users.merge(unit, 1, Integer::sum)));
        Map<Unit, Integer> allUsers = Map.copyOf(users);
        List<Unit> order = new ArrayList<>();
        while (!waiting.isEmpty()) {
            Unit next = Collections.min(waiting,
                    Comparator.comparingInt(this::band).thenComparingInt(unit -> users.getOrDefault(unit, 0))
                            .thenComparingInt(unit -> allUsers.getOrDefault(unit, 0)));
            waiting.remove(next);
            order.add(next);
            uses.get(next).forEach(unit -> users.merge(unit, -1, Integer::sum));
        }
        return order;
    }

    private Lines caption(Layer layer) {
        String used = layer.getUses().stream().filter(one -> !one.eIsProxy()).map(Words::name).distinct()
                .collect(Collectors.joining(", "));
        return new Lines(160).add("«layer»", Role.REMARK, layer).add(Words.name(layer), Role.NAME, layer)
                .add(Words.between("uses ", used, ""), Role.REMARK, layer);
    }

    private int band(Unit unit) {
        return unit.layer() == null ? 0 : 1 + layers.indexOf(unit.layer());
    }

    /** Such a package may use any other, as tests and the top component do, and its lines would bury those of the layers. */
    private boolean isOutsideLayers(Unit unit) {
        return unit.layer() == null && !layers.isEmpty();
    }

    private String name(Unit unit) {
        return unit.name().isEmpty() ? sheet.say(Phrase.NO_PACKAGE) : unit.name();
    }

    private void addPackage(Unit unit, Node root) {
        DesignFile file = plan.firstFile(unit);
        Lines name = new Lines(240).add(name(unit), Role.NAME, file);
        List<Lines> columns = columns(plan.types(unit), file);
        double namesWidth = columns.stream().mapToDouble(column -> column.width() + 2 * PAD).sum();
        double namesHeight = columns.stream().mapToDouble(Lines::height).max().orElse(0);
        Lines remark = new Lines(Math.max(200, namesWidth - 2 * PAD));
        if (isOutsideLayers(unit)) {
            remark.add(Words.between("«use» ", uses.get(unit).stream().map(this::name).distinct().sorted()
                    .collect(Collectors.joining(", ")), ""), Role.REMARK, file);
        }
        double top = name.height() + 14;
        double height = top + namesHeight + (remark.isEmpty() ? 0 : remark.height() + 4) + 8;
        Node node = root.add(Math.max(namesWidth, Math.max(name.width() + 20, remark.width()) + 2 * PAD),
                Math.max(height, unit.layer() == null ? 0 : captions.get(unit.layer()).height())).inBand(band(unit));
        nodes.put(unit, node);
        painters.add(layout -> {
            Rect box = layout.box(node);
            drawFolder(sheet, file, box, name);
            double x = box.x() + PAD;
            for (Lines column : columns) {
                column.draw(sheet, x, box.y() + top);
                x += column.width() + 2 * PAD;
            }
            remark.draw(sheet, box.x() + PAD, box.y() + top + namesHeight + 4);
        });
    }

    private List<Lines> columns(List<Classifier> types, DesignFile file) {
        int shown = types.size() > MOST_NAMES ? MOST_NAMES - 1 : types.size();
        int rows = Math.max(3, (Math.min(types.size(), MOST_NAMES) + MOST_COLUMNS - 1) / MOST_COLUMNS);
        List<Lines> columns = new ArrayList<>();
        for (int i = 0; i < shown; i++) {
            if (i % rows == 0) {
                columns.add(new Lines(160));
            }
            Classifier type = types.get(i);
            boolean isAbstract = type instanceof InterfaceType || type instanceof ClassType one && one.isAbstract();
            columns.get(i / rows).add(Words.name(type), isAbstract ? Role.ABSTRACT_BODY : Role.BODY, type);
        }
        if (shown < types.size()) {
            columns.get(columns.size() - 1).add(sheet.say(Phrase.MORE_CLASSES, types.size() - shown), Role.REMARK, file);
        }
        return columns;
    }

    private void addDependency(Unit upper, Unit lower) {
        boolean down = uses.get(upper).contains(lower) && !isOutsideLayers(upper);
        boolean up = uses.get(lower).contains(upper) && !isOutsideLayers(lower);
        if (down || up) {
            connectors.add(new Edge(nodes.get(upper), nodes.get(lower)), Role.DASHED_EDGE, plan.firstFile(down ? upper : lower),
                    up ? Sheet.Tip.OPEN_ARROW : Sheet.Tip.NONE, down ? Sheet.Tip.OPEN_ARROW : Sheet.Tip.NONE);
        }
    }
}
