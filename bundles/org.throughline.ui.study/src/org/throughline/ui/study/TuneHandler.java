package org.throughline.ui.study;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

import org.eclipse.core.commands.AbstractHandler;
import org.eclipse.core.commands.ExecutionEvent;
import org.eclipse.core.commands.ExecutionException;
import org.eclipse.core.resources.IProject;
import org.eclipse.jface.viewers.ArrayContentProvider;
import org.eclipse.jface.viewers.LabelProvider;
import org.eclipse.jface.window.Window;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.PartInitException;
import org.eclipse.ui.dialogs.ListDialog;
import org.eclipse.ui.handlers.HandlerUtil;
import org.throughline.lang.project.Project;
import org.throughline.lang.source.Location;
import org.throughline.model.sim.Study;
import org.throughline.ui.Ui;
import org.throughline.ui.folder.CurrentProject;
import org.throughline.ui.model.Models;
import org.throughline.ui.sim.Caret;

/** Run, Tune: the study at the caret, or else the only one, or else the user's choice. */
public final class TuneHandler extends AbstractHandler {
    @Override
    public Object execute(ExecutionEvent event) throws ExecutionException {
        IWorkbenchPage page = HandlerUtil.getActiveWorkbenchWindowChecked(event).getActivePage();
        CurrentProject.require(page).ifPresent(project -> {
            Optional<Caret> caret = Caret.of(page.getActivePart()).filter(one -> one.file().getProject().equals(project));
            Ui.inBackground(Messages.reading, () -> Models.read(project, model -> candidates(model, caret)),
                    names -> start(page, project, names));
        });
        return null;
    }

    private static List<String> candidates(Project model, Optional<Caret> caret) {
        return Studies.named(model).filter(study -> caret.filter(at -> isInside(at, Location.whole(study))).isPresent())
                .findFirst().map(Stream::of).orElseGet(() -> Studies.named(model)).map(Study::getName).toList();
    }

    private static boolean isInside(Caret caret, Location extent) {
        return extent.file().equals(caret.path()) && extent.offset() <= caret.offset()
                && caret.offset() <= extent.offset() + extent.length();
    }

    private static void start(IWorkbenchPage page, IProject project, List<String> names) {
        Optional<String> name = names.size() > 1 ? ask(page, names) : names.stream().findFirst();
        if (name.isEmpty() && !names.isEmpty()) {
            return;
        }
        try {
            Ui.closeWelcome();
            page.bringToTop(page.showView(TuningView.ID, null, IWorkbenchPage.VIEW_VISIBLE));
            name.ifPresentOrElse(study -> Studies.SHARED.tune(project, study, false), () -> Studies.SHARED.read(project));
        } catch (PartInitException e) {
            Ui.show(e);
        }
    }

    private static Optional<String> ask(IWorkbenchPage page, List<String> names) {
        ListDialog dialog = new ListDialog(page.getWorkbenchWindow().getShell());
        dialog.setTitle(Messages.title);
        dialog.setMessage(Messages.whichStudy);
        dialog.setHelpAvailable(false);
        dialog.setHeightInChars(8);
        dialog.setContentProvider(ArrayContentProvider.getInstance());
        dialog.setLabelProvider(new LabelProvider());
        dialog.setInput(names);
        dialog.setInitialSelections(Studies.SHARED.chosen().filter(names::contains).orElse(names.get(0)));
        return dialog.open() == Window.OK ? Stream.of(dialog.getResult()).map(String.class::cast).findFirst() : Optional.empty();
    }
}
