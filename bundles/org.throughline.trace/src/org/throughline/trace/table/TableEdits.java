package org.throughline.trace.table;

import java.util.Map;

import org.eclipse.emf.ecore.EObject;
import org.throughline.lang.edit.Edit;
import org.throughline.lang.edit.TraceEdits;
import org.throughline.lang.project.Project;
import org.throughline.model.usdm.Holder;
import org.throughline.model.usdm.Traceable;
import org.throughline.trace.TraceModel;

/** Turns gestures on a table, which names things by key, into edits of the text as it is by now. */
public final class TableEdits {
    private TableEdits() {
    }

    public static Edit setLink(Project project, String key, String element, boolean linked) {
        TraceModel trace = TraceModel.of(project);
        Traceable target = find(trace, key, Traceable.class);
        EObject model = trace.elements().stream().filter(one -> one.name().equals(element)).findFirst()
                .orElseThrow(() -> TraceEdits.gone(element)).model();
        return linked ? TraceEdits.addLink(project, model, target) : TraceEdits.removeLink(project, model, target);
    }

    public static Edit addSpec(Project project, String holderKey, String id, String text) {
        return TraceEdits.addSpec(project, find(TraceModel.of(project), holderKey, Holder.class), id, text);
    }

    public static String nextSpecId(Project project, String holderKey) {
        return TraceEdits.nextSpecId(project, find(TraceModel.of(project), holderKey, Holder.class));
    }

    private static <T> T find(TraceModel trace, String key, Class<T> type) {
        return Keys.of(trace).entrySet().stream().filter(entry -> entry.getValue().equals(key)).map(Map.Entry::getKey)
                .filter(type::isInstance).map(type::cast).findFirst()
                .orElseThrow(() -> TraceEdits.gone(key.replace('\n', ' ').strip()));
    }
}
