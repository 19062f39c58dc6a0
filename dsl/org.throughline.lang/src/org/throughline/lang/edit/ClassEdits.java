package org.throughline.lang.edit;

import java.util.Set;

import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EReference;
import org.throughline.lang.project.Project;
import org.throughline.lang.source.Location;
import org.throughline.model.base.Named;
import org.throughline.model.design.ClassType;
import org.throughline.model.design.Classifier;
import org.throughline.model.design.Declaration;
import org.throughline.model.design.DesignFactory;
import org.throughline.model.design.DesignFile;
import org.throughline.model.design.DesignPackage;
import org.throughline.model.design.Field;
import org.throughline.model.design.InterfaceType;
import org.throughline.model.design.Member;
import org.throughline.model.design.Operation;

/**
 * The edits of a class diagram. Elements must be from the project given, and names are given without backquotes.
 * Each method throws {@link EditRefusedException} rather than break the model.
 */
public final class ClassEdits {
    private static final EReference SUPER_TYPE = DesignPackage.Literals.CLASS_TYPE__SUPER_TYPE;
    private static final EReference INTERFACES = DesignPackage.Literals.CLASS_TYPE__INTERFACES;

    private ClassEdits() {
    }

    public static Edit addClass(Project project, DesignFile file, String name) {
        return declare(project, file, "class", name);
    }

    public static Edit addInterface(Project project, DesignFile file, String name) {
        return declare(project, file, "interface", name);
    }

    public static Edit addComponent(Project project, DesignFile file, String name) {
        return declare(project, file, "component", name);
    }

    /** A component that can run at once: it has a machine with one state. */
    public static Edit addController(Project project, DesignFile file, String name, String firstState) {
        Draft draft = new Draft(project);
        return draft.fill(Slot.atEnd(draft.source(file)), "component " + Spelling.newName(name) + " {\n\tmachine {\n\t\tstate "
                + Spelling.newName(firstState) + "\n\t}\n}").tried();
    }

    /** Moves a declaration to the end of another file, and so into its package. Names are qualified anew where needed. */
    public static Edit move(Project project, Declaration declaration, DesignFile file) {
        if (declaration.eContainer() == file) {
            return Edit.NONE;
        }
        Draft draft = new Draft(project);
        draft.requireAllReadable();
        return draft.move(declaration, Slot.atEnd(draft.source(file))).tried();
    }

    /** Moves a member into another class, such as a base class. */
    public static Edit move(Project project, Member member, ClassType owner) {
        if (member.eContainer() == owner) {
            return Edit.NONE;
        }
        Draft draft = new Draft(project);
        draft.requireAllReadable();
        return draft.move(member, slot(draft, owner, member)).tried();
    }

    /** A member as it is written, without an op's body. */
    public static String head(Project project, Member member) {
        Replacement written = headOf(new Draft(project).source(member), member, "");
        return project.text(written.file()).substring(written.offset(), written.end());
    }

    /** Replaces what {@link #head} gives. */
    public static Edit rewrite(Project project, Member member, String text) {
        String head = text.strip();
        if (head.equals(head(project, member))) {
            return Edit.NONE;
        }
        Snippets.member(head + (member instanceof Operation op && op.getBody() != null ? " {}" : ""));
        Draft draft = new Draft(project);
        Source source = draft.source(member);
        return draft.add(headOf(source, member, head).narrowed(source)).tried();
    }

    private static Replacement headOf(Source source, Member member, String text) {
        int last = member instanceof Operation ? source.endOfHead(member) : source.last(member);
        return source.replace(source.start(source.first(member)), source.end(last), text);
    }

    private static Edit declare(Project project, DesignFile file, String keyword, String name) {
        Draft draft = new Draft(project);
        return draft.fill(Slot.atEnd(draft.source(file)), keyword + " " + Spelling.newName(name) + " {\n}").tried();
    }

    /** Any one member as text, such as "var count: int = 0". A leading tab stands for one level of indentation. */
    public static Edit addMember(Project project, ClassType owner, String text) {
        Draft draft = new Draft(project);
        return draft.fill(slot(draft, owner, Snippets.member(text.strip())), text.strip()).tried();
    }

    /** A composition. */
    public static Edit addPart(Project project, ClassType owner, String name, ClassType type) {
        Draft draft = new Draft(project);
        return draft.fill(slot(draft, owner, DesignFactory.eINSTANCE.createPart()), "part " + Spelling.newName(name) + ": ", type)
                .tried();
    }

