package org.throughline.diagram.draw;

import org.throughline.diagram.Wording;

/** A diagram's title, and the language in which it and the other fixed words are written. */
public record Heading(String title, Wording wording) {
}
