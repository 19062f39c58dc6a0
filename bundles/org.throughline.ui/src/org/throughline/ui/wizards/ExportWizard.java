package org.throughline.ui.wizards;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;

import org.eclipse.core.resources.IProject;
import org.eclipse.core.runtime.IConfigurationElement;
import org.eclipse.core.runtime.IExecutableExtension;
import org.eclipse.core.runtime.IPath;
import org.eclipse.jface.dialogs.IDialogConstants;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.osgi.util.NLS;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.FileDialog;
import org.eclipse.swt.widgets.Text;
import org.eclipse.ui.IExportWizard;
import org.throughline.engine.ComponentChoices;
import org.throughline.engine.Exchange;
import org.throughline.engine.Progress;
import org.throughline.exchange.ExportFormat;
import org.throughline.lang.Language;
import org.throughline.ui.Ui;
import org.throughline.ui.folder.Folders;
import org.throughline.ui.folder.Places;
import org.throughline.ui.model.Models;
import org.throughline.ui.output.Outcome;
import org.throughline.ui.output.Outcome.Line;
import org.throughline.ui.output.OutputJob;

/** Does what {@code throughline export} does. Its entry in plugin.xml names the format. */
public final class ExportWizard extends PageWizard implements IExportWizard, IExecutableExtension {
    private static final String FILE = "file";

    private ExportFormat format;
    private String title;
    private Page page;

    public ExportWizard() {
        super(Messages.exportTitle);
    }

    @Override
    public void setInitializationData(IConfigurationElement entry, String property, Object data) {
        format = ExportFormat.valueOf((String) data);
        title = entry.getAttribute("name");
    }

    @Override
    public void addPages() {
        page = new Page();
        addPage(page);
    }

    @Override
    public boolean performFinish() {
        Path file = page.path(page.file);
        if (Files.exists(file) && MessageDialog.open(MessageDialog.QUESTION, getShell(), Messages.exportTitle,
                Ui.literal(NLS.bind(Messages.replaceQuestion, file)), SWT.SHEET, Messages.replace,
                IDialogConstants.CANCEL_LABEL) != 0) {
            return false;
        }
        IProject project = page.project();
        Optional<String> component = page.component();
        last(project).put(FILE, page.file.getText());
        new OutputJob(NLS.bind(Messages.exporting, project.getName()), Messages.notExported, workbenchPage(),
                Folders.pathOf(project)) {
            @Override
            protected Outcome work(Progress progress) {
                List<Line> lines = Outcome.linesOf(Exchange.export(Models.load(project), format, component, file, progress),
                        folder());
                lines.add(Line.file(Messages.written, Places.describe(folder(), file), file));
                return new Outcome(NLS.bind(Messages.exported, project.getName(), title), true, lines);
            }
        }.schedule();
        return true;
    }

    private Remembered last(IProject project) {
        return Remembered.of("export." + format, project);
    }

    private final class Page extends ProjectPage {
        private Text file;

        Page() {
            super(title, Formats.contents(format), workbenchPage());
        }

        @Override
        protected void fillDetails() {
            if (format == ExportFormat.SCXML || format == ExportFormat.PLANTUML) {
                componentRow(format == ExportFormat.SCXML, model -> ComponentChoices.toExport(model, format));
            }
            file = browsable(Messages.file, "", current -> {
                FileDialog dialog = new FileDialog(getShell(), SWT.SAVE | SWT.SHEET);
                dialog.setText(title);
                dialog.setFilterExtensions("*." + Formats.extension(format), "*");
                dialog.setFileName(IPath.fromOSString(current).lastSegment());
                return dialog.openDialog();
            });
            remark(Messages.relativeRemark);
        }

        @Override
        protected void restore(IProject chosen) {
            file.setText(last(chosen).get(FILE)
                    .orElse(Path.of("build", "export", chosen.getName() + "." + Formats.extension(format)).toString()));
        }

        @Override
        protected Optional<String> obstacleInDetails() {
            if (file.getText().isBlank()) {
                return Optional.of("");
            }
            if (Files.isDirectory(path(file))) {
                return Optional.of(NLS.bind(Messages.notAFile, path(file)));
            }
            return Language.ofFile(path(file).toString()).map(language -> Messages.modelExtension);
        }
    }
}
