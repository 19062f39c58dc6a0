package org.throughline.ui.trace.verify;

import java.util.Arrays;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;

import org.eclipse.core.commands.AbstractHandler;
import org.eclipse.core.commands.ExecutionEvent;
import org.eclipse.core.commands.ExecutionException;
import org.eclipse.core.resources.IProject;
import org.eclipse.core.resources.IResourceChangeEvent;
import org.eclipse.core.resources.IResourceChangeListener;
import org.eclipse.core.resources.IResourceDelta;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.swt.widgets.Display;
import org.eclipse.ui.IStartup;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.commands.ICommandService;
import org.eclipse.ui.handlers.HandlerUtil;
import org.eclipse.ui.handlers.RegistryToggleState;
import org.throughline.engine.Verifying;
import org.throughline.trace.accept.AcceptedLinks;
import org.throughline.ui.Ui;
import org.throughline.ui.folder.Folders;

/** Verifies a project whenever one of its model files changes on disk, unless the user has turned that off. */
public final class VerifyOnSave implements IStartup, IResourceChangeListener {
    public static final String COMMAND = "org.throughline.ui.trace.verifyOnSave";
    private static final int CHANGES = IResourceDelta.CONTENT | IResourceDelta.REPLACED;
    private static final int WARM_UP_AFTER_MILLIS = 2000;
    /** When each was saved. Save All comes as several changes, which one run answers. */
    private static final Map<IProject, Long> WAITING = new ConcurrentHashMap<>();

    /** The command's handler. */
    public static final class Toggle extends AbstractHandler {
        @Override
        public Object execute(ExecutionEvent event) throws ExecutionException {
            HandlerUtil.toggleCommandState(event.getCommand());
            return null;
        }
    }

    @Override
    public void earlyStartup() {
        ResourcesPlugin.getWorkspace().addResourceChangeListener(this, IResourceChangeEvent.POST_CHANGE);
        Ui.later(() -> Display.getCurrent().timerExec(WARM_UP_AFTER_MILLIS, VerifyOnSave::warmUp));
    }

    @Override
    public void resourceChanged(IResourceChangeEvent event) {
        for (IResourceDelta delta : event.getDelta().getAffectedChildren(IResourceDelta.CHANGED)) {
            IProject project = delta.getResource().getProject();
            boolean accepted = delta.findMember(project.getFile(AcceptedLinks.FILE).getProjectRelativePath()) != null;
            if (accepted) {
                VerifyState.NEW_STATUSES.publish(project);
            }
            if ((delta.getFlags() & IResourceDelta.OPEN) == 0 && touchesModel(delta)) {
                WAITING.put(project, System.nanoTime());
                Ui.later(() -> verify(project));
            }
        }
    }

    /** For a run that the user asks for, which covers what has been saved so far. */
    static void forget(IProject project) {
        WAITING.remove(project);
    }

    private static boolean touchesModel(IResourceDelta delta) {
        if (Folders.isModel(delta.getResource()) || delta.getProjectRelativePath().toString().equals(AcceptedLinks.FILE)) {
            return delta.getKind() != IResourceDelta.CHANGED || (delta.getFlags() & CHANGES) != 0;
        }
        return Arrays.stream(delta.getAffectedChildren()).anyMatch(VerifyOnSave::touchesModel);
    }

    private static void verify(IProject project) {
        Long savedAt = WAITING.remove(project);
        if (savedAt != null && project.isOpen() && isOn()) {
            VerifyJob.startAfterSave(project, savedAt);
        }
    }

    private static boolean isOn() {
        return Boolean.TRUE.equals(PlatformUI.getWorkbench().getService(ICommandService.class).getCommand(COMMAND)
                .getState(RegistryToggleState.STATE_ID).getValue());
    }

    /** A thread, not a job: it touches no file, so nothing need wait for it when the workbench closes. */
    private static void warmUp() {
        if (!PlatformUI.getWorkbench().isClosing() && isOn()) {
            Thread thread = new Thread(Verifying::warmUp, "Throughline warm-up");
            thread.setDaemon(true);
            thread.setPriority(Thread.MIN_PRIORITY);
            thread.start();
        }
    }
}
