package org.throughline.ui.wizards;

import java.io.ByteArrayInputStream;
import java.io.InputStream;
import java.lang.reflect.InvocationTargetException;
import java.nio.charset.StandardCharsets;
import java.util.Locale;
import java.util.Map;

import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IProject;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.runtime.IConfigurationElement;
import org.eclipse.core.runtime.IExecutableExtension;
import org.eclipse.core.runtime.IStatus;
import org.eclipse.core.runtime.Status;
import org.eclipse.jface.viewers.IStructuredSelection;
import org.eclipse.jface.viewers.StructuredSelection;
import org.eclipse.osgi.util.NLS;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.ui.INewWizard;
import org.eclipse.ui.IWorkbench;
import org.eclipse.ui.PartInitException;
import org.eclipse.ui.dialogs.WizardNewFileCreationPage;
import org.eclipse.ui.ide.IDE;
import org.eclipse.ui.wizards.newresource.BasicNewResourceWizard;
import org.throughline.engine.FileTemplates;
import org.throughline.lang.Language;
import org.throughline.lang.project.Project;
import org.throughline.lang.project.ProjectFolder;
import org.throughline.ui.Ui;
import org.throughline.ui.folder.CurrentProject;
import org.throughline.ui.folder.Folders;
import org.throughline.ui.model.Models;

/** Adds a model file with a text to start from. Its entry in plugin.xml names the language. */
public final class NewFileWizard extends PageWizard implements INewWizard, IExecutableExtension {
    private Language language;
    private IStructuredSelection selection;
    private Page page;

    public NewFileWizard() {
        super(Messages.newFile);
        setNeedsProgressMonitor(true);
    }

    public static String id(Language language) {
        return "org.throughline.ui.new." + language.extension();
    }

    @Override
    public void setInitializationData(IConfigurationElement entry, String property, Object data) {
        language = Language.valueOf((String) data);
    }

    @Override
    public void init(IWorkbench workbench, IStructuredSelection selected) {
        super.init(workbench, selected);
        selection = selected.getFirstElement() instanceof IResource ? selected
                : new StructuredSelection(CurrentProject.of(workbenchPage()).stream().toArray());
    }

    @Override
    public void addPages() {
        page = new Page(language, selection);
        addPage(page);
    }

    @Override
    public boolean performFinish() {
        IProject project = page.file().getProject();
        String name = page.file().getName();
        try {
            getContainer().run(true, true, monitor -> {
                page.text = FileTemplates.text(name, modelOf(project), Locale.getDefault());
                if (monitor.isCanceled()) {
                    throw new InterruptedException();
                }
            });
            IFile file = page.createNewFile();
            if (file != null) {
                BasicNewResourceWizard.selectAndReveal(file, workbenchPage().getWorkbenchWindow());
                IDE.openEditor(workbenchPage(), file);
            }
            return file != null;
        } catch (InvocationTargetException e) {
            page.setErrorMessage(e.getCause().getMessage());
        } catch (PartInitException e) {
            Ui.show(e);
            return true;
        } catch (InterruptedException e) {
            page.setErrorMessage(null);
        }
        return false;
    }

    private static Project modelOf(IProject project) {
        return ProjectFolder.read(Folders.pathOf(project)).files().isEmpty() ? Project.of(Map.of()) : Models.load(project);
    }

    private static final class Page extends WizardNewFileCreationPage {
        private String text = "";

        Page(Language language, IStructuredSelection selection) {
            super(language.extension(), selection);
            setFileExtension(language.extension());
            setTitle(switch (language) {
                case USDM -> Messages.newUsdm;
                case DESIGN -> Messages.newDesign;
                case SIM -> Messages.newSim;
            });
            setDescription(NLS.bind(Messages.newFileHint, language.extension()));
        }

        IFile file() {
            return createFileHandle(getContainerFullPath().append(getFileName()));
        }

        @Override
        protected boolean validatePage() {
            if (Folders.openProjects().isEmpty()) {
                setErrorMessage(Messages.noProject);
                return false;
            }
            boolean valid = super.validatePage();
            if (valid && !Folders.isModel(file())) {
                setErrorMessage(Messages.notAModelPlace);
                return false;
            }
            return valid;
        }

        @Override
        protected InputStream getInitialContents() {
            return new ByteArrayInputStream(text.getBytes(StandardCharsets.UTF_8));
        }

        @Override
        protected void createAdvancedControls(Composite parent) {
            // A linked file would be no part of the folder that the engine reads.
        }

        @Override
        protected IStatus validateLinkedResource() {
            return Status.OK_STATUS;
        }

        @Override
        protected void createLinkTarget() {
            // As above.
        }
    }
}
