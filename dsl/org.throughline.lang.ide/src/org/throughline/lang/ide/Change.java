package org.throughline.lang.ide;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;

import org.throughline.lang.ide.index.Edit;
import org.throughline.lang.ide.index.LiveProject;

/** Edits, and the texts that their offsets refer to, by file. */
public record Change(List<Edit> edits, Map<String, String> texts) {
    public static Change in(LiveProject project, List<Edit> edits) {
        return new Change(edits, edits.stream().map(Edit::file).distinct()
                .collect(Collectors.toMap(file -> file, project::text)));
    }

    Change and(List<Records.Rewrite> rewrites) {
        List<Edit> all = new ArrayList<>(edits);
        Map<String, String> bases = new HashMap<>(texts);
        for (Records.Rewrite rewrite : rewrites) {
            all.add(Edit.between(rewrite.file(), rewrite.before(), rewrite.after()));
            bases.put(rewrite.file(), rewrite.before());
        }
        return new Change(all, bases);
    }
}
