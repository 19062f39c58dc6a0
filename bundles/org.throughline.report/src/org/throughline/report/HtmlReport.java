package org.throughline.report;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;

import org.throughline.lang.project.Project;
import org.throughline.lang.source.Diagnostic;
import org.throughline.lang.source.Severity;
import org.throughline.report.markup.Tag;
import org.throughline.report.page.CheckCards;
import org.throughline.report.page.Diagnostics;
import org.throughline.report.page.DiagramFigures;
import org.throughline.report.page.ItemTables;
import org.throughline.report.page.Legend;
import org.throughline.report.page.MachineCoverage;
import org.throughline.report.page.Matrix;
import org.throughline.report.page.Mutations;
import org.throughline.report.page.Page;
import org.throughline.report.page.Prominence;
import org.throughline.report.page.Results;
import org.throughline.report.page.StudyCards;
import org.throughline.report.page.UsdmTable;
import org.throughline.report.page.UseCaseCards;
import org.throughline.report.page.Verdict;
import org.throughline.study.StudyResult;
import org.throughline.trace.Coverage;
import org.throughline.trace.DesignElement;
import org.throughline.trace.impact.UnlinkedDesign;
import org.throughline.trace.mutation.MutationResult;

/** The report for people: one self-contained page, to be written as UTF-8. Equal results give equal text. */
public final class HtmlReport {
    /** Heads every verification report, and so tells ours from other files. */
    public static final String MASTHEAD = "Throughline verification report";

    private HtmlReport() {
    }

    public static String render(Coverage coverage, List<Diagnostic> diagnostics) {
        return render(coverage, diagnostics, Optional.empty());
    }

    public static String render(Coverage coverage, List<Diagnostic> diagnostics, Optional<MutationResult> mutation) {
        return render(coverage, diagnostics, mutation, List.of());
    }

    /**
     * Lists the warnings and notes among the diagnostics. Its errors are failures, which appear with their checks.
     *
     * @param mutation must be of the same text as the coverage
     */
    public static String render(Coverage coverage, List<Diagnostic> diagnostics, Optional<MutationResult> mutation,
            List<StudyResult> studies) {
        Project project = coverage.trace().project();
        Mutations mutations = new Mutations(coverage, mutation);
        Prominence prominence = new Prominence(coverage);
        DiagramFigures diagrams = new DiagramFigures(coverage, prominence);
        List<DesignElement> unlinked = UnlinkedDesign.of(coverage.trace());
        List<Page.Section> sections = new ArrayList<>();
        if (ItemTables.hasGoalsToShow(coverage)) {
            sections.add(new Page.Section("goals", "Goals", ItemTables.goals(coverage)));
        }
        if (!prominence.headlines().isEmpty()) {
            sections.add(new Page.Section("results", "Results", Results.of(coverage, prominence)));
        }
        if (!studies.isEmpty()) {
            sections.add(new Page.Section("studies", "Studies", StudyCards.of(project, studies)));
        }
        sections.add(new Page.Section("requirements", "Requirements", UsdmTable.of(coverage, mutations)));
        if (!coverage.trace().useCases().isEmpty()) {
            sections.add(new Page.Section("use-cases", "Use cases",
                    Tag.tag("div").add(diagrams.useCases()).add(UseCaseCards.of(coverage))));
        }
        if (!coverage.trace().risks().isEmpty()) {
            sections.add(new Page.Section("risks", "Risks", ItemTables.risks(coverage)));
        }
        if (!coverage.trace().changes().isEmpty()) {
            sections.add(new Page.Section("changes", "Changes", ItemTables.changes(coverage)));
        }
        sections.add(new Page.Section("traceability", "Traceability", Matrix.of(coverage)));
        if (!unlinked.isEmpty()) {
            sections.add(new Page.Section("unlinked-design", "Design that satisfies nothing", ItemTables.unlinked(unlinked)));
        }
        diagrams.structure().ifPresent(figures -> sections.add(new Page.Section("structure", "Structure", figures)));
        diagrams.behaviour().ifPresent(figures -> sections.add(new Page.Section("behaviour", "Behaviour", figures)));
        sections.add(new Page.Section("checks", "Checks", CheckCards.of(coverage, prominence)));
        if (!mutations.isEmpty()) {
            sections.add(new Page.Section("mutation", "Mutation", mutations.section()));
        }
        sections.add(new Page.Section("coverage", "State coverage", MachineCoverage.of(coverage)));
        diagrams.others().ifPresent(figures -> sections.add(new Page.Section("diagrams", "More diagrams", figures)));
        addWarnings(project, diagnostics, sections);
        sections.add(new Page.Section("legend", "Legend", Legend.of()));
        int warnings = select(diagnostics, Severity.WARNING::equals).size();
        return Page.render(project, Verdict.of(coverage, mutations, warnings), sections);
    }

    /** A page of one study alone, which says nothing of whether the model verifies. */
    public static String renderStudy(Project project, StudyResult study) {
        return Page.render(project, "study report", StudyCards.of(project, List.of(study)), List.of());
    }

    /** The page for a model whose errors keep it from running. */
    public static String renderErrors(Project project, List<Diagnostic> diagnostics) {
        List<Diagnostic> errors = select(diagnostics, Severity.ERROR::equals);
        List<Page.Section> sections = new ArrayList<>();
        sections.add(new Page.Section("errors", "Errors", Diagnostics.of(project, errors)));
        addWarnings(project, diagnostics, sections);
        return Page.render(project, Diagnostics.verdict(errors.size()), sections);
    }

    private static void addWarnings(Project project, List<Diagnostic> diagnostics, List<Page.Section> sections) {
        List<Diagnostic> warnings = select(diagnostics, severity -> severity != Severity.ERROR);
        if (!warnings.isEmpty()) {
            sections.add(new Page.Section("warnings", "Warnings", Diagnostics.of(project, warnings)));
        }
    }

    private static List<Diagnostic> select(List<Diagnostic> diagnostics, Predicate<Severity> wanted) {
        return diagnostics.stream().filter(one -> wanted.test(one.severity())).sorted(Diagnostic.IN_READING_ORDER).toList();
    }
}
