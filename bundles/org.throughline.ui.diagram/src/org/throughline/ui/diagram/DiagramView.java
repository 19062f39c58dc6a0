package org.throughline.ui.diagram;

import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Canvas;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.ui.part.ViewPart;

/** Shows the diagrams of the current project. */
public final class DiagramView extends ViewPart {
    public static final String ID = "org.throughline.ui.diagram.view";

    private Canvas canvas;

    @Override
    public void createPartControl(Composite parent) {
        canvas = new Canvas(parent, SWT.NONE);
    }

    @Override
    public void setFocus() {
        canvas.setFocus();
    }
}
