package org.throughline.lang.ide.assist;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;

import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.xtext.nodemodel.util.NodeModelUtils;
import org.eclipse.xtext.resource.XtextResource;
import org.throughline.lang.ide.index.Edit;
import org.throughline.lang.ide.index.FileView;
import org.throughline.lang.ide.index.LiveProject;
import org.throughline.lang.ide.index.Span;
import org.throughline.lang.ide.names.Occurrence;
import org.throughline.lang.ide.names.Occurrences;
import org.throughline.lang.ide.names.Rename;
import org.throughline.lang.source.Lines;
import org.throughline.lang.source.Location;
import org.throughline.lang.source.ParsedSource;
import org.throughline.lang.source.SourceFiles;
import org.throughline.lang.structure.Sorts;
import org.throughline.lang.syntax.Draft;
import org.throughline.lang.syntax.Literals;
import org.throughline.model.base.Named;
import org.throughline.model.design.EventName;
import org.throughline.model.design.Transition;
import org.throughline.model.sim.ExpectClause;
import org.throughline.model.sim.Hardware;
import org.throughline.model.usdm.Traceable;

/**
 * What is known of one element, in parts that a view can label in its own language.
 *
 * @param kind such as "state" or "spec"
 * @param heading the line that declares it
 * @param place of its name; of its whole text if it has none
 * @param item whether it is a requirement, a spec or the like, whose name is an ID
 */
public record Details(String kind, String name, String heading, Span place, int line, boolean renamable, boolean item,
        List<Fact> facts, List<Link> links) {
    public enum Aspect { TEXT, REASON, DESCRIPTION, WAIVER, NOTE, TYPE, VALUE, PERIOD, TRIGGER, GUARD, CONDITION }

    public enum Relation { SATISFIES, VERIFIES, SATISFIED_BY, CHECKED_BY, LINKS_TO, LINKED_FROM }

    /** @param source where it is written in the element itself, if it is */
    public record Fact(Aspect aspect, String value, Optional<Span> source, boolean quoted) {
        /** Whether the file, which has this text, would still parse. */
        public boolean canBe(String text, String fileText) {
            Edit edit = changedTo(text);
            return quoted || LiveProject.of(Map.of(edit.file(), Edit.apply(fileText, List.of(edit)))).view(edit.file())
                    .flatMap(FileView::draft).isEmpty();
        }

        public Edit changedTo(String text) {
            return source.orElseThrow().replacedBy(quoted ? Literals.string(text) : text.strip());
        }
    }

    /** @param text of the other end, if that is an item */
    public record Link(Relation relation, String name, String text, Location location) {
    }

    /** Of what the name at the offset means, or else of the innermost element around it. */
    public static Optional<Details> at(LiveProject project, FileView view, int offset) {
        Optional<EObject> named = Occurrences.at(view, offset).map(Occurrence::target)
                .filter(target -> ParsedSource.of(target.eResource()).isPresent());
        return named.or(() -> around(view, offset)).map(element -> of(project,
                element.eResource() == view.resource() ? view
                        : project.view(SourceFiles.pathOf(element.eResource())).filter(own -> own.draft().isEmpty())
                                .orElseGet(() -> asBuilt(project, element)), element));
    }

    private static FileView asBuilt(LiveProject project, EObject element) {
        String file = SourceFiles.pathOf(element.eResource());
        return new FileView(file, project.text(file), (XtextResource) element.eResource(),
                Optional.empty());
    }

    private static Optional<EObject> around(FileView view, int offset) {
        // At the end of a line, the cursor belongs to what it follows.
        EObject element = view.leafAt(offset).filter(leaf -> !leaf.isHidden())
                .or(() -> view.leafAt(Math.max(0, offset - 1)).filter(leaf -> !leaf.isHidden())).or(() -> view.leafAt(offset))
                .map(NodeModelUtils::findActualSemanticObjectFor).orElse(null);
        while (element != null && !(isSubject(element) && view.whole(element).touches(offset))) {
            element = element.eContainer();
        }
        return Optional.ofNullable(element);
    }

    private static boolean isSubject(EObject element) {
        return element instanceof Transition || element instanceof ExpectClause || element instanceof Traceable
                || element instanceof Named named && named.getName() != null && !named.getName().equals(Draft.BLANK);
    }

    private static Details of(LiveProject project, FileView view, EObject element) {
        boolean named = element instanceof EventName || element instanceof Named one && one.getName() != null;
        Span place = named ? view.name(element) : view.whole(element);
        String name = named ? Rename.nameOf(element) : "";
        return new Details(element instanceof ExpectClause ? "expectation" : element instanceof EventName ? "event"
                : Sorts.noun(element), name, named ? Explanations.heading(element) : "", place,
                new Lines(view.text()).locate(view.file(), place.offset(), 0).line(),
                named && !(element instanceof Hardware), element instanceof Traceable, facts(view, element),
                Links.of(project, element));
    }

    private static List<Fact> facts(FileView view, EObject element) {
        List<Fact> facts = new ArrayList<>();
        if (element instanceof Traceable item) {
            facts.addAll(written(view, item, "text", Aspect.TEXT));
            facts.addAll(written(view, item, "reasons", Aspect.REASON));
            if (item.getReasons().isEmpty()) {
                Explanations.reasoned(item).ifPresent(source -> source.getReasons().forEach(reason -> facts.add(
                        new Fact(Aspect.REASON, reason + " (" + source.getName() + ")", Optional.empty(), true))));
            }
            facts.addAll(written(view, item, "descriptions", Aspect.DESCRIPTION));
            facts.addAll(written(view, item, "waiver", Aspect.WAIVER));
            return facts;
        }
        Explanations.notes(element).forEach(note -> facts.add(new Fact(Aspect.NOTE, note, Optional.empty(), true)));
        for (Aspect aspect : List.of(Aspect.TYPE, Aspect.VALUE, Aspect.PERIOD, Aspect.TRIGGER, Aspect.GUARD, Aspect.CONDITION)) {
            facts.addAll(written(view, element, aspect.name().toLowerCase(Locale.ROOT), aspect));
        }
        return facts;
    }

    private static List<Fact> written(FileView view, EObject element, String featureName, Aspect aspect) {
        EStructuralFeature feature = element.eClass().getEStructuralFeature(featureName);
        if (feature == null || !element.eIsSet(feature)) {
            return List.of();
        }
        List<?> values = feature.isMany() ? (List<?>) element.eGet(feature) : List.of(element.eGet(feature));
        List<Span> spans = NodeModelUtils.findNodesForFeature(element, feature).stream().map(view::span).toList();
        return IntStream.range(0, Math.min(values.size(), spans.size())).mapToObj(i -> {
            Span span = spans.get(i);
            boolean quoted = values.get(i) instanceof String;
            return new Fact(aspect, quoted ? (String) values.get(i) : view.text().substring(span.offset(), span.end()),
                    Optional.of(span).filter(any -> view.draft().isEmpty()), quoted);
        }).toList();
    }
}
