package org.throughline.lang.serial;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.xtext.naming.QualifiedName;
import org.eclipse.xtext.nodemodel.INode;
import org.eclipse.xtext.resource.IEObjectDescription;
import org.eclipse.xtext.scoping.IScopeProvider;
import org.throughline.lang.Language;
import org.throughline.lang.scoping.QualifiedNames;
import org.throughline.lang.structure.Bindings;
import org.throughline.lang.structure.Places;
import org.throughline.lang.structure.States;
import org.throughline.lang.syntax.Literals;
import org.throughline.lang.syntax.Names;
import org.throughline.lang.syntax.Tokens;
import org.throughline.model.base.BasePackage;
import org.throughline.model.base.Expression;
import org.throughline.model.base.MemberAccess;
import org.throughline.model.base.Named;
import org.throughline.model.base.Reference;
import org.throughline.model.design.Binding;
import org.throughline.model.design.DesignPackage;
import org.throughline.model.design.Event;
import org.throughline.model.design.PrimitiveType;
import org.throughline.model.design.Send;
import org.throughline.model.design.Vertex;
import org.throughline.model.usdm.Traceable;

/** Spells names so that they mean their targets in the model as it now is. */
final class LinkNames {
    private final Language language;
    private final IScopeProvider scopes;

    LinkNames(Language language) {
        this.language = language;
        scopes = language.service(IScopeProvider.class);
    }

    String quoted(String name) {
        if (name == null || !Literals.isId(name)) {
            throw new UnwritableModelException("A name cannot be blank, or hold a backquote or a line break.");
        }
        boolean plain = name.matches("[\\p{L}_][\\p{L}\\p{Mn}\\p{Mc}\\p{Nd}_]*") && !Tokens.keywords(language).contains(name);
        return plain ? name : "`" + name + "`";
    }

    String dotted(List<String> segments) {
        return segments.stream().map(this::quoted).collect(Collectors.joining("."));
    }

    String declared(Named named) {
        if (named instanceof Event && named.getName() != null) {
            return dotted(List.of(named.getName().split("\\.", -1)));
        }
        String quoted = quoted(named.getName());
        return named instanceof Traceable ? Literals.id(named.getName()) : quoted;
    }

    /** The shortest name that works. */
    String of(EObject owner, EReference feature, Named target) {
        if (isSimple(owner, target)) {
            return declared(target);
        }
        List<String> path = path(target);
        for (int start = path.size() - 1; start > 0; start--) {
            if (means(owner, feature, path.subList(start, path.size()), target)) {
                return dotted(path.subList(start, path.size()));
            }
        }
        return dotted(path);
    }

    /** Corrects the object's name and links in its text. What an object contains must be corrected before it. */
    void respell(EObject object, Original original) {
        if (object instanceof Named named && original.isRenamed(named)) {
            original.nodes(object, BasePackage.Literals.NAMED__NAME)
                    .forEach(node -> original.respell(node.getOffset(), node.getEndOffset(), declared(named)));
        }
        for (EReference feature : object.eClass().getEAllReferences()) {
            List<?> targets = feature.isContainment() ? List.of() : Original.values(object, feature);
            List<INode> nodes = targets.isEmpty() ? List.of() : original.nodes(object, feature);
            for (int i = 0; nodes.size() == targets.size() && i < nodes.size(); i++) {
                INode node = nodes.get(i);
                if (targets.get(i) instanceof Named target && !target.eIsProxy()
                        && !means(object, feature, Names.segments(node), target)) {
                    original.respell(node.getOffset(), node.getEndOffset(), of(object, feature, target));
                }
            }
        }
        if (object instanceof Binding binding && original.fits(binding)) {
            Bindings.sharedName(binding).ifPresent(word -> spellOut(binding, word, original));
        }
        if (object instanceof Expression && Places.target(object) instanceof Vertex state && state.eResource() != null
                && !Places.isReceiver(object) && original.fits(object)) {
            requalify(object, state, original);
        }
    }

    /** One name serves a binding only while its field and its value are called the same. */
    private void spellOut(Binding binding, INode word, Original original) {
        String written = Names.segments(word).get(0);
        Named target = Places.target(binding.getValue());
        String field = Places.exists(binding.getField()) ? binding.getField().getName() : written;
        String value = target == null ? written : target.getName();
        if (!Objects.equals(field, value)) {
            original.respell(word.getOffset(), word.getEndOffset(), quoted(field) + " = " + quoted(value));
        }
    }

    /** A state in an expression ends a dotted name of states, which a move may have made wrong. */
    private void requalify(EObject last, Vertex state, Original original) {
        List<String> written = new ArrayList<>(List.of(state.getName()));
        boolean nested = true;
        EObject first = last;
        while (first instanceof MemberAccess access && Places.target(access.getReceiver()) instanceof Vertex outer) {
            nested &= EcoreUtil.isAncestor(outer, access.getMember());
            written.add(0, outer.getName());
            first = access.getReceiver();
        }
        EReference targets = DesignPackage.Literals.TARGETING__TARGETS;
        boolean local = language == Language.DESIGN && first instanceof Reference;
        if (local ? !means(last, targets, written, state) : !nested) {
            original.respell(original.nodes(first, Places.linkFeature(first)).get(0).getOffset(),
                    original.nodes(last, Places.linkFeature(last)).get(0).getEndOffset(),
                    local ? shortest(last, state) : dotted(path(state)));
        }
    }

    private String shortest(EObject context, Vertex state) {
        List<String> path = path(state);
        return dotted(IntStream.range(0, path.size()).mapToObj(i -> path.subList(path.size() - 1 - i, path.size()))
                .filter(name -> means(context, DesignPackage.Literals.TARGETING__TARGETS, name, state)).findFirst().orElse(path));
    }

    private boolean means(EObject owner, EReference feature, List<String> name, Named target) {
        if (isSimple(owner, target) && feature != DesignPackage.Literals.TARGETING__TARGETS || target.eResource() == null) {
            return name.get(name.size() - 1).equals(target.getName());
        }
        IEObjectDescription found = scopes.getScope(owner, feature).getSingleElement(QualifiedName.create(name));
        return found != null && EcoreUtil.resolve(found.getEObjectOrProxy(), owner) == target;
    }

    private static boolean isSimple(EObject owner, Named target) {
        return owner instanceof Expression || owner instanceof Binding || owner instanceof Send
                || target instanceof Traceable || target instanceof PrimitiveType || target.eResource() == null;
    }

    private static List<String> path(Named target) {
        return target instanceof Vertex vertex ? States.path(vertex).stream().map(Vertex::getName).toList()
                : QualifiedNames.of(target).getSegments();
    }
}
