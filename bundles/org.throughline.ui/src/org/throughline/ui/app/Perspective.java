package org.throughline.ui.app;

import java.util.List;
import java.util.stream.Stream;

import org.eclipse.ui.IFolderLayout;
import org.eclipse.ui.IPageLayout;
import org.eclipse.ui.IPerspectiveFactory;
import org.throughline.lang.Language;
import org.throughline.ui.model.ProblemsView;
import org.throughline.ui.output.OutputView;
import org.throughline.ui.wizards.NewFileWizard;
import org.throughline.ui.wizards.NewProjectWizard;

/** Text and diagram side by side, the explorer to their left and the results below. The simulator opens beside the results. */
public final class Perspective implements IPerspectiveFactory {
    public static final String ID = "org.throughline.ui.perspective";

    static final String SIMULATOR = "org.throughline.ui.sim.simulator";
    static final String LOWER_ROW = "results";
    static final float UPPER_SHARE = 0.72f;

    private static final String DIAGRAM = "org.throughline.ui.diagram.view";
    private static final String PLOTS = "org.throughline.ui.sim.plots";
    private static final String WATCHES = "org.throughline.ui.sim.watches";
    private static final String BREAKPOINTS = "org.throughline.ui.sim.breakpoints";
    private static final String REQUIREMENTS = "org.throughline.ui.trace.requirements";
    private static final String MATRIX = "org.throughline.ui.trace.matrix";
    private static final String TUNING = "org.throughline.ui.study.tuning";
    private static final String VERIFICATION = "org.throughline.ui.verification";
    private static final String SEARCH = "org.eclipse.search.ui.views.SearchView";

    @Override
    public void createInitialLayout(IPageLayout layout) {
        String editors = layout.getEditorArea();
        layout.createFolder("explorer", IPageLayout.LEFT, 0.21f, editors).addView(IPageLayout.ID_PROJECT_EXPLORER);
        IFolderLayout outline = layout.createFolder("outline", IPageLayout.BOTTOM, 0.38f, "explorer");
        outline.addView(IPageLayout.ID_OUTLINE);
        outline.addPlaceholder(WATCHES);

        IFolderLayout results = layout.createFolder(LOWER_ROW, IPageLayout.BOTTOM, UPPER_SHARE, editors);
        List.of(ProblemsView.ID, VERIFICATION, IPageLayout.ID_PROP_SHEET).forEach(results::addView);
        List.of(OutputView.ID, PLOTS, BREAKPOINTS, SEARCH, IPageLayout.ID_PROGRESS_VIEW, "*").forEach(results::addPlaceholder);
        layout.createPlaceholderFolder("simulator", IPageLayout.RIGHT, 0.45f, LOWER_ROW).addPlaceholder(SIMULATOR);

        IFolderLayout pictures = layout.createFolder("pictures", IPageLayout.RIGHT, 0.45f, editors);
        List.of(DIAGRAM, REQUIREMENTS, MATRIX, TUNING).forEach(pictures::addView);

        List.of(IPageLayout.ID_PROJECT_EXPLORER, IPageLayout.ID_OUTLINE, IPageLayout.ID_PROP_SHEET, ProblemsView.ID, DIAGRAM,
                REQUIREMENTS, MATRIX, VERIFICATION, SIMULATOR, PLOTS, WATCHES, BREAKPOINTS, TUNING, OutputView.ID, SEARCH,
                IPageLayout.ID_PROGRESS_VIEW).forEach(layout::addShowViewShortcut);
        layout.addShowInPart(IPageLayout.ID_PROJECT_EXPLORER);
        layout.addNewWizardShortcut(NewProjectWizard.ID);
        Stream.of(Language.values()).map(NewFileWizard::id).forEach(layout::addNewWizardShortcut);
        layout.addNewWizardShortcut("org.eclipse.ui.wizards.new.file");
        layout.addNewWizardShortcut("org.eclipse.ui.wizards.new.folder");
    }
}
