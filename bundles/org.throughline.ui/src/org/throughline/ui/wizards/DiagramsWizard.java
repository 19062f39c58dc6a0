package org.throughline.ui.wizards;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;

import org.eclipse.core.resources.IProject;
import org.eclipse.osgi.util.NLS;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Text;
import org.eclipse.ui.IExportWizard;
import org.eclipse.ui.IWorkbenchPage;
import org.throughline.engine.BuildFolder;
import org.throughline.engine.DiagramFiles;
import org.throughline.engine.DiagramRequest;
import org.throughline.engine.Engine;
import org.throughline.engine.Progress;
import org.throughline.ui.folder.Folders;
import org.throughline.ui.folder.Places;
import org.throughline.ui.model.Models;
import org.throughline.ui.output.Outcome;
import org.throughline.ui.output.Outcome.Line;
import org.throughline.ui.output.OutputJob;

/** Does what {@code throughline diagram} does. */
public final class DiagramsWizard extends PageWizard implements IExportWizard {
    private static final String FOLDER = "folder";

    private Page page;

    public DiagramsWizard() {
        super(Messages.exportTitle);
    }

    @Override
    public void addPages() {
        page = new Page(workbenchPage());
        addPage(page);
    }

    @Override
    public boolean performFinish() {
        IProject project = page.project();
        DiagramRequest request = new DiagramRequest(Optional.of(page.path(page.folder)), page.runs.getSelection());
        last(project).put(FOLDER, page.folder.getText());
        new OutputJob(NLS.bind(Messages.exporting, project.getName()), Messages.notExported, workbenchPage(),
                Folders.pathOf(project)) {
            @Override
            protected Outcome work(Progress progress) {
                DiagramFiles done = Engine.diagram(Models.load(project), request, progress);
                List<Line> lines = Outcome.linesOf(done.warnings(), folder());
                done.diagrams().forEach(entry -> lines.add(Line.file(entry.written() ? Messages.written : Messages.unchanged,
                        entry.file(), done.folder().resolve(entry.file()))));
                done.removed().forEach(file -> lines.add(Line.note(Messages.removed, file)));
                return new Outcome(NLS.bind(Messages.drew, done.diagrams().size(), Places.describe(folder(), done.folder())),
                        true,
                        lines);
            }
        }.schedule();
        return true;
    }

    private static Remembered last(IProject project) {
        return Remembered.of("diagrams", project);
    }

    private static final class Page extends ProjectPage {
        private Text folder;
        private Button runs;

        Page(IWorkbenchPage page) {
            super(Messages.diagrams, Messages.diagramsHint, page);
        }

        @Override
        protected void fillDetails() {
            folder = folder(Messages.folder, "");
            runs = option(SWT.CHECK, Messages.withRuns, true);
            remark(Messages.relativeRemark);
        }

        @Override
        protected void restore(IProject chosen) {
            folder.setText(last(chosen).get(FOLDER).orElse(new BuildFolder(Path.of("build")).diagrams().toString()));
        }

        @Override
        protected Optional<String> obstacleInDetails() {
            return folderObstacle(folder);
        }
    }
}
