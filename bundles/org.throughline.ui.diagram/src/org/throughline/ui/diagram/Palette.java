package org.throughline.ui.diagram;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.RowLayoutFactory;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.jface.resource.LocalResourceManager;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.ToolBar;
import org.eclipse.swt.widgets.ToolItem;
import org.throughline.diagram.live.Tool;

/** The tools for the kind of diagram shown, in rows above it, since diagrams are short of width. Each is chosen for one use. */
final class Palette {
    /** In a smaller view the tools keep to one row, with as many labels as it holds. */
    private static final int ROOMY = 400;
    private static final List<Tool> MOST_USED = List.of(Tool.STATE, Tool.TRANSITION, Tool.CLASS, Tool.COMPONENT);

    private final Composite rows;
    private final LocalResourceManager images;
    private final Map<Tool, ToolItem> items = new LinkedHashMap<>();
    private Consumer<Tool> listener = tool -> { };
    private BiConsumer<Integer, Integer> dropListener = (x, y) -> { };
    private Tool tool = Tool.SELECT;

    Palette(Composite parent) {
        rows = new Composite(parent, SWT.NONE);
        GridDataFactory.fillDefaults().grab(true, false).exclude(true).applyTo(rows);
        RowLayoutFactory.fillDefaults().margins(3, 1).spacing(1).applyTo(rows);
        images = new LocalResourceManager(JFaceResources.getResources(), rows);
        parent.addListener(SWT.Resize, event -> label());
    }

    void onChoice(Consumer<Tool> chosen) {
        listener = chosen;
    }

    /** For a tool that is dragged out of the palette and let go at a place on the screen. It has been chosen by then. */
    void onDrop(BiConsumer<Integer, Integer> dropped) {
        dropListener = dropped;
    }

    Tool tool() {
        return tool;
    }

    void choose(Tool next) {
        tool = next;
        items.forEach((each, item) -> item.setSelection(each == next));
        listener.accept(next);
    }

    void offer(List<Tool> offered) {
        if (offered.equals(List.copyOf(items.keySet()))) {
            return;
        }
        items.clear();
        Stream.of(rows.getChildren()).forEach(Control::dispose);
        offered.forEach(this::add);
        ((GridData) rows.getLayoutData()).exclude = offered.isEmpty();
        rows.setVisible(!offered.isEmpty());
        choose(Tool.SELECT);
        label();
    }

    private void label() {
        Point room = rows.getParent().getSize();
        items.forEach((each, item) -> item.setText(ToolTexts.of(each).label()));
        if (Math.min(room.x, room.y) < ROOMY) {
            List<Tool> byUse = new ArrayList<>(items.keySet());
            byUse.sort(Comparator.comparing((Tool each) -> each == Tool.SELECT).thenComparing(each -> !MOST_USED.contains(each)));
            for (int last = byUse.size() - 1; last >= 0 && rows.computeSize(SWT.DEFAULT, SWT.DEFAULT).x > room.x; last--) {
                items.get(byUse.get(last)).setText("");
            }
        }
        rows.getParent().layout(true, true);
    }

    /** Each has a bar of its own, because a bar does not wrap on every platform. */
    private void add(Tool each) {
        ToolTexts texts = ToolTexts.of(each);
        ToolBar bar = new ToolBar(rows, SWT.FLAT | SWT.RIGHT);
        ToolItem item = new ToolItem(bar, SWT.CHECK);
        items.put(each, item);
        item.setData(each);
        item.setImage(images.create(ToolTexts.icon(each)));
        item.setToolTipText(texts.label() + "\n" + texts.hint());
        item.addListener(SWT.Selection, event -> choose(tool == each ? Tool.SELECT : each));
        bar.addListener(SWT.MouseUp, event -> {
            if (event.button == 1 && event.y > bar.getSize().y && each != Tool.SELECT) {
                choose(each);
                dropListener.accept(bar.toDisplay(event.x, event.y).x, bar.toDisplay(event.x, event.y).y);
            }
        });
    }
}
