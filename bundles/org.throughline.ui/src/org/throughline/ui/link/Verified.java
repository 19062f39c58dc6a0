package org.throughline.ui.link;

import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;

import org.eclipse.core.resources.IProject;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.ILog;
import org.eclipse.core.runtime.QualifiedName;
import org.throughline.lang.source.Location;
import org.throughline.model.usdm.Traceable;
import org.throughline.sim.run.RunRecord;
import org.throughline.trace.Coverage;
import org.throughline.trace.DesignElement;
import org.throughline.trace.Status;
import org.throughline.ui.Ui;
import org.throughline.ui.model.ModelTexts;

/**
 * A project's last verification that ran its checks. It holds no part of the model, so any thread may read it.
 *
 * @param texts what was verified, to which the locations refer; the result is stale once the project's texts differ
 * @param standings of the specs, requirements and other items, by ID
 * @param elements every class, op, state and transition, in document order
 * @param runs by the name of the check, in document order
 */
public record Verified(IProject project, ModelTexts texts, Map<String, Standing> standings, List<Element> elements,
        Map<String, RunRecord> runs) {
    public static final Channel<Verified> RESULTS = new Channel<>();
    private static final QualifiedName LAST = new QualifiedName(Ui.BUNDLE, "verified");

    /** {@link Statuses} has the words and icons for it. */
    public record Standing(Status status, boolean suspect, String explanation) {
    }

    /**
     * @param name as in {@link DesignElement}, such as {@code Tracer.Waiting}
     * @param location of its name; of a transition, its whole text
     * @param executed by any check
     */
    public record Element(DesignElement.Kind kind, String name, Location location, boolean executed) {
    }

    public static Optional<Verified> of(IProject project) {
        try {
            return Optional.ofNullable((Verified) project.getSessionProperty(LAST));
        } catch (CoreException closed) {
            return Optional.empty();
        }
    }

    /** On the thread that owns the coverage's model. */
    public static Verified from(IProject project, Coverage coverage, Function<Traceable, String> explanation) {
        Map<String, Standing> standings = new HashMap<>();
        coverage.trace().itemsById().forEach((id, item) -> standings.put(id,
                new Standing(coverage.status(item), coverage.trace().suspects().has(item), explanation.apply(item))));
        Map<String, RunRecord> runs = new LinkedHashMap<>();
        coverage.results().forEach(result -> runs.put(result.name(), result.record()));
        List<Element> elements = coverage.trace().elements().stream()
                .map(one -> new Element(one.kind(), one.name(), one.location(), coverage.executed(one))).toList();
        return new Verified(project, ModelTexts.of(coverage.trace().project()), Collections.unmodifiableMap(standings), elements,
                Collections.unmodifiableMap(runs));
    }

    /** Makes this the project's last verification, until the project is closed. */
    public void publish() {
        try {
            project.setSessionProperty(LAST, this);
            RESULTS.publish(this);
        } catch (CoreException e) {
            if (project.isOpen()) {
                ILog.get().log(e.getStatus());
            }
        }
    }

    public Optional<Standing> standing(String id) {
        return Optional.ofNullable(standings.get(id));
    }

    /** Those of one file, which is relative to the project. */
    public List<Element> elementsIn(String file) {
        return elements.stream().filter(element -> element.location().file().equals(file)).toList();
    }

    /** Whether the locations in the file fit this text of it. */
    public boolean describes(String file, String text) {
        return text.equals(texts.byFile().get(file));
    }
}
