package org.throughline.diagram.draw;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

import org.eclipse.emf.ecore.EObject;
import org.throughline.model.design.Classifier;
import org.throughline.model.design.DesignFile;
import org.throughline.model.design.Layer;

/** A project's packages and layers, and which package names what another declares. */
public final class PackagePlan {
    /** A package, or as much of it as lies in one layer. The name is empty, and the layer null, where the files give none. */
    record Unit(String name, Layer layer) {
    }

    private final Map<Unit, List<DesignFile>> files = new LinkedHashMap<>();
    private final List<Layer> declared = new ArrayList<>();

    public PackagePlan(List<DesignFile> all) {
        for (DesignFile file : all) {
            file.eContents().stream().filter(Layer.class::isInstance).map(Layer.class::cast).forEach(declared::add);
            if (file.getDeclarations().stream().anyMatch(one -> !(one instanceof Layer))) {
                files.computeIfAbsent(unit(file), key -> new ArrayList<>()).add(file);
            }
        }
    }

    /** About how many boxes and lines there are; counting the lines would read the whole model. */
    public int size() {
        return declared.size() + 3 * files.size();
    }

    List<Unit> units() {
        return List.copyOf(files.keySet());
    }

    DesignFile firstFile(Unit unit) {
        return files.get(unit).get(0);
    }

    List<Classifier> types(Unit unit) {
        return files.get(unit).stream().flatMap(file -> file.getDeclarations().stream()).filter(Classifier.class::isInstance)
                .map(Classifier.class::cast).sorted(Comparator.comparing(Words::name)).toList();
    }

    /** Those that hold a package, each before the layers that it uses. */
    List<Layer> layers() {
        List<Layer> order = new ArrayList<>();
        Set<Layer> seen = new HashSet<>();
        for (int i = declared.size() - 1; i >= 0; i--) {
            visit(declared.get(i), seen, order);
        }
        return order.stream().filter(layer -> files.keySet().stream().anyMatch(unit -> unit.layer() == layer)).toList();
    }

    /** For each package, the others whose types or constants it names. */
    Map<Unit, Set<Unit>> dependencies() {
        Map<Unit, Set<Unit>> uses = new HashMap<>();
        files.forEach((unit, own) -> {
            Set<Unit> used = new LinkedHashSet<>();
            own.forEach(file -> file.eAllContents().forEachRemaining(element -> {
                for (EObject named : element.eCrossReferences()) {
                    if (named.eContainer() instanceof DesignFile home && !(named instanceof Layer)) {
                        used.add(unit(home));
                    }
                }
            }));
            used.remove(unit);
            used.retainAll(files.keySet());
            uses.put(unit, used);
        });
        return uses;
    }

    private static void visit(Layer layer, Set<Layer> seen, List<Layer> order) {
        if (!layer.eIsProxy() && seen.add(layer)) {
            layer.getUses().forEach(used -> visit(used, seen, order));
            order.add(0, layer);
        }
    }

    private static Unit unit(DesignFile file) {
        return new Unit(file.getPackageName() == null ? "" : file.getPackageName(),
                file.getLayer() == null || file.getLayer().eIsProxy() ? null : file.getLayer());
    }
}
