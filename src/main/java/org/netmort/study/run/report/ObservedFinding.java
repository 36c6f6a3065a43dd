package org.netmort.study.run.report;

import static org.netmort.core.Lists.mapped;
import static org.netmort.core.Lists.where;
import static org.netmort.core.page.Prose.when;

import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.stream.IntStream;
import org.netmort.core.Numbers;
import org.netmort.core.page.Prose;
import org.netmort.study.run.report.Observed.Fit;
import org.netmort.study.wording.Amounts;

/** The finding's words on what could give a real study's rates. */
final class ObservedFinding {
    static final String CAVEAT =
            "This shows what is possible, not what happened: the real survey may have erred in ways, or by amounts, that this run does not try.";

    private ObservedFinding() {}

    static String of(RunOutline outline) {
        Observed observed = outline.observed();
        if (observed.fits().isEmpty()) {
            return "";
        }
        String rates =
                (observed.rates().size() == 2 ? "both " : observed.rates().size() > 2 ? "all of " : "")
                        + Prose.list(mapped(
                                observed.rates(), rate -> Numbers.full(rate.cdr()) + " by " + Observed.label(rate)));
        List<Fit> possible = observed.possible();
        Fit closest = observed.fits().get(0);
        if (possible.isEmpty()) {
            return (outline.isSweep()
                            ? "None of the " + Prose.count(observed.fits().size(), "condition") + " is"
                            : "This scenario is not")
                    + " likely to give " + rates + ". "
                    + (outline.isSweep() ? "The closest, with " + outline.settings(closest.condition()) + "," : "It")
                    + " gives " + means(closest) + " on average. " + CAVEAT;
        }
        String lead = (outline.isSweep()
                        ? "Of " + Prose.count(observed.fits().size(), "condition") + ", "
                                + Numbers.count(possible.size())
                        : "This scenario")
                + " could give " + rates + ", with a true rate of " + truths(possible) + " per 10,000 person-days.";
        DoubleSummaryStatistics tried =
                observed.fits().stream().mapToDouble(Fit::truth).summaryStatistics();
        boolean edge = tried.getMin() < tried.getMax()
                && possible.stream().anyMatch(fit -> fit.truth() <= tried.getMin() || fit.truth() >= tried.getMax());
        return Prose.sentences(
                lead, edge ? "That reaches the edge of the true rates tried, so others may fit too." : "", CAVEAT);
    }

    /** The bias that each method must have had. */
    static String errors(RunOutline outline) {
        List<Fit> possible = outline.observed().possible();
        List<String> biases = IntStream.range(0, outline.observed().rates().size())
                .mapToObj(i -> mapped(possible, fit -> fit.lines().get(i)))
                .map(lines -> Prose.span(lines, ResultLine::bias, Amounts::signed) + " for "
                        + lines.get(0).method())
                .toList();
        List<String> settings = mapped(outline.keys(), key -> {
            List<String> found = mapped(possible, fit -> RunOutline.value(fit.condition(), key));
            List<String> values = mapped(where(outline.values(key), found::contains), Prose::clipped);
            return outline.name(key) + " = " + Prose.list(values, 8);
        });
        String there =
                " The settings found there, though not in every combination, are: " + String.join("; ", settings);
        return "Where the observed rates are possible, the bias is " + Prose.list(biases) + "."
                + when(outline.isSweep(), there + ".");
    }

    private static String means(Fit fit) {
        return Prose.list(mapped(fit.lines(), line -> rate(line.mean())));
    }

    static String rate(double value) {
        return Numbers.significant(value, 2);
    }

    static String truths(List<Fit> fits) {
        return Prose.span(fits, Fit::truth, ObservedFinding::rate);
    }
}
