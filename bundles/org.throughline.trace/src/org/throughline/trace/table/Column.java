package org.throughline.trace.table;

import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;

import org.eclipse.emf.ecore.EObject;
import org.throughline.lang.source.Location;
import org.throughline.model.design.State;
import org.throughline.trace.DesignElement;

/**
 * A {@link DesignElement} without its model.
 *
 * @param localName without its owner and the states around it
 * @param nesting how many states are around it; for a transition, around its source
 * @param extent its whole text
 */
public record Column(String name, DesignElement.Kind kind, String localName, int nesting, String owner, String packageName,
        String layer, Location location, Location extent, boolean linked) {

    static Column of(DesignElement element, boolean linked) {
        List<String> path = Stream.<EObject>iterate(element.model(), Objects::nonNull, EObject::eContainer)
                .filter(State.class::isInstance).skip(1).map(state -> Objects.requireNonNullElse(((State) state).getName(), "?"))
                .toList();
        String localName = element.localName().substring(path.stream().mapToInt(state -> state.length() + 1).sum());
        return new Column(element.name(), element.kind(), localName, path.size(), element.ownerName(), element.packageName(),
                element.layer(), element.location(), Location.whole(element.model()), linked);
    }

    /** Whether it is a class, an interface or a component, not a part of one. */
    public boolean isOwner() {
        return name.equals(owner);
    }
}
