package org.netmort.report;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.regex.Pattern;
import org.netmort.demography.Quantity;
import org.netmort.demography.RowKey;
import org.netmort.io.Numbers;
import org.netmort.io.page.Axis;
import org.netmort.io.page.Cell;
import org.netmort.io.page.Figure;
import org.netmort.io.page.Plot;
import org.netmort.io.page.Section;
import org.netmort.io.page.Series;
import org.netmort.io.page.Table;
import org.netmort.run.ConditionResult;
import org.netmort.scenario.Scenario;

/** Ranks the methods that estimate one quantity, and finds the interviews that each needs to match the best. */
record Ranking(List<Line> lines) {
    private static final int MOST_TABLES = 6;
    private static final int MOST_ROWS = 30;

    /** One ranking for each summary quantity that several methods give, headline quantities first. */
    static List<Ranking> of(ConditionResult condition) {
        List<Line> lines = Line.overall(condition)
                .filter(line -> line.key().quantity().isProbability()
                        || line.key().quantity() == Quantity.CDR
                        || (line.key().quantity() == Quantity.DEATHS
                                && line.key().sex() == null))
                .filter(line -> line.performance().n() > 1 && Double.isFinite(rmse(line)))
                .sorted(Comparator.comparing(
                        (Line line) -> line.key().quantity() != Quantity.Q45_15 && !line.isCrude()))
                .toList();
        return Line.group(
                        lines,
                        line -> line.key().withEstimator("").withNetwork("").withWeighting(""))
                .values()
                .stream()
                .filter(own -> own.size() > 1)
                .map(own -> new Ranking(own.stream()
                        .sorted(Comparator.comparingDouble(Ranking::rmse))
                        .toList()))
                .toList();
    }

    private static double rmse(Line line) {
        return line.performance().rmse().value();
    }

    Line best() {
        return lines.get(0);
    }

    /** Takes the two errors to be independent. Methods that share surveys vary together, so this errs towards a tie. */
    boolean ties(Line line) {
        return rmse(line) - rmse(best())
                <= Math.hypot(
                        line.margin(line.performance().rmse()),
                        best().margin(best().performance().rmse()));
    }

    /** The mean interviews behind a row: those of its own survey, and of those only its arm's share. */
    static double interviews(Line line) {
        Scenario scenario = line.condition().scenario();
        String dataset =
                switch (line.interview()) {
                    case HOUSEHOLD -> "household-survey";
                    case SIBLINGS -> scenario.survey().siblingSurvey() == null ? "survey" : "sibling-survey";
                    case NETWORK -> "survey";
                };
        double all = line.condition().sampleSizes().stream()
                .filter(size -> size.dataset().equals(dataset))
                .mapToDouble(ConditionResult.SampleSize::respondents)
                .findFirst()
                .orElse(Double.NaN);
        List<String> arms = scenario.survey().experiment();
        List<String> asked = List.of(line.key().network().split(Pattern.quote(RowKey.PLUS), -1));
        return dataset.equals("survey") && arms.containsAll(asked) ? all * asked.size() / arms.size() : all;
    }

    /**
     * Infinite when the bias alone is too large. The lasting bias is the estimand's, which has no Monte Carlo error;
     * the rest of the mean squared error is taken to fall in proportion to the interviews.
     */
    double needed(Line line) {
        if (rmse(line) <= rmse(best())) {
            return interviews(line);
        }
        double lasting = Double.isFinite(line.target().estimand())
                ? line.target().estimand() - line.truth()
                : line.performance().bias().value();
        double room = best().performance().mse().value() - lasting * lasting;
        return room <= 0
                ? Double.POSITIVE_INFINITY
                : interviews(line) * (line.performance().mse().value() - lasting * lasting) / room;
    }

    /** To two digits, upward: the figure is no more exact than that. */
    private static String rounded(double interviews) {
        if (!Double.isFinite(interviews) || interviews <= 0) {
            return "";
        }
        double unit = Math.max(1, Math.pow(10, Math.floor(Math.log10(interviews)) - 1));
        return Numbers.count(Math.ceil(interviews / unit - 1e-9) * unit);
    }

