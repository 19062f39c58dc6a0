package org.throughline.ui.trace.view;

import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Stream;

import org.eclipse.core.resources.IProject;
import org.eclipse.core.resources.IResource;
import org.eclipse.jface.action.IMenuManager;
import org.eclipse.jface.action.MenuManager;
import org.eclipse.jface.action.Separator;
import org.eclipse.osgi.util.NLS;
import org.eclipse.ui.IWorkbenchPage;
import org.throughline.compiler.Target;
import org.throughline.engine.Accepting;
import org.throughline.lang.source.Location;
import org.throughline.trace.Seconds;
import org.throughline.trace.accept.AcceptedLinks;
import org.throughline.trace.table.Cell;
import org.throughline.trace.table.Row;
import org.throughline.trace.table.Standing;
import org.throughline.trace.table.TraceTable;
import org.throughline.ui.link.Replays;
import org.throughline.ui.link.Sources;
import org.throughline.ui.trace.Messages;

/** The ways from a spec to its design, its code and its runs. */
public final class Trail {
    public record Step(String label, Runnable action) {
    }

    record Section(String title, List<Step> steps) {
    }

    private final IWorkbenchPage page;
    private final Supplier<Optional<IProject>> project;
    private final Supplier<TraceTable> table;

    public Trail(IWorkbenchPage page, Supplier<Optional<IProject>> project, Supplier<TraceTable> table) {
        this.page = page;
        this.project = project;
        this.table = table;
    }

    public List<Step> design(Row row) {
        return row.cells().stream().map(cell -> new Step(cell.element().replace(" -> ", " → "),
                () -> table.get().column(cell.element()).ifPresent(column -> open(column.location())))).toList();
    }

    public List<Step> runs(Row row) {
        return row.standing().map(Standing::moments).orElse(List.of()).stream()
                .map(moment -> new Step(NLS.bind(switch (moment.verdict()) {
                    case HELD -> Messages.momentHeld;
                    case FAILED -> Messages.momentFailed;
                    case UNDECIDED -> Messages.momentUndecided;
                }, moment.check(), Seconds.text(moment.timeMicros())),
                        () -> replay(moment.check(), moment.seed(), moment.timeMicros()))).toList();
    }

    public void open(Location location) {
        project.get().ifPresent(one -> Sources.open(page, one, location));
    }

    public void replay(String check, long seed, long timeMicros) {
        project.get().ifPresent(one -> Replays.show(page, one, check, seed, timeMicros / 1e6));
    }

    /** None is empty. */
    List<Section> sections(Row row) {
        List<Step> code = row.cells().isEmpty() ? List.of()
                : List.of(code(row, Messages.inJava, Target.JAVA), code(row, Messages.inC, Target.C));
        List<Step> review = row.standing().filter(Standing::suspect).isEmpty() ? List.of()
                : List.of(new Step(Messages.acceptStep, () -> accept(List.of(row.id()), List.of())));
        return Stream.of(new Section(Messages.trailDesign, design(row)), new Section(Messages.trailCode, code),
                new Section(Messages.trailRuns, runs(row)), new Section(Messages.trailSuspect, review))
                .filter(section -> !section.steps().isEmpty()).toList();
    }

    /** The steps as submenus, and accepting. */
    public void fill(IMenuManager menu, Row row) {
        for (Section section : sections(row)) {
            MenuManager submenu = new MenuManager(section.title());
            section.steps().forEach(step -> submenu.add(Actions.literal(step.label(), step.action())));
            if (!section.title().equals(Messages.trailSuspect)) {
                menu.add(submenu);
            }
        }
        menu.add(new Separator());
        if (row.standing().isPresent() && !row.id().isEmpty()) {
            menu.add(Actions.literal(NLS.bind(Messages.acceptItem, row.id()), () -> accept(List.of(row.id()), List.of())));
        }
        for (Cell cell : row.cells()) {
            if (cell.suspect()) {
                table.get().column(cell.element()).ifPresent(column -> menu.add(Actions.literal(
                        NLS.bind(Messages.acceptOneItem, column.name()),
                                () -> accept(List.of(row.id()), List.of(column.name())))));
            }
        }
    }

    /** As {@link Accepting.Request}. */
    void accept(List<String> ids, List<String> links) {
        project.get().ifPresent(one -> new Errand(Messages.accepting, one, (model, progress) -> {
            Accepting.accept(model, new Accepting.Request(ids, links));
            one.getFile(AcceptedLinks.FILE).refreshLocal(IResource.DEPTH_ZERO, null);
            return () -> { };
        }).schedule());
    }

    private Step code(Row row, String label, Target target) {
        return new Step(label, () -> project.get().ifPresent(one -> GeneratedCodeOpener.open(page, one, row.id(), target)));
    }
}
