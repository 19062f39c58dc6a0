package org.throughline.ui.editor;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;

import org.eclipse.jface.text.Position;
import org.eclipse.jface.text.source.Annotation;
import org.eclipse.jface.text.source.IAnnotationModel;
import org.eclipse.jface.text.source.IAnnotationModelExtension;

/** Some annotations of a model, replaced as a whole while those that stay the same are left in place. */
final class AnnotationSet<T> {
    /** @param value what tells two annotations at one place apart */
    record Wanted<T>(int offset, int length, T value) {
    }

    private record Shown<T>(Position position, T value) {
    }

    private final Map<Annotation, Shown<T>> shown = new IdentityHashMap<>();
    private final Function<T, Annotation> factory;
    private IAnnotationModel model;

    AnnotationSet(Function<T, Annotation> factory) {
        this.factory = factory;
    }

    void update(IAnnotationModel target, List<Wanted<T>> wanted) {
        if (target != model) {
            clear();
            model = target;
        }
        Set<Wanted<T>> missing = new HashSet<>(wanted);
        List<Annotation> obsolete = new ArrayList<>();
        shown.forEach((annotation, old) -> {
            if (old.position.isDeleted() || model.getPosition(annotation) == null
                    || !missing.remove(new Wanted<>(old.position.offset, old.position.length, old.value))) {
                obsolete.add(annotation);
            }
        });
        obsolete.forEach(shown::remove);
        Map<Annotation, Position> added = new LinkedHashMap<>();
        for (Wanted<T> each : wanted) {
            if (missing.remove(each)) {
                Annotation annotation = factory.apply(each.value);
                added.put(annotation, new Position(each.offset, each.length));
                shown.put(annotation, new Shown<>(added.get(annotation), each.value));
            }
        }
        if (model instanceof IAnnotationModelExtension batch && !(obsolete.isEmpty() && added.isEmpty())) {
            batch.replaceAnnotations(obsolete.toArray(Annotation[]::new), added);
        }
    }

    /** The model may outlive the viewer, in another editor of the same file. */
    void clear() {
        if (!shown.isEmpty()) {
            update(model, List.of());
        }
    }
}
