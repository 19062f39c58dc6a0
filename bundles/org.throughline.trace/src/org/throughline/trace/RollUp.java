package org.throughline.trace;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;

import org.throughline.model.usdm.Traceable;

/** Gives each item the worst status among its own and those of its {@link Basis}, in time linear in their number. */
public final class RollUp {
    private RollUp() {
    }

    /** An item with neither a status of its own nor a basis is unlinked. One that only rests on itself is left out. */
    public static Map<Traceable, Status> of(List<Traceable> items, Function<Traceable, Optional<Status>> own) {
        Map<Traceable, List<Traceable>> dependants = new HashMap<>();
        Map<Status, Deque<Traceable>> sources = new EnumMap<>(Status.class);
        for (Traceable item : items) {
            List<Traceable> basis = Basis.of(item);
            basis.forEach(part -> dependants.computeIfAbsent(part, key -> new ArrayList<>()).add(item));
            own.apply(item).or(() -> basis.isEmpty() ? Optional.of(Status.UNLINKED) : Optional.empty())
                    .ifPresent(status -> sources.computeIfAbsent(status, key -> new ArrayDeque<>()).add(item));
        }
        // The worst spread first, so the first status to reach an item is the one it keeps.
        Map<Traceable, Status> statuses = new HashMap<>();
        sources.forEach((status, open) -> {
            while (!open.isEmpty()) {
                Traceable item = open.remove();
                if (statuses.putIfAbsent(item, status) == null) {
                    open.addAll(dependants.getOrDefault(item, List.of()));
                }
            }
        });
        return statuses;
    }
}
