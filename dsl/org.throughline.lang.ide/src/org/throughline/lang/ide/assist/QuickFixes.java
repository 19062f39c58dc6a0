package org.throughline.lang.ide.assist;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;

import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.xtext.nodemodel.ILeafNode;
import org.eclipse.xtext.nodemodel.util.NodeModelUtils;
import org.throughline.lang.Language;
import org.throughline.lang.ide.index.Edit;
import org.throughline.lang.ide.index.FileView;
import org.throughline.lang.ide.index.LiveProject;
import org.throughline.lang.ide.index.Span;
import org.throughline.lang.ide.index.Words;
import org.throughline.lang.source.Diagnostic;
import org.throughline.lang.source.NearNames;
import org.throughline.lang.source.SourceFiles;
import org.throughline.lang.structure.Checks;
import org.throughline.lang.structure.EventNames;
import org.throughline.lang.structure.Places;
import org.throughline.lang.syntax.Names;
import org.throughline.lang.syntax.Token;
import org.throughline.lang.syntax.Tokens;
import org.throughline.lang.validation.usdm.AllowRules;
import org.throughline.model.base.Expression;
import org.throughline.model.base.Reference;
import org.throughline.model.design.Component;
import org.throughline.model.design.DesignPackage;
import org.throughline.model.design.EventDeclaration;
import org.throughline.model.design.EventName;
import org.throughline.model.design.Member;
import org.throughline.model.design.Port;
import org.throughline.model.design.State;
import org.throughline.model.design.Transition;
import org.throughline.model.sim.Setup;
import org.throughline.model.usdm.Item;
import org.throughline.model.usdm.Requirement;
import org.throughline.model.usdm.Spec;
import org.throughline.model.usdm.UsdmPackage;

/** Edits that answer a diagnostic. */
public final class QuickFixes {
    public enum Remedy {
        CHANGE("Change to '%s'"), ALL_TO_ASCII("Change all %s full-width forms to ASCII"), DECLARE_SPEC("Declare spec %s in %s"),
        DECLARE_STATE("Declare state %s"), DECLARE_EVENT("Declare event %s in %s"), ALLOW_HERE("Allow %s here"),
        ALLOW_IN_FILE("Allow %s in this file");

        private final String title;

        Remedy(String title) {
            this.title = title;
        }
    }

    /** @param subjects what the title names, for who words it in another language */
    public record Fix(Remedy remedy, List<String> subjects, List<Edit> edits) {
        public String title() {
            return String.format(Locale.ROOT, remedy.title, subjects.toArray());
        }
    }

    private static final String FULL_WIDTH = "non-ascii-symbol";
    private static final Pattern MEANT = Pattern.compile("(?:Did you mean|Write(?: the ASCII)?) '([^\\n]+)'[?.]$");
    /** With these, a message that ends in "Write 'x'." speaks of exactly the marked text. */
    private static final Set<String> REPLACING = Set.of(FULL_WIDTH, "unknown-operator", "unknown-name");
    private static final Set<String> ANSWERED = Set.of("missing-unit", "reserved-word", "ambiguous-name", "unknown-name",
            "unknown-event", "undeclared-event");

    private final LiveProject project;
    private final FileView view;
    private final Diagnostic problem;
    private final Span span;
    private final String marked;
    private final List<Fix> fixes = new ArrayList<>();

    private QuickFixes(LiveProject project, FileView view, Diagnostic problem) {
        this.project = project;
        this.view = view;
        this.problem = problem;
        span = Span.of(problem.location());
        marked = view.text().substring(span.offset(), span.end());
    }

    /** The likeliest comes first. The diagnostic must be one of the project's present ones. */
    public static List<Fix> of(LiveProject project, FileView view, Diagnostic problem) {
        QuickFixes found = new QuickFixes(project, view, problem);
        Optional<ILeafNode> leaf = view.leafAt(found.span.offset()).filter(any -> view.draft().isEmpty());
        found.replace(leaf.map(NodeModelUtils::findActualSemanticObjectFor).orElse(null));
        leaf.ifPresent(found::add);
        return found.fixes;
    }

    /** Judges by the diagnostic alone, at no cost, and errs towards yes. */
    public static boolean mayFix(Diagnostic problem) {
        return ANSWERED.contains(problem.code()) || AllowRules.CODES.contains(problem.code()) || meant(problem).isPresent();
    }

    private void replace(EObject place) {
        if (problem.code().equals("missing-unit")) {
            Stream.of(" ms", " s").forEach(unit -> changeTo(marked + unit));
        } else if (problem.code().equals("reserved-word")) {
            changeTo(Words.quoted(marked));
        } else if (problem.code().equals("ambiguous-name")) {
            Pattern.compile("'([^']+)'").matcher(problem.message()).results().skip(1).map(name -> name.group(1))
                    .filter(name -> place instanceof Reference || !(place instanceof Expression)).forEach(this::changeTo);
        } else {
            meant(problem).filter(name -> REPLACING.contains(problem.code()) || problem.code().equals("unknown-unit")
                    || NearNames.nearest(marked.replace("`", ""), List.of(name)).isPresent())
                    .ifPresent(name -> changeTo(spelt(name, place)));
        }
        if (problem.code().equals(FULL_WIDTH)) {
            List<Edit> all = project.diagnostics().stream()
                    .filter(other -> other.code().equals(FULL_WIDTH) && other.location().file().equals(view.file()))
                    .flatMap(other -> meant(other).map(Span.of(other.location())::replacedBy).stream()).toList();
            if (all.size() > 1) {
                fixes.add(new Fix(Remedy.ALL_TO_ASCII, List.of(Integer.toString(all.size())), all));
            }
        }
    }

