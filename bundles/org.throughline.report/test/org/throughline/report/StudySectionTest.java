package org.throughline.report;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.IntStream;

import org.junit.jupiter.api.Test;
import org.throughline.report.plot.Dot;
import org.throughline.report.plot.RateMap;
import org.throughline.report.plot.Scatter;
import org.throughline.report.plot.Scatter.Corner;
import org.throughline.report.plot.StudyPlots;
import org.throughline.sim.run.Format;
import org.throughline.sim.run.Outcome;
import org.throughline.study.Objective;
import org.throughline.study.Parameter;
import org.throughline.study.Repeat;
import org.throughline.study.StudyPlan;
import org.throughline.study.StudyResult;
import org.throughline.study.Trial;

class StudySectionTest {
    private static final Parameter GAIN = new Parameter("gain", Format.REAL, "", 0, 5, List.of());
    private static final Parameter MODE = new Parameter("mode", Format.enumeration(List.of("Slow", "Safe", "Fast")), "", 0, 2,
            List.of(2.0, 1.0));
    private static final Parameter STEPS = new Parameter("gain", Format.REAL, "mm", 0, 5, List.of(0.0, 2.5, 5.0));
    private static final String OVERVIEW = "//div[.study-plots]/svg";
    private static final List<Trial> TRIALS = List.of(trial(1, 0, 60, false), trial(2, 1, 34, true), trial(3, 2, 30, true, "D-1"),
            trial(4, 3, 32, true), trial(5, 5, 33, true));

    private static Trial trial(int number, double gain, double score, boolean passed, String... broken) {
        return new Trial(number, Map.of("gain", gain, "mode", 1.0 + number % 2), OptionalDouble.of(score), passed,
                List.of(run(7, !passed), run(8, passed), run(9, passed)), List.of(broken), Optional.empty());
    }

    private static Trial.Run run(long seed, boolean passed) {
        return new Trial.Run(seed, passed ? Outcome.GOAL : Outcome.FAILED, passed, OptionalDouble.empty());
    }

    private static StudyResult search(boolean maximise, List<Trial> trials) {
        return new StudyResult(new StudyPlan("A<b>", "Lap", List.of(GAIN, MODE),
                new Objective("lap", maximise, "s", OptionalDouble.of(60)), Repeat.until(2, 2), List.of("D-1"), "bayes", 5, 2, 1,
                        7),
                Optional.of(trial(0, 4, 36, true)), trials, trials.size() == 5);
    }

    /** The last parameter changes fastest. */
    private static StudyResult sweep(List<Parameter> parameters, double... rates) {
        int rows = parameters.size();
        return new StudyResult(new StudyPlan("Region", "Lap", parameters, Objective.SUCCESS_RATE, Repeat.times(3, 3), List.of(),
                StudyPlan.SWEEP, rates.length, 0, 1, 7), Optional.empty(), IntStream.range(0, rates.length)
                        .mapToObj(cell -> new Trial(cell + 1, Map.of("gain", STEPS.choices().get(cell / rows), "mode",
                                MODE.choices().get(cell % rows)), OptionalDouble.of(rates[cell]), rates[cell] == 1,
                                List.of(run(7, rates[cell] > 0), run(8, rates[cell] == 1)), List.of(), Optional.empty()))
                        .toList(), true);
    }

    private static Xml page(StudyResult study) {
        String html = HtmlReport.render(Sample.coverage(), List.of(), Optional.empty(), List.of(study));
        assertFalse(html.contains("NaN\"") || html.contains("Infinity\""));
        return Xml.parse(html);
    }

    private static Scatter overview(StudyResult study) {
        return (Scatter) new StudyPlots(study, StudyPlots.Words.ENGLISH).overview();
    }

    @Test
    void theBestIsNeitherAFailedTrialNorOneThatBrokeASpec() {
        Xml page = page(search(false, TRIALS));
        assertEquals("A<b>", page.one("//section[@id='studies']//h3"));
        assertEquals("32 s at best, in trial 4", page.one("//article[.study]//p[.rate]"));
        assertEquals(List.of("gain", "3", "4", "0 to 5", "mode", "Safe", "Safe", "Fast, Safe", "lap", "32 s", "36 s", ""),
                page.all("//table[.best-values]/tbody/tr/*"));
        assertEquals("Trial 1: failed, scored 60 s\ngain = 0, mode = Fast", page.one(OVERVIEW + "/*[.failed]"));
        assertEquals("Trial 3: 30 s, but broke D-1\ngain = 2, mode = Fast", page.one(OVERVIEW + "/*[.broke]"));
        assertEquals(List.of("4", "3", "Safe", "32 s", "2 of 3", "8"), page.all("//tr[.best]/td"));
        assertEquals(List.of("gain / trial", "lap [s] / gain", "mode / trial", "lap [s] / mode"),
                page.all("//div[.pairs]/svg/@aria-label"));
        assertEquals(20, page.all("//div[.pairs]/svg/*[.trial]").size());
    }

