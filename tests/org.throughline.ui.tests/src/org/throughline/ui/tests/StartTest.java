package org.throughline.ui.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.List;

import org.eclipse.core.resources.IProject;
import org.eclipse.core.runtime.Platform;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.MenuItem;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.ui.IEditorPart;
import org.eclipse.ui.IPageLayout;
import org.eclipse.ui.IViewPart;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.navigator.CommonNavigator;
import org.eclipse.ui.part.FileEditorInput;
import org.eclipse.ui.views.IViewDescriptor;
import org.junit.jupiter.api.Test;
import org.osgi.framework.Bundle;
import org.osgi.framework.FrameworkUtil;

/** The workbench as it comes up, with examples/first-lap named in the system property. */
class StartTest extends WorkbenchCase {
    @Test
    void windowIsOurs() {
        Shell shell = Driver.page().getWorkbenchWindow().getShell();
        assertEquals("Throughline", shell.getText());
        assertEquals("Throughline", Driver.page().getPerspective().getLabel());
        assertEquals(List.of("&File", "&Edit", "&Source", "&Navigate", "Se&arch", "&Project", "&Run", "&Window", "&Help"),
                Arrays.stream(shell.getMenuBar().getItems()).map(MenuItem::getText).toList());
    }

    @Test
    void projectIsExpandedWithItsDesignOpen() throws Exception {
        IProject project = Driver.projectOf(Driver.EXAMPLE).orElseThrow();
        assertEquals("first-lap", project.getName());
        CommonNavigator explorer = (CommonNavigator) Driver.page().findView(IPageLayout.ID_PROJECT_EXPLORER);
        assertTrue(explorer.getCommonViewer().getExpandedState(project));
        IEditorPart editor = Driver.page().findEditor(new FileEditorInput(project.getFile("tracer.design")));
        assertEquals("org.eclipse.ui.genericeditor.GenericEditor", editor.getSite().getId());
        assertEquals(List.of(), Driver.errors(project));
    }

    private static Rectangle placeOf(String tab) {
        Control part = Driver.widgets(tab, Control.class).get(0);
        return part.getDisplay().map(part.getParent(), null, part.getBounds());
    }

    @Test
    void textAndDiagramStandSideBySideAndTheSimulatorGetsRoom() throws Exception {
        Driver.page().resetPerspective();
        Driver.edit(Driver.projectOf(Driver.EXAMPLE).orElseThrow().getFile("tracer.design"));
        Driver.settle();
        Rectangle text = placeOf("tracer.design");
        Rectangle diagram = placeOf("Diagram");
        assertTrue(text.width >= 480 && diagram.width >= 560 && diagram.x >= text.x + text.width, text + " " + diagram);

        IViewPart simulator = Driver.page().showView("org.throughline.ui.sim.simulator");
        Driver.await("room", () -> placeOf("Simulator").width >= 560 && placeOf("Simulator").height >= 330);
        assertFalse(placeOf("Simulator").intersects(placeOf("Diagram")));
        Driver.page().hideView(simulator);
        Driver.await("the diagram's room", () -> placeOf("Diagram").height >= diagram.height);
    }

    @Test
    void showViewOffersEveryViewOfOurs() {
        List<String> offered = Driver.menu("Window", "Show View");
        assertEquals(List.of(), Arrays.stream(PlatformUI.getWorkbench().getViewRegistry().getViews())
                .filter(view -> view.getId().startsWith("org.throughline.")).map(IViewDescriptor::getLabel)
                .filter(label -> !offered.contains(label)).toList());
    }

    @Test
    void everyBundleResolves() {
        assertEquals(List.of(), Arrays.stream(FrameworkUtil.getBundle(Platform.class).getBundleContext().getBundles())
                .filter(bundle -> bundle.getState() == Bundle.INSTALLED).map(Bundle::getSymbolicName).toList());
    }
}
