package org.throughline.ui.model;

import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.TimeUnit;

import org.eclipse.core.resources.IProject;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.resources.IResourceChangeEvent;
import org.eclipse.core.resources.IResourceChangeListener;
import org.eclipse.core.resources.IResourceDelta;
import org.eclipse.core.resources.IResourceStatus;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.ILog;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.IStatus;
import org.eclipse.core.runtime.Status;
import org.eclipse.core.runtime.jobs.Job;
import org.throughline.engine.Engine;
import org.throughline.engine.EngineException;
import org.throughline.lang.project.Project;
import org.throughline.lang.source.Diagnostic;
import org.throughline.lang.source.Severity;
import org.throughline.ui.Messages;
import org.throughline.ui.Ui;
import org.throughline.ui.folder.Folders;

/** Validates a project shortly after its last change, in an editor or on disk. */
final class Validator extends Job implements IResourceChangeListener {
    private static final long QUIET_MILLIS = 200;
    private static final int CHANGES = IResourceDelta.CONTENT | IResourceDelta.REPLACED;

    private final Set<IProject> waiting = ConcurrentHashMap.newKeySet();
    private volatile long lastRequest;

    Validator() {
        super(Messages.validating);
        setSystem(true);
    }

    void request(IProject project) {
        lastRequest = System.nanoTime();
        waiting.add(project);
        schedule(QUIET_MILLIS);
    }

    /** Without waiting for the typing to pause. */
    void requestAtOnce(IProject project) {
        waiting.add(project);
        lastRequest = System.nanoTime() - TimeUnit.MILLISECONDS.toNanos(QUIET_MILLIS);
        schedule();
        wakeUp();
    }

    @Override
    public boolean shouldSchedule() {
        return Watchers.running();
    }

    @Override
    public boolean belongsTo(Object family) {
        return family == Ui.JOBS;
    }

    @Override
    public void resourceChanged(IResourceChangeEvent event) {
        for (IResourceDelta delta : event.getDelta().getAffectedChildren()) {
            if (!delta.getResource().isAccessible()) {
                Index.forget(delta.getResource().getProject());
            } else if (delta.getKind() == IResourceDelta.ADDED || (delta.getFlags() & IResourceDelta.OPEN) != 0
                    || touchesModel(delta)) {
                Index.diskChanged(delta.getResource().getProject());
                request(delta.getResource().getProject());
            }
        }
    }

    static boolean touchesModel(IResourceDelta delta) {
        // A world may name an image as its floor.
        if (Folders.isModel(delta.getResource()) || "png".equalsIgnoreCase(delta.getResource().getFileExtension())) {
            return delta.getKind() != IResourceDelta.CHANGED || (delta.getFlags() & CHANGES) != 0;
        }
        return Arrays.stream(delta.getAffectedChildren()).anyMatch(Validator::touchesModel);
    }

    @Override
    protected IStatus run(IProgressMonitor monitor) {
        long early = QUIET_MILLIS - TimeUnit.NANOSECONDS.toMillis(System.nanoTime() - lastRequest);
        if (early > 0) {
            schedule(early);
            return Status.OK_STATUS;
        }
        for (IProject project : List.copyOf(waiting)) {
            waiting.remove(project);
            try {
                if (project.isOpen() && !monitor.isCanceled()) {
                    validate(project);
                }
            } catch (CoreException e) {
                // Losing the race against the removal of a file or project is no fault, and a new request follows.
                if (e.getStatus().getCode() != IResourceStatus.RESOURCE_NOT_FOUND && project.isOpen()) {
                    ILog.get().log(e.getStatus());
                }
            }
        }
        return Status.OK_STATUS;
    }

    private void validate(IProject project) throws CoreException {
        if (!Folders.isOurs(project) && Folders.modelFiles(project).isEmpty()) {
            Markers.replace(project, List.of(), ModelTexts.NONE);
            return;
        }
        List<Diagnostic> diagnostics;
        ModelTexts texts = ModelTexts.NONE;
        try {
            Engine.requireFolder(Folders.pathOf(project));
            // Only the texts and the diagnostics are used, and they never change.
            Project model = Models.read(project, same -> same);
            if (model.files().isEmpty()) {
                // Says why this is no project.
                model = Models.load(project);
            }
            diagnostics = model.diagnostics();
            texts = ModelTexts.of(model);
        } catch (EngineException e) {
            diagnostics = e.diagnostics();
        } catch (RuntimeException | StackOverflowError e) {
            // A dialog for every keystroke would make the text impossible to repair.
            ILog.get().error(Messages.validationBroke, e);
            Index.forget(project);
            diagnostics = List.of(new Diagnostic(EngineException.NOWHERE, Severity.ERROR, "internal", Messages.validationBroke));
        }
        // After a further change the offsets no longer fit.
        if (!waiting.contains(project) && !isAheadOfWorkspace(project, texts)) {
            Markers.replace(project, diagnostics, texts);
            Models.announce(project, texts);
        }
    }

    /** A new file has been read that cannot hold markers yet. The poller is about to find it, and a new request follows. */
    private static boolean isAheadOfWorkspace(IProject project, ModelTexts texts) {
        return Folders.isOurs(project)
                && texts.byFile().keySet().stream().anyMatch(file -> project.findMember(file) == null)
                && !project.isSynchronized(IResource.DEPTH_INFINITE);
    }
}
