package org.throughline.ui.sim.watches;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;

import org.eclipse.jface.action.IAction;
import org.eclipse.jface.layout.TreeColumnLayout;
import org.eclipse.jface.viewers.CheckboxTreeViewer;
import org.eclipse.jface.viewers.ColumnLabelProvider;
import org.eclipse.jface.viewers.ColumnLayoutData;
import org.eclipse.jface.viewers.ColumnPixelData;
import org.eclipse.jface.viewers.ColumnViewerToolTipSupport;
import org.eclipse.jface.viewers.ColumnWeightData;
import org.eclipse.jface.viewers.ITreeContentProvider;
import org.eclipse.jface.viewers.TreeViewerColumn;
import org.eclipse.jface.viewers.ViewerCell;
import org.eclipse.osgi.util.NLS;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Color;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Tree;
import org.eclipse.swt.widgets.TreeColumn;
import org.throughline.engine.replay.Replay;
import org.throughline.engine.replay.Transport;
import org.throughline.engine.replay.Watch;
import org.throughline.ui.Ui;
import org.throughline.ui.link.Playhead;
import org.throughline.ui.sim.Buttons;
import org.throughline.ui.sim.Messages;
import org.throughline.ui.sim.Tables;
import org.throughline.ui.sim.Texts;
import org.throughline.ui.sim.chart.Palette;
import org.throughline.ui.sim.session.Choices;
import org.throughline.ui.sim.session.Session;

/** The values at the playhead. A tick plots one, and an arrow marks one that changed with the playhead's last move. */
final class ValueTree {
    /** Digits cannot be read faster. */
    private static final long REFRESH_NANOS = 120_000_000;
    private static final int PIN_WIDTH = 24;
    private static final int NAME_WIDTH = 125;
    private static final int VALUE_WIDTH = 80;
    private static final int REFERENCE_WIDTH = 62;

    private final Session session = Session.shared();
    private final CheckboxTreeViewer viewer;
    private final TreeColumnLayout layout = new TreeColumnLayout();
    private final TreeColumn referenceColumn;
    private final TreeColumn starColumn;
    private final Map<Row, String> shown = new HashMap<>();
    private List<Row> groups = List.of();
    private Map<String, Watch> watches = Map.of();
    private Map<String, Watch> references = Map.of();
    private String filter = "";
    private double time;
    private double timeBefore;
    private long lastRefresh;

    ValueTree(Composite parent, Consumer<String> complainer) {
        Composite holder = new Composite(parent, SWT.NONE);
        holder.setLayout(layout);
        viewer = new CheckboxTreeViewer(holder, SWT.FULL_SELECTION | SWT.V_SCROLL | SWT.H_SCROLL);
        viewer.setUseHashlookup(true);
        viewer.getTree().setHeaderVisible(true);
        viewer.setContentProvider(new RowContent());
        ColumnViewerToolTipSupport.enableFor(viewer);
        column(Messages.name, new ColumnWeightData(5, NAME_WIDTH), new NameLabels());
        column(Messages.value, new ColumnWeightData(3, VALUE_WIDTH), new ValueLabels())
                .setEditingSupport(new ParamEditing(viewer, this::watchOf));
        referenceColumn = column(Messages.reference, new ColumnPixelData(0, false), ColumnLabelProvider.createTextProvider(
                row -> Optional.ofNullable(references.get(((Row) row).key())).map(kept -> kept.textAt(time)).orElse("")))
                        .getColumn();
        starColumn = column("", new ColumnPixelData(PIN_WIDTH, false), ColumnLabelProvider.createTextProvider(row -> watchOf(row)
                .map(watch -> session.choices().pinned().contains(watch.key()) ? "★" : "☆").orElse(""))).getColumn();
        holder.addListener(SWT.Resize, event -> shareWidth());
        viewer.addCheckStateListener(event -> {
            if (!session.choices().plot(((Row) event.getElement()).leaves().map(Row::key).toList(), event.getChecked())) {
                complainer.accept(NLS.bind(Messages.tooManyPlotted, Choices.MOST_PLOTTED));
            }
        });
        viewer.getTree().addListener(SWT.MouseUp, event -> {
            ViewerCell cell = viewer.getCell(new Point(event.x, event.y));
            if (event.button == 1 && cell != null && cell.getColumnIndex() == viewer.getTree().getColumnCount() - 1) {
                watchOf(cell.getElement()).ifPresent(watch -> session.choices().togglePin(watch.key()));
            }
        });
        Tables.menu(viewer.getTree(), () -> watchOf(viewer.getStructuredSelection().getFirstElement()).map(this::actions)
                .orElse(List.of()));
        // The list of interventions and a refusal both take room from the tree.
        viewer.getTree().addListener(SWT.Resize, event -> viewer.getTree().showSelection());
        Session.CHANGES.watch(holder, changed -> rebuild());
        Choices.CHANGES.watch(holder, changed -> rebuild());
        Playhead.MOVES.watch(holder, playhead -> {
            if (!session.playback().playing() || System.nanoTime() - lastRefresh > REFRESH_NANOS && holder.isVisible()) {
                refreshValues();
            }
        });
        rebuild();
    }

    Tree tree() {
        return viewer.getTree();
    }

    void filter(String text) {
        filter = text.strip().toLowerCase(Locale.ROOT);
        rebuild();
    }

