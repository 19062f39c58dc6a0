package org.throughline.lang.ide.assist;

import java.util.Collections;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.xtext.CrossReference;
import org.eclipse.xtext.nodemodel.ILeafNode;
import org.eclipse.xtext.nodemodel.INode;
import org.eclipse.xtext.nodemodel.util.NodeModelUtils;
import org.eclipse.xtext.resource.IEObjectDescription;
import org.throughline.lang.Language;
import org.throughline.lang.ide.index.Edit;
import org.throughline.lang.ide.index.LiveProject;
import org.throughline.lang.ide.index.Span;
import org.throughline.lang.ide.index.Words;
import org.throughline.lang.ide.names.Events;
import org.throughline.lang.ide.names.Sort;
import org.throughline.lang.scoping.ProjectScopeProvider;
import org.throughline.lang.scoping.QualifiedNames;
import org.throughline.lang.structure.Bindings;
import org.throughline.lang.structure.Places;
import org.throughline.lang.syntax.Draft;
import org.throughline.lang.syntax.Names;
import org.throughline.lang.syntax.Token;
import org.throughline.lang.syntax.Token.Kind;
import org.throughline.lang.syntax.Tokens;
import org.throughline.model.design.DesignPackage;
import org.throughline.model.design.EventName;
import org.throughline.model.design.Vertex;
import org.throughline.model.sim.Device;
import org.throughline.model.sim.DeviceSetting;
import org.throughline.model.sim.Element;
import org.throughline.model.sim.PropertyValue;
import org.throughline.model.usdm.Traceable;

/** Proposes what fits at the cursor. A draft with a stand-in name there gives the grammar's next symbols and the scope. */
public final class Completion {
    /**
     * @param label the name without backquotes
     * @param detail one line, such as a spec's text or a field's type
     * @param edit replaces what has been typed of the word
     */
    public record Proposal(String label, Sort sort, String detail, Explanation explanation, Edit edit) {
    }

    private static final Set<Kind> TYPED = Set.of(Kind.NAME, Kind.KEYWORD, Kind.REQUIREMENT_ID, Kind.UNIT, Kind.PACKAGE_LAYER);

    private final Language language;
    private final Span typed;
    private final Map<String, Proposal> proposals = new LinkedHashMap<>();

    private Completion(Language language, Span typed) {
        this.language = language;
        this.typed = typed;
    }

    /** Those that begin with what has been typed, in any case, then those that contain it. Nearer names come first. */
    public static List<Proposal> at(LiveProject project, String file, int offset) {
        Language language = Language.ofFile(file).orElseThrow();
        String text = project.text(file);
        List<Token> tokens = Tokens.of(language, text);
        int index = IntStream.range(0, tokens.size()).filter(i -> tokens.get(i).offset() < offset).max().orElse(-1);
        int start = offset;
        int end = offset;
        if (index >= 0) {
            Token token = tokens.get(index);
            if (isProse(token, offset)) {
                return List.of();
            } else if (TYPED.contains(token.kind())) {
                start = token.offset();
                end = token.text().startsWith("`") && !token.text().endsWith("`") ? offset : token.end();
            } else if (index > 0 && continues(tokens.get(index - 1), token)) {
                start = tokens.get(index - 1).offset();
            }
        }
        Completion completion = new Completion(language, new Span(file, start, offset - start));
        completion.collect(project, text.substring(0, start) + Draft.BLANK + " " + text.substring(end));
        String prefix = fold(text.substring(start, offset).replace("`", ""));
        return completion.proposals.values().stream().filter(proposal -> fold(proposal.label).contains(prefix))
                .sorted(Comparator.comparing(proposal -> !fold(proposal.label).startsWith(prefix))).toList();
    }

    private static boolean isProse(Token token, int offset) {
        return token.kind() == Kind.COMMENT ? offset < token.end() || !token.text().matches("(?s)/\\*.*\\*/")
                : token.kind() == Kind.STRING;
    }

    /** As in {@code RUN-} and {@code mm/}. */
    private static boolean continues(Token word, Token mark) {
        return word.kind() == Kind.REQUIREMENT_ID && (mark.text().equals("-") || mark.text().equals("."))
                || word.kind() == Kind.UNIT && mark.text().equals("/");
    }

    private static String fold(String text) {
        return text.toLowerCase(Locale.ROOT);
    }

