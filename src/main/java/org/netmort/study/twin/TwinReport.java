package org.netmort.study.twin;

import static org.netmort.core.Lists.mapped;
import static org.netmort.core.Lists.varies;
import static org.netmort.core.Lists.where;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import org.apache.commons.text.WordUtils;
import org.netmort.core.Numbers;
import org.netmort.core.page.Axis;
import org.netmort.core.page.ChartSeries;
import org.netmort.core.page.Document;
import org.netmort.core.page.Figure;
import org.netmort.core.page.Plot;
import org.netmort.core.page.Prose;
import org.netmort.core.page.Table;
import org.netmort.core.page.TableCell;
import org.netmort.core.page.TableColumns;
import org.netmort.core.table.CsvTable;
import org.netmort.study.estimate.StartingScenario;

/** A twin's files, and what the terminal shows of it. */
public final class TwinReport {
    private static final String TABLE = "twin.csv";
    private static final int COLUMNS = 100;
    private static final String NEUTRAL =
            "One survey cannot show how many deaths go unreported (τ) or are invented (η), or whether the dead had fewer"
                    + " ties (δ). The twin leaves these neutral, so it speaks of precision and says nothing of that bias."
                    + " Its surveys give this survey's rates on average; 'netmort run' shows how far its truth is from them.";

    private final Twin twin;
    private final List<Precision> summaries;

    public TwinReport(Twin twin) {
        this.twin = twin;
        summaries = where(twin.precisions(), Precision::isSummary);
    }

    /** Writes scenario.yaml, twin.csv and report.html. */
    public void write(Path folder) throws IOException {
        Files.writeString(folder.resolve(StartingScenario.FILE), twin.scenario());
        List<Likeness> rows = new ArrayList<>(twin.statistics());
        rows.addAll(mapped(twin.precisions(), Precision::estimated));
        rows.addAll(mapped(twin.precisions(), Precision::actualBeside));
        CsvTable.of(rows)
                .text("statistic", Likeness::statistic)
                .number("survey", Likeness::survey)
                .number("simulated", Likeness::simulated)
                .number("ratio", Likeness::ratio)
                .number("fitted", row -> row.fitted() ? 1 : 0)
                .number("simulated_low", Likeness::low)
                .number("simulated_high", Likeness::high)
                .write(folder.resolve(TABLE));
        document().writeHtml(folder.resolve("report.html"));
    }

    public List<String> warnings() {
        if (summaries.isEmpty()) {
            return List.of("The twin is untested: the survey has no standard error that rests on 5 deaths or more."
                    + " If the analysis has 'bootstrap: 0', raise it.");
        }
        return mapped(
                where(summaries, row -> !row.estimated().isInRange()),
                row -> row.what() + ", by " + row.method() + ": the twin's standard errors are "
                        + ratio(row.estimated().ratio()) + " times the survey's, which chance hardly explains. A plan"
                        + " made with it may ask for too " + (row.estimated().ratio() < 1 ? "few" : "many")
                        + " interviews.");
    }

    public String plainText() {
        return Prose.when(!summaries.isEmpty(), precision(summaries, "").plainText() + "\n")
                + findings().stream()
                        .map(text -> WordUtils.wrap(text.replaceAll(" \\([τηδ]\\)", ""), COLUMNS, "\n", false) + "\n\n")
                        .collect(Collectors.joining());
    }

    private List<String> findings() {
        List<Likeness> outside = where(twin.statistics(), row -> !row.isInRange());
        String test = summaries.isEmpty()
                ? "The twin could not be tested on the survey's standard errors."
                : "The twin's standard errors are "
                        + Prose.span(summaries, row -> row.estimated().ratio(), TwinReport::ratio)
                        + " times the survey's, relative to the estimates. None of them was fitted.";
        return List.of(
                test,
                "The twin matches " + (twin.statistics().size() - outside.size()) + " of the survey's "
                        + twin.statistics().size() + " other statistics."
                        + Prose.when(!outside.isEmpty(), " The report marks the rest."),
                NEUTRAL);
    }

