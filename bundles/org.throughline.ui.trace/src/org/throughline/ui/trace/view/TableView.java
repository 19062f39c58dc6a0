package org.throughline.ui.trace.view;

import java.util.List;
import java.util.Optional;

import org.eclipse.core.resources.IProject;
import org.eclipse.jface.action.IAction;
import org.eclipse.jface.action.Separator;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.osgi.util.NLS;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.ui.IPartListener2;
import org.eclipse.ui.IWorkbenchPartReference;
import org.eclipse.ui.actions.ActionFactory;
import org.eclipse.ui.part.ViewPart;
import org.throughline.lang.source.Location;
import org.throughline.trace.table.Row;
import org.throughline.trace.table.RowFilter;
import org.throughline.trace.table.TraceTable;
import org.throughline.ui.Ui;
import org.throughline.ui.link.Focus;
import org.throughline.ui.link.Renames;
import org.throughline.ui.model.Models;
import org.throughline.ui.trace.Messages;
import org.throughline.ui.trace.sheet.Sheet;
import org.throughline.ui.trace.verify.VerifyState;
import org.throughline.ui.trace.view.TableFeed.Snapshot;

/** A view of the {@link TraceTable} of the current project: filters, a sheet, and the links of the selected row. */
public abstract class TableView extends ViewPart {
    private final TableFeed feed = new TableFeed(this::receive);
    private Optional<Snapshot> snapshot = Optional.empty();
    private ProjectFollower follower;
    private Trail trail;
    private FilterBar filters;
    private Sheet<Row> sheet;
    private TrailBar bar;
    private IAction addSpec;
    private String count = "";
    private boolean behind;
    /** It may point into text that the table does not show yet, so the next table follows it again. */
    private Optional<Focus> lateFocus = Optional.empty();

    protected abstract Sheet<Row> createSheet(Composite parent, FilterBar filterBar);

    /** Comes before {@link #arrange}. */
    protected abstract void tableChanged();

    /** The rows to show. */
    protected abstract List<Row> arrange(RowFilter filter);

    @Override
    public final void createPartControl(Composite parent) {
        GridLayoutFactory.fillDefaults().spacing(0, 0).applyTo(parent);
        follower = new ProjectFollower(getSite().getPage(), parent, this::projectChanged);
        trail = new Trail(getSite().getPage(), this::project, this::table);
        filters = new FilterBar(parent, this::filtersChanged);
        sheet = createSheet(parent, filters);
        GridDataFactory.fillDefaults().grab(true, true).applyTo(sheet);
        filters.leadTo(sheet);
        bar = new TrailBar(parent, trail);
        sheet.addListener(SWT.Selection, event -> {
            lateFocus = Optional.empty();
            describeSelection();
            sheet.selection().filter(row -> event.doit).ifPresent(row -> turnTo(row.location()));
        });
        sheet.addListener(SWT.DefaultSelection, event -> sheet.selection().ifPresent(row -> trail.open(row.location())));
        addCommands();
        watch(parent);
        projectChanged();
    }

    @Override
    public final void setFocus() {
        sheet.setFocus();
    }

    protected final Optional<IProject> project() {
        return follower.project();
    }

    protected final TraceTable table() {
        return snapshot.map(Snapshot::table).orElse(TraceTable.EMPTY);
    }

    protected final Trail trail() {
        return trail;
    }

    protected final void refresh(Runnable followUp) {
        behind = false;
        project().ifPresent(project -> feed.request(project, () -> {
            if (!sheet.isDisposed()) {
                followUp.run();
            }
        }));
    }

    protected void filtersChanged() {
        display();
        sheet.revealSelectionOrTop();
    }

    protected void follow(Focus focus) {
        table().rowAt(focus.file(), focus.offset()).ifPresent(row -> sheet.select(row.key()));
        describeSelection();
    }

    /** Has the editors and the other views show the place. */
    protected final void turnTo(Location place) {
        project().ifPresent(project -> Focus.MOVES.publish(new Focus(project, place.file(), place.offset(), this)));
    }

    private void watch(Composite parent) {
        Models.watch(parent, (project, texts) -> changed(project));
        VerifyState.NEW_STATUSES.watch(parent, this::changed);
        Focus.MOVES.watch(parent, focus -> {
            if (focus.sender() != this && follower.follows(focus.project()) && !sheet.isFocusControl()) {
                lateFocus = Optional.of(focus);
                follow(focus);
            }
        });
        IPartListener2 showing = new IPartListener2() {
            @Override
            public void partVisible(IWorkbenchPartReference part) {
                if (behind && part.getPart(false) == TableView.this) {
                    refresh(() -> { });
                }
            }
        };
        getSite().getPage().addPartListener(showing);
        parent.addDisposeListener(event -> getSite().getPage().removePartListener(showing));
    }