    @Test
    void theBestSoFarIsAStaircaseAndFailuresLeaveTheScaleAlone() {
        Scatter least = overview(search(false, TRIALS));
        assertEquals(List.of(new Corner(2, 34), new Corner(4, 34), new Corner(4, 32), new Corner(5, 32)), least.trend());
        assertTrue(least.y().range().contains(30) && least.y().range().contains(34) && !least.y().range().contains(36));
        assertEquals(new Dot(0, Dot.Kind.FAILED, 1, Double.NaN), least.dots().get(0));
        assertTrue(least.strip().orElseThrow().above());
        Scatter most = overview(search(true, TRIALS));
        assertEquals(List.of(new Corner(2, 34), new Corner(5, 34)), most.trend());
        assertFalse(most.strip().orElseThrow().above());
    }

    @Test
    void dotsLieToScaleWithLargerValuesHigher() {
        Xml page = page(search(false, TRIALS));
        double[] lowest = page.numbers(OVERVIEW + "/*[.broke]");
        double[] middle = page.numbers(OVERVIEW + "/*[.best]");
        double highest = Double.parseDouble(page.one(OVERVIEW + "/circle[1]/@cy"));
        assertEquals(lowest[1] - middle[1], middle[1] - highest, 0.2);
        assertTrue(page.numbers(OVERVIEW + "/*[.failed]")[1] < highest && highest < middle[1] && lowest[0] < middle[0]);
    }

    @Test
    void anUnfinishedStudyWithoutABestSaysSo() {
        for (int count = 0; count < 2; count++) {
            Xml page = page(search(false, TRIALS.subList(0, count)));
            assertEquals("!stopped after " + count + " of 5", page.one("//article[.study]//span[.flag]"));
            assertTrue(page.one("//article[.study]//p[.rate]").contains("no best"));
            assertEquals(List.of(), page.all("//table[.best-values]"));
        }
    }

    @Test
    void aSweepOfTwoParamsIsAMapWithTheFirstAcross() {
        StudyResult sweep = sweep(List.of(STEPS, MODE), 0, 0.001, 1, 0.5, 1, 0.999);
        assertEquals(new RateMap.Cell(3, 1, 1, 0.5),
                ((RateMap) new StudyPlots(sweep, StudyPlots.Words.ENGLISH).overview()).cells().get(3));
        Xml page = page(sweep);
        assertEquals("2 of 6 cells passed every run", page.one("//article[.study]//p[.rate]"));
        assertEquals(List.of("0", "1", "100", "50", "100", "99"), page.all(OVERVIEW + "/text[.percent]"));
        assertEquals(List.of("mode", "Fast", "Safe", "0", "2.5", "5", "gain [mm]"), page.all(OVERVIEW + "/text[.soft]"));
        assertEquals(List.of(7L, 8L, 7L), sweep.trials().stream().limit(3)
                .map(cell -> StudyPlots.typicalRun(sweep.plan(), cell).orElseThrow().seed()).toList());
    }

    @Test
    void aSweepOfOneParamAlsoHasItsCurve() {
        StudyResult sweep = sweep(List.of(STEPS), 0, 1, 0.5);
        assertEquals(List.of(new Corner(0, 0), new Corner(2.5, 100), new Corner(5, 50)),
                ((Scatter) new StudyPlots(sweep, StudyPlots.Words.ENGLISH).details().get(0)).trend());
        assertEquals(3, page(sweep).all(OVERVIEW + "/rect").size());
    }

    @Test
    void aStudyHasAPageOfItsOwnAndAReportWithoutOneNoSection() {
        Xml page = Xml.parse(HtmlReport.renderStudy(Sample.coverage().trace().project(), search(false, TRIALS)));
        assertEquals("Throughline study report", page.one("//p[.eyebrow]"));
        assertEquals("32 s", page.one("//p[.rate]/b"));
        assertEquals(List.of(), Xml.parse(HtmlReport.render(Sample.coverage(), List.of())).all("//*[@id='studies']"));
    }
}
