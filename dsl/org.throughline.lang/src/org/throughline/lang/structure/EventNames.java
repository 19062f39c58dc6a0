package org.throughline.lang.structure;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

import org.throughline.lang.types.Hierarchy;
import org.throughline.model.design.ClassType;
import org.throughline.model.design.Component;
import org.throughline.model.design.EventName;
import org.throughline.model.design.Raise;
import org.throughline.model.design.Send;
import org.throughline.model.design.State;
import org.throughline.model.design.Vertex;

/** An event is identified by its dotted text, however the dots were quoted. */
public final class EventNames {
    /** What {@code on done} abbreviates, together with the name of its state. */
    public static final String DONE_PREFIX = "done.state";

    private EventNames() {}

    /** Empty for {@code *}. */
    public static String text(EventName name) {
        return name == null ? "" : String.join(".", name.getSegments());
    }

    /** The event that a state raises on reaching its final state. */
    public static String done(Vertex state) {
        return DONE_PREFIX + "." + state.getName();
    }

    /** The text that a trigger's name matches events with: {@code done} stands for the done event of its own state. */
    public static String descriptor(EventName name) {
        String text = text(name);
        return text.equals("done") ? Places.enclosing(name, State.class).map(EventNames::done).orElse(text) : text;
    }

    /** Every descriptor that takes the event: for {@code a.b}, they are "" (any), {@code a} and {@code a.b}. */
    public static List<String> prefixes(String event) {
        List<String> prefixes = new ArrayList<>(List.of(""));
        for (int dot = event.indexOf('.'); dot >= 0; dot = event.indexOf('.', dot + 1)) {
            prefixes.add(event.substring(0, dot));
        }
        prefixes.add(event);
        return prefixes;
    }

    /** The events called {@code done} or {@code done.x} that the component declares, raises or sends. */
    public static List<String> ownDoneEvents(Component component) {
        Stream<EventName> emitted = Hierarchy.chain(component).stream().flatMap(type -> Stream.concat(
                Places.within(type, Raise.class).stream().map(Raise::getEvent),
                ownSends(type).stream().map(Send::getEvent)));
        return Stream.concat(Components.eventNames(component).stream(), emitted.map(EventNames::text))
                .filter(event -> prefixes(event).contains("done") && !isReserved(event)).distinct().toList();
    }

    /** The sends in a class that go to the component itself, and not to a part. */
    public static List<Send> ownSends(ClassType type) {
        return Places.within(type, Send.class).stream().filter(send -> send.getReceiver() == null).toList();
    }

    /** Whether the name is kept for the events of finished states. */
    public static boolean isReserved(String event) {
        return prefixes(event).contains(DONE_PREFIX);
    }
}
