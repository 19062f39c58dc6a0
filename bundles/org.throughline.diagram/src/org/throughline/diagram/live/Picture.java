package org.throughline.diagram.live;

import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

import org.eclipse.emf.ecore.EObject;
import org.throughline.diagram.Diagram;
import org.throughline.diagram.Wording;
import org.throughline.diagram.scene.Arrow;
import org.throughline.diagram.scene.Figure;
import org.throughline.diagram.scene.Point;
import org.throughline.diagram.scene.Role;
import org.throughline.diagram.scene.Scene;
import org.throughline.lang.project.Project;
import org.throughline.lang.source.Severity;
import org.throughline.model.design.ClassType;
import org.throughline.model.design.History;
import org.throughline.model.design.StateHolder;
import org.throughline.model.design.Targeting;

/** A scene with the things in it. Only making one reads the model, so it may be handed to another thread. */
public final class Picture {
    private final Diagram.Kind kind;
    private final Scene scene;
    private final Map<Figure, Thing> owners = new IdentityHashMap<>();
    private final Map<String, Thing> things = new LinkedHashMap<>();
    private final Map<String, String> texts = new HashMap<>();

    public Picture(Project project, Diagram diagram, Wording wording) {
        kind = diagram.kind();
        scene = diagram.scene(wording);
        Map<EObject, Thing> byElement = new IdentityHashMap<>();
        Function<EObject, Thing> thingOf = element -> byElement.computeIfAbsent(element,
                key -> new Thing(project, element, Sort.of(element, kind), null));
        scene.arrows().forEach(arrow -> addArrow(project, arrow, thingOf));
        // The subject of these is a file, which may be drawn as a package too.
        Thing background = kind == Diagram.Kind.CLASSES || kind == Diagram.Kind.PACKAGES
                ? new Thing(project, diagram.subject(), Sort.of(diagram.subject(), kind), null)
                : thingOf.apply(diagram.subject());
        for (Figure figure : scene.figures()) {
            Thing thing = owners.computeIfAbsent(figure, key -> figure.role() == Role.FRAME || figure.role() == Role.TITLE
                    ? background : thingOf.apply(figure.element()));
            thing.figures.add(figure);
            if (thing.figures.size() == 1) {
                things.put(thing.key(), thing);
                texts.put(thing.place().file(), project.text(thing.place().file()));
            }
        }
        texts.keySet().retainAll(Set.copyOf(project.files()));
        if (kind != Diagram.Kind.SEQUENCE) {
            project.diagnostics().stream().filter(found -> texts.containsKey(found.location().file()))
                    .filter(found -> found.severity() == Severity.ERROR || found.severity() == Severity.WARNING)
                    .forEach(found -> at(found.location().file(), found.location().offset())
                            .ifPresent(thing -> thing.problems.add(found)));
        }
        for (Thing thing : things.values()) {
            EObject start = byElement.get(thing.element) == thing || thing == background
                    ? thing.element.eContainer() : thing.element;
            thing.parent = Stream.iterate(start, Objects::nonNull, EObject::eContainer).map(byElement::get)
                    .filter(Objects::nonNull).findFirst().orElse(null);
        }
    }

    public Diagram.Kind kind() {
        return kind;
    }

    public Scene scene() {
        return scene;
    }

    /** Of the files that it shows something of, as they were when it was drawn. */
    public Map<String, String> texts() {
        return Collections.unmodifiableMap(texts);
    }

    /** In painting order, the background first. */
    public List<Thing> things() {
        return List.copyOf(things.values());
    }

    public Thing background() {
        return things.values().iterator().next();
    }

    public Optional<Thing> thing(String key) {
        return Optional.ofNullable(things.get(key));
    }

    public Thing owner(Figure figure) {
        return owners.get(figure);
    }

    /** On the thread that owns the model: the things by what the function says of their elements, where it says anything. */
    public <K> Map<K, Thing> index(Function<EObject, Optional<K>> keys) {
        Map<K, Thing> found = new HashMap<>();
        things.values().stream().filter(thing -> thing.sort() != Sort.DEFAULT_INITIAL && thing.sort() != Sort.INHERITANCE)
                .forEach(thing -> keys.apply(thing.element).ifPresent(key -> found.put(key, thing)));
        return found;
    }

