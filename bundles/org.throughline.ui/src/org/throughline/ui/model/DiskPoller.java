package org.throughline.ui.model;

import java.nio.file.Files;
import java.util.concurrent.TimeUnit;

import org.eclipse.core.resources.IProject;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.IStatus;
import org.eclipse.core.runtime.Status;
import org.eclipse.core.runtime.jobs.Job;
import org.throughline.engine.EngineException;
import org.throughline.ui.Messages;
import org.throughline.ui.folder.Encodings;
import org.throughline.ui.folder.Folders;

/** Notices what other programs do to the folders. The platform's own polling can take half a minute. */
final class DiskPoller extends Job {
    private static final long LEAST_PAUSE_MILLIS = 1000;
    private static final long PAUSE_PER_WORK = 20;

    DiskPoller() {
        super(Messages.polling);
        setSystem(true);
        setPriority(DECORATE);
    }

    @Override
    public boolean shouldSchedule() {
        return Watchers.running();
    }

    @Override
    protected IStatus run(IProgressMonitor monitor) {
        long start = System.nanoTime();
        for (IProject project : Folders.openProjects()) {
            try {
                if (Folders.isOurs(project)) {
                    refresh(project, monitor);
                }
            } catch (CoreException | EngineException e) {
                // A folder that is being changed or cannot be read: validation says so, if it lasts.
                Watchers.VALIDATOR.request(project);
            }
        }
        schedule(Math.max(LEAST_PAUSE_MILLIS, PAUSE_PER_WORK * TimeUnit.NANOSECONDS.toMillis(System.nanoTime() - start)));
        return Status.OK_STATUS;
    }

    /** A project whose folder has gone is forgotten, unless an editor still holds unsaved text of it. */
    private static void refresh(IProject project, IProgressMonitor monitor) throws CoreException {
        if (Files.isDirectory(Folders.pathOf(project))) {
            // Even a refresh that finds nothing would start a build.
            if (!project.isSynchronized(IResource.DEPTH_INFINITE)) {
                project.refreshLocal(IResource.DEPTH_INFINITE, monitor);
            }
            Encodings.follow(project);
        } else if (Watchers.EDITORS.unsaved(project).isEmpty()) {
            project.delete(IResource.NEVER_DELETE_PROJECT_CONTENT | IResource.FORCE, monitor);
        } else {
            Watchers.VALIDATOR.request(project);
        }
    }
}
