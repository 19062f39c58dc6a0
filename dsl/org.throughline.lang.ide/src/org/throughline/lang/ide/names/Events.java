package org.throughline.lang.ide.names;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;

import org.eclipse.emf.ecore.EObject;
import org.throughline.lang.structure.Checks;
import org.throughline.lang.structure.Components;
import org.throughline.lang.structure.EventNames;
import org.throughline.lang.structure.Memo;
import org.throughline.lang.structure.Places;
import org.throughline.lang.structure.States;
import org.throughline.lang.types.Hierarchy;
import org.throughline.lang.types.Receivers;
import org.throughline.model.design.Cancel;
import org.throughline.model.design.Component;
import org.throughline.model.design.DesignPackage;
import org.throughline.model.design.EventName;
import org.throughline.model.design.EventTrigger;
import org.throughline.model.design.Machine;
import org.throughline.model.design.Raise;
import org.throughline.model.design.Send;
import org.throughline.model.design.State;
import org.throughline.model.sim.SendClause;
import org.throughline.model.sim.Setup;

/** Events are matched by their text and not linked. This finds what such a text stands for. */
public final class Events {
    private static final Memo<Component, Map<String, EObject>> EVENTS = new Memo<>();

    private Events() {
    }

    /** What can be written at this place, each with what introduces it: a declaration, a statement's name or a state. */
    public static Map<String, EObject> offeredAt(EventName name) {
        Map<String, EObject> offered = new LinkedHashMap<>();
        if (name.eContainer() instanceof SendClause || goesToPart(name)) {
            receivers(name).forEach(component -> Components.events(component)
                    .forEach(event -> offered.putIfAbsent(event.getName(), event)));
        } else if (name.eContainer() instanceof Cancel) {
            receivers(name).forEach(component -> offered.putAll(handles(component)));
        } else if (!isTag(name)) {
            receivers(name).forEach(component -> offered.putAll(events(component)));
        }
        if (name.eContainer() instanceof EventTrigger) {
            Places.enclosing(name, State.class).filter(States::canFinish).ifPresent(state -> offered.put("done", state));
            states(name).filter(States::canFinish).forEach(state -> offered.put(EventNames.done(state), state));
        }
        offered.values().removeIf(source -> source == name);
        return offered;
    }

    /** An event that is not declared is introduced by the first statement that raises or sends it. So is a tag. */
    static List<EObject> meantBy(EventName name) {
        boolean handle = isTag(name) || name.eContainer() instanceof Cancel;
        return receivers(name).stream().map(component -> (handle ? handles(component) : events(component))
                .get(EventNames.text(name))).filter(Objects::nonNull).distinct().toList();
    }

    /** The states that {@code done.state.X} names. */
    static List<EObject> finishedStates(EventName name) {
        if (name.getSegments().size() != 3 || !EventNames.isReserved(EventNames.text(name))) {
            return List.of();
        }
        return states(name).filter(state -> EventNames.done(state).equals(EventNames.text(name))).map(EObject.class::cast)
                .toList();
    }

    /** The events that a name after {@code on} takes, as {@code a} takes {@code a.b}. */
    static List<EObject> takenBy(EventName name) {
        return receivers(name).stream().flatMap(component -> events(component).entrySet().stream())
                .filter(event -> EventNames.prefixes(event.getKey()).contains(EventNames.descriptor(name)))
                .map(Map.Entry::getValue).toList();
    }

    private static Stream<State> states(EventName name) {
        return Places.enclosing(name, Machine.class).stream().flatMap(machine -> Places.within(machine, State.class).stream());
    }

    private static boolean isTag(EventName name) {
        return name.eContainingFeature() == DesignPackage.Literals.SEND__TAG;
    }

    private static boolean goesToPart(EventName name) {
        return name.eContainer() instanceof Send send && send.getReceiver() != null && !isTag(name);
    }

    private static List<Component> receivers(EventName name) {
        if (goesToPart(name)) {
            return Components.of(((Send) name.eContainer()).getReceiver()).stream().toList();
        }
        Optional<Setup> check = Places.enclosing(name, Setup.class);
        if (check.isEmpty()) {
            return Places.enclosing(name, Component.class).stream().toList();
        }
        List<Component> all = new ArrayList<>(Checks.controller(check.get()).stream().toList());
        for (int i = 0; i < all.size(); i++) {
            Components.parts(all.get(i)).stream().flatMap(part -> Receivers.declaredClass(part).stream())
                    .filter(type -> type instanceof Component && !all.contains(type)).forEach(type -> all.add((Component) type));
        }
        return all;
    }

    private static Map<String, EObject> events(Component component) {
        return EVENTS.get(component, () -> {
            Map<String, EObject> events = new LinkedHashMap<>();
            Components.events(component).forEach(event -> events.putIfAbsent(event.getName(), event));
            Stream.concat(inherited(component, Raise.class).map(Raise::getEvent),
                    ownSends(component).map(Send::getEvent))
                    .forEach(name -> events.putIfAbsent(EventNames.text(name), name));
            return events;
        });
    }

    private static Map<String, EObject> handles(Component component) {
        Map<String, EObject> handles = new LinkedHashMap<>();
        ownSends(component).forEach(send -> {
            String text = EventNames.text(send.getTag() == null ? send.getEvent() : send.getTag());
            handles.putIfAbsent(text, send.getTag() == null ? events(component).get(text) : send.getTag());
        });
        return handles;
    }

    private static Stream<Send> ownSends(Component component) {
        return Hierarchy.chain(component).stream().flatMap(type -> EventNames.ownSends(type).stream());
    }

    private static <T> Stream<T> inherited(Component component, Class<T> statement) {
        return Hierarchy.chain(component).stream().flatMap(type -> Places.within(type, statement).stream());
    }
}
