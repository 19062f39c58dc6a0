package org.throughline.ui.welcome;

import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;

import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.jface.resource.LocalResourceManager;
import org.eclipse.jface.widgets.WidgetFactory;
import org.eclipse.osgi.util.NLS;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.ScrolledComposite;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.layout.GridLayout;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.eclipse.ui.IWorkbenchWindow;
import org.eclipse.ui.part.IntroPart;
import org.throughline.engine.Example;
import org.throughline.ui.Ui;
import org.throughline.ui.folder.OpenFolderHandler;
import org.throughline.ui.folder.OpenFolderJob;
import org.throughline.ui.folder.Places;
import org.throughline.ui.wizards.ImportWizard;
import org.throughline.ui.wizards.NewProjectWizard;

/** Says what the product does, and offers the ways to begin. It closes when a project opens. */
public final class WelcomePage extends IntroPart {
    private static final int WIDTH = 900;
    private static final int GAP = 24;

    private LocalResourceManager resources;
    private ScrolledComposite scroller;
    private Composite sheet;
    private Button first;

    @Override
    public void createPartControl(Composite parent) {
        resources = new LocalResourceManager(JFaceResources.getResources(), parent);
        scroller = new ScrolledComposite(parent, SWT.V_SCROLL);
        scroller.setExpandHorizontal(true);
        scroller.setExpandVertical(true);
        scroller.setShowFocusedControl(true);
        scroller.getVerticalBar().setIncrement(GAP);
        sheet = new Composite(scroller, SWT.NONE);
        GridLayoutFactory.fillDefaults().margins(GAP, GAP).spacing(0, 10).applyTo(sheet);
        sheet.setData("org.eclipse.e4.ui.css.id", "ThroughlineWelcome");
        scroller.setContent(sheet);
        scroller.addListener(SWT.Resize, event -> fit());

        Composite banner = row(2, false);
        Label logo = new Label(banner, SWT.NONE);
        logo.setImage(resources.create(Ui.icon(WelcomePage.class, "logo")));
        GridDataFactory.swtDefaults().span(1, 2).applyTo(logo);
        label(banner, Messages.title, 10);
        label(banner, Messages.tagline, 0);
        addSteps();
        addWaysToBegin();
        heading(Messages.examples);
        label(sheet, Ui.literal(NLS.bind(Messages.examplesHint, Places.projects())), 0);
        Composite examples = row(2, false);
        Ui.inBackground(Messages.examples, Example::all, found -> addExamples(examples, found));
    }

    private void addSteps() {
        heading(Messages.steps);
        Composite steps = row(3, true);
        List<String> icons = List.of("step-specify", "step-design", "step-verify");
        List<String> titles = List.of(Messages.specify, Messages.design, Messages.verify);
        List<String> texts = List.of(Messages.specifyText, Messages.designText, Messages.verifyText);
        for (int step = 0; step < titles.size(); step++) {
            Composite card = new Composite(steps, SWT.NONE);
            GridDataFactory.fillDefaults().grab(true, false).applyTo(card);
            GridLayoutFactory.fillDefaults().numColumns(2).spacing(10, 6).applyTo(card);
            new Label(card, SWT.NONE).setImage(resources.create(Ui.icon(WelcomePage.class, icons.get(step))));
            label(card, titles.get(step), 1);
            ((GridData) label(card, texts.get(step), 0).getLayoutData()).horizontalSpan = 2;
        }
    }

    private void addWaysToBegin() {
        heading(Messages.begin);
        Composite ways = row(3, true);
        IWorkbenchWindow window = getIntroSite().getWorkbenchWindow();
        first = button(ways, Messages.newProject, "throughline", () -> new NewProjectWizard().open(window));
        button(ways, Messages.openFolder, "open", () -> OpenFolderHandler.ask(window));
        button(ways, Messages.importFiles, "import", () -> new ImportWizard().open(window));
        Stream.of(Messages.newProjectText, Messages.openFolderText, Messages.importText).forEach(text -> label(ways, text, 0));
    }

    private void addExamples(Composite list, List<Example> examples) {
        if (list.isDisposed()) {
            return;
        }
        for (Example example : examples) {
            Button button = button(list, Ui.literal(example.name()), "design", () -> new OpenFolderJob(Path.of(example.name()),
                    () -> example.copyIn(Places.projects()), getIntroSite().getPage()).schedule());
            GridDataFactory.fillDefaults().applyTo(button);
            button.setAlignment(SWT.LEFT);
            label(list, Ui.literal(example.description()), 0);
        }
        if (examples.isEmpty()) {
            label(list, Messages.noExamples, 0);
        }
        fit();
    }

    /** Keeps the lines short enough to read, in the middle of a wide window. */
    private void fit() {
        int width = scroller.getClientArea().width;
        ((GridLayout) sheet.getLayout()).marginWidth = Math.max(GAP, (width - WIDTH) / 2);
        scroller.setMinHeight(sheet.computeSize(width, SWT.DEFAULT, true).y);
        sheet.layout(true, true);
    }

    private Composite row(int columns, boolean equal) {
        Composite row = new Composite(sheet, SWT.NONE);
        GridDataFactory.fillDefaults().grab(true, false).applyTo(row);
        GridLayoutFactory.fillDefaults().numColumns(columns).equalWidth(equal).spacing(GAP, 6).applyTo(row);
        return row;
    }

    private void heading(String text) {
        ((GridData) label(sheet, text, 3).getLayoutData()).verticalIndent = 14;
        GridDataFactory.fillDefaults().applyTo(new Label(sheet, SWT.SEPARATOR | SWT.HORIZONTAL));
    }

    /** @param emphasis by how many points the text is larger than usual; it is then bold, too */
    private Label label(Composite parent, String text, int emphasis) {
        Label label = new Label(parent, SWT.WRAP);
        label.setText(text);
        if (emphasis > 0) {
            label.setFont(resources.create(JFaceResources.getDialogFontDescriptor().increaseHeight(emphasis).setStyle(SWT.BOLD)));
        }
        boolean beside = ((GridLayout) parent.getLayout()).makeColumnsEqualWidth;
        GridDataFactory.fillDefaults().align(SWT.FILL, beside ? SWT.TOP : SWT.CENTER).grab(true, false).hint(100, SWT.DEFAULT)
                .applyTo(label);
        return label;
    }

    private Button button(Composite parent, String text, String icon, Runnable action) {
        return WidgetFactory.button(SWT.PUSH).text(text).image(resources.create(Ui.icon(WelcomePage.class, icon)))
                .layoutData(GridDataFactory.fillDefaults().grab(true, false).create()).onSelect(event -> action.run())
                        .create(parent);
    }

    @Override
    public String getTitle() {
        return Messages.welcome;
    }

    @Override
    public void standbyStateChanged(boolean standby) {
        // The page is the same beside the editors as over them.
    }

    @Override
    public void setFocus() {
        first.setFocus();
    }
}
