package org.throughline.trace.impact;

import java.util.HashSet;
import java.util.Set;
import java.util.stream.Collectors;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.xtext.EcoreUtil2;
import org.throughline.lang.structure.Checks;
import org.throughline.lang.types.Hierarchy;
import org.throughline.model.design.Component;
import org.throughline.model.design.Part;
import org.throughline.model.sim.Scenario;
import org.throughline.model.sim.Setup;
import org.throughline.model.sim.TestCase;
import org.throughline.trace.TraceModel;

/**
 * The components that exist only so that tests can reach their parts. Tests run them and nothing else does, no other design
 * names them, and they have no link. A project without scenarios has none, since its tests may be of the product itself.
 */
public final class Benches {
    private final TraceModel trace;
    private final Set<EObject> benches = new HashSet<>();

    public Benches(TraceModel trace) {
        this.trace = trace;
        if (trace.project().checks().stream().noneMatch(Scenario.class::isInstance)) {
            return;
        }
        Set<Component> product = new HashSet<>();
        trace.project().simFiles().forEach(file -> EcoreUtil2.typeSelect(file.eContents(), Setup.class)
                .forEach(setup -> Checks.controller(setup).filter(one -> !Hierarchy.members(one, Part.class).isEmpty())
                        .ifPresent(setup instanceof TestCase ? benches::add : product::add)));
        benches.removeAll(product);
        trace.linkedElements().forEach(element -> benches.remove(element.owner()));
        if (!benches.isEmpty()) {
            trace.project().designFiles().forEach(file -> file.eAllContents().forEachRemaining(user -> user.eCrossReferences()
                    .stream().filter(used -> benches.contains(used) && !EcoreUtil.isAncestor(used, user))
                    .forEach(benches::remove)));
        }
    }

    /** Whether it is a bench, or in one. */
    public boolean hold(EObject element) {
        return benches.contains(EcoreUtil2.getContainerOfType(element, Component.class));
    }

    /** Whether the package has classes, and all of them are benches. */
    public boolean fill(String packageName) {
        return !benches.isEmpty() && trace.elements().stream().filter(element -> element.packageName().equals(packageName))
                .map(element -> benches.contains(element.owner())).collect(Collectors.toSet()).equals(Set.of(true));
    }
}
