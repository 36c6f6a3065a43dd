package org.netmort.study.validate;

import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.netmort.core.Numbers;
import org.netmort.core.config.Key;
import org.netmort.demography.AgeRange;
import org.netmort.demography.Cell;
import org.netmort.demography.Cells;

/**
 * The figures of Feehan, Mahy and Salganik (2017) for one source of reports, and a scenario that copies its survey.
 *
 * @param size a network's scale-up size: Table H.1's mean answers, over the known populations' share of the people
 * @param rates per 1,000 person-years, for women and then men in ten-year groups from 15 to 64
 * @param q45 for women and then men
 */
record RwandaTables(
        @Key(doc = "Its name in the scenario.") String network,
        @Key(doc = "The scenario.") String world,
        @Key(doc = "From Table H.1.", def = "0") int size,
        @Key(doc = "From Table D.4.") double deaths,
        @Key(doc = "From Table D.4.") double interviews,
        @Key(doc = "From Table D.1.") List<Published.Interval> rates,
        @Key(doc = "From Table D.5.") List<Published.Interval> q45) {
    /** The cells of the published rates, in their order. */
    static final List<Cell> CELLS = new Cells(List.of(15, 25, 35, 45, 55, 65))
            .all().stream().filter(cell -> cell.ages().from() < 65).toList();

    double perPersonYear(int cell) {
        return rates.get(cell).estimate() / 1000;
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
