package org.netmort.study.run.report;

import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.stream.Collectors;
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
                        + Prose.list(observed.rates().stream()
                                .map(rate -> Numbers.full(rate.cdr()) + " by " + Observed.label(rate))
                                .toList());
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

        return "Where the observed rates are possible, the bias is "
                + Prose.list(IntStream.range(0, outline.observed().rates().size())
                        .mapToObj(i -> Prose.span(
                                        possible.stream()
                                                .mapToDouble(fit ->
                                                        fit.lines().get(i).bias()),
                                        Amounts::signed)
                                + " for "
                                + possible.get(0).lines().get(i).approach().label())
                        .toList())
                + "."
                + (outline.isSweep()
                        ? " The settings found there, though not in every combination, are: "
                                + outline.keys().stream()
                                        .map(key -> outline.name(key) + " = "
                                                + Prose.list(
                                                        outline.values(key).stream()
                                                                .filter(value -> possible.stream()
                                                                        .anyMatch(fit -> RunOutline.value(
                                                                                        fit.condition(), key)
                                                                                .equals(value)))
                                                                .map(Prose::clipped)
                                                                .toList(),
                                                        8))
                                        .collect(Collectors.joining("; "))
                                + "."
                        : "");
    }

    private static String means(Fit fit) {
        return Prose.list(fit.lines().stream().map(line -> rate(line.mean())).toList());
    }

    static String rate(double value) {
        return Numbers.significant(value, 2);
    }

    static String truths(List<Fit> fits) {
        return Prose.span(fits.stream().mapToDouble(Fit::truth), ObservedFinding::rate);
    }
}
