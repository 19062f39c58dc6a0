package org.throughline.ui.diagram;

import java.util.Map;
import java.util.Optional;

import org.eclipse.core.resources.IProject;
import org.throughline.diagram.Diagram;
import org.throughline.diagram.live.Atlas;
import org.throughline.diagram.live.Picture;
import org.throughline.diagram.live.Thing;
import org.throughline.lang.source.Location;

/**
 * What the view shows of a project.
 *
 * @param picture empty if there is no diagram, or if it is too large
 * @param elements a machine's states and transitions, by {@link MachineElement#key}
 * @param error a syntax error that keeps the picture from being drawn anew
 * @param current whether the picture is of the texts as they were typed, so that its places fit them
 * @param designFile one that can take a first component
 */
public record Drawing(IProject project, Atlas atlas, Optional<Atlas.Id> id, Optional<Picture> picture,
        Map<String, Thing> elements, Optional<Location> error, boolean current, Optional<String> designFile) {

    Optional<Thing> element(String key) {
        return Optional.ofNullable(elements.get(key));
    }

    boolean shows(Diagram.Kind kind) {
        return id.filter(shown -> shown.kind() == kind).isPresent();
    }
}
