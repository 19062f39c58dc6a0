package org.throughline.ui.trace.verify;


import java.util.Optional;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.jface.resource.LocalResourceManager;
import org.eclipse.jface.resource.ResourceManager;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.CLabel;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.ui.menus.WorkbenchWindowControlContribution;
import org.throughline.ui.Ui;
import org.throughline.ui.model.Models;
import org.throughline.ui.trace.Messages;
import org.throughline.ui.trace.sheet.Pen;
import org.throughline.ui.trace.verify.VerifyState.Phase;
import org.throughline.ui.trace.view.ProjectFollower;

/** The verdict in the status bar, where a run in the background can be seen without any view coming forward. */
public final class VerdictLight extends WorkbenchWindowControlContribution {
    private static final int WIDTH = 230;

    private CLabel light;
    private ResourceManager images;
    private ProjectFollower follower;

    @Override
    protected Control createControl(Composite parent) {
        follower = null;
        Composite holder = new Composite(parent, SWT.NONE);
        GridLayoutFactory.fillDefaults().applyTo(holder);
        light = new CLabel(holder, SWT.NONE);
        GridDataFactory.fillDefaults().grab(false, true).hint(WIDTH, Pen.ICON + Pen.PADDING).applyTo(light);
        light.setMargins(Pen.PADDING, 0, Pen.PADDING, 0);
        images = new LocalResourceManager(JFaceResources.getResources(), light);
        light.addListener(SWT.MouseUp, event -> VerificationView.bringUp(getWorkbenchWindow().getActivePage()));
        Models.watch(light, (project, texts) -> VerifyState.of(project).noteTexts(texts));
        VerifyState.CHANGES.watch(light, state -> {
            // The window has no page yet when its bars are made.
            if (follower == null) {
                follower = new ProjectFollower(getWorkbenchWindow().getActivePage(), light, this::show);
            }
            if (follower.project().isEmpty()) {
                follower.turnTo(Optional.of(state.project()));
            }
            show();
        });
        return holder;
    }

    /** Of the project that the user works in, so that another's verdict is not taken for its own. */
    private void show() {
        Optional<VerifyState> followed = follower.project().map(VerifyState::of)
                .filter(state -> state.verdict().isPresent() || state.phase() != Phase.IDLE);
        if (followed.isEmpty()) {
            light.setImage(null);
            light.setText("");
            light.setToolTipText(null);
            return;
        }
        VerifyState state = followed.get();
        Optional<Verdict> verdict = state.verdict()
                .filter(last -> state.phase() != Phase.RUNNING && state.phase() != Phase.STOPPED && !state.isStale());
        light.setImage(images.get(verdict.map(Verdict::icon).orElseGet(() -> Ui.icon(VerdictLight.class, "pending"))));
        light.setText(verdict.map(Verdict::brief)
                .orElse(state.phase() == Phase.RUNNING ? Messages.briefRunning : Messages.briefStale));
        light.setToolTipText(Ui.literal(verdict.map(Verdict::summary).orElse(state.project().getName())));
    }
}
