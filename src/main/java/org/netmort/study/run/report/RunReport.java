package org.netmort.study.run.report;

import static org.netmort.core.Lists.mapped;
import static org.netmort.core.Lists.where;
import static org.netmort.core.page.Prose.when;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import org.netmort.core.Numbers;
import org.netmort.core.page.Document;
import org.netmort.core.page.Prose;
import org.netmort.core.page.Section;
import org.netmort.core.page.Table;
import org.netmort.core.page.TableCell;
import org.netmort.core.page.TableColumns;
import org.netmort.study.run.ConditionResult;
import org.netmort.study.run.RunResult;
import org.netmort.study.run.Verdict;
import org.netmort.study.scenario.Scenario;

/** The report of a run: the finding in plain words, then the figures and tables behind it. */
public final class RunReport {
    private static final int MOST_VERDICTS = 40;

    private RunReport() {}

    public static void write(RunResult result, Path file) throws IOException {
        of(result).writeHtml(file);
    }

    static Document of(RunResult result) {
        RunOutline outline = RunOutline.of(result);

        Document page = new Document(result.name()).subtitle(subtitle(outline)).finding(finding(outline));
        if (!result.origin().isEmpty()) {
            page.opening().warning(result.origin());
        }
        outline.observed().problems().stream().limit(MOST_VERDICTS).forEach(page.opening()::warning);
        boolean brief = outline.headline().size() <= 24;
        if (brief) {
            page.opening().table(ResultTables.headline(outline));
        }
        ObservedSection.add(page.section("What could give the observed rates"), outline);
        BudgetSection.add(page.section("At one budget"), Budget.of(outline));
        SweepSection.add(page.section("Bias over the sweep"), outline);
        RankingSection.add(page.section("Which method is most accurate"), outline);
        RatesSection.add(page.section("Death rates by age and sex"), outline);
        LagSection.add(page.section("The window against the last year"), outline);
        CrudeSection.add(page.section("Crude death rates and emergencies"), outline);
        CausesSection.add(page.section("Where the bias comes from"), outline);
        CoverageSection.add(page.section("Coverage of the intervals"), outline);
        ResultTables.addArms(page.section("The arms of the experiment"), outline);
        MissingRows.add(page.section("Missing estimates"), outline);
        page.section("Expectations").tableIfAny(table(result.verdicts()));
        WorldSection.add(page.section("Population, networks and samples"), outline);
        WorldSection.addDiagnostics(page.section("Diagnostics of one survey"), outline);
        Section tables = page.section("Tables");
        if (!brief) {
            tables.table(ResultTables.headline(outline));
        }
        ResultTables.add(tables, outline);
        return page;
    }

    /** The paragraphs of the opening box. */
    static List<String> finding(RunOutline outline) {
        List<String> paragraphs = new ArrayList<>(List.of(ObservedFinding.of(outline), LagSection.finding(outline)));
        paragraphs.addAll(FlightFinding.of(outline));
        List<Budget> budgets = Budget.of(outline);
        paragraphs.addAll(BudgetSection.finding(budgets));
        if (!outline.observed().possible().isEmpty()) {
            // The causes and the best method in one of the possible conditions would read as a verdict on the real
            // study.
            paragraphs.addAll(List.of(ObservedFinding.errors(outline), CoverageFinding.of(outline)));
        } else {
            paragraphs.addAll(List.of(BiasFinding.size(outline), BiasFinding.weightings(outline)));
            paragraphs.addAll(BiasFinding.reasons(outline));
            paragraphs.addAll(List.of(
                    CoverageFinding.of(outline),
                    CrudeFinding.of(outline),
                    when(budgets.isEmpty(), RankingFinding.of(outline))));
        }
        paragraphs.addAll(
                List.of(MissingRows.finding(outline), expectations(outline.run().verdicts())));
        return where(paragraphs, text -> !text.isEmpty());
    }

    private static Table table(List<Verdict> verdicts) {
        return TableColumns.over(verdicts.stream()
                        .sorted(Comparator.comparing(Verdict::met))
                        .toList())
                .tonedText("Verdict", verdict -> verdict.met() ? TableCell.pass("Met") : TableCell.fail("Missed"))
                .text("Expectation", verdict -> Prose.capital(verdict.describe()))
                .table("")
                .limit(MOST_VERDICTS, "the scenario, and the misses that the command printed");
    }

    private static String expectations(List<Verdict> verdicts) {
        List<Verdict> missed = where(verdicts, verdict -> !verdict.met());
        if (verdicts.isEmpty()) {
            return "";
        }
        if (missed.isEmpty()) {
            return verdicts.size() == 1
                    ? "The scenario's expectation is met."
                    : "The scenario's " + verdicts.size() + " expectations are met.";
        }
        return "The run misses " + missed.size() + " of the scenario's " + Prose.count(verdicts.size(), "expectation")
                + ": " + missed.get(0).describe();
    }

    private static String subtitle(RunOutline outline) {
        List<Scenario> scenarios = mapped(outline.run().conditions(), ConditionResult::scenario);
        String surveys = Prose.span(scenarios, Scenario::replicates, Numbers::count);
        String size = surveys + (surveys.equals("1") ? " simulated survey" : " simulated surveys")
                + (outline.isSweep() ? " in each of " + Prose.count(scenarios.size(), "condition") : "")
                + ", from a population of "
                + Prose.span(scenarios, scenario -> scenario.population().size(), Numbers::count)
                + ". A ± gives the 95% Monte Carlo margin.";
        String description = Objects.requireNonNullElse(outline.run().scenario().description(), "")
                .strip();
        boolean ended = description.isEmpty() || ".?!".indexOf(description.charAt(description.length() - 1)) >= 0;
        return Prose.sentences(description + when(!ended, "."), size);
    }
}
