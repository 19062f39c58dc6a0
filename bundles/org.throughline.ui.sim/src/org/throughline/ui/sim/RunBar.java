package org.throughline.ui.sim;

import java.text.Normalizer;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.function.Consumer;
import java.util.function.Supplier;

import org.eclipse.core.resources.IProject;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.osgi.util.NLS;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Text;
import org.eclipse.swt.widgets.ToolItem;
import org.throughline.engine.EngineException;
import org.throughline.engine.replay.CheckName;
import org.throughline.engine.replay.Experiment;
import org.throughline.ui.Ui;
import org.throughline.ui.model.Models;
import org.throughline.ui.sim.session.Session;

/** Chooses what to run and with which seed, runs it again, and keeps a run for comparison. */
final class RunBar {
    private final Session session = Session.shared();
    private final Supplier<Optional<IProject>> project;
    private final Consumer<String> complainer;
    private final Combo check;
    private final Text seed;
    private final ToolItem keep;
    private List<CheckName> checks = List.of();

    /** @param project the one whose checks are offered */
    RunBar(Composite parent, Supplier<Optional<IProject>> project, Runnable launcher, Consumer<String> complainer) {
        this.project = project;
        this.complainer = complainer;
        Composite bar = new Composite(parent, SWT.NONE);
        GridDataFactory.fillDefaults().grab(true, false).applyTo(bar);
        GridLayoutFactory.fillDefaults().numColumns(4).margins(4, 2).spacing(4, 0).applyTo(bar);
        check = new Combo(bar, SWT.READ_ONLY);
        check.setToolTipText(Messages.check);
        GridDataFactory.fillDefaults().align(SWT.FILL, SWT.CENTER).grab(true, false).hint(80, SWT.DEFAULT).applyTo(check);
        check.addListener(SWT.Selection, event -> project.get()
                .ifPresent(owner -> session.play(owner, Experiment.of(checks.get(check.getSelectionIndex()).name()))));
        new Label(bar, SWT.NONE).setText(Messages.seed);
        seed = new Text(bar, SWT.BORDER);
        seed.setToolTipText(Messages.seedTip);
        GridDataFactory.swtDefaults().hint(40, SWT.DEFAULT).applyTo(seed);
        seed.addListener(SWT.DefaultSelection, event -> typedSeed().ifPresent(session::reseed));
        Buttons buttons = new Buttons(bar);
        buttons.push("again", Messages.runAgain, () -> session.experiment().ifPresentOrElse(this::runAgain, launcher));
        keep = buttons.toggle("pin", Messages.keepReference, session::keepReference);
        Session.CHANGES.watch(bar, changed -> {
            update();
            fetch();
        });
        Models.watch(bar, (changed, texts) -> fetch());
        update();
        fetch();
    }

    /** A seed that is typed counts without Enter, too. */
    private void runAgain(Experiment last) {
        IProject owner = session.project().orElseThrow();
        if (seed.getText().equals(shownSeed())) {
            session.play(owner, last);
        } else {
            typedSeed().ifPresent(typed -> session.play(owner, last.withSeed(typed)));
        }
    }

    private OptionalLong typedSeed() {
        try {
            return OptionalLong.of(Long.parseLong(Normalizer.normalize(seed.getText(), Normalizer.Form.NFKC).strip()));
        } catch (NumberFormatException e) {
            complainer.accept(NLS.bind(Messages.badSeed, seed.getText()));
            return OptionalLong.empty();
        }
    }

    private String shownSeed() {
        return session.replay().filter(replay -> !replay.isTest()).map(replay -> Long.toString(replay.record().seed()))
                .orElse("");
    }

    void fetch() {
        Optional<IProject> wanted = project.get();
        wanted.ifPresentOrElse(owner -> Ui.inBackground(Messages.check, () -> checksOf(owner), found -> {
            if (!check.isDisposed() && wanted.equals(project.get())) {
                offer(found);
            }
        }), () -> offer(List.of()));
    }

    private static List<CheckName> checksOf(IProject owner) {
        try {
            return owner.isOpen() ? Models.read(owner, CheckName::allOf) : List.of();
        } catch (EngineException e) {
            // The folder has gone, which the Problems view says.
            return List.of();
        }
    }

    private void offer(List<CheckName> found) {
        checks = found;
        String[] labels = found.stream().map(one -> one.isTest() ? NLS.bind(Messages.testName, one.name()) : one.name())
                .toArray(String[]::new);
        if (!Arrays.equals(labels, check.getItems())) {
            check.setItems(labels);
        }
        select();
    }

    private void select() {
        if (!session.busy()) {
            int index = checks.stream().map(CheckName::name).toList()
                    .indexOf(session.experiment().map(Experiment::check).orElse(""));
            if (index < 0) {
                check.deselectAll();
            } else {
                check.select(index);
            }
        }
    }

    private void update() {
        select();
        seed.setText(shownSeed());
        seed.setEnabled(!shownSeed().isEmpty());
        keep.setEnabled(session.run().isPresent() || session.reference().isPresent());
        keep.setSelection(session.reference().isPresent());
    }
}