    private boolean outgrows(Line line) {
        return needed(line) > line.condition().census().people().alive();
    }

    /** The first ranking in full, and the winner for the other sex. Empty when nothing is ranked. */
    static String finding(Outline outline) {
        List<Ranking> rankings = of(outline.focus());
        if (rankings.isEmpty()) {
            return "";
        }
        RowKey first = rankings.get(0).best().key();
        if (outline.isSweep()) {
            return wins(outline, first);
        }
        return Words.sentences(
                rankings.get(0).sentence(),
                rankings.stream()
                        .skip(1)
                        .filter(other -> other.best().key().quantity() == first.quantity()
                                && other.best().key().ages().equals(first.ages()))
                        .findFirst()
                        .map(other -> "For " + Words.people(other.best().key().sex()) + ", the lowest error is that of "
                                + other.best().approach().label()
                                + (other.ties(other.lines.get(1)) ? ", though not beyond Monte Carlo error." : "."))
                        .orElse(""));
    }

    /** Over a sweep no one condition stands for the rest, so the wins are counted. */
    private static String wins(Outline outline, RowKey quantity) {
        List<Ranking> all = outline.run().conditions().stream()
                .flatMap(condition -> of(condition).stream())
                .filter(ranking -> Words.what(ranking.best().key()).equals(Words.what(quantity)))
                .toList();
        List<String> winners = Line.group(all.stream().map(Ranking::best).toList(), Line::approach).entrySet().stream()
                .sorted(Comparator.comparingInt(own -> -own.getValue().size()))
                .map(own -> own.getKey().label() + " in "
                        + Words.count(own.getValue().size(), "condition"))
                .toList();
        long close = all.stream()
                .filter(ranking -> ranking.ties(ranking.lines.get(1)))
                .count();
        return "For " + Words.what(quantity) + ", the lowest root mean squared error is that of "
                + Words.list(winners, 4) + "."
                + (close == 0
                        ? ""
                        : " In " + Words.count(close, "condition") + " the lead is within Monte Carlo error.");
    }

    private String sentence() {
        Line best = best();
        String lead = "For " + Words.what(best.key()) + ", "
                + best.approach().label() + " has the lowest root mean squared error: " + best.value(rmse(best))
                + ", from " + Numbers.count(interviews(best)) + " interviews.";
        List<Line> others = lines.subList(1, lines.size());
        List<String> level = others.stream()
                .filter(this::ties)
                .map(line -> line.approach().label())
                .toList();
        String tie = level.isEmpty() ? "" : "Monte Carlo error cannot separate it from " + Words.list(level, 2) + ".";
        List<Line> behind = others.stream().filter(line -> !ties(line)).toList();
        String next = behind.stream()
                .filter(line -> Double.isFinite(needed(line)))
                .findFirst()
                .map(line -> "To match it, " + line.approach().label() + " would need about " + rounded(needed(line))
                        + " interviews in place of " + Numbers.count(interviews(line))
                        + (outgrows(line) ? ", more than there are people." : "."))
                .orElse("");
        List<String> never = behind.stream()
                .filter(line -> Double.isInfinite(needed(line)))
                .map(line -> line.approach().label())
                .toList();
        return Words.sentences(
                lead,
                tie,
                next,
                never.isEmpty()
                        ? ""
                        : "Bias alone keeps " + Words.list(never, 2) + " from matching it at any sample size.");
    }