    private TreeViewerColumn column(String title, ColumnLayoutData width, ColumnLabelProvider labels) {
        TreeViewerColumn column = new TreeViewerColumn(viewer, SWT.NONE);
        column.getColumn().setText(title);
        column.setLabelProvider(labels);
        layout.setColumnData(column.getColumn(), width);
        return column;
    }

    private Optional<Watch> watchOf(Object row) {
        return row instanceof Row known ? Optional.ofNullable(watches.get(known.key())) : Optional.empty();
    }

    private List<IAction> actions(Watch watch) {
        boolean pinned = session.choices().pinned().contains(watch.key());
        IAction pin = Buttons.action("pin", pinned ? Messages.unpin
                : Messages.pin, () -> session.choices().togglePin(watch.key()));
        Object row = viewer.getStructuredSelection().getFirstElement();
        return watch.group() != Watch.Group.PARAM ? List.of(pin) : List.of(pin,
                Buttons.action("steer", Messages.changeFromHere, () -> viewer.editElement(row, 1)),
                Buttons.action("restart", Messages.changeFromStart, () -> {
                    session.playback().move(Transport::rewind);
                    viewer.editElement(row, 1);
                }));
    }

    private static Map<String, Watch> byKey(Optional<Replay> replay) {
        return replay.map(Replay::watches).orElse(List.of()).stream()
                .collect(Collectors.toMap(Watch::key, watch -> watch, (one, other) -> one));
    }

    private void rebuild() {
        watches = byKey(session.replay());
        references = byKey(session.overlay());
        time = session.playback().time();
        timeBefore = time;
        shown.clear();
        // While the same check is compiled again the rows stay, and with them the place that the user has scrolled to.
        if (session.run().isPresent() || !session.busy()) {
            Set<Row> before = groups.stream().flatMap(Row::branches).collect(Collectors.toSet());
            groups = session.replay().map(replay -> Row.of(replay, session.choices().pinned(), filter)).orElse(List.of());
            if (viewer.getInput() == null) {
                viewer.setInput(this);
            }
            // A refresh forgets which inner rows were open when a group is added above them.
            List<Object> open = Stream.concat(Arrays.stream(viewer.getExpandedElements()),
                    groups.stream().flatMap(Row::branches).filter(row -> !before.contains(row))).toList();
            viewer.refresh();
            open.forEach(row -> viewer.setExpandedState(row, true));
        }
        viewer.setCheckStateProvider(new Ticks(Set.copyOf(session.choices().plotted())));
        shareWidth();
    }

    /** In a narrow view the stars give way to the pinned run's values: the context menu does what they do. */
    private void shareWidth() {
        boolean crowded = !references.isEmpty()
                && tree().getParent().getSize().x < NAME_WIDTH + 2 * VALUE_WIDTH + 2 * PIN_WIDTH;
        layout.setColumnData(referenceColumn,
                references.isEmpty() ? new ColumnPixelData(0, false) : new ColumnWeightData(3, REFERENCE_WIDTH));
        layout.setColumnData(starColumn, new ColumnPixelData(crowded ? 0 : PIN_WIDTH, false));
        tree().getParent().layout();
    }

    private void refreshValues() {
        lastRefresh = System.nanoTime();
        if (session.playback().time() != time) {
            timeBefore = time;
            time = session.playback().time();
        }
        groups.stream().flatMap(Row::leaves).forEach(row -> {
            String text = valueText(row) + Optional.ofNullable(references.get(row.key())).map(kept -> kept.textAt(time));
            if (!text.equals(shown.put(row, text))) {
                viewer.update(row, null);
            }
        });
    }

    private String valueText(Object row) {
        return watchOf(row).map(watch -> watch.textAt(time) + (!watch.differs(time, timeBefore) ? ""
                : watch.history().at(time) > watch.history().at(timeBefore) ? " ▲" : " ▼")).orElse("");
    }

    private final class NameLabels extends ColumnLabelProvider {
        @Override
        public String getText(Object row) {
            return ((Row) row).label();
        }

        @Override
        public String getToolTipText(Object row) {
            return watchOf(row).map(watch -> Ui.literal(NLS.bind(Messages.tickToPlot, Texts.name(watch)))).orElse(null);
        }
    }

    private final class ValueLabels extends ColumnLabelProvider {
        @Override
        public String getText(Object row) {
            return valueText(row);
        }

        @Override
        public Color getBackground(Object row) {
            return watchOf(row).filter(watch -> watch.differs(time, timeBefore)).map(watch -> Ui.colour("sim.changed"))
                    .orElse(null);
        }

        @Override
        public Color getForeground(Object row) {
            return watchOf(row).filter(watch -> watch.group() == Watch.Group.PARAM).map(watch -> Palette.series(0))
                    .orElse(getBackground(row) == null ? null : Palette.ink());
        }

        @Override
        public String getToolTipText(Object row) {
            return watchOf(row).filter(watch -> watch.group() == Watch.Group.PARAM)
                    .map(param -> NLS.bind(Messages.clickToChange, Texts.allowed(param))).orElse(null);
        }
    }

    private final class RowContent implements ITreeContentProvider {
        @Override
        public Object[] getElements(Object input) {
            return groups.toArray();
        }

        @Override
        public Object[] getChildren(Object row) {
            return ((Row) row).children().toArray();
        }

        @Override
        public Object getParent(Object row) {
            return null;
        }

        @Override
        public boolean hasChildren(Object row) {
            return !((Row) row).children().isEmpty();
        }
    }
}
