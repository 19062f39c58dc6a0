package org.throughline.ui.sim.plots;

import org.eclipse.jface.action.IAction;
import org.eclipse.jface.action.IToolBarManager;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.ui.PartInitException;
import org.eclipse.ui.part.ViewPart;
import org.throughline.ui.Ui;
import org.throughline.ui.link.Playhead;
import org.throughline.ui.sim.Buttons;
import org.throughline.ui.sim.Messages;
import org.throughline.ui.sim.PlaybackKeys;
import org.throughline.ui.sim.chart.Chart;
import org.throughline.ui.sim.chart.ChartContent;
import org.throughline.ui.sim.session.Choices;
import org.throughline.ui.sim.session.Session;
import org.throughline.ui.sim.watches.WatchesView;

/** The chosen values and the states of the run, against time. */
public final class PlotsView extends ViewPart {
    public static final String ID = "org.throughline.ui.sim.plots";

    private final Session session = Session.shared();
    private Chart chart;
    private boolean apart;

    @Override
    public void createPartControl(Composite parent) {
        chart = new Chart(parent, time -> session.playback().seek(Math.round(time * 1e6)));
        PlaybackKeys.install(chart.canvas(), chart::zoom, chart::showAll);
        IToolBarManager bar = getViewSite().getActionBars().getToolBarManager();
        bar.add(Buttons.action("watches", Messages.chooseValues, this::chooseValues));
        bar.add(Buttons.action("apart", Messages.separateAxes, IAction.AS_CHECK_BOX, action -> {
            apart = action.isChecked();
            refresh();
        }));
        bar.add(Buttons.action("zoom-in", Messages.zoomIn, () -> chart.zoom(1)));
        bar.add(Buttons.action("zoom-out", Messages.zoomOut, () -> chart.zoom(-1)));
        bar.add(Buttons.action("fit", Messages.fit, chart::showAll));
        Session.CHANGES.watch(parent, changed -> refresh());
        Choices.CHANGES.watch(parent, changed -> refresh());
        Playhead.MOVES.watch(parent, playhead -> chart.setCursor(playhead.time()));
        refresh();
    }

    @Override
    public void setFocus() {
        chart.canvas().setFocus();
    }

    public Chart chart() {
        return chart;
    }

    private void chooseValues() {
        try {
            getSite().getPage().showView(WatchesView.ID);
        } catch (PartInitException e) {
            Ui.show(e);
        }
    }

    private void refresh() {
        chart.setContent(session.replay()
                .map(replay -> RunChart.of(replay, session.overlay(), session.choices().plotted(), apart))
                .orElseGet(() -> ChartContent.saying(Messages.noRunToPlot)));
        chart.setCursor(session.playback().time());
    }
}
