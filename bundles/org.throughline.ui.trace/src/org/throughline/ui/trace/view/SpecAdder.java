package org.throughline.ui.trace.view;

import java.util.List;
import java.util.function.Consumer;

import org.eclipse.core.resources.IProject;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.IStatus;
import org.eclipse.core.runtime.Status;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.osgi.util.NLS;
import org.eclipse.swt.widgets.Shell;
import org.throughline.engine.EngineException;
import org.throughline.lang.edit.EditRefusedException;
import org.throughline.trace.table.Row;
import org.throughline.trace.table.TableEdits;
import org.throughline.trace.table.TraceTable;
import org.throughline.ui.Ui;
import org.throughline.ui.link.Edits;
import org.throughline.ui.link.Refusals;
import org.throughline.ui.model.Models;
import org.throughline.ui.trace.Messages;

/** Finds a free ID in the background, asks for the text, and adds the spec. */
final class SpecAdder extends Job {
    private final Shell shell;
    private final IProject project;
    private final TraceTable table;
    private final Row holder;
    private final Consumer<String> added;

    /** @param added gets the ID, once the text has it */
    SpecAdder(Shell shell, IProject project, TraceTable table, Row holder, Consumer<String> added) {
        super(Messages.addSpecTitle);
        this.shell = shell;
        this.project = project;
        this.table = table;
        this.holder = holder;
        this.added = added;
        setPriority(INTERACTIVE);
    }

    @Override
    public boolean belongsTo(Object family) {
        return family == Ui.JOBS;
    }

    @Override
    protected IStatus run(IProgressMonitor monitor) {
        try {
            String offered = Models.read(project, model -> TableEdits.nextSpecId(model, holder.key()));
            Ui.later(() -> new AddSpecDialog(shell, holder, offered, id -> table.row(id).isPresent(), this::add).open());
        } catch (EditRefusedException | EngineException e) {
            Ui.later(() -> Refusals.show(project, getName(), e.getMessage(), List.of()));
        }
        return Status.OK_STATUS;
    }

    private void add(String id, String text) {
        Edits.apply(project, NLS.bind(Messages.addSpecEdit, id), model -> TableEdits.addSpec(model, holder.key(), id, text),
                edit -> added.accept(id));
    }
}
