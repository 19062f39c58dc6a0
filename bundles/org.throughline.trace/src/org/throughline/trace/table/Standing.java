package org.throughline.trace.table;

import java.util.List;

import org.throughline.trace.Boxes;
import org.throughline.trace.Status;

/**
 * How far an item has come.
 *
 * @param explanation empty where no run has judged the item as it is written now
 * @param moments the failures first
 */
public record Standing(Status status, boolean suspect, Boxes boxes, String explanation, List<Cell> cells, List<Moment> moments) {
}