    private static Optional<String> meant(Diagnostic problem) {
        return MEANT.matcher(problem.message()).results().findFirst().map(match -> match.group(1));
    }

    /** Messages show names without their backquotes. */
    private String spelt(String name, EObject place) {
        if (place == null || !problem.message().endsWith("?")) {
            return name;
        }
        boolean isId = Tokens.of(view.language(), view.text()).stream()
                .anyMatch(token -> token.offset() == span.offset() && token.kind() == Token.Kind.REQUIREMENT_ID);
        return isId ? Words.id(name) : Words.dotted(view.language(), List.of(name.split("\\.")));
    }

    private void changeTo(String text) {
        offer(Remedy.CHANGE, span.replacedBy(text), text);
    }

    private void add(ILeafNode leaf) {
        EObject place = NodeModelUtils.findActualSemanticObjectFor(leaf);
        if (problem.code().equals("unknown-name")
                && place.eClass().getEStructuralFeature(CatalogueWords.featureOf(leaf)) instanceof EReference link) {
            if (link.getEReferenceType() == UsdmPackage.Literals.TRACEABLE) {
                declareSpec();
            } else if (link == DesignPackage.Literals.TARGETING__TARGETS && marked.equals(leaf.getText())) {
                declareState(place);
            }
        } else if (place instanceof EventName event && Set.of("unknown-event", "undeclared-event").contains(problem.code())) {
            declareEvent(event);
        } else if (AllowRules.CODES.contains(problem.code()) && view.language() == Language.USDM) {
            silence(place);
        }
    }

    /** Under the requirement whose ID, or one of whose specs' IDs, begins most like the new one. */
    private void declareSpec() {
        String id = Names.unquote(marked);
        String spec = "spec " + Words.id(id) + " \"\"";
        List<FileView> files = project.views().stream()
                .filter(each -> each.language() == Language.USDM && each.draft().isEmpty()).toList();
        Optional<Requirement> home = files.stream().flatMap(file -> file.all(Requirement.class).stream())
                .max(Comparator.comparingInt((Requirement each) -> likeness(each, id))
                        .thenComparing(each -> Places.within(each, Requirement.class).size() == 1));
        if (home.isPresent()) {
            FileView file = project.view(SourceFiles.pathOf(home.get().eResource())).orElseThrow();
            offer(Remedy.DECLARE_SPEC, Insertions.append(file, home.get(), spec), id, home.get().getName());
        } else if (!files.isEmpty()) {
            String parent = id.matches(".+[-.][^-.]+") ? id.replaceFirst("[-.][^-.]+$", "") : id + "-R";
            offer(Remedy.DECLARE_SPEC,
                    Insertions.atEnd(files.get(0), "requirement " + Words.id(parent) + " \"\" {\n  " + spec + "\n}"),
                    id, files.get(0).file());
        }
    }

    private static int likeness(Requirement requirement, String id) {
        return Stream.concat(Stream.of(requirement), Places.within(requirement, Spec.class).stream()).mapToInt(item -> {
            int differs = Arrays.mismatch(item.getName().toCharArray(), id.toCharArray());
            return differs < 0 ? id.length() : differs;
        }).max().orElse(0);
    }

    /** Beside the state that a transition leaves, and inside the one that an initial or a history belongs to. */
    private void declareState(EObject source) {
        EObject holder = source.eContainer();
        if (source instanceof Transition && holder instanceof State) {
            holder = holder.eContainer();
        }
        offer(Remedy.DECLARE_STATE, Insertions.append(view, holder, "state " + marked), Names.unquote(marked));
    }

    private void declareEvent(EventName event) {
        String name = EventNames.text(event);
        Optional<Component> owner = Places.enclosing(event, Component.class)
                .or(() -> Places.enclosing(event, Setup.class).flatMap(Checks::controller));
        if (owner.isEmpty() || EventNames.isReserved(name)) {
            return;
        }
        FileView file = project.view(SourceFiles.pathOf(owner.get().eResource())).orElseThrow();
        String line = "event " + Words.dotted(Language.DESIGN, event.getSegments());
        List<Member> members = owner.get().getMembers();
        Optional<Member> next = members.stream().filter(EventDeclaration.class::isInstance).findFirst()
                .or(() -> members.stream().filter(member -> !(member instanceof Port)).findFirst());
        offer(Remedy.DECLARE_EVENT, next.map(member -> Insertions.before(file, member, line))
                .orElseGet(() -> Insertions.append(file, owner.get(), line)), name, owner.get().getName());
    }

    private void silence(EObject place) {
        String line = "allow " + problem.code();
        Places.enclosing(place, Item.class)
                .ifPresent(item -> offer(Remedy.ALLOW_HERE, Insertions.append(view, item, line), problem.code()));
        offer(Remedy.ALLOW_IN_FILE, Insertions.atEnd(view, line), problem.code());
    }

    private void offer(Remedy remedy, Edit edit, String... subjects) {
        fixes.add(new Fix(remedy, List.of(subjects), List.of(edit)));
    }
}
