package org.throughline.ui.link;

import java.util.Optional;

import org.eclipse.core.commands.operations.IAdvancedUndoableOperation;
import org.eclipse.core.commands.operations.IOperationHistory;
import org.eclipse.core.commands.operations.IUndoContext;
import org.eclipse.core.commands.operations.IUndoableOperation;
import org.eclipse.core.commands.operations.ObjectUndoContext;
import org.eclipse.core.commands.operations.OperationHistoryEvent;
import org.eclipse.core.commands.operations.UndoContext;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.IStatus;
import org.eclipse.core.runtime.Status;
import org.eclipse.jface.text.IDocument;
import org.throughline.ui.model.Models;

/** An entry of the undo history that editors and views find when they look, whether or not they were open when it was made. */
abstract class SharedOperation implements IUndoableOperation, IAdvancedUndoableOperation {
    /** What a view undoes: these operations, and typing in any model file. */
    static final IUndoContext ALL_MODELS = new UndoContext() {
        @Override
        public boolean matches(IUndoContext other) {
            return other == this || fileOf(other).isPresent();
        }
    };

    private static final IUndoContext SHARED = new UndoContext();
    /** The history drops an operation with a single context whenever an editor that can undo it opens or closes. */
    private static final IUndoContext ANCHOR = new UndoContext();
    private static final int UNDO_LIMIT = 200;

    private final String label;
    private boolean dropped;

    SharedOperation(String label) {
        this.label = label;
    }

    /** Whether Undo and Redo in an editor of this file reach the operation. */
    abstract boolean isOfferedIn(IFile file);

    /** Enters it as just done. */
    final void record(IOperationHistory history) {
        history.dispose(ALL_MODELS, false, true, false);
        history.setLimit(SHARED, UNDO_LIMIT);
        history.add(this);
    }

    @Override
    public final boolean hasContext(IUndoContext context) {
        return !dropped && (context == ALL_MODELS || context == SHARED || fileOf(context).filter(this::isOfferedIn).isPresent());
    }

    @Override
    public final IUndoContext[] getContexts() {
        return dropped ? new IUndoContext[0] : new IUndoContext[] {SHARED, ANCHOR};
    }

    @Override
    public final void addContext(IUndoContext context) {
    }

    @Override
    public final void removeContext(IUndoContext context) {
        dropped |= context == SHARED;
    }

    /** None is named, or the editors would ask each time whether other files may be affected. */
    @Override
    public final Object[] getAffectedObjects() {
        return new Object[0];
    }

    @Override
    public final String getLabel() {
        return label;
    }

    @Override
    public final boolean canExecute() {
        return true;
    }

    @Override
    public final IStatus computeUndoableStatus(IProgressMonitor monitor) {
        return Status.OK_STATUS;
    }

    @Override
    public final IStatus computeRedoableStatus(IProgressMonitor monitor) {
        return Status.OK_STATUS;
    }

    @Override
    public final void aboutToNotify(OperationHistoryEvent event) {
    }

    @Override
    public final void dispose() {
    }

    private static Optional<IFile> fileOf(IUndoContext context) {
        return context instanceof ObjectUndoContext owned && owned.getObject() instanceof IDocument document
                ? Models.fileOf(document) : Optional.empty();
    }
}
