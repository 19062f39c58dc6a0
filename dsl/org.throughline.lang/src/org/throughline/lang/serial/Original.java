package org.throughline.lang.serial;

import java.io.StringReader;
import java.util.Collection;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.TreeMap;
import java.util.stream.Stream;

import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.xtext.nodemodel.ICompositeNode;
import org.eclipse.xtext.nodemodel.ILeafNode;
import org.eclipse.xtext.nodemodel.INode;
import org.eclipse.xtext.nodemodel.util.NodeModelUtils;
import org.eclipse.xtext.parser.IParser;
import org.throughline.lang.Language;
import org.throughline.model.base.BasePackage;
import org.throughline.model.base.Expression;
import org.throughline.model.base.Named;
import org.throughline.model.design.Binding;
import org.throughline.model.design.Send;
import org.throughline.model.design.TypeReference;

/** The text that some objects were parsed from. A second parse of it gives each a twin, which shows what has changed since. */
final class Original {
    private record Respelling(int end, String text) {
    }

    private final String text;
    private final Map<EObject, EObject> twins = new HashMap<>();
    private final Map<EObject, EObject> edited = new HashMap<>();
    private final NavigableMap<Integer, ILeafNode> leaves = new TreeMap<>();
    private final NavigableMap<Integer, Respelling> respellings = new TreeMap<>();

    Original(Language language, ICompositeNode root) {
        text = root.getText();
        ICompositeNode again = language.service(IParser.class).parse(new StringReader(text)).getRootNode();
        Iterator<INode> others = again.getAsTreeIterable().iterator();
        for (INode node : root.getAsTreeIterable()) {
            INode other = others.next();
            if (node.hasDirectSemanticElement()) {
                twins.put(node.getSemanticElement(), other.getSemanticElement());
                edited.put(other.getSemanticElement(), node.getSemanticElement());
            }
            if (other instanceof ILeafNode leaf && leaf.getTotalLength() > 0) {
                leaves.put(leaf.getTotalOffset(), leaf);
            }
        }
    }

    static List<?> values(EObject object, EStructuralFeature feature) {
        Object value = object.eGet(feature);
        return value instanceof List<?> many ? many : Stream.ofNullable(value).toList();
    }

    int length() {
        return text.length();
    }

    INode node(EObject object) {
        return NodeModelUtils.findActualNodeFor(twins.get(object));
    }

    List<INode> nodes(EObject object, EStructuralFeature feature) {
        return NodeModelUtils.findNodesForFeature(twins.get(object), feature);
    }

    /** The objects that the feature contained when the text was parsed. */
    List<EObject> formerChildren(EObject object, EStructuralFeature feature) {
        return values(twins.get(object), feature).stream().map(edited::get).toList();
    }

    boolean isRenamed(Named named) {
        return !Objects.equals(named.getName(), ((Named) twins.get(named)).getName());
    }

    /** Whether the text still serves for the feature and all that it contains, once names are respelled. */
    boolean fits(EObject object, EStructuralFeature feature) {
        List<?> now = values(object, feature);
        if (!(feature instanceof EReference reference)) {
            List<?> before = values(twins.get(object), feature);
            return feature == BasePackage.Literals.NAMED__NAME ? now.size() == before.size() : now.equals(before);
        }
        if (reference.isContainment()) {
            List<EObject> before = formerChildren(object, feature);
            return before.equals(now) && before.stream().allMatch(this::fits);
        }
        // A name that the grammar demands stays when its target is deleted, so that the error shows where it was used.
        boolean demanded = object instanceof Expression || object instanceof TypeReference || object instanceof Binding
                || object instanceof Send && !nodes(object, feature).isEmpty();
        return demanded || now.size() == nodes(object, feature).size();
    }

    boolean fits(EObject object) {
        return object.eClass().getEAllStructuralFeatures().stream().allMatch(feature -> fits(object, feature));
    }

    void respell(int start, int end, String spelling) {
        respellings.subMap(start, end).clear();
        respellings.put(start, new Respelling(end, spelling));
    }

    /** With its names respelled. */
    String slice(int start, int end) {
        StringBuilder slice = new StringBuilder();
        int at = start;
        for (Map.Entry<Integer, Respelling> entry : respellings.subMap(start, end).entrySet()) {
            slice.append(text, at, entry.getKey()).append(entry.getValue().text());
            at = entry.getValue().end();
        }
        return slice.append(text, Math.min(at, end), end).toString();
    }

    Collection<ILeafNode> leaves(int start, int end) {
        return leaves.subMap(start, end).values();
    }

    static boolean isComment(ILeafNode leaf) {
        return leaf.isHidden() && leaf.getText().startsWith("/");
    }

    /** Past the semicolons and comments that follow this offset on its line. */
    int trailEnd(int offset) {
        int end = offset;
        for (ILeafNode leaf : leaves.tailMap(offset).values()) {
            if (isComment(leaf) || leaf.getText().equals(";") || leaf.isHidden() && leaf.getText().equals(",")) {
                end = leaf.getTotalEndOffset();
            } else if (!leaf.isHidden() || leaf.getText().contains("\n") || leaf.getText().contains("\r")) {
                break;
            }
        }
        return end;
    }

    /** Where the space and comments before this offset begin, without those that end the line of earlier code. */
    int leadStart(int offset) {
        for (ILeafNode leaf : leaves.headMap(offset, false).descendingMap().values()) {
            if (!leaf.isHidden() && !leaf.getText().equals(";")) {
                return trailEnd(leaf.getTotalEndOffset());
            }
        }
        return 0;
    }

    /** Where the comments directly above this offset begin. Those before a blank line belong to no element. */
    int ownLeadStart(int offset) {
        int start = leadStart(offset);
        for (ILeafNode leaf : leaves(start, offset)) {
            if (leaf.getText().isBlank() && (leaf.getText() + " ").lines().count() > 2) {
                start = leaf.getTotalOffset();
            }
        }
        return start;
    }
}
