package org.throughline.trace.accept;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

import org.throughline.model.usdm.Traceable;
import org.throughline.trace.TraceModel;

/** Carries the accepted links over a rename, so that each stays exactly as accepted or as suspect as it was. */
public final class RenamedLinks {
    private RenamedLinks() {
    }

    /** The two models must differ in names only. Empty if no entry is concerned. */
    public static Optional<AcceptedLinks> of(AcceptedLinks accepted, TraceModel before, TraceModel after) {
        Map<String, String> ids = new HashMap<>();
        Map<List<String>, String> sources = new HashMap<>();
        for (int i = 0; i < before.items().size(); i++) {
            Traceable old = before.items().get(i);
            Traceable renamed = after.items().get(i);
            if (old.getName() == null) {
                continue;
            }
            if (!old.getName().equals(renamed.getName())) {
                ids.put(Acceptance.idOf(old), Acceptance.idOf(renamed));
            }
            List<TraceLink> links = TraceLink.to(before, old);
            List<TraceLink> renamedLinks = TraceLink.to(after, renamed);
            // A new ID may gain links that dangled until now, and then no source has been renamed.
            for (int n = 0; links.size() == renamedLinks.size() && n < links.size(); n++) {
                Acceptance was = Acceptance.of(links.get(n), "");
                Acceptance is = Acceptance.of(renamedLinks.get(n), "");
                if (!was.equals(is)) {
                    sources.put(List.of(was.id(), was.key()), is.source());
                }
            }
        }
        // Entries left behind by a deleted item must not pass to the one that takes its ID.
        List<Acceptance> entries = accepted.entries().filter(entry -> !ids.containsValue(entry.id()))
                .map(entry -> new Acceptance(ids.getOrDefault(entry.id(), entry.id()), entry.kind(),
                        sources.getOrDefault(List.of(entry.id(), entry.key()), entry.source()), entry.hash())).toList();
        return entries.equals(accepted.entries().toList()) ? Optional.empty()
                : Optional.of(new AcceptedLinks(entries, List.of()));
    }
}
