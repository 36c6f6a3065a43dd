package org.netmort.survey;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.function.IntPredicate;
import java.util.function.IntUnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.netmort.demography.Days;

/** Counts what estimators leave out or alter of one source: among the rows that were asked, or the entries of their rosters. */
public final class Exclusions {
    public static final String NOT_BY_AGE = "left out of rates by age";
    public static final String NOT_IN_CRUDE = "left out of crude rates, with their deaths";

    private final Survey survey;
    private final String source;
    private final IntPredicate asked;
    private final int[] start;
    private final List<Diagnostics.Exclusion> found = new ArrayList<>();

    /** Picks entries of the rosters. */
    public interface EntryTest {
        boolean test(int row, int entry);
    }

    /** Row r's entries are {@code start[r]} up to {@code start[r + 1]}. */
    public Exclusions(Survey survey, String source, IntPredicate asked, int[] start) {
        this.survey = survey;
        this.source = source;
        this.asked = asked;
        this.start = start;
    }

    public List<Diagnostics.Exclusion> list() {
        return found;
    }

    public void sum(String what, String treatment, IntUnaryOperator ofRow) {
        long count = IntStream.range(0, survey.size())
                .filter(asked)
                .map(ofRow)
                .asLongStream()
                .sum();
        found.add(new Diagnostics.Exclusion(source, what, treatment, count));
    }

    public void rows(String what, String treatment, IntPredicate test) {
        sum(what, treatment, row -> test.test(row) ? 1 : 0);
    }

    public void entries(String what, String treatment, EntryTest test) {
        sum(what, treatment, row -> {
            int count = 0;
            for (int entry = start[row]; entry < start[row + 1]; entry++) {
                count += test.test(row, entry) ? 1 : 0;
            }
            return count;
        });
    }

    /** What a crude death rate makes of the dates of interviews, and of the entries who died. */
    public void dates(Methods methods, IntPredicate died, int[] day) {
        if (survey.background().recallStart() == Days.UNKNOWN) {
            return;
        }
        int[] interview = survey.respondents().interviewDay();
        rows(
                "interviews with no date after the recall start",
                NOT_IN_CRUDE,
                row -> interview[row] <= survey.recallStart(row));
        entries(
                "deaths dated before the recall period",
                "left out of crude rates",
                (row, d) -> interview[row] > survey.recallStart(row)
                        && died.test(d)
                        && Days.isBefore(day[d], survey.recallStart(row)));
        entries(
                "deaths dated after their interview",
                "counted as inside the recall period",
                (row, d) -> interview[row] > survey.recallStart(row) && died.test(d) && day[d] > interview[row]);
        if (methods.by().contains(Methods.Breakdown.MONTH)) {
            entries(
                    "deaths with no date",
                    "left out of rates by month",
                    (row, d) -> died.test(d) && day[d] == Days.UNKNOWN);
        }
    }

    static List<Diagnostics.Exclusion> ofDesign(Survey survey, Methods methods) {
        Exclusions counter = new Exclusions(survey, "design", row -> true, new int[0]);
        counter.rows(
                "respondents with a weight of zero",
                "left out, unless the weighting is none",
                row -> survey.design().weights()[row] == 0);
        Map<Integer, Long> clusters = Arrays.stream(survey.design().stratumOfCluster())
                .boxed()
                .collect(Collectors.groupingBy(s -> s, Collectors.counting()));
        long lonely = survey.size() == 1
                ? 0
                : clusters.values().stream().filter(count -> count == 1).count();
        counter.found.add(
                new Diagnostics.Exclusion("design", "strata with one cluster", "held fixed in resamples", lonely));
        Variable area = survey.respondents().area();
        if (area != null && methods.by().contains(Methods.Breakdown.AREA)) {
            counter.rows("respondents with no area", "left out of rates by area", row -> area.codes()[row] < 0);
        }
        return counter.found;
    }
}
