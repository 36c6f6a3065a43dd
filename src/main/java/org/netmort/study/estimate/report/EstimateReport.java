package org.netmort.study.estimate.report;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import org.netmort.core.Numbers;
import org.netmort.core.config.Field;
import org.netmort.core.page.Document;
import org.netmort.core.page.Prose;
import org.netmort.core.page.Section;
import org.netmort.core.page.Table;
import org.netmort.instrument.household.HouseholdRosters;
import org.netmort.instrument.network.NetworkReports;
import org.netmort.instrument.sibling.SiblingHistories;
import org.netmort.study.estimate.Findings;
import org.netmort.study.estimate.FindingsWriter;
import org.netmort.study.estimate.Sensitivity;
import org.netmort.study.estimate.StartingScenario;
import org.netmort.study.run.report.DiagnosticsSection;
import org.netmort.study.wording.RowNames;
import org.netmort.survey.Methods;
import org.netmort.survey.Survey;
import org.netmort.survey.estimation.Estimate;
import org.netmort.survey.estimation.Estimates;

/** The report on a survey's estimates, as a page and for a terminal. */
public final class EstimateReport {
    private static final int MOST_NOTES = 30;
    private static final int MOST_NAMED = 3;

    private final Findings findings;
    private final EstimatesSection rates;

    public EstimateReport(Findings findings) {
        this.findings = findings;
        rates = new EstimatesSection(findings);
    }

    /** The finding and the summary table. Warnings are not in it. */
    public String plainText() {
        List<String> finding = Headline.of(findings);
        StringBuilder text = new StringBuilder(rates.summary().plainText()).append('\n');
        finding.forEach(sentence -> text.append(Prose.oneLine(sentence)).append('\n'));
        Table altered = new Table("Left out or altered").numbers("Count").text("Source", "What", "Treatment");
        for (int d = 0; d < findings.datasets().size(); d++) {
            findings.exclusions(d).stream()
                    .filter(each -> each.count() > 0)
                    .forEach(each -> altered.row(
                            Numbers.count((double) each.count()), each.source(), each.what(), each.treatment()));
        }
        return altered.isEmpty() ? text.toString() : altered.plainText() + "\n" + text;
    }

    /** What may make the estimates wrong, or left some of them out. */
    public List<String> warnings() {
        List<String> warnings = new ArrayList<>(findings.loaded().reading().warnings());
        List<Estimate> rows = findings.estimates().rows();
        Headline.leadProbabilities(findings).stream()
                .limit(1)
                .forEach(row -> rates.openGroup(row.key()).ifPresent(warnings::add));
        List<Estimate> failed =
                rows.stream().filter(row -> !Double.isFinite(row.estimate())).toList();
        if (!failed.isEmpty()) {
            warnings.add(failed.size() + " of the " + rows.size() + " rows have no estimate. The first is "
                    + named(failed.get(0)) + ". " + failed.get(0).note());
        }
        List<Estimate> bare = rows.stream()
                .filter(row -> Double.isFinite(row.estimate()) && !Double.isFinite(row.upper()))
                .toList();
        if (!bare.isEmpty() && findings.methods().bootstrap() > 0) {
            warnings.add(bare.size() + " of the " + rows.size() + " rows have no interval. The first is "
                    + named(bare.get(0)) + ". " + bare.get(0).note());
        }
        return warnings;
    }