    private Document document() {
        Document page = new Document("A twin of " + twin.title())
                .subtitle("Compared with " + Numbers.count(twin.surveys()) + " simulated surveys")
                .finding(findings());
        warnings().forEach(page.opening()::warning);
        if (!summaries.isEmpty()) {
            page.section("The test: precision")
                    .paragraph("A cv is a standard error over its estimate. Causes were fitted in the simulated world,"
                            + " and the cvs are what came of them. The survey's own cv is an estimate too, so it should"
                            + " lie in the twin's range, and need not equal the twin's mean.")
                    .table(precision(summaries, "The cv of the estimates: predicted"))
                    .figure(chart())
                    .details("Row by row", precision(where(twin.precisions(), row -> !row.isSummary()), ""));
        }
        page.section("The statistics")
                .paragraph("The same code measured the survey and each simulated one. A range holds the middle 95% of"
                        + " the simulated surveys. An excess variance is that beyond chance, over the square of the"
                        + " mean, so 0 means no clustering.")
                .table(statistics(false, "Predicted: nothing was fitted to these"))
                .table(statistics(true, "Fitted: agreement here is no test"));
        page.section("The causes")
                .paragraph("Each key is a mean of its default and of what the survey's statistics ask for, weighted by"
                        + " how well each is known. A weak statistic, such as the clustering of a few deaths, so leaves"
                        + " its key near the default.")
                .table(causes());
        page.section("The scenario")
                .paragraph("This is " + StartingScenario.FILE + ". It holds summaries of the survey, and no"
                        + " respondent's answers.")
                .code(twin.scenario());
        return page;
    }

    private static Table precision(List<Precision> rows, String caption) {
        return TableColumns.over(rows)
                .text("Quantity", Precision::what)
                .text("Method", Precision::method)
                .unlessConstant()
                .number("Survey's cv", row -> row.estimated().survey(), Numbers::percent)
                .number("Twin's cv", row -> row.estimated().simulated(), Numbers::percent)
                .number(
                        "Twin's range",
                        row -> Prose.span(row.estimated().low(), row.estimated().high(), Numbers::percent))
                .tonedNumber(
                        "Ratio",
                        row -> marked(row.estimated(), ratio(row.estimated().ratio())))
                .number("Actual", Precision::actual, Numbers::percent)
                .table(caption)
                .note("A cv is standard error over estimate. Actual is how much the twin's estimates really vary.");
    }

    private Figure chart() {
        boolean several = varies(summaries, Precision::method);
        ChartSeries simulated = ChartSeries.points("Twin, with its range");
        ChartSeries real = ChartSeries.points("Survey");
        for (Precision row : summaries) {
            String name = row.what() + Prose.when(several, ", " + row.method());
            Likeness cv = row.estimated();
            simulated.add(name, cv.simulated(), cv.low(), cv.high());
            real.add(name, cv.survey());
        }
        Plot plot = new Plot(Axis.categories(""), Axis.percent("Standard error over estimate"));
        return new Figure(plot.add(simulated).add(real).sideways(), "The survey's precision beside the twin's.");
    }

    private Table statistics(boolean fitted, String caption) {
        return TableColumns.over(where(twin.statistics(), row -> row.fitted() == fitted))
                .text("Statistic", Likeness::statistic)
                .tonedNumber("Survey", row -> marked(row, Numbers.three(row.survey())))
                .number("Twin", Likeness::simulated, Numbers::three)
                .number("Twin's range", row -> Prose.span(row.low(), row.high(), Numbers::three))
                .table(caption)
                .note("Marked: outside the range, and more than 5% from the twin's mean.");
    }

    private Table causes() {
        return TableColumns.over(where(twin.keys(), FittedKey::isWritten))
                .text("Key", FittedKey::key)
                .number("Value", key -> Numbers.given(key.value()) + Prose.when(key.isAtLimit(), " (its limit)"))
                .number("Default", FittedKey::usual, Numbers::given)
                .number("Survey's weight", key -> Math.round(100 * key.evidence()) + "%")
                .text("Fitted to", key -> String.join("; ", key.statistics()))
                .table("The keys that were fitted");
    }

    private static TableCell marked(Likeness row, String text) {
        return row.isInRange() ? TableCell.of(text) : TableCell.warn(text);
    }

    private static String ratio(double value) {
        return Double.isFinite(value) ? String.format(Locale.ROOT, "%.2f", value) : "";
    }
}
