package org.netmort.study.run.report;

import static org.netmort.core.Lists.where;
import static org.netmort.core.page.Prose.when;

import java.util.Collections;
import java.util.List;
import org.netmort.core.Numbers;
import org.netmort.core.page.Axis;
import org.netmort.core.page.ChartSeries;
import org.netmort.core.page.Figure;
import org.netmort.core.page.Plot;
import org.netmort.core.page.Section;
import org.netmort.core.page.Table;
import org.netmort.core.page.TableColumns;
import org.netmort.demography.AgeRange;
import org.netmort.survey.Diagnostics;

/** Shows the checks on a survey's answers that need no truth. Real and simulated surveys get the same ones. */
public final class DiagnosticsSection {
    private static final int MOST_ROWS = 60;

    private DiagnosticsSection() {}

    /** Appends every check, the counts of exclusions included. */
    public static void add(Section section, Diagnostics diagnostics) {
        addChecks(section, diagnostics);
        addExclusions(section, diagnostics.exclusions());
    }

    /** Appends the checks on each network and each set of sibling histories. */
    public static void addChecks(Section section, Diagnostics diagnostics) {
        Table yields = new Table("Deaths reported for each interview, unweighted")
                .text("Network")
                .numbers("Interviews", "Any age", "In the age groups");
        for (Diagnostics.Network each : diagnostics.networks()) {
            yields.row(
                    each.name(),
                    Numbers.count(each.interviews()),
                    Numbers.three(each.deathsPerInterview()),
                    Double.isNaN(each.deathsInAgeGroupsPerInterview())
                            ? ""
                            : Numbers.three(each.deathsInAgeGroupsPerInterview()));
        }
        section.tableIfAny(yields);
        for (Diagnostics.Network network : diagnostics.networks()) {
            if (network.holdOuts().stream().anyMatch(group -> Double.isFinite(group.estimate()))) {
                holdOuts(section, network);
            }
            heaping(section, network.name(), network.heaping());
        }
    }

    /** Appends a table of the counts that are not zero, or a line saying that all are. */
    public static void addExclusions(Section section, List<Diagnostics.Exclusion> exclusions) {
        Table table = TableColumns.over(where(exclusions, each -> each.count() > 0))
                .text("Source", Diagnostics.Exclusion::source)
                .text("What", Diagnostics.Exclusion::what)
                .number("Count", each -> Numbers.count(each.count()))
                .text("Treatment", Diagnostics.Exclusion::treatment)
                .table("Answers that were left out or altered");
        section.tableIfAny(table).paragraph(when(table.isEmpty(), "No answer was left out or altered."));
    }

    private static void holdOuts(Section section, Diagnostics.Network network) {
        List<Diagnostics.HoldOut> groups = network.holdOuts();
        section.subheading("Known populations: " + network.name())
                .paragraph(
                        "Each group of known size is left out in turn and estimated from the others, as if it were the deaths. "
                                + HoldOutFinding.of(groups));
        ChartSeries points = ChartSeries.points("");
        groups.forEach(group -> points.add(group.size(), group.estimate()));
        Table table = TableColumns.over(groups)
                .text("Group", Diagnostics.HoldOut::group)
                .number("Known size", group -> Numbers.count(group.size()))
                .number("Estimate", group -> Numbers.count(group.estimate()))
                .number("Ratio", group -> Numbers.three(group.estimate() / group.size()))
                .number("Mean answer", group -> Numbers.three(group.meanReports()))
                .table("")
                .limit(MOST_ROWS, "holdout.csv");
        Plot sizes = new Plot(Axis.log("Known size"), Axis.log("Estimated size"));
        section.figures(
                        new Figure(
                                sizes.add(points).diagonal("Agreement"),
                                "Each known population, estimated from the others.",
                                "Estimated against known sizes of " + groups.size() + " groups"),
                        degrees(network))
                .details("The hold-out estimates", table);
    }

    private static Figure degrees(Diagnostics.Network network) {
        Plot plot = new Plot(
                Axis.categories("Respondent's age"),
                Axis.linear("Ties to the frame").including(0));
        plot.points(network.degrees(), Diagnostics.Degree::sex, (series, cell) -> {
            List<Double> without = where(cell.withoutGroup(), Double::isFinite);
            series.add(
                    AgeRange.of(cell.ageFrom(), cell.ageTo()).label(),
                    cell.degree(),
                    without.isEmpty() ? Double.NaN : Collections.min(without),
                    without.isEmpty() ? Double.NaN : Collections.max(without));
        });
        return new Figure(
                plot, "Mean degree. Bars span the values with any one group left out.", "Mean degree by age and sex");
    }

    private static void heaping(Section section, String name, Diagnostics.Heaping heaping) {
        List<Integer> counts = heaping.deathsByAge();
        if (!Double.isFinite(heaping.whipple())) {
            return;
        }
        ChartSeries all = ChartSeries.line("All ages");
        ChartSeries round = ChartSeries.points("Ages ending in 0 or 5");
        for (int age = 0; age < counts.size(); age++) {
            all.add(age, counts.get(age));
            if (age % 5 == 0) {
                round.add(age, counts.get(age));
            }
        }
        Plot plot = new Plot(
                Axis.linear("Age at death"), Axis.linear("Reported deaths").including(0));
        section.subheading("Ages at death: " + name)
                .paragraph(HeapingFinding.of(heaping).sentence())
                .figure(new Figure(
                        plot.add(all).add(round),
                        "Reported deaths by single year of age, unweighted.",
                        "Counts of reported deaths by age at death"));
    }
}
