package org.throughline.ui.diagram;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;

import org.eclipse.jface.action.Action;
import org.eclipse.jface.action.IAction;
import org.eclipse.jface.action.ToolBarManager;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.jface.resource.ImageDescriptor;
import org.eclipse.swt.SWT;
import org.eclipse.swt.accessibility.AccessibleListener;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.ui.ISharedImages;
import org.eclipse.ui.PlatformUI;
import org.throughline.diagram.Diagram;
import org.throughline.diagram.live.Atlas;
import org.throughline.diagram.live.Viewport;
import org.throughline.ui.Ui;

/** The row above the canvas: the chooser, the zoom, and the other actions of the view. */
final class Header {
    private final Composite row;
    private final Combo chooser;
    private final Button firstComponent;
    private final Action link = toggle(Messages.link, PlatformUI.getWorkbench().getSharedImages()
            .getImageDescriptor(ISharedImages.IMG_ELCL_SYNCED));
    private final Action unexecuted = toggle(Messages.unexecuted, Ui.icon(Header.class, "unexecuted"));
    private final List<IAction> forPictures = new ArrayList<>();
    private List<Atlas.Page> pages = List.of();

    Header(Composite parent) {
        row = new Composite(parent, SWT.NONE);
        GridDataFactory.fillDefaults().grab(true, false).applyTo(row);
        GridLayoutFactory.fillDefaults().numColumns(3).margins(3, 2).applyTo(row);
        chooser = new Combo(row, SWT.READ_ONLY);
        chooser.getAccessible().addAccessibleListener(
                AccessibleListener.getNameAdapter(event -> event.result = Messages.chooser));
        GridDataFactory.fillDefaults().grab(true, false).hint(120, SWT.DEFAULT).align(SWT.FILL, SWT.CENTER).applyTo(chooser);
        firstComponent = new Button(row, SWT.PUSH);
        firstComponent.setText(Messages.firstComponent);
        firstComponent.setLayoutData(new GridData());
        link.setChecked(true);
    }

    /** Returns the actions that the context menu offers too. */
    List<IAction> connect(DiagramView view, DiagramCanvas canvas, Editing editing, Export export) {
        chooser.addListener(SWT.Selection, event -> view.show(pages.get(chooser.getSelectionIndex()).id()));
        firstComponent.addListener(SWT.Selection, event -> editing.addFirstComponent());
        unexecuted.addPropertyChangeListener(event -> view.remark());
        Action fit = action(Messages.fit, "fit", () -> canvas.changeView(Viewport::fit));
        Action zoom = action("100%", null, canvas::actualSize);
        zoom.setToolTipText(Messages.actualSize);
        ToolBarManager bar = new ToolBarManager(SWT.FLAT | SWT.RIGHT);
        canvas.onViewChange(() -> {
            // Figure spaces keep its width, so that the buttons stay under the mouse.
            String percent = String.format(Locale.ROOT, "%3d%%", Math.round(canvas.viewport().zoom() * 100))
                    .replace(' ', '\u2007');
            if (!percent.equals(zoom.getText())) {
                zoom.setText(percent);
                bar.getControl().requestLayout();
            }
        });
        List.of(action(Messages.zoomOut, "zoom-out", () -> canvas.zoom(false)), zoom,
                action(Messages.zoomIn, "zoom-in", () -> canvas.zoom(true)), fit, unexecuted, link).forEach(bar::add);
        bar.createControl(row);
        row.addDisposeListener(event -> bar.dispose());
        Action svg = action(Messages.exportSvg, "export", () -> view.drawing().ifPresent(shown -> export.ask(shown, "svg")));
        Action png = action(Messages.exportPng, "export", () -> view.drawing().ifPresent(shown -> export.ask(shown, "png")));
        List.of(svg, png).forEach(view.getViewSite().getActionBars().getMenuManager()::add);
        return List.of(fit, svg, png);
    }

    boolean linked() {
        return link.isChecked();
    }

    boolean marksUnexecuted() {
        return unexecuted.isChecked();
    }

    void update(Optional<Drawing> drawing) {
        pages = drawing.map(shown -> shown.atlas().pages()).orElse(List.of());
        String[] titles = pages.stream().map(Atlas.Page::title).toArray(String[]::new);
        if (!Arrays.equals(titles, chooser.getItems())) {
            chooser.setItems(titles);
        }
        drawing.flatMap(shown -> shown.id().flatMap(shown.atlas()::page)).ifPresent(page -> chooser.select(pages.indexOf(page)));
        chooser.setEnabled(!pages.isEmpty());
        forPictures.forEach(action -> action.setEnabled(drawing.flatMap(Drawing::picture).isPresent()));
        boolean classless = drawing.filter(shown -> shown.error().isEmpty()).isPresent()
                && pages.stream().noneMatch(page -> page.id().kind() == Diagram.Kind.CLASSES);
        firstComponent.setVisible(classless);
        if (((GridData) firstComponent.getLayoutData()).exclude == classless) {
            ((GridData) firstComponent.getLayoutData()).exclude = !classless;
            row.requestLayout();
        }
    }

    private Action action(String text, String icon, Runnable work) {
        Action action = ContextMenu.action(text, icon == null ? null : Ui.icon(Header.class, icon), work);
        forPictures.add(action);
        return action;
    }

    private static Action toggle(String text, ImageDescriptor icon) {
        Action action = new Action(text, IAction.AS_CHECK_BOX) { };
        action.setImageDescriptor(icon);
        return action;
    }
}