    /** The frontmost thing at the point; the background also outside its frame. */
    public Thing at(Point point, double tolerance) {
        return frontmost(figure -> figure.isAt(point, tolerance));
    }

    /** The innermost box around the point, whatever lines and texts lie over it. */
    public Thing boxAt(Point point) {
        return frontmost(figure -> figure instanceof Figure.Box && figure.role() != Role.SOLID && figure.isAt(point, 0));
    }

    /** The smallest thing whose text holds the offset. */
    public Optional<Thing> at(String file, int offset) {
        return things.values().stream()
                .filter(thing -> !thing.isBackground() && thing.sort() != Sort.DEFAULT_INITIAL && thing.sort() != Sort.FILE)
                .filter(thing -> Atlas.holds(thing.extent(), file, offset))
                .min(Comparator.comparingInt(thing -> thing.extent().length()));
    }

    /** The nearest thing in a direction, which is along one axis. */
    public Optional<Thing> neighbour(Thing from, int dx, int dy) {
        Point start = from.lettering().centre();
        ToDoubleFunction<Thing> along = to -> (to.lettering().centre().x() - start.x()) * dx
                + (to.lettering().centre().y() - start.y()) * dy;
        ToDoubleFunction<Thing> aside = to -> Math.abs((to.lettering().centre().x() - start.x()) * dy
                + (to.lettering().centre().y() - start.y()) * dx);
        return things.values().stream().filter(to -> !to.isBackground() && along.applyAsDouble(to) > 1)
                .min(Comparator.comparingDouble(to -> along.applyAsDouble(to) + 2 * aside.applyAsDouble(to)));
    }

    /** The next, or with -1 the previous, in the order of the text; round and round. */
    public Optional<Thing> next(Optional<Thing> from, int step) {
        List<Thing> order = things.values().stream().filter(thing -> !thing.isBackground()).sorted(Comparator
                .comparing((Thing thing) -> thing.place().file()).thenComparingInt(thing -> thing.place().offset())).toList();
        int index = from.map(order::indexOf).filter(found -> found >= 0).orElse(step > 0 ? -1 : 0);
        return order.isEmpty() ? Optional.empty() : Optional.of(order.get(Math.floorMod(index + step, order.size())));
    }

    /** What an edit added or renamed: the outermost thing that the earlier picture lacks. */
    public Optional<Thing> newSince(Picture earlier) {
        return things.values().stream().filter(thing -> !earlier.things.containsKey(thing.key()) && !thing.isBackground()
                && thing.sort() != Sort.DEFAULT_INITIAL).findFirst();
    }

    /** The stem with the lowest number that nothing here is called. */
    public String freeName(String stem) {
        Set<String> taken = things.values().stream().map(Thing::name).collect(Collectors.toSet());
        return IntStream.iterate(1, n -> n + 1).mapToObj(n -> stem + n).filter(name -> !taken.contains(name)).findFirst()
                .orElseThrow();
    }

    private Thing frontmost(Predicate<Figure> hit) {
        for (int i = scene.figures().size() - 1; i >= 0; i--) {
            if (hit.test(scene.figures().get(i))) {
                return owners.get(scene.figures().get(i));
            }
        }
        return background();
    }

    private void addArrow(Project project, Arrow arrow, Function<EObject, Thing> thingOf) {
        EObject element = arrow.element();
        Thing thing;
        if (element instanceof ClassType) {
            // It is laid out from the base down to the heir.
            thing = new Thing(project, element, Sort.INHERITANCE, (ClassType) arrow.from());
            thing.ends.add(new Thing.End(arrow.tail(), true, 0));
        } else if (element instanceof StateHolder) {
            thing = new Thing(project, element, Sort.DEFAULT_INITIAL, null);
            thing.ends.add(new Thing.End(arrow.head(), true, 0));
        } else {
            thing = thingOf.apply(element);
            if (arrow.to() != null) {
                thing.ends.add(new Thing.End(arrow.head(), true,
                        element instanceof Targeting written ? written.getTargets().indexOf(arrow.to()) : 0));
            }
            if (arrow.from() != null && !(element instanceof History)) {
                thing.ends.add(new Thing.End(arrow.tail(), false, 0));
            }
        }
        arrow.figures().forEach(figure -> owners.put(figure, thing));
    }
}