    /** An association. */
    public static Edit addRef(Project project, ClassType owner, String name, ClassType type) {
        Draft draft = new Draft(project);
        Slot slot = slot(draft, owner, DesignFactory.eINSTANCE.createAssociation());
        return draft.fill(slot, "ref " + Spelling.newName(name) + ": ", type).tried();
    }

    /** Writes 'extends'. An interface gains one more parent; a class has only one, which is replaced. */
    public static Edit generalise(Project project, ClassType type, ClassType parent) {
        if (type instanceof InterfaceType) {
            return addInterface(project, type, "extends", parent);
        }
        if (type.getSuperType() != null) {
            return retarget(project, type, type.getSuperType(), parent);
        }
        return addClause(project, type, "extends", parent, type.getInterfaces().isEmpty() ? null : INTERFACES);
    }

    /** Writes 'implements'. The ops that the type then lacks are left to the user. */
    public static Edit realise(Project project, ClassType type, InterfaceType contract) {
        return addInterface(project, type, type instanceof InterfaceType ? "extends" : "implements", contract);
    }

    /** Points a generalisation or a realisation elsewhere. */
    public static Edit retarget(Project project, ClassType type, ClassType oldParent, ClassType newParent) {
        if (oldParent == newParent) {
            return Edit.NONE;
        }
        return rename(project, type, type.getSuperType() == oldParent ? Location.of(type, SUPER_TYPE, 0)
                : Location.of(type, INTERFACES, indexOf(type, oldParent)), newParent);
    }

    /** Gives a part, a ref or any other field another type. Its array sizes and bindings stay. */
    public static Edit retarget(Project project, Field field, Classifier type) {
        return field.getType().getClassifier() == type ? Edit.NONE
                : rename(project, field, Location.of(field.getType(), DesignPackage.Literals.TYPE_REFERENCE__CLASSIFIER, 0),
                        type);
    }

    /** Removes a generalisation or a realisation. */
    public static Edit disconnect(Project project, ClassType type, ClassType parent) {
        Draft draft = new Draft(project);
        boolean extended = type.getSuperType() == parent;
        draft.eraser(type).values(type, extended ? SUPER_TYPE : INTERFACES, Set.of(extended ? 0 : indexOf(type, parent)));
        return draft.tried();
    }

    private static int indexOf(ClassType type, ClassType parent) {
        int index = type.getInterfaces().indexOf(parent);
        if (index < 0) {
            throw new IllegalArgumentException(parent.getName() + " is not a parent of " + type.getName() + ".");
        }
        return index;
    }

    private static Edit rename(Project project, EObject owner, Location old, Named target) {
        Draft draft = new Draft(project);
        return draft.add(draft.source(owner).replace(old.offset(), old.offset() + old.length(), Spelling.simple(target)), target)
                .tried();
    }

    private static Edit addInterface(Project project, ClassType type, String keyword, ClassType parent) {
        if (type.getInterfaces().contains(parent)) {
            return Edit.NONE;
        }
        if (type.getInterfaces().isEmpty()) {
            return addClause(project, type, keyword, parent, null);
        }
        Draft draft = new Draft(project);
        Location last = Location.of(type, INTERFACES, type.getInterfaces().size() - 1);
        int end = last.offset() + last.length();
        return draft.add(draft.source(type).replace(end, end, ", " + Spelling.simple(parent)), parent).tried();
    }

    /** @param following the list that the clause should precede; if null, any links */
    private static Edit addClause(Project project, ClassType type, String keyword, ClassType parent, EReference following) {
        Draft draft = new Draft(project);
        Source source = draft.source(type);
        int before = source.endOfHead(type);
        if (following != null || !type.getSatisfies().isEmpty()) {
            EReference list = following == null ? DesignPackage.Literals.LINKABLE__SATISFIES : following;
            before = source.previousVisible(source.previous(source.at(Location.of(type, list, 0).offset())));
        }
        return draft.add(source.insertAfter(before, " " + keyword + " " + Spelling.simple(parent)), parent).tried();
    }

    private static Slot slot(Draft draft, ClassType owner, Member newcomer) {
        return Slot.in(draft.source(owner), owner, owner.getMembers(), newcomer);
    }
}
