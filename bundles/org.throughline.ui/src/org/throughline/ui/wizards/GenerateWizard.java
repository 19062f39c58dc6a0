package org.throughline.ui.wizards;

import java.util.Optional;
import java.util.stream.Stream;

import org.eclipse.core.resources.IProject;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Text;
import org.eclipse.ui.IWorkbenchPage;
import org.throughline.compiler.Target;
import org.throughline.engine.ComponentChoices;
import org.throughline.ui.folder.Folders;

/** Asks for the target, the component and the folder of {@code throughline generate}. */
public final class GenerateWizard extends PageWizard {
    private Page page;

    public GenerateWizard() {
        super(Messages.generateTitle);
    }

    @Override
    public void addPages() {
        page = new Page(workbenchPage());
        addPage(page);
    }

    @Override
    public boolean performFinish() {
        GenerateChoice choice = new GenerateChoice(page.target(), page.component(), page.folder.getText(),
                page.measure.getSelection());
        choice.remember(page.project());
        new GenerateJob(workbenchPage(), page.project(), choice).schedule();
        return true;
    }

    private static final class Page extends ProjectPage {
        private Combo target;
        private Text folder;
        private Button measure;

        Page(IWorkbenchPage page) {
            super(Messages.generateTitle, Messages.generateHint, page);
        }

        @Override
        protected void fillDetails() {
            target = choice(Messages.target, Stream.of(Target.values()).map(GenerateChoice::label).toList(), 0);
            componentRow(false, ComponentChoices::toGenerate);
            folder = folder(Messages.folder, "");
            measure = option(SWT.CHECK, Messages.measure, false);
            remark(Messages.generateRemark);
            target.addListener(SWT.Selection, event -> {
                if (target.getSelectionIndex() >= 0 && !Folders.openProjects().isEmpty()) {
                    show(GenerateChoice.last(project(), target()));
                }
            });
        }

        @Override
        protected void restore(IProject chosen) {
            GenerateChoice last = GenerateChoice.last(chosen).orElseGet(() -> GenerateChoice.last(chosen, Target.JAVA));
            target.select(last.target().ordinal());
            preferComponent(last.component().orElse(""));
            show(last);
        }

        private void show(GenerateChoice choice) {
            folder.setText(choice.folder());
            measure.setEnabled(choice.target().isMeasurable());
            measure.setSelection(choice.measure());
        }

        @Override
        protected Optional<String> obstacleInDetails() {
            return folderObstacle(folder);
        }

        Target target() {
            return Target.values()[target.getSelectionIndex()];
        }
    }
}
