package org.netmort.study.run.report;

import static org.netmort.core.Lists.first;
import static org.netmort.core.Lists.grouped;
import static org.netmort.core.page.Prose.when;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Stream;
import org.netmort.core.page.ChartSeries;
import org.netmort.core.page.Figure;
import org.netmort.core.page.Prose;
import org.netmort.core.page.Section;
import org.netmort.demography.Sex;
import org.netmort.study.wording.RateCharts;
import org.netmort.study.wording.RowNames;

/** Estimated against true death rates, by age and sex. */
final class RatesSection {
    private static final int MOST_WINDOWS = 3;

    /** No method's label is empty. */
    private static final String TRUTH = "";

    private RatesSection() {}

    /** Sibling histories look back over a window of their own, so they have a truth of their own. */
    private static String window(ResultLine line) {
        return line.histories()
                .map(network -> "sibling histories over " + Prose.count(network.windowMonthsOrDefault(), "month"))
                .orElse("the reference period");
    }

    static void add(Section section, RunOutline outline) {
        Map<String, List<ResultLine>> windows = grouped(ResultLine.ratesByAge(outline.focus()), RatesSection::window);
        windows.values().removeIf(own -> own.stream().noneMatch(ResultLine::hasEstimate));
        if (windows.isEmpty()) {
            return;
        }
        section.paragraph(Prose.sentences(
                outline.focusNote(),
                "The truth is counted from the simulated life histories. Points are means over the surveys, and bars reach 1.96 standard deviations to either side: about 95% of single surveys fall within them.",
                when(
                        windows.size() > MOST_WINDOWS,
                        "Only " + MOST_WINDOWS + " of " + windows.size()
                                + " periods are drawn; results.csv has them all.")));
        for (var window : first(MOST_WINDOWS, windows.entrySet())) {
            if (windows.size() > 1) {
                section.subheading(Prose.capital(window.getKey()));
            }
            List<ResultLine> lines = window.getValue();
            section.figures(Stream.of(Sex.values())
                    .filter(sex -> lines.stream().anyMatch(line -> line.key().sex() == sex && line.hasEstimate()))
                    .map(sex -> figure(lines, sex))
                    .toList());
        }
    }

    private static Figure figure(List<ResultLine> lines, Sex sex) {
        List<RateCharts.Mark> marks = new ArrayList<>();
        for (List<ResultLine> same : grouped(lines, ResultLine::heading).values()) {
            marks.add(new RateCharts.Mark(TRUTH, same.get(0).key(), same.get(0).truth()));
        }
        for (ResultLine line : RunOutline.chartable(lines)) {
            marks.add(new RateCharts.Mark(line.method(), line.key(), line.mean(), line.low(), line.high()));
        }
        Function<String, ChartSeries> series =
                name -> name.equals(TRUTH) ? ChartSeries.line("Truth").reference() : ChartSeries.points(name);
        String what = "Estimated and true death rates of " + RowNames.people(sex);
        return new Figure(
                RateCharts.byAge(sex, marks, marks, series),
                what + ", on a log scale." + RunOutline.uncharted(lines),
                what + " by age");
    }
}
