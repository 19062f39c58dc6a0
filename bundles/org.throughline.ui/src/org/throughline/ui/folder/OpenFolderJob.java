package org.throughline.ui.folder;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Stream;

import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IProject;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.IStatus;
import org.eclipse.core.runtime.Status;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.jface.viewers.StructuredSelection;
import org.eclipse.osgi.util.NLS;
import org.eclipse.ui.IEditorReference;
import org.eclipse.ui.IPageLayout;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.PartInitException;
import org.eclipse.ui.ide.IDE;
import org.eclipse.ui.ide.ResourceUtil;
import org.eclipse.ui.navigator.CommonNavigator;
import org.throughline.engine.EngineException;
import org.throughline.lang.Language;
import org.throughline.ui.Messages;
import org.throughline.ui.Ui;

/** Opens a folder, expands it in the explorer and shows its main files, or the editors that it had. */
public final class OpenFolderJob extends Job {
    private final Supplier<Path> folder;
    private final IWorkbenchPage page;
    private Optional<String> wanted = Optional.empty();

    public OpenFolderJob(Path folder, IWorkbenchPage page) {
        this(folder, () -> folder, page);
    }

    /** For a folder that has yet to be made, which happens in the job. */
    public OpenFolderJob(Path name, Supplier<Path> make, IWorkbenchPage page) {
        super(NLS.bind(Messages.opening, name));
        this.folder = make;
        this.page = page;
    }

    /** Shows this file of the project instead. */
    public OpenFolderJob showing(String file) {
        wanted = Optional.of(file);
        return this;
    }

    @Override
    public boolean belongsTo(Object family) {
        return family == Ui.JOBS;
    }

    @Override
    protected IStatus run(IProgressMonitor monitor) {
        try {
            IProject project = Folders.open(prepare(), monitor);
            List<IFile> files = wanted.isPresent() ? List.of(project.getFile(wanted.get())) : mainFiles(project);
            Ui.later(() -> show(project, files));
        } catch (EngineException e) {
            Ui.later(() -> Ui.refuse(e));
        } catch (CoreException e) {
            return e.getStatus();
        }
        return Status.OK_STATUS;
    }

    /** A double click on an example starts two jobs, which must not both copy it. */
    private Path prepare() {
        synchronized (OpenFolderJob.class) {
            return folder.get();
        }
    }

    /** The largest file of each language, among those nearest the top. */
    private static List<IFile> mainFiles(IProject project) throws CoreException {
        List<IFile> files = Folders.modelFiles(project);
        Comparator<IFile> importance = Comparator.comparingInt((IFile file) -> -file.getFullPath().segmentCount())
                .thenComparingLong(file -> file.getLocation().toFile().length());
        return Stream.of(Language.values()).flatMap(language -> files.stream()
                .filter(file -> Language.ofFile(file.getName()).orElseThrow() == language).max(importance).stream()).toList();
    }

    private void show(IProject project, List<IFile> files) {
        Ui.closeWelcome();
        try {
            if (page.showView(IPageLayout.ID_PROJECT_EXPLORER) instanceof CommonNavigator explorer) {
                explorer.getCommonViewer().refresh();
                explorer.getCommonViewer().expandToLevel(project, 1);
                explorer.selectReveal(new StructuredSelection(project));
            }
            Optional<IEditorReference> restored = editorOf(project).filter(any -> wanted.isEmpty());
            if (restored.isPresent()) {
                page.activate(restored.get().getPart(true));
            } else if (!files.isEmpty()) {
                for (IFile file : files) {
                    IDE.openEditor(page, file, false);
                }
                IDE.openEditor(page, inFront(files));
            }
        } catch (PartInitException e) {
            Ui.show(e);
        }
    }

    /** The design, which has a diagram to show; but an empty project begins with its requirements. */
    private static IFile inFront(List<IFile> files) {
        return files.stream().filter(file -> Language.ofFile(file.getName()).orElseThrow() == Language.DESIGN)
                .filter(file -> file.getLocation().toFile().length() > 0).findFirst().orElse(files.get(0));
    }

    /** The editor that the user last had in front, or else any, among those on the project's files. */
    private Optional<IEditorReference> editorOf(IProject project) throws PartInitException {
        List<IEditorReference> editors = new ArrayList<>();
        for (IEditorReference editor : page.getEditorReferences()) {
            IFile file = ResourceUtil.getFile(editor.getEditorInput());
            if (file != null && file.exists() && file.getProject().equals(project)) {
                editors.add(editor);
            }
        }
        return editors.stream().max(Comparator.comparing(editor -> page.isPartVisible(editor.getPart(false))));
    }
}
