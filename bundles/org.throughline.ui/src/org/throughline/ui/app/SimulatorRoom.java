package org.throughline.ui.app;

import org.eclipse.e4.ui.model.application.ui.MUIElement;
import org.eclipse.e4.ui.model.application.ui.basic.MPartSashContainer;
import org.eclipse.e4.ui.model.application.ui.basic.MWindow;
import org.eclipse.e4.ui.workbench.modeling.EModelService;
import org.eclipse.ui.IPartListener2;
import org.eclipse.ui.IWorkbenchPartReference;
import org.eclipse.ui.IWorkbenchWindow;

/** Raises the lower row of views while the simulator is in it. A row that the user has resized is left alone. */
final class SimulatorRoom implements IPartListener2 {
    /** The platform's weights of two siblings add up to this. */
    private static final int WHOLE = 10_000;
    private static final int USUAL = Math.round(Perspective.UPPER_SHARE * WHOLE);
    private static final int SIMULATING = 4700;

    private final IWorkbenchWindow window;

    SimulatorRoom(IWorkbenchWindow window) {
        this.window = window;
    }

    @Override
    public void partOpened(IWorkbenchPartReference part) {
        if (part.getId().equals(Perspective.SIMULATOR)) {
            move(USUAL, SIMULATING);
        }
    }

    @Override
    public void partClosed(IWorkbenchPartReference part) {
        if (part.getId().equals(Perspective.SIMULATOR) && !window.getWorkbench().isClosing()) {
            move(SIMULATING, USUAL);
        }
    }

    private void move(int from, int to) {
        MUIElement lower = window.getService(EModelService.class).find(Perspective.LOWER_ROW, window.getService(MWindow.class));
        while (lower != null && !isColumn(lower.getParent())) {
            lower = lower.getParent();
        }
        if (lower != null) {
            MUIElement upper = lower.getParent().getChildren().get(0);
            if (String.valueOf(from).equals(upper.getContainerData())) {
                upper.setContainerData(String.valueOf(to));
                lower.setContainerData(String.valueOf(WHOLE - to));
            }
        }
    }

    private static boolean isColumn(Object container) {
        return container instanceof MPartSashContainer sash && !sash.isHorizontal() && sash.getChildren().size() == 2;
    }
}