    public Document document() {
        Document page =
                new Document(findings.loaded().title()).subtitle(subtitle()).finding(Headline.of(findings));
        warnings().forEach(page.opening()::warning);
        page.section("Estimates").table(rates.summary()).details("Notes on single rows", notes());
        rates.addCrudeRates(page.section("Crude death rates"));
        rates.addRatesByAge(page.section("Death rates by age and sex"));
        Sensitivity sensitivity = findings.sensitivity();
        if (sensitivity != null) {
            new SensitivitySection(findings, sensitivity).add(page.section("Sensitivity"));
        }
        Section checks = page.section("Checks on the answers");
        Section left = page.section("Exclusions");
        for (int d = 0; d < findings.datasets().size(); d++) {
            DiagnosticsSection.addChecks(checks, findings.diagnostics().get(d));
            if (findings.datasets().size() > 1) {
                left.subheading(findings.datasets().get(d).name());
            }
            DiagnosticsSection.addExclusions(left, findings.exclusions(d));
        }
        sample(page.section("The sample and its files"));
        page.section("How biased, and how precise?")
                .paragraph(StartingScenario.FILE
                        + ", beside this report, simulates a survey with this one's design, network size and rates. Run it to see the precision to expect, then add the violations that worry you."
                        + (sensitivity == null
                                ? " To correct these estimates for stated violations, add 'sensitivity' to the analysis."
                                : ""))
                .code("netmort run " + StartingScenario.FILE + "\nnetmort run " + StartingScenario.FILE + " --set "
                        + StartingScenario.exampleViolation(findings));
        return page;
    }

    private String subtitle() {
        return "Estimates from "
                + findings.datasets().stream()
                        .map(dataset -> size(dataset.survey()))
                        .collect(Collectors.joining(", and "));
    }

    /** A survey's size in words. */
    public static String size(Survey survey) {
        int clusters = survey.design().stratumOfCluster().length;
        boolean households = HouseholdRosters.in(survey) != null
                && NetworkReports.in(survey).isEmpty()
                && SiblingHistories.in(survey).isEmpty();
        return Numbers.count(survey.size())
                + (households ? " households" : " respondents")
                + (clusters == survey.size() ? "" : " in " + Prose.count(clusters, "cluster"));
    }

    private Consumer<Section> notes() {
        Map<String, List<Estimate>> byNote = findings.estimates().rows().stream()
                .filter(row -> !row.note().isEmpty())
                .collect(Collectors.groupingBy(Estimate::note, LinkedHashMap::new, Collectors.toList()));
        Table table = new Table("").text("Note", "Rows").limit(MOST_NOTES, FindingsWriter.ESTIMATES);
        byNote.forEach((note, rows) -> table.row(
                note,
                rows.stream().limit(MOST_NAMED).map(EstimateReport::named).collect(Collectors.joining("; "))
                        + (rows.size() > MOST_NAMED ? "; and " + (rows.size() - MOST_NAMED) + " more" : "")));
        return section -> {
            if (!table.isEmpty()) {
                section.table(table);
            }
        };
    }

    private static String named(Estimate row) {
        return RowNames.method(row.key()) + ": " + RowNames.heading(row.key());
    }

    private void sample(Section section) {
        Table table = new Table("Weightings")
                .text("Survey", "Weighting")
                .numbers("Interviews", "Effective size", "Design effect of weights");
        for (Estimates.Weights each : findings.estimates().weights()) {
            table.row(
                    each.dataset(),
                    each.weighting(),
                    Numbers.count(each.respondents()),
                    Numbers.count(each.effectiveSize()),
                    Numbers.three(each.respondents() / each.effectiveSize()));
        }
        section.table(table.note("The effective size is Kish's. It allows for unequal weights, and not for clusters."));
        Methods methods = findings.methods();
        if (methods.bootstrap() > 0) {
            section.paragraph("Intervals are " + Field.word(methods.interval()) + " intervals"
                    + (methods.interval() == Methods.Interval.PERCENTILE ? " from " : ", on standard errors from ")
                    + Numbers.count(methods.bootstrap())
                    + " resamples of the rescaled bootstrap, with seed "
                    + findings.loaded().analysis().seed() + ". Fitted weights are fitted again in each."
                    + switch (methods.interval()) {
                        case PERCENTILE -> "";
                        case LOG_T -> " A difference between arms has a t interval.";
                        default ->
                            " A row with no count of deaths, such as a degree, has a log-t interval, and a difference between arms a t interval.";
                    }
                    + (methods.biasCorrection()
                            ? " The estimates are corrected for the bias that the resamples show."
                            : ""));
        }
        section.bullets(findings.loaded().reading().notes());
    }
}
