package org.throughline.ui.trace.verify;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;

import org.eclipse.jface.action.ActionContributionItem;
import org.eclipse.jface.action.IAction;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.osgi.util.NLS;
import org.eclipse.swt.SWT;
import org.eclipse.swt.program.Program;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.PartInitException;
import org.eclipse.ui.part.ViewPart;
import org.throughline.engine.BuildFolder;
import org.throughline.trace.Seconds;
import org.throughline.trace.table.Row;
import org.throughline.trace.table.TraceTable;
import org.throughline.ui.Ui;
import org.throughline.ui.folder.Folders;
import org.throughline.ui.link.Focus;
import org.throughline.ui.model.Models;
import org.throughline.ui.trace.Messages;
import org.throughline.ui.trace.verify.VerifyState.Phase;
import org.throughline.ui.trace.view.Actions;
import org.throughline.ui.trace.view.ProjectFollower;
import org.throughline.ui.trace.view.SheetCommands;
import org.throughline.ui.trace.view.Trail;
import org.throughline.ui.trace.view.TrailBar;

/** Lists the checks' results and the specs' statuses of the last verification. */
public final class VerificationView extends ViewPart {
    public static final String ID = "org.throughline.ui.verification";

    private ProjectFollower follower;
    private Trail trail;
    private Label summary;
    private ResultSheet sheet;
    private TrailBar bar;
    private IAction again;
    private IAction stop;
    private IAction report;
    private Optional<Verdict> shown = Optional.empty();

    /** Without taking the keyboard focus. */
    static void bringUp(IWorkbenchPage page) {
        try {
            page.bringToTop(page.showView(ID, null, IWorkbenchPage.VIEW_VISIBLE));
        } catch (PartInitException e) {
            Ui.show(e);
        }
    }

    @Override
    public void createPartControl(Composite parent) {
        GridLayoutFactory.fillDefaults().spacing(0, 2).applyTo(parent);
        follower = new ProjectFollower(getSite().getPage(), parent, this::display);
        trail = new Trail(getSite().getPage(), follower::project, () -> shown.map(Verdict::table).orElse(TraceTable.EMPTY));
        summary = new Label(parent, SWT.WRAP);
        GridDataFactory.fillDefaults().indent(6, 3).grab(true, false).hint(0, SWT.DEFAULT).applyTo(summary);
        sheet = new ResultSheet(parent, trail);
        GridDataFactory.fillDefaults().grab(true, true).applyTo(sheet);
        bar = new TrailBar(parent, trail);
        sheet.addListener(SWT.Selection, event -> selected(event.doit));
        sheet.addListener(SWT.DefaultSelection, event -> sheet.selection().flatMap(ResultRow::location).ifPresent(trail::open));
        addCommands();
        Models.watch(parent, (project, texts) -> VerifyState.of(project).noteTexts(texts));
        VerifyState.CHANGES.watch(parent, state -> {
            if (state.askedFor() && state.phase() == Phase.RUNNING) {
                follower.turnTo(Optional.of(state.project()));
            }
            display();
        });
        display();
    }

    @Override
    public void setFocus() {
        sheet.setFocus();
    }

    private void addCommands() {
        again = Actions.of(Messages.verifyAgain, Ui.icon(VerificationView.class, "verify"),
                () -> follower.project().ifPresent(project -> VerifyHandler.verify(getSite().getPage(), project)));
        stop = Actions.of(Messages.stop, Ui.icon(VerificationView.class, "stop"), () -> state().ifPresent(VerifyState::stop));
        report = Actions.of(Messages.openReport, Ui.icon(VerificationView.class, "report"), this::browse);
        for (IAction action : List.of(again, stop, report)) {
            ActionContributionItem item = new ActionContributionItem(action);
            item.setMode(action == report ? ActionContributionItem.MODE_FORCE_TEXT : 0);
            getViewSite().getActionBars().getToolBarManager().add(item);
        }
        SheetCommands.install(getViewSite(), sheet, (menu, row) -> {
            row.replay().ifPresent(at -> {
                menu.add(Actions.of(Messages.replayHere, () -> trail.replay(at.check(), at.seed(), at.timeMicros())));
                menu.add(Actions.of(Messages.replayFromStart, () -> trail.replay(at.check(), at.seed(), 0)));
            });
            selectedItem().ifPresent(item -> trail.fill(menu, item));
        });
    }

    private Optional<VerifyState> state() {
        return follower.project().map(VerifyState::of);
    }

    private void display() {
        Optional<Verdict> verdict = state().flatMap(VerifyState::verdict);
        if (verdict.orElse(null) != shown.orElse(null)) {
            boolean news = !verdict.map(Verdict::brief).equals(shown.map(Verdict::brief));
            shown = verdict;
            sheet.show(verdict.map(Verdict::rows).orElse(List.of()));
            if (news) {
                sheet.shownRows().stream().findFirst().ifPresent(first -> sheet.reveal(first.key()));
            }
            describeSelection();
        }
        Phase phase = state().map(VerifyState::phase).orElse(Phase.STOPPED);
        again.setEnabled(state().isPresent());
        stop.setEnabled(phase == Phase.RUNNING);
        report.setEnabled(phase == Phase.IDLE && verdict.isPresent());
        summary.setText(Ui.literal(state().map(VerificationView::summaryOf).orElse(Messages.noProject)));
        summary.requestLayout();
        if (verdict.isEmpty()) {
            describeSelection();
        }
    }

    private static String summaryOf(VerifyState state) {
        String last = state.verdict().map(Verdict::summary).orElse("");
        if (state.phase() == Phase.RUNNING || state.phase() == Phase.STOPPED) {
            String news = state.phase() == Phase.RUNNING ? NLS.bind(Messages.verifyingNow, state.project().getName())
                    : Messages.verifyAbandoned;
            return last.isEmpty() ? news : NLS.bind(Messages.earlierResult, news, last);
        }
        if (state.isStale()) {
            return NLS.bind(Messages.outOfDate, last);
        }
        return state.verdict().map(verdict -> verdict.ran()
                ? NLS.bind(Messages.took, last, Seconds.text(state.took().toMillis() / 10 * 10_000)) : last)
                .orElse(Messages.verifyHint);
    }

    private Optional<Row> selectedItem() {
        return sheet.selection().flatMap(row -> shown.flatMap(verdict -> verdict.table().row(row.key())));
    }

    private void describeSelection() {
        bar.show(selectedItem(), List.of());
    }

    private void selected(boolean forItself) {
        describeSelection();
        state().filter(state -> forItself && !state.isStale()).ifPresent(state -> sheet.selection().flatMap(ResultRow::location)
                .ifPresent(at -> Focus.MOVES.publish(new Focus(state.project(), at.file(), at.offset(), this))));
    }

    private void browse() {
        Path file = BuildFolder.in(Folders.pathOf(follower.project().orElseThrow())).htmlReport();
        if (!Files.exists(file) || !Program.launch(file.toString())) {
            MessageDialog.openInformation(getSite().getShell(), Messages.openReport,
                    Ui.literal(NLS.bind(Files.exists(file) ? Messages.noBrowser : Messages.noReport, file)));
        }
    }
}
