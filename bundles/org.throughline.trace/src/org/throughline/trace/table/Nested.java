package org.throughline.trace.table;

/** A row of an outline, in which the deeper rows that follow a row are its children. */
public interface Nested {
    /** Unique in the outline, and the same after edits elsewhere. */
    String key();

    int depth();
}
