package org.throughline.ui.sim.watches;

import java.util.Set;

import org.eclipse.jface.viewers.ICheckStateProvider;

/** Ticks the rows that are plotted, and greys those with only some of their values plotted. */
record Ticks(Set<String> plotted) implements ICheckStateProvider {
    @Override
    public boolean isChecked(Object row) {
        return ((Row) row).leaves().anyMatch(leaf -> plotted.contains(leaf.key()));
    }

    @Override
    public boolean isGrayed(Object row) {
        return isChecked(row) && !((Row) row).leaves().allMatch(leaf -> plotted.contains(leaf.key()));
    }
}
