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

/** The verdict in the status bar, where a run in the background can be seen without any view coming forward. */
public final class VerdictLight extends WorkbenchWindowControlContribution {
    private static final int WIDTH = 230;

    @Override
    protected Control createControl(Composite parent) {
        Composite holder = new Composite(parent, SWT.NONE);
        GridLayoutFactory.fillDefaults().applyTo(holder);
        CLabel light = new CLabel(holder, SWT.NONE);
        GridDataFactory.fillDefaults().grab(false, true).hint(WIDTH, Pen.ICON + Pen.PADDING).applyTo(light);
        light.setMargins(Pen.PADDING, 0, Pen.PADDING, 0);
        ResourceManager images = new LocalResourceManager(JFaceResources.getResources(), light);
        light.addListener(SWT.MouseUp, event -> VerificationView.bringUp(getWorkbenchWindow().getActivePage()));
        Models.watch(light, (project, texts) -> VerifyState.of(project).noteTexts(texts));
        VerifyState.CHANGES.watch(light, state -> {
            Optional<Verdict> verdict = state.verdict().filter(last -> state.phase() != Phase.RUNNING
                    && state.phase() != Phase.STOPPED && !state.isStale());
            light.setImage(images.get(verdict.map(Verdict::icon).orElseGet(() -> Ui.icon(VerdictLight.class, "pending"))));
            light.setText(verdict.map(Verdict::brief)
                    .orElse(state.phase() == Phase.RUNNING ? Messages.briefRunning : Messages.briefStale));
            light.setToolTipText(Ui.literal(verdict.map(Verdict::summary).orElse(state.project().getName())));
        });
        return holder;
    }
}