    private void collect(LiveProject project, String marked) {
        Draft draft = Draft.of(language, marked, typed.offset());
        if (draft.expected().unit()) {
            CatalogueWords.units().forEach(this::add);
        } else if (draft.expected().name()) {
            project.view(typed.file(), draft).leafAt(typed.offset()).filter(leaf -> leaf.getText().equals(Draft.BLANK))
                    .ifPresent(this::addNames);
        }
        draft.expected().keywords()
                .forEach(keyword -> add(keyword, keyword, Sort.KEYWORD, "", Explanation.of(keyword)));
    }

    private void addNames(ILeafNode leaf) {
        EObject owner = NodeModelUtils.findActualSemanticObjectFor(leaf);
        String feature = CatalogueWords.featureOf(leaf);
        if (owner instanceof EventName event) {
            List<String> before = event.getSegments().subList(0, event.getSegments().indexOf(Draft.BLANK));
            Events.offeredAt(event).forEach((name, source) -> addRest(before, List.of(name.split("\\.")), source));
        } else if (Bindings.sharedName(owner.eContainer()).isPresent()) {
            // A binding starts with its field, whether or not a value follows.
            addLinks(leaf, owner.eContainer(), DesignPackage.Literals.BINDING__FIELD);
        } else if (owner.eClass().getEStructuralFeature(feature) instanceof EReference link && !link.isContainment()) {
            addLinks(leaf, owner, link);
        } else {
            Set<String> given = given(owner);
            CatalogueWords.at(leaf).stream().filter(word -> !given.contains(word.text())).forEach(this::add);
        }
    }

    private void addLinks(ILeafNode leaf, EObject owner, EReference link) {
        INode whole = leaf;
        while (!(whole.getGrammarElement() instanceof CrossReference)) {
            whole = whole.getParent();
        }
        List<String> written = Names.segments(whole);
        List<String> before = written.subList(0, written.indexOf(Draft.BLANK));
        Set<Object> listed = link.isMany() ? new HashSet<>((List<?>) owner.eGet(link)) : Set.of();
        for (IEObjectDescription entry : language.service(ProjectScopeProvider.class).offers(owner, link)) {
            EObject target = EcoreUtil.resolve(entry.getEObjectOrProxy(), owner);
            if (Places.exists(target) && !listed.contains(target)) {
                List<String> full = (target instanceof Vertex || !before.isEmpty() && QualifiedNames.of(target) != null
                        ? QualifiedNames.of(target) : entry.getName()).getSegments();
                int from = before.isEmpty() ? -1 : Collections.indexOfSubList(full, before);
                addRest(before, from < 0 ? entry.getName().getSegments() : full.subList(from, full.size()), target);
            }
        }
    }

    /** Offers what follows the segments that are already written. */
    private void addRest(List<String> before, List<String> name, EObject target) {
        if (name.size() <= before.size() || !name.subList(0, before.size()).equals(before) || name.contains(Draft.BLANK)) {
            return;
        }
        List<String> rest = name.subList(before.size(), name.size());
        String label = String.join(".", rest);
        Explanation explanation = Explanations.of(target);
        if (target instanceof Traceable item) {
            add(label, Words.id(label), Sort.REQUIREMENT, item.getText(), explanation);
        } else {
            add(label, Words.dotted(language, rest), Sort.of(target), explanation.heading(), explanation);
        }
    }

    /** The properties that the element already has. */
    private static Set<String> given(EObject owner) {
        Stream<String> names = Stream.empty();
        if (owner instanceof PropertyValue) {
            names = ((Element) owner.eContainer()).getProperties().stream().map(PropertyValue::getProperty);
        } else if (owner instanceof DeviceSetting) {
            names = ((Device) owner.eContainer()).getSettings().stream().map(DeviceSetting::getProperty);
        }
        return names.collect(Collectors.toSet());
    }

    private void add(CatalogueWords.Word word) {
        Explanation explanation = word.explanation();
        add(word.text(), word.text(), word.sort(),
                explanation.paragraphs().stream().findFirst().orElse(explanation.heading()), explanation);
    }

    private void add(String label, String written, Sort sort, String detail, Explanation explanation) {
        proposals.putIfAbsent(written, new Proposal(label, sort, detail, explanation, typed.replacedBy(written)));
    }
}
