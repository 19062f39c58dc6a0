package org.throughline.lang.ide.assist;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.BiConsumer;
import java.util.function.Function;
import java.util.stream.Stream;

import org.eclipse.emf.ecore.EObject;
import org.eclipse.xtext.nodemodel.util.NodeModelUtils;
import org.throughline.lang.ide.index.FileView;
import org.throughline.lang.ide.index.LiveProject;
import org.throughline.lang.ide.index.Span;
import org.throughline.lang.ide.names.Occurrence;
import org.throughline.lang.ide.names.Occurrences;
import org.throughline.lang.scoping.NameConverter;
import org.throughline.lang.scoping.QualifiedNames;
import org.throughline.lang.structure.Places;
import org.throughline.lang.structure.Sorts;
import org.throughline.lang.syntax.Names;
import org.throughline.model.base.Named;
import org.throughline.model.design.Linkable;
import org.throughline.model.design.Transition;
import org.throughline.model.sim.ExpectClause;
import org.throughline.model.sim.KeepClause;
import org.throughline.model.usdm.Traceable;

/** Explains the word under the pointer. */
public final class Hovers {
    public record Hover(Span span, Explanation explanation) {
    }

    private Hovers() {
    }

    /** @param statuses gives an item's status by its ID, where one is known */
    public static Optional<Hover> at(LiveProject project, FileView view, int offset,
            Function<String, Optional<String>> statuses) {
        Optional<Occurrence> name = Occurrences.at(view, offset);
        if (name.isEmpty()) {
            return view.leafAt(offset).filter(leaf -> !leaf.isHidden()).flatMap(leaf -> CatalogueWords.at(leaf).stream()
                    .filter(word -> word.text().equals(Names.unquote(leaf.getText()))).findFirst()
                    .map(word -> new Hover(view.span(leaf), word.explanation())));
        }
        Explanation explanation = Explanations.of(name.get().target());
        List<String> paragraphs = new ArrayList<>(explanation.paragraphs());
        if (name.get().target() instanceof Traceable item) {
            statuses.apply(item.getName()).ifPresent(status -> paragraphs.add("Status: " + status));
            links(project, item).forEach((label, names) -> paragraphs.add(CatalogueWords.list(label, names.stream())));
        }
        return Optional.of(new Hover(name.get().span(), new Explanation(explanation.heading(), List.copyOf(paragraphs))));
    }

    private static Map<String, Set<String>> links(LiveProject project, Traceable item) {
        Map<String, Set<String>> links = new TreeMap<>();
        BiConsumer<String, String> add = (label, name) -> links.computeIfAbsent(label, key -> new LinkedHashSet<>()).add(name);
        for (FileView view : project.views()) {
            Occurrences.in(view).stream().filter(use -> !use.declares() && use.target() == item)
                    .flatMap(use -> view.leafAt(use.span().offset()).stream()).map(NodeModelUtils::findActualSemanticObjectFor)
                    .forEach(source -> add.accept(source instanceof Linkable ? "Satisfied by"
                            : source instanceof ExpectClause ? "Checked by"
                            : source instanceof KeepClause ? "Kept by" : "Linked from", describe(source)));
        }
        Stream.concat(Stream.of(item), item.getRelations().stream()).flatMap(source -> source.eCrossReferences().stream())
                .filter(Places::exists).forEach(target -> add.accept("Links to", describe(target)));
        return links;
    }

    private static String describe(EObject source) {
        Named named = Places.enclosing(source, Named.class).orElseThrow();
        String name = named instanceof Traceable item ? Objects.requireNonNullElse(item.getName(), item.getText())
                : NameConverter.format(QualifiedNames.of(named));
        return (source instanceof Transition ? "a transition of " : Sorts.noun(named) + " ") + name;
    }
}
