package org.throughline.ui.app;

import java.util.List;

import org.eclipse.ui.IFolderLayout;
import org.eclipse.ui.IPageLayout;
import org.eclipse.ui.IPerspectiveFactory;
import org.throughline.ui.folder.NewProjectWizard;
import org.throughline.ui.model.ProblemsView;

/** The explorer on the left and the results below. The simulator's bundle adds its view on the right. */
public final class Perspective implements IPerspectiveFactory {
    public static final String ID = "org.throughline.ui.perspective";

    @Override
    public void createInitialLayout(IPageLayout layout) {
        String editors = layout.getEditorArea();
        layout.createFolder("left", IPageLayout.LEFT, 0.175f, editors).addView(IPageLayout.ID_PROJECT_EXPLORER);
        IFolderLayout bottom = layout.createFolder("bottom", IPageLayout.BOTTOM, 0.63f, editors);
        bottom.addView(ProblemsView.ID);
        bottom.addView("org.throughline.ui.verification");
        bottom.addPlaceholder("*");
        for (String view : List.of(IPageLayout.ID_PROJECT_EXPLORER, ProblemsView.ID, "org.throughline.ui.verification",
                IPageLayout.ID_PROGRESS_VIEW)) {
            layout.addShowViewShortcut(view);
        }
        layout.addNewWizardShortcut(NewProjectWizard.ID);
        layout.addNewWizardShortcut("org.eclipse.ui.wizards.new.file");
        layout.addNewWizardShortcut("org.eclipse.ui.wizards.new.folder");
    }
}
