package org.throughline.lang.ide;

import java.util.List;
import java.util.Map;
import java.util.Optional;

import org.throughline.lang.ide.names.RenameRefused;
import org.throughline.lang.project.Project;

/** What a project's folder holds beside its models. */
public interface Records {
    Records NONE = new Records() { };

    /** A new text for a file that is no model. */
    record Rewrite(String file, String before, String after) {
    }

    /** The status of an item in the last verification, for its hover. */
    default Optional<String> status(Project model, String id) {
        return Optional.empty();
    }

    /** What has to change with a rename that gives the model these texts. */
    default List<Rewrite> afterRename(Project before, Map<String, String> after) throws RenameRefused {
        return List.of();
    }
}
