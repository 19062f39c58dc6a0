package org.throughline.ui.trace.view;

import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.osgi.util.NLS;
import org.throughline.engine.Progress;
import org.throughline.ui.trace.Messages;

/** Shows the engine's progress in a job's monitor. */
public record JobProgress(IProgressMonitor monitor) implements Progress {
    @Override
    public void report(String activity, int done, int total) {
        monitor.subTask(total == 0 ? "" : NLS.bind(Messages.share, done, total));
    }

    @Override
    public boolean cancelled() {
        return monitor.isCanceled();
    }
}
