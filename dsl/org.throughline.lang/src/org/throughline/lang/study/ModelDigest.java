package org.throughline.lang.study;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;

import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.throughline.lang.source.Checksums;
import org.throughline.lang.source.NamedFiles;
import org.throughline.model.base.Expression;
import org.throughline.model.base.Named;
import org.throughline.model.base.TextLiteral;
import org.throughline.model.design.DesignFile;
import org.throughline.model.sim.PropertyValue;
import org.throughline.model.sim.SimFile;
import org.throughline.model.usdm.Traceable;

/**
 * A checksum of some declarations and of all that they name, directly or not, images included. Comments, layout, links to
 * requirements and
 * unrelated declarations leave it alone.
 */
public final class ModelDigest {
    private final Predicate<EObject> ignored;
    private final List<EObject> declarations = new ArrayList<>();
    private final Map<EObject, Integer> numbers = new HashMap<>();
    private final StringBuilder text = new StringBuilder();

    private ModelDigest(Predicate<EObject> ignored) {
        this.ignored = ignored;
    }

    public static String of(List<? extends EObject> roots, Predicate<EObject> ignored) {
        ModelDigest digest = new ModelDigest(ignored);
        roots.forEach(digest::numberOf);
        for (int next = 0; next < digest.declarations.size(); next++) {
            digest.add(digest.declarations.get(next));
        }
        return Checksums.sha256(digest.text.toString());
    }

    private int numberOf(EObject declaration) {
        return numbers.computeIfAbsent(declaration, added -> {
            declarations.add(added);
            return declarations.size();
        });
    }

    private void add(EObject object) {
        text.append('(').append(object.eClass().getName());
        for (EStructuralFeature feature : object.eClass().getEAllStructuralFeatures()) {
            if (object.eIsSet(feature) && !feature.isDerived()) {
                List<?> values = feature.isMany() ? (List<?>) object.eGet(feature) : List.of(object.eGet(feature));
                values.forEach(value -> add(feature, value));
            }
        }
        if (object instanceof TextLiteral path && object.eContainer() instanceof PropertyValue) {
            NamedFiles.find(object.eResource(), path.getValue()).ifPresent(file -> text.append(checksumOf(file)));
        }
        text.append(')');
    }

    /** One that cannot be read is an error of the model, or no file's name at all. */
    private static String checksumOf(Path file) {
        try {
            return Checksums.sha256(new String(Files.readAllBytes(file), StandardCharsets.ISO_8859_1));
        } catch (IOException unreadable) {
            return "";
        }
    }

    private void add(EStructuralFeature feature, Object value) {
        if (!(feature instanceof EReference reference)) {
            text.append(' ').append(feature.getName()).append(value.toString().length()).append('=').append(value);
        } else if (reference.isContainment() && !ignored.test((EObject) value)) {
            text.append(' ').append(feature.getName());
            add((EObject) value);
        } else if (reference.isContainment() && value instanceof Expression && reference.isMany()) {
            // The other items of an array keep their positions.
            text.append(" _");
        } else if (!reference.isContainment() && !(value instanceof Traceable)) {
            text.append(' ').append(feature.getName());
            addLink((EObject) value);
        }
    }

    private void addLink(EObject target) {
        for (EObject step = target; step != null; step = step.eContainer()) {
            text.append('/').append(step instanceof Named named ? named.getName() : "");
            if (step.eContainer() instanceof DesignFile || step.eContainer() instanceof SimFile) {
                text.append('#').append(numberOf(step));
                return;
            }
        }
    }
}
