package org.throughline.ui.trace.verify;

import java.util.Optional;

import org.eclipse.jface.resource.ImageDescriptor;
import org.throughline.lang.source.Location;
import org.throughline.trace.table.Nested;

/**
 * A line of the Verification view. A spec's or a risk's has the key of its row in the verdict's table.
 *
 * @param replay the moment that its time leads to
 */
public record ResultRow(String key, int depth, ImageDescriptor icon, String name, String status, String text,
        Optional<Location> location, Optional<Replay> replay) implements Nested {

    public record Replay(String check, long seed, long timeMicros) {
    }

    boolean isHeading() {
        return location.isEmpty();
    }
}
