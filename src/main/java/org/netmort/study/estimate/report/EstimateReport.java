package org.netmort.study.estimate.report;

import static org.netmort.core.Lists.first;
import static org.netmort.core.Lists.grouped;
import static org.netmort.core.Lists.mapped;
import static org.netmort.core.Lists.where;
import static org.netmort.core.page.Prose.when;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.netmort.core.Numbers;
import org.netmort.core.config.Field;
import org.netmort.core.page.Document;
import org.netmort.core.page.Prose;
import org.netmort.core.page.Section;
import org.netmort.core.page.Table;
import org.netmort.core.page.TableColumns;
import org.netmort.instrument.household.HouseholdAnswers;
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
        findings.households().forEach(each -> text.append(new SmartSection(findings, each).plainText()));
        first(1, models()).stream()
                .filter(each -> each.rivals().outcome().candidates().size() > 1)
                .forEach(each -> text.append(each.table().plainText()).append('\n'));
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
        Headline.leadProbabilities(findings).stream()
                .limit(1)
                .forEach(row -> rates.openGroup(row.key()).ifPresent(warnings::add));
        addLacking(warnings, "estimate", row -> !Double.isFinite(row.estimate()));
        if (findings.methods().bootstrap() > 0) {
            addLacking(warnings, "interval", row -> Double.isFinite(row.estimate()) && !Double.isFinite(row.upper()));
        }
        return warnings;
    }

    private void addLacking(List<String> warnings, String what, Predicate<Estimate> lacks) {
        List<Estimate> rows = findings.estimates().rows();
        List<Estimate> lacking = where(rows, lacks);
        if (!lacking.isEmpty()) {
            warnings.add(lacking.size() + " of the " + rows.size() + " rows have no " + what + ". The first is "
                    + named(lacking.get(0)) + ". " + lacking.get(0).note());
        }
    }

    public Document document() {
        Document page =
                new Document(findings.loaded().title()).subtitle(subtitle()).finding(Headline.of(findings));
        warnings().forEach(page.opening()::warning);
        page.section("Estimates").table(rates.summary()).details("Notes on single rows", notes());
        rates.addCrudeRates(page.section("Crude death rates"));
        findings.households().forEach(each -> new SmartSection(findings, each).add(page));
        Section models = page.section("The choice of model");
        models().forEach(each -> each.add(models));
        rates.addByAge(page.section("Death rates by age and sex"));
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

    private List<ModelsSection> models() {
        return mapped(findings.loaded().rivalModels(), rivals -> new ModelsSection(rivals, findings.methods()));
    }

    private String subtitle() {
        return "Estimates from "
                + findings.datasets().stream()
                        .map(dataset -> size(dataset.survey()))
                        .collect(Collectors.joining(", and "));
    }

    /** A survey's size in words. */
    public static String size(Survey survey) {
        Optional<String> own =
                survey.answers().size() == 1 ? survey.answers().get(0).size() : Optional.empty();
        if (own.isPresent()) {
            return own.get();
        }
        int clusters = survey.design().stratumOfCluster().length;
        boolean households =
                !survey.answers().isEmpty() && survey.answers().stream().allMatch(HouseholdAnswers.class::isInstance);
        return Numbers.count(survey.size())
                + (households ? " households" : " respondents")
                + (clusters == survey.size() ? "" : " in " + Prose.count(clusters, "cluster"));
    }

    private Table notes() {
        List<Estimate> noted =
                where(findings.estimates().rows(), row -> !row.note().isEmpty());
        return TableColumns.over(grouped(noted, Estimate::note).values())
                .text("Note", rows -> rows.get(0).note())
                .text(
                        "Rows",
                        rows -> String.join("; ", mapped(first(MOST_NAMED, rows), EstimateReport::named))
                                + when(rows.size() > MOST_NAMED, "; and " + (rows.size() - MOST_NAMED) + " more"))
                .table("")
                .limit(MOST_NOTES, FindingsWriter.ESTIMATES);
    }

    private static String named(Estimate row) {
        return RowNames.method(row.key()) + ": " + RowNames.heading(row.key());
    }

    private void sample(Section section) {
        Table table = TableColumns.over(findings.estimates().weights())
                .text("Survey", Estimates.Weights::dataset)
                .text("Weighting", Estimates.Weights::weighting)
                .number("Interviews", each -> Numbers.count(each.respondents()))
                .number("Effective size", each -> Numbers.count(each.effectiveSize()))
                .number("Design effect of weights", each -> Numbers.three(each.respondents() / each.effectiveSize()))
                .table("Weightings");
        section.table(table.note("The effective size is Kish's. It allows for unequal weights, and not for clusters."));
        Methods methods = findings.methods();
        if (!models().isEmpty()) {
            section.paragraph(
                    "A model's interval is its profile-likelihood interval, widened for any sampling of villages.");
        }
        if (methods.bootstrap() > 0
                && models().size() < findings.estimates().rows().size()) {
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