    private void addCommands() {
        addSpec = Actions.of(Messages.addSpecItem, Ui.icon(TableView.class, "add-spec"), this::addSpec);
        getViewSite().getActionBars().getToolBarManager().add(addSpec);
        IAction rename = Actions.of(Messages.renameItem, () -> sheet.selection().filter(TableView::hasId).ifPresent(row ->
                Renames.start(getSite().getPage(), project().orElseThrow(), row.location().file(), row.location().offset())));
        getViewSite().getActionBars().setGlobalActionHandler(ActionFactory.RENAME.getId(), rename);
        getViewSite().getActionBars().setGlobalActionHandler(ActionFactory.FIND.getId(), Actions.of("", filters::setFocus));
        sheet.addListener(SWT.KeyDown, event -> {
            if (event.keyCode == SWT.INSERT && addSpec.isEnabled()) {
                addSpec();
            }
        });
        SheetCommands.install(getViewSite(), sheet, (menu, row) -> {
            trail.fill(menu, row);
            menu.add(new Separator());
            menu.add(addSpec);
            if (hasId(row)) {
                menu.add(rename);
            }
        });
        getViewSite().getActionBars().getMenuManager().add(Actions.of(Messages.acceptAllItem, () -> {
            if (MessageDialog.openConfirm(getSite().getShell(), Messages.accepting, Messages.acceptAllQuestion)) {
                trail.accept(List.of(), List.of());
            }
        }));
    }

    private static boolean hasId(Row row) {
        return row.kind() != Row.Kind.NOTE && !row.id().isEmpty();
    }

    /** With nothing selected, at the end of the table. */
    private Optional<Row> holder() {
        return sheet.selection().or(() -> table().rows().stream()
                .filter(row -> row.kind() == Row.Kind.REQUIREMENT || row.kind() == Row.Kind.GROUP).reduce((one, later) -> later))
                .flatMap(table()::holderFor);
    }

    private void addSpec() {
        holder().ifPresent(holder -> new SpecAdder(getSite().getShell(), project().orElseThrow(), table(), holder,
                id -> refresh(() -> {
                    if (sheet.shownRows().stream().noneMatch(row -> row.key().equals(id))) {
                        filters.clear();
                    }
                    sheet.select(id);
                    describeSelection();
                })).schedule());
    }

    /** A view that is hidden catches up when it shows again. */
    private void changed(IProject project) {
        if (follower.follows(project)) {
            behind = true;
            if (getSite().getPage().isPartVisible(this)) {
                refresh(() -> { });
            }
        }
    }

    private void projectChanged() {
        snapshot = Optional.empty();
        tableChanged();
        display();
        refresh(() -> { });
    }

    private void receive(Snapshot next) {
        if (!sheet.isDisposed() && follower.follows(next.project())) {
            snapshot = Optional.of(next);
            tableChanged();
            display();
            lateFocus.filter(focus -> focus.project().equals(next.project())).ifPresent(this::follow);
            lateFocus = Optional.empty();
        }
    }

    private void display() {
        List<Row> rows = arrange(filters.filter());
        sheet.setRows(rows);
        long shown = specsIn(rows);
        long all = specsIn(table().rows());
        count = shown == all ? NLS.bind(Messages.specCount, all) : NLS.bind(Messages.specsShown, shown, all);
        describeSelection();
    }

    private static long specsIn(List<Row> rows) {
        return rows.stream().filter(row -> row.kind() == Row.Kind.SPEC).count();
    }

    private void describeSelection() {
        Optional<Row> row = sheet.selection().filter(one -> one.standing().isPresent() && !one.id().isEmpty());
        addSpec.setEnabled(holder().isPresent());
        bar.show(row, List.of(row.map(Words::why).orElse(table().rows().isEmpty() ? "" : Messages.selectHint),
                snapshot.map(this::noteOn)
                .orElse(project().isEmpty() ? Messages.noProject : Messages.buildingTable)));
    }

    private String noteOn(Snapshot shown) {
        if (shown.table().rows().isEmpty() && !shown.broken()) {
            return Messages.noRequirements;
        }
        return count + " " + (shown.broken() ? Messages.modelBroken : !shown.verified() ? Messages.neverVerified
                : shown.current() ? Messages.statusesCurrent : Messages.statusesOld);
    }
}
