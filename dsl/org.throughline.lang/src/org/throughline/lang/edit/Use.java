package org.throughline.lang.edit;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.xtext.nodemodel.INode;
import org.eclipse.xtext.nodemodel.util.NodeModelUtils;
import org.throughline.lang.project.Project;
import org.throughline.lang.source.Location;
import org.throughline.lang.source.SourceFiles;
import org.throughline.lang.structure.Bindings;
import org.throughline.lang.structure.Places;
import org.throughline.model.base.Expression;
import org.throughline.model.base.MemberAccess;
import org.throughline.model.design.Binding;
import org.throughline.model.design.Declaration;
import org.throughline.model.design.Vertex;
import org.throughline.model.usdm.Traceable;

/**
 * A name in a design or a check, and what it means.
 *
 * @param offset of the name; for a state in an expression, of the dotted name of states that it ends
 */
record Use(EObject owner, EReference feature, int index, String file, int offset, int end, EObject target) {

    /** Those that resolve, without links to requirements, which no name in a design can disturb. */
    static List<Use> all(Project project) {
        List<Use> uses = new ArrayList<>();
        Stream.<EObject>concat(project.designFiles().stream(), project.simFiles().stream()).forEach(root -> {
            String file = SourceFiles.pathOf(root.eResource());
            for (EObject owner : Places.within(root, EObject.class)) {
                owner.eClass().getEAllReferences().stream().filter(feature -> !feature.isContainment() && owner.eIsSet(feature))
                        .forEach(feature -> collect(file, owner, feature, uses));
            }
        });
        return uses;
    }

    private static void collect(String file, EObject owner, EReference feature, List<Use> uses) {
        List<?> targets = owner.eGet(feature) instanceof List<?> many ? many : List.of(owner.eGet(feature));
        List<INode> nodes = Bindings.sharedName(owner).map(List::of)
                .orElseGet(() -> NodeModelUtils.findNodesForFeature(owner, feature));
        for (int i = 0; i < nodes.size(); i++) {
            EObject target = (EObject) targets.get(i);
            boolean qualifier = target instanceof Vertex && Places.isReceiver(owner);
            if (Places.exists(target) && !(target instanceof Traceable) && !qualifier) {
                EObject first = owner;
                while (first instanceof MemberAccess access && Places.target(access.getReceiver()) instanceof Vertex) {
                    first = access.getReceiver();
                }
                int offset = first == owner ? nodes.get(i).getOffset()
                        : Location.of(first, Places.linkFeature(first), 0).offset();
                uses.add(new Use(owner, feature, i, file, offset, nodes.get(i).getEndOffset(), target));
            }
        }
    }

    Location location() {
        return Location.of(owner.eResource(), offset, end - offset);
    }

    /** Whether a longer dotted name could say the same. */
    boolean canBeQualified() {
        return target instanceof Vertex || !(owner instanceof Expression) && target instanceof Declaration
                && !(owner instanceof Binding);
    }
}
