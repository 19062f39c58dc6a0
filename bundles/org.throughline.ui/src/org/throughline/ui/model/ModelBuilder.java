package org.throughline.ui.model;

import java.util.Map;

import org.eclipse.core.resources.IProject;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.resources.IResourceDelta;
import org.eclipse.core.resources.IncrementalProjectBuilder;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.jobs.Job;
import org.throughline.ui.Ui;
import org.throughline.ui.folder.Encodings;

/**
 * Brings the index and the markers up to date with the disk. The work is done by the job that also follows typing, since a
 * builder locks the workspace: this one stops waiting as soon as the user wants to save.
 */
public final class ModelBuilder extends IncrementalProjectBuilder {
    public static final String ID = Ui.BUNDLE + ".builder";
    private static final long GLANCE_MILLIS = 20;

    @Override
    protected IProject[] build(int kind, Map<String, String> arguments, IProgressMonitor monitor) throws CoreException {
        IResourceDelta delta = kind == FULL_BUILD ? null : getDelta(getProject());
        if (delta == null || Validator.touchesModel(delta)) {
            Encodings.follow(getProject());
            Index.diskChanged(getProject());
            Watchers.VALIDATOR.requestAtOnce(getProject());
            awaitValidation(monitor);
        }
        return new IProject[0];
    }

    private void awaitValidation(IProgressMonitor monitor) {
        try {
            while (Watchers.VALIDATOR.getState() != Job.NONE && !isInterrupted() && !monitor.isCanceled()) {
                Thread.sleep(GLANCE_MILLIS);
            }
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
    }

    @Override
    protected void clean(IProgressMonitor monitor) throws CoreException {
        Index.forget(getProject());
        getProject().deleteMarkers(Markers.TYPE, false, IResource.DEPTH_INFINITE);
    }
}
