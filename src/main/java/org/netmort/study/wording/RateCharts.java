package org.netmort.study.wording;

import static org.netmort.core.Lists.grouped;
import static org.netmort.core.Lists.mapped;
import static org.netmort.core.Lists.where;

import java.util.Comparator;
import java.util.List;
import java.util.function.Function;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.netmort.core.page.Axis;
import org.netmort.core.page.ChartSeries;
import org.netmort.core.page.Plot;
import org.netmort.core.page.Prose;
import org.netmort.demography.AgeRange;
import org.netmort.demography.RowKey;
import org.netmort.demography.Sex;
import org.netmort.demography.TargetDefinition;

/** The charts of death rates that simulated and real surveys share. */
public final class RateCharts {
    /** The most series that a chart can tell apart. */
    public static final int MOST_SERIES = 6;

    private RateCharts() {}

    /** A row's rate in a named series, with the ends of its bar, which may be missing. */
    public record Mark(String series, RowKey key, double rate, double lower, double upper) {
        public Mark(String series, RowKey key, double rate) {
            this(series, key, rate, Double.NaN, Double.NaN);
        }
    }

    /** An empty plot of crude rates, with a line at the threshold. */
    public static Plot crude(Axis across, double threshold, String label) {
        return new Plot(across, Axis.linear("Deaths " + RowNames.CDR_UNIT).including(0))
                .horizontalLine(threshold, label);
    }

    /** The age groups of some rows, the youngest first. */
    public static Axis ages(Sex sex, List<RowKey> rows) {
        Stream<AgeRange> ages =
                rows.stream().map(RowKey::ages).distinct().sorted(Comparator.comparingInt(AgeRange::from));
        return Axis.categories(
                Prose.capital(RowNames.people(sex)) + ", by age",
                ages.map(AgeRange::label).toList());
    }

    /** One sex's rates among {@code drawn}. The log scale covers {@code all}, so that several charts can share it. */
    public static Plot byAge(Sex sex, List<Mark> drawn, List<Mark> all, Function<String, ChartSeries> series) {
        double per = TargetDefinition.DEATH_RATE.shownPer();
        // A lower end near zero would stretch the log scale, so it runs off the edge.
        double floor = all.stream()
                        .mapToDouble(Mark::rate)
                        .filter(rate -> rate > 0)
                        .min()
                        .orElse(0)
                / 4;
        double[] range = all.stream()
                .flatMapToDouble(mark -> DoubleStream.of(mark.rate(), mark.lower(), mark.upper()))
                .filter(rate -> rate >= floor)
                .map(rate -> per * rate)
                .toArray();
        Axis across = ages(sex, where(mapped(drawn, Mark::key), key -> key.sex() == sex));
        Plot plot = new Plot(across, Axis.log("Deaths per 1,000 person-years").including(range));
        grouped(drawn, Mark::series).forEach((name, marks) -> {
            ChartSeries points = series.apply(name);
            for (Mark mark : where(marks, each -> each.key().sex() == sex)) {
                double lower = mark.lower() < floor ? 0 : mark.lower();
                points.add(mark.key().ages().label(), per * mark.rate(), per * lower, per * mark.upper());
            }
            plot.add(points);
        });
        return plot;
    }
}
