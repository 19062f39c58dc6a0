package org.throughline.lang.validation.design;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

import org.eclipse.emf.ecore.EObject;
import org.eclipse.xtext.validation.Check;
import org.throughline.lang.source.NearNames;
import org.throughline.lang.structure.Components;
import org.throughline.lang.structure.EventNames;
import org.throughline.lang.structure.Memo;
import org.throughline.lang.structure.Places;
import org.throughline.lang.structure.Sorts;
import org.throughline.lang.types.Hierarchy;
import org.throughline.model.design.Cancel;
import org.throughline.model.design.ClassType;
import org.throughline.model.design.Component;
import org.throughline.model.design.DesignPackage;
import org.throughline.model.design.Event;
import org.throughline.model.design.EventName;
import org.throughline.model.design.EventTrigger;
import org.throughline.model.design.Operation;
import org.throughline.model.design.Raise;
import org.throughline.model.design.Send;
import org.throughline.model.design.StateHolder;
import org.throughline.model.design.Statement;
import org.throughline.model.design.Vertex;

/** Declaring, raising, sending, taking and cancelling events. */
public class EventRules extends Rules {
    /**
     * @param descriptors every name after {@code on} that can match an event of the component
     * @param handles every name that {@code cancel} can find a send by
     */
    private record Vocabulary(Set<String> descriptors, Set<String> handles) {}

    private static final Memo<Component, Vocabulary> VOCABULARIES = new Memo<>();

    @Check
    public void checkDeclarations(Component component) {
        Map<String, Event> seen = new HashMap<>();
        for (Event event : Components.events(component)) {
            Event first = seen.putIfAbsent(event.getName(), event);
            if (ownerOf(event) != component) {
                continue;
            }
            if (EventNames.isReserved(event.getName())) {
                refuseReserved(event, event.getName());
            } else if (first != null) {
                error("duplicate-name", event, ownerOf(first).getName() + " already declares the event " + quoted(first) + ".");
            }
        }
    }

    @Check
    public void checkTrigger(EventTrigger trigger) {
        if (!(ownerOf(trigger) instanceof Component component) || !Hierarchy.isComplete(component)) {
            return;
        }
        Set<String> known = vocabulary(component).descriptors();
        for (EventName event : trigger.getEvents()) {
            String name = EventNames.text(event);
            if (!known.contains(name)) {
                String hint = NearNames.hint(name, known);
                error("unknown-event", event, "There is no event '" + name + "' in " + component.getName() + "."
                        + (hint.isEmpty() && !EventNames.isReserved(name) ? " Declare it with 'event " + name + "'." : hint));
            }
        }
    }

    @Check
    public void checkRaise(Raise raise) {
        checkEmitted(raise, raise.getEvent());
    }

    @Check
    public void checkSend(Send send) {
        if (send.getReceiver() != null) {
            component(send).flatMap(owner -> Components.of(send.getReceiver())).filter(Hierarchy::isComplete)
                    .ifPresent(receiver -> checkReceiver(send, receiver));
            return;
        }
        checkEmitted(send, send.getEvent());
        if (send.getDelay() != null) {
            checkDuration("A delay", send.getDelay());
        }
    }

    @Check
    public void checkCancel(Cancel cancel) {
        component(cancel).ifPresent(component -> {
            String tag = EventNames.text(cancel.getTag());
            Set<String> handles = vocabulary(component).handles();
            if (!handles.contains(tag)) {
                error("nothing-to-cancel", cancel.getTag(), component.getName() + " has no 'send ... as " + tag
                        + "', and no 'send " + tag + "' without a tag." + NearNames.hint(tag, handles));
            }
        });
    }

    private void checkReceiver(Send send, Component receiver) {
        String name = EventNames.text(send.getEvent());
        Set<String> declared = Components.eventNames(receiver);
        if (send.getDelay() != null || send.getTag() != null) {
            error("bad-send", send.getDelay() != null ? send.getDelay() : send.getTag(), "A send to a part arrives at the"
                    + " part's next tick, and cannot be delayed or cancelled. Send it from an 'after' transition.");
        } else if (Components.machine(receiver).isEmpty()) {
            errorAt("bad-send", send, DesignPackage.Literals.SEND__RECEIVER, 0, receiver.getName() + " has no machine to take '"
                    + name + "', and does not pass it on to its parts.");
        } else if (!declared.contains(name)) {
            String hint = NearNames.hint(name, declared);
            error("unknown-event", send.getEvent(), receiver.getName() + " does not declare the event '" + name + "'."
                    + (hint.isEmpty() ? " Add 'event " + name + "' to it." : hint));
        }
    }

    private void checkEmitted(Statement statement, EventName event) {
        component(statement).ifPresent(component -> {
            String name = EventNames.text(event);
            Set<String> declared = Components.eventNames(component);
            if (EventNames.isReserved(name) && !declared.contains(name)) {
                refuseReserved(event, name);
            } else if (!declared.contains(name)) {
                String hint = NearNames.hint(name, declared);
                warning("undeclared-event", event, component.getName() + " does not declare the event '" + name + "'."
                        + (hint.isEmpty() ? " Add 'event " + name + "'." : hint));
            }
        });
    }

    private void refuseReserved(EObject source, String name) {
        error("reserved-name", source, "'" + name + "' is the event of a state that has reached its final state."
                + " Choose another name, such as 'finished'.");
    }

    /** The component that the statement stands in, if all its events are known. Reports a statement outside any. */
    private Optional<Component> component(Statement statement) {
        ClassType owner = ownerOf(statement);
        if (owner instanceof Component component) {
            return HookRules.eventlessHook(statement).isPresent() ? Optional.empty()
                    : Optional.of(component).filter(Hierarchy::isComplete);
        }
        if (Places.enclosing(statement, Operation.class).isPresent()) {
            errorAtKeyword("outside-component", statement, "Only a component has events, and " + quoted(owner)
                    + " is " + Sorts.of(owner) + ". Return a value, and let the component act on it.");
        }
        return Optional.empty();
    }

    private static Vocabulary vocabulary(Component component) {
        return VOCABULARIES.get(component, () -> {
            List<String> events = new ArrayList<>(Components.eventNames(component));
            Set<String> handles = new LinkedHashSet<>();
            for (ClassType each : Hierarchy.chain(component)) {
                Places.within(each, Raise.class).forEach(raise -> events.add(EventNames.text(raise.getEvent())));
                Places.within(each, Vertex.class).stream().filter(StateHolder.class::isInstance)
                        .forEach(state -> events.add(EventNames.done(state)));
                for (Send send : EventNames.ownSends(each)) {
                    events.add(EventNames.text(send.getEvent()));
                    handles.add(EventNames.text(send.getTag() == null ? send.getEvent() : send.getTag()));
                }
            }
            Set<String> descriptors = new LinkedHashSet<>();
            events.forEach(event -> descriptors.addAll(EventNames.prefixes(event)));
            return new Vocabulary(descriptors, handles);
        });
    }
}
