package org.throughline.ui;

import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Supplier;

import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.IStatus;
import org.eclipse.core.runtime.Status;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.jface.action.LegacyActionTools;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.jface.resource.ImageDescriptor;
import org.eclipse.swt.graphics.Color;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.IWorkbenchPart;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.intro.IIntroManager;
import org.eclipse.ui.statushandlers.StatusManager;
import org.osgi.framework.FrameworkUtil;
import org.throughline.engine.EngineException;

/** Small services that all parts of the workbench share. */
public final class Ui {
    public static final String BUNDLE = "org.throughline.ui";

    /** The family of every job that works on a project. */
    public static final Object JOBS = new Object();

    private Ui() {
    }

    /** Runs on the UI thread, unless the workbench closes first. */
    public static void later(Runnable work) {
        if (PlatformUI.isWorkbenchRunning() && !PlatformUI.getWorkbench().isClosing()) {
            PlatformUI.getWorkbench().getDisplay().asyncExec(() -> {
                if (!PlatformUI.getWorkbench().isClosing()) {
                    work.run();
                }
            });
        }
    }

    /** Works something out in a job, and hands it to the UI thread. A refusal of the engine is shown instead. */
    public static <T> void inBackground(String name, Supplier<T> work, Consumer<T> then) {
        Job job = new Job(name) {
            @Override
            public boolean belongsTo(Object family) {
                return family == JOBS;
            }

            @Override
            protected IStatus run(IProgressMonitor monitor) {
                try {
                    T result = work.get();
                    later(() -> then.accept(result));
                } catch (EngineException e) {
                    later(() -> refuse(e));
                }
                return Status.OK_STATUS;
            }
        };
        job.setSystem(true);
        job.schedule();
    }

    /** The welcome page covers the window, so it gives way to whatever is to be seen. */
    public static void closeWelcome() {
        IIntroManager intros = PlatformUI.getWorkbench().getIntroManager();
        if (intros.getIntro() != null) {
            IWorkbenchPage page = intros.getIntro().getIntroSite().getPage();
            intros.closeIntro(intros.getIntro());
            // The focus went with the page, and no part can take it before the window has been laid out again.
            later(() -> Optional.ofNullable(page.getActivePart()).ifPresent(IWorkbenchPart::setFocus));
        }
    }

    public static void refuse(EngineException refusal) {
        MessageDialog.openError(PlatformUI.getWorkbench().getModalDialogShellProvider().getShell(), Messages.title,
                literal(refusal.getMessage()));
    }

    /** A colour that plugin.xml defines, as the current theme has it. */
    public static Color colour(String name) {
        return PlatformUI.getWorkbench().getThemeManager().getCurrentTheme().getColorRegistry().get(BUNDLE + "." + name);
    }

    /** One of the icons of the bundle that holds {@code owner}. */
    public static ImageDescriptor icon(Class<?> owner, String name) {
        return ImageDescriptor.createFromURL(FrameworkUtil.getBundle(owner).getEntry("icons/" + name + ".svg"));
    }

    /** For labels and tool tips, where SWT would take an ampersand in the user's text for a mnemonic. */
    public static String literal(String text) {
        return LegacyActionTools.escapeMnemonics(text);
    }

    public static void show(CoreException failure) {
        StatusManager.getManager().handle(failure.getStatus(), StatusManager.SHOW | StatusManager.LOG);
    }
}
