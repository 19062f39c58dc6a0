package org.throughline.ui.diagram;

import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

import org.throughline.diagram.live.Picture;
import org.throughline.diagram.live.Thing;
import org.throughline.diagram.scene.Highlight;
import org.throughline.lang.source.Location;
import org.throughline.ui.link.Breakpoints;
import org.throughline.ui.link.Playhead;
import org.throughline.ui.link.Verified;

/**
 * What runs and breakpoints say about the things of a picture.
 *
 * @param lit the active states, and the transitions just taken
 * @param breakpoints with whether each is enabled
 */
public record Marks(Set<Thing> lit, Set<Thing> unexecuted, Map<Thing, Boolean> breakpoints) {
    static final Marks NONE = new Marks(Set.of(), Set.of(), Map.of());

    static Marks of(Drawing drawing, Playhead playhead, boolean withUnexecuted) {
        Map<Thing, Boolean> breakpoints = new HashMap<>();
        Breakpoints.list(drawing.project()).forEach(one -> drawing.element(one.key())
                .ifPresent(thing -> breakpoints.put(thing, one.enabled())));
        return new Marks(Set.of(), withUnexecuted ? unexecuted(drawing).orElse(Set.of()) : Set.of(), breakpoints)
                .at(drawing, playhead);
    }

    /** Cheap enough for every frame. */
    Marks at(Drawing drawing, Playhead playhead) {
        return new Marks(!playhead.shows(drawing.project()) ? Set.of()
                : Stream.concat(playhead.active().stream().map(Playhead.Active::state), playhead.taken().stream())
                        .flatMap(element -> drawing.element(element.key()).stream()).collect(Collectors.toSet()),
                unexecuted, breakpoints);
    }

    /** Empty unless the last verification was of the text that is drawn. */
    static Optional<Set<Thing>> unexecuted(Drawing drawing) {
        Map<String, String> texts = drawing.picture().map(Picture::texts).orElse(Map.of());
        return Verified.of(drawing.project())
                .filter(verified -> texts.keySet().stream().allMatch(file -> verified.describes(file, texts.get(file))))
                .map(verified -> {
                    Set<Location> places = verified.elements().stream().filter(element -> !element.executed())
                            .map(Verified.Element::location).collect(Collectors.toSet());
                    return drawing.elements().values().stream().filter(thing -> places.contains(thing.place()))
                            .collect(Collectors.toSet());
                });
    }

    Highlight highlight(Thing thing, boolean selected) {
        return lit.contains(thing) ? Highlight.ACTIVE : selected ? Highlight.SELECTED
                : unexecuted.contains(thing) ? Highlight.UNREACHED : Highlight.NONE;
    }
}
