package org.netmort.study.validate;

import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.netmort.core.Numbers;
import org.netmort.demography.AgeRange;
import org.netmort.demography.Cell;
import org.netmort.demography.Cells;

/**
 * The figures of Feehan, Mahy and Salganik (2017) for one source of reports, from its Tables D.1, D.4 and D.5.
 *
 * @param rates per 1,000 person-years, for women and then men in ten-year groups from 15 to 64
 * @param q45 for women and then men
 */
record RwandaTables(String name, int respondents, double deathsPerInterview, List<Interval> rates, List<Interval> q45) {
    static final RwandaTables ACQUAINTANCE = new RwandaTables(
            "acquaintance",
            2236,
            1681.0 / 2259,
            intervals(
                    3.19, 2.12, 4.37, 2.97, 2.25, 3.82, 3.58, 2.43, 5.06, 5.82, 4.04, 8.07, 13.40, 9.30, 18.80, 3.96,
                    2.75, 5.59, 3.48, 2.58, 4.58, 7.97, 5.81, 10.54, 9.72, 7.17, 13.05, 20.69, 13.67, 31.73),
            intervals(0.19, 0.15, 0.23, 0.26, 0.22, 0.31));
    static final RwandaTables MEAL = new RwandaTables(
            "meal",
            2433,
            932.0 / 2404,
            intervals(
                    5.71, 3.65, 7.93, 4.08, 3.07, 5.28, 6.15, 3.53, 9.48, 8.03, 4.85, 12.42, 10.04, 6.48, 14.82, 4.30,
                    3.03, 5.80, 4.57, 3.27, 6.12, 7.48, 5.46, 9.79, 9.05, 5.37, 14.22, 15.40, 10.35, 22.93),
            intervals(0.24, 0.19, 0.30, 0.26, 0.21, 0.32));
    static final RwandaTables SIBLINGS = new RwandaTables(
            "siblings",
            13_671,
            1197.0 / 13_671,
            intervals(
                    1.78, 1.41, 2.18, 3.61, 3.04, 4.18, 5.73, 4.89, 6.67, 4.63, 3.47, 5.88, 10.62, 6.03, 16.03, 2.18,
                    1.79, 2.58, 3.58, 2.99, 4.20, 6.41, 5.44, 7.45, 9.23, 7.22, 11.39, 19.60, 12.04, 28.19),
            intervals(0.17, 0.15, 0.20, 0.28, 0.23, 0.32));
    static final double SIBLING_DEATHS_IN_A_YEAR = 124.0 / 13_671;

    /** The scale-up sizes of the two networks: Table H.1's mean answers, over the known populations' share of the people. */
    static final int ACQUAINTANCE_SIZE = 251;

    static final int MEAL_SIZE = 108;

    /** The cells of the published rates, in their order. */
    static final List<Cell> CELLS = new Cells(List.of(15, 25, 35, 45, 55, 65))
            .all().stream().filter(cell -> cell.ages().from() < 65).toList();

    /** An estimate and its 95% limits. */
    record Interval(double estimate, double lower, double upper) {
        double relativeWidth() {
            return (upper - lower) / estimate;
        }
    }

    private static List<Interval> intervals(double... triples) {
        return IntStream.range(0, triples.length / 3)
                .mapToObj(i -> new Interval(triples[3 * i], triples[3 * i + 1], triples[3 * i + 2]))
                .toList();
    }

    double perPersonYear(int cell) {
        return rates.get(cell).estimate / 1000;
    }

    /** The relative width that the rates' own intervals would give women's 45q15, if the cells erred independently. */
    double independentWidth() {
        double hazard = 0;
        double squares = 0;
        for (int c = 0; c < CELLS.size() / 2; c++) {
            int years = CELLS.get(c).ages().overlap(new AgeRange(15, 60));
            hazard += years * perPersonYear(c);
            squares += StrictMath.pow(years * perPersonYear(c) * rates.get(c).relativeWidth(), 2);
        }
        return Math.sqrt(squares) / StrictMath.expm1(hazard);
    }

    /** The setting that makes these rates the truth. */
    String mortality() {
        return IntStream.range(0, CELLS.size())
                .mapToObj(c -> "{sex: " + CELLS.get(c).sex().label() + ", age_from: "
                        + CELLS.get(c).ages().from() + ", age_to: "
                        + CELLS.get(c).ages().to() + ", rate: " + Numbers.full(perPersonYear(c)) + "}")
                .collect(Collectors.joining(", ", "population.mortality={override: [", "]}"));
    }
}
