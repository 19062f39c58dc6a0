package org.throughline.trace.table;

import org.throughline.lang.source.Location;
import org.throughline.trace.DesignElement;

/**
 * A {@link DesignElement} without its model.
 *
 * @param extent its whole text
 */
public record Column(String name, DesignElement.Kind kind, String localName, String owner, String packageName, String layer,
        Location location, Location extent, boolean linked) {

    static Column of(DesignElement element, boolean linked) {
        return new Column(element.name(), element.kind(), element.localName(), element.ownerName(), element.packageName(),
                element.layer(), element.location(), Location.whole(element.model()), linked);
    }

    /** Whether it is a class, an interface or a component, not a part of one. */
    public boolean isOwner() {
        return name.equals(owner);
    }
}
