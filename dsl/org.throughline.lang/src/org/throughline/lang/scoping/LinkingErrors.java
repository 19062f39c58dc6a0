package org.throughline.lang.scoping;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;

import com.google.inject.Inject;
import com.google.inject.Singleton;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.xtext.diagnostics.DiagnosticMessage;
import org.eclipse.xtext.linking.impl.LinkingDiagnosticMessageProvider;
import org.eclipse.xtext.naming.QualifiedName;
import org.eclipse.xtext.resource.IEObjectDescription;
import org.throughline.lang.source.NearNames;
import org.throughline.lang.structure.Bindings;
import org.throughline.lang.structure.Places;
import org.throughline.lang.syntax.ForeignWords;
import org.throughline.lang.types.Receivers;
import org.throughline.model.base.MemberAccess;
import org.throughline.model.design.Binding;

/** Says why a name did not link, or stays silent where another error is the cause. */
@Singleton
public class LinkingErrors extends LinkingDiagnosticMessageProvider {
    private static final int CANDIDATES_SHOWN = 5;
    /** A suggestion compares the name with the whole scope, so a file full of errors gets them for its first ones only. */
    private static final int SUGGESTIONS_PER_FILE = 100;

    @Inject
    private ProjectScopeProvider scopes;
    @Inject
    private ProjectIndex.Access indices;

    @Override
    public DiagnosticMessage getUnresolvedProxyMessage(ILinkingDiagnosticContext context) {
        EObject place = context.getContext();
        NameScope scope = scopes.scope(place, context.getReference());
        QualifiedName name = writtenName(context);
        List<IEObjectDescription> candidates = scope.getElements(name);
        if (candidates.size() > 1) {
            return error("ambiguous-name", "'" + shown(name) + "' is ambiguous. Write " + alternatives(candidates) + ".");
        }
        // Xtext also asks about each name that did link, to clear an earlier error of it.
        if (!candidates.isEmpty() || !scope.certain() || followsError(place)) {
            return null;
        }
        String suggestion = place.eResource().getErrors().size() < SUGGESTIONS_PER_FILE ? suggestion(name, scope) : "";
        return Namesakes.explain(place, name, scope.sort(), indices.of(place))
                .map(finding -> error(finding.code(), finding.message() + (finding.message().contains(". ") ? "" : suggestion)))
                .orElseGet(() -> error("unknown-name",
                        "There is no " + scope.sort() + " '" + shown(name) + "'" + scope.where() + "." + suggestion));
    }

    private static boolean followsError(EObject place) {
        return place instanceof MemberAccess access && Receivers.isUnlinked(access.getReceiver())
                || place.eContainer() instanceof Binding binding && Bindings.sharedName(binding).isPresent()
                        && !Places.exists(binding.getField());
    }

    private static String suggestion(QualifiedName name, NameScope scope) {
        Optional<String> ours = scope.sort().equals("type") ? ForeignWords.type(shown(name))
                : ForeignWords.operator(shown(name)).filter(operator -> scope.sort().contains("function"));
        if (ours.isPresent()) {
            return " Write '" + ours.get() + "'.";
        }
        int length = name.getSegmentCount();
        Set<String> offers = new LinkedHashSet<>();
        for (IEObjectDescription entry : scope.getAllElements()) {
            QualifiedName full = entry.getQualifiedName();
            offers.add(shown(entry.getName()));
            if (length > entry.getName().getSegmentCount() && length <= full.getSegmentCount()) {
                offers.add(shown(full.skipFirst(full.getSegmentCount() - length)));
            }
        }
        return NearNames.hint(shown(name), offers);
    }

    private static String alternatives(List<IEObjectDescription> candidates) {
        List<String> names = candidates.stream().limit(CANDIDATES_SHOWN)
                .map(entry -> "'" + NameConverter.format(entry.getQualifiedName()) + "'").toList();
        int more = candidates.size() - names.size();
        return more > 0 ? String.join(", ", names) + " or one of " + more + " more"
                : String.join(", ", names.subList(0, names.size() - 1)) + " or " + names.get(names.size() - 1);
    }

    private static String shown(QualifiedName name) {
        return String.join(".", name.getSegments());
    }

    private static QualifiedName writtenName(ILinkingDiagnosticContext context) {
        return NameConverter.parse(context.getLinkText());
    }

    private static DiagnosticMessage error(String code, String message) {
        return new DiagnosticMessage(message, org.eclipse.xtext.diagnostics.Severity.ERROR, code);
    }
}
