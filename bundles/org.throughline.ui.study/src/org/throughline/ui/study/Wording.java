package org.throughline.ui.study;

import org.eclipse.osgi.util.NLS;
import org.throughline.report.plot.Dot;
import org.throughline.report.plot.StudyPlots;
import org.throughline.sim.catalogue.Numbers;
import org.throughline.study.StudyPlan;
import org.throughline.study.StudyResult;
import org.throughline.study.Trial;

/** Trials and studies in the user's language. */
final class Wording {
    static final StudyPlots.Words PLOTS = new StudyPlots.Words(Messages.trialAxis, Messages.failed, Messages.successRate);
    private static final String EXAMPLE = "study Fastest { scenario Lap  vary pid.kp  minimise time }";

    private Wording() {
    }

    /** With a sign, so that colour is not the only cue. */
    static String verdict(Trial trial, Dot.Kind kind) {
        return switch (kind) {
            case BEST -> "◆ " + Messages.bestTrial;
            case SCORED -> "✓ " + Messages.passed;
            case BROKE_SPEC -> "△ " + NLS.bind(Messages.broke, String.join(", ", trial.broken()));
            case FAILED -> "✕ " + trial.refusal().map(reason -> NLS.bind(Messages.notAllowed, reason)).orElse(Messages.failed);
        };
    }

    static String runs(Trial trial) {
        return trial.passedRuns() + " / " + trial.runs().size();
    }

    static String tooltip(StudyPlan plan, Trial trial, Dot.Kind kind) {
        String outcome = StudyPlots.score(plan, trial) + "  "
                + (plan.isSweep() && trial.refusal().isEmpty() ? "(" + runs(trial) + ")" : verdict(trial, kind));
        return NLS.bind(plan.isSweep() ? Messages.cellTip : Messages.trialTip, trial.number(), outcome.strip()) + "\n"
                + StudyPlots.values(plan, trial) + StudyPlots.typicalRun(plan, trial)
                        .map(run -> "\n" + NLS.bind(Messages.clickToReplay, run.seed())).orElse("");
    }

    static String replay(StudyPlan plan, Trial.Run run) {
        return NLS.bind(Messages.replaySeed, run.seed(), run.value().isPresent()
                ? (Numbers.rounded(run.value().getAsDouble()) + " " + plan.objective().unit()).strip()
                : run.passed() ? Messages.passed : Messages.failed);
    }

    /** What stands in place of the plots. */
    static String hint(Studies studies) {
        if (studies.running()) {
            return Messages.starting;
        }
        return studies.chosen().map(name -> NLS.bind(Messages.notRun, name)).orElse(Messages.noStudy + "\n\n" + EXAMPLE);
    }

    static String progress(StudyResult result, boolean running) {
        String count = NLS.bind(running ? Messages.running : result.complete() ? Messages.finished : Messages.stopped,
                result.trials().size(), result.complete() ? result.trials().size() : result.plan().trials());
        if (result.plan().isSweep()) {
            return count + " " + NLS.bind(Messages.safeCells, StudyPlots.safeCells(result));
        }
        return count + " " + result.best().map(best -> NLS.bind(Messages.best, StudyPlots.score(result.plan(), best),
                best.number())).orElse(Messages.noBest) + result.baseline().map(own -> " " + NLS.bind(Messages.baseline,
                        own.passed() ? StudyPlots.score(result.plan(), own) : Messages.failed)).orElse("");
    }
}