    Table table() {
        Table table = new Table(Words.heading(best().key()) + ": methods from the most to the least accurate")
                .numbers("Rank")
                .text("Method")
                .numbers("Truth", "Bias", "Standard error", "RMSE", "Interviews", "Needed to match the best")
                .limit(MOST_ROWS, "results.csv");
        for (int i = 0; i < lines.size(); i++) {
            Line line = lines.get(i);
            String rank = Integer.toString(i + 1);

            String needed = i == 0
                    ? ""
                    : Double.isInfinite(needed(line))
                            ? "never: too biased"
                            : rounded(needed(line)) + (outgrows(line) ? " †" : "");
            table.cells(
                    i == 0 ? Cell.best(rank) : Cell.of((ties(line) ? "≈ " : "") + rank),
                    Cell.of(line.approach().label() + (line.performance().failed() > 0 ? " ‡" : "")),
                    Cell.of(line.value(line.truth())),
                    Cell.of(Words.signed(line.bias())),
                    Cell.of(line.value(line.performance().empSe().value())),
                    Cell.of(withMargin(line)),
                    Cell.of(Numbers.count(interviews(line))),
                    Cell.of(needed));
        }
        String notes = Words.sentences(
                lines.stream().skip(1).anyMatch(this::ties) ? "≈ Within Monte Carlo error of the best." : "",
                lines.stream().anyMatch(line -> Double.isFinite(needed(line)) && outgrows(line))
                        ? "† More than the simulated population."
                        : "",
                lines.stream().anyMatch(line -> line.performance().failed() > 0)
                        ? "‡ Judged only on the surveys that gave an estimate."
                        : "");
        return notes.isEmpty() ? table : table.note(notes);
    }

    private static String withMargin(Line line) {
        return line.value(rmse(line)) + " ± "
                + Words.like(
                        line.key().quantity(), line.margin(line.performance().rmse()), rmse(line));
    }

    private Figure figure() {
        Series error = Series.bars("Root mean squared error");
        Series lasting = Series.points("Of which the estimand's bias").reference();
        for (Line line : lines.subList(0, Math.min(MOST_ROWS, lines.size()))) {
            double margin = line.margin(line.performance().rmse());
            error.add(line.approach().label(), rmse(line), Math.max(0, rmse(line) - margin), rmse(line) + margin);
            lasting.add(line.approach().label(), Math.abs(line.target().estimand() - line.truth()));
        }
        String what = Words.what(best().key());
        return new Figure(
                new Plot(Axis.categories(""), Axis.linear("Error in " + what))
                        .sideways()
                        .add(error.style(5))
                        .add(lasting),
                "The error of each method for " + what
                        + ", with its Monte Carlo margin. More interviews can shorten a bar only as far as its diamond.",
                "Root mean squared error of " + lines.size() + " methods; the lowest is "
                        + best().approach().label());
    }

    static void add(Section section, Outline outline) {
        List<Ranking> rankings = of(outline.focus());
        if (rankings.isEmpty()) {
            return;
        }
        section.paragraph(Words.sentences(
                outline.focusNote(),
                "Root mean squared error (RMSE) joins bias and sampling error. Each method is judged against the truth of its own period, and has the interviews of its own survey or arm; for the household estimator they are households.",
                "The interviews needed assume that the estimand's bias stays, and that the rest of the squared error falls in proportion as clusters are added. The figure is rough where the bias alone is nearly as large as the best error.",
                outline.focus().scenario().weighting().stream()
                                .anyMatch(spec -> spec.weighting().method().needsReference())
                        ? "A weighting's reference sample is not counted, and would have to grow too."
                        : ""));
        section.figure(rankings.get(0).figure());
        List<Ranking> shown = rankings.subList(0, Math.min(MOST_TABLES, rankings.size()));
        shown.stream().limit(2).forEach(ranking -> section.table(ranking.table()));
        section.details(
                "Rankings for other quantities",
                inner -> shown.stream().skip(2).forEach(ranking -> inner.table(ranking.table())));
        if (outline.isSweep()) {
            section.details("The most accurate method in each condition", winners(outline));
        }
    }

    private static Table winners(Outline outline) {
        Table table = new Table("")
                .text(outline.conditionHeadings().toArray(String[]::new))
                .text("Quantity", "Lowest RMSE")
                .numbers("RMSE", "Methods level with it")
                .limit(2 * MOST_ROWS, "results.csv");
        for (ConditionResult condition : outline.run().conditions()) {
            of(condition).stream().limit(2).forEach(ranking -> {
                Line best = ranking.best();
                List<String> cells = new ArrayList<>(outline.conditionCells(condition));
                cells.addAll(List.of(
                        Words.heading(best.key()),
                        best.approach().label(),
                        best.value(rmse(best)),
                        Long.toString(ranking.lines.stream()
                                .skip(1)
                                .filter(ranking::ties)
                                .count())));
                table.row(cells);
            });
        }
        return table;
    }
}
