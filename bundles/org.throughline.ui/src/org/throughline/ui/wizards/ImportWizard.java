package org.throughline.ui.wizards;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;

import org.eclipse.core.resources.IResource;
import org.eclipse.core.runtime.IConfigurationElement;
import org.eclipse.core.runtime.IExecutableExtension;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.widgets.WidgetFactory;
import org.eclipse.osgi.util.NLS;
import org.eclipse.swt.SWT;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.FileDialog;
import org.eclipse.swt.widgets.Text;
import org.eclipse.ui.IImportWizard;
import org.eclipse.ui.ide.IDE;
import org.eclipse.ui.ide.ResourceUtil;
import org.throughline.exchange.ImportFormat;
import org.throughline.ui.folder.CurrentProject;
import org.throughline.ui.folder.Folders;
import org.throughline.ui.folder.Places;

/** Does what {@code throughline import} does. The format only guides the choice of files, whose content decides. */
public final class ImportWizard extends PageWizard implements IImportWizard, IExecutableExtension {
    private static final Remembered LAST = new Remembered("import");
    private static final String FILES = "files";

    private List<ImportFormat> formats = List.of(ImportFormat.values());
    private String title = Messages.importAny;
    private Remembered last = LAST;
    private Page page;

    public ImportWizard() {
        super(Messages.importTitle);
    }

    @Override
    public void setInitializationData(IConfigurationElement entry, String property, Object data) {
        formats = List.of(ImportFormat.valueOf((String) data));
        title = entry.getAttribute("name");
        last = new Remembered("import." + data);
    }

    @Override
    public void addPages() {
        page = new Page();
        addPage(page);
    }

    @Override
    public boolean performFinish() {
        Path folder = page.target();
        IResource[] affected = Folders.openProjects().stream().filter(project -> Folders.pathOf(project).startsWith(folder)
                || folder.startsWith(Folders.pathOf(project))).toArray(IResource[]::new);
        // The import merges into the files on disk, which unsaved text would then overwrite.
        if (!IDE.saveAllEditors(affected, true)) {
            return false;
        }
        if (hasUnsavedText(List.of(affected))) {
            page.setErrorMessage(Messages.saveFirst);
            return false;
        }
        last.put(FILES, page.files.getText());
        new ImportJob(workbenchPage(), page.inputs(), folder, page.overwrite.getSelection()).schedule();
        return true;
    }

    private boolean hasUnsavedText(List<IResource> projects) {
        return Stream.of(workbenchPage().getDirtyEditors()).map(editor -> ResourceUtil.getFile(editor.getEditorInput()))
                .anyMatch(file -> file != null && Folders.isModel(file) && projects.contains(file.getProject()));
    }

    private final class Page extends FormPage {
        private Text files;
        private Text folder;
        private Button overwrite;

        Page() {
            super(title, Messages.importHint);
        }

        @Override
        protected void fill() {
            WidgetFactory.label(SWT.NONE).text(Messages.files).layoutData(new GridData(SWT.LEFT, SWT.TOP, false, false))
                    .create(area());
            files = WidgetFactory.text(SWT.MULTI | SWT.BORDER | SWT.V_SCROLL | SWT.H_SCROLL).text(last.get(FILES).orElse(""))
                    .layoutData(GridDataFactory.fillDefaults().grab(true, true).hint(380, 90).create())
                    .onModify(event -> check()).create(area());
            files.addListener(SWT.Traverse, event -> event.doit |= event.detail == SWT.TRAVERSE_TAB_NEXT);
            WidgetFactory.button(SWT.PUSH).text(Messages.addFiles).layoutData(new GridData(SWT.FILL, SWT.TOP, false, false))
                    .onSelect(event -> browse()).create(area());
            folder = folder(Messages.intoProject, CurrentProject.of(workbenchPage()).map(Folders::pathOf)
                    .orElse(Places.projects().resolve("imported")).toString());
            overwrite = option(SWT.CHECK, Messages.overwrite, false);
            remark(Messages.importRemark);
        }

        private void browse() {
            FileDialog dialog = new FileDialog(getShell(), SWT.OPEN | SWT.MULTI | SWT.SHEET);
            dialog.setText(title);
            dialog.setFilterExtensions(formats.stream().flatMap(format -> Formats.extensions(format).stream())
                    .map(extension -> "*." + extension).collect(Collectors.joining(";")), "*");
            if (dialog.openDialog().isPresent()) {
                files.setText(Stream.concat(files.getText().lines().filter(line -> !line.isBlank()),
                        Stream.of(dialog.getFileNames()).map(name -> Path.of(dialog.getFilterPath()).resolve(name).toString()))
                        .distinct().collect(Collectors.joining(Text.DELIMITER)));
            }
        }

        @Override
        protected Optional<String> obstacle() {
            if (files.getText().isBlank() || folder.getText().isBlank()) {
                return Optional.of("");
            }
            if (Files.exists(target()) && !Files.isDirectory(target())) {
                return Optional.of(NLS.bind(Messages.notAFolder, target()));
            }
            return inputs().stream().filter(file -> !Files.isRegularFile(file)).findFirst()
                    .map(file -> NLS.bind(Messages.noSuchFile, file));
        }

        Path target() {
            return Places.real(Places.resolve(Places.projects(), folder.getText()));
        }

        List<Path> inputs() {
            return files.getText().lines().filter(line -> !line.isBlank()).map(line -> Places.resolve(target(), line)).toList();
        }
    }
}
