package org.netmort.sampling;

import java.util.Arrays;
import java.util.List;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import org.netmort.core.compute.Rows;
import org.netmort.demography.Sex;
import org.netmort.sampling.WeightingSpec.Covariate;
import org.netmort.survey.Targets;
import org.netmort.survey.Variable;
import org.netmort.world.population.Geography;
import org.netmort.world.population.People;
import org.netmort.world.population.Population;

/** What a simulated survey records about its respondents, and the outside data that weights are fitted to. */
public final class Covariates {
    /** The quintiles of a standard normal. */
    private static final double[] FIFTHS = {-0.8416, -0.2533, 0.2533, 0.8416};

    private static final double[] AGES = {25, 45};

    private Covariates() {}

    public static Variable of(Covariate covariate, Population population, int[] persons) {
        People people = population.people();
        Geography geography = population.geography();
        IntUnaryOperator code =
                switch (covariate) {
                    case SEX -> p -> people.sex()[p];
                    case AGE_GROUP -> p -> level(AGES, people.age(p));
                    case AREA -> population::region;
                    case URBAN -> p -> geography.urban()[people.village()[p]] ? 1 : 0;
                    case WEALTH -> p -> level(FIFTHS, people.wealth()[p]);
                    case DISTANCE -> p -> (int) (3 * geography.remoteness()[people.village()[p]]);
                };
        return new Variable(
                covariate.label(),
                levels(covariate, geography.regions()),
                Arrays.stream(persons).map(code).toArray());
    }

    /** A covariate's categories, in a country of so many regions. */
    public static List<String> levels(Covariate covariate, int regions) {
        return switch (covariate) {
            case SEX -> List.of(Sex.FEMALE.label(), Sex.MALE.label());
            case AGE_GROUP -> List.of("under 25", "25 to 44", "45 and over");
            case AREA ->
                IntStream.range(0, regions).mapToObj(Geography::regionName).toList();
            case URBAN -> List.of("rural", "urban");
            case WEALTH -> List.of("poorest", "poorer", "middle", "richer", "richest");
            case DISTANCE -> List.of("near", "midway", "far");
        };
    }

    /** The area of every household. */
    public static Variable areaOfHouseholds(Population population) {
        return new Variable(
                Covariate.AREA.label(),
                regions(population.geography()),
                IntStream.range(0, population.householdCount())
                        .map(h -> population.geography().region()[population.villageOf(h)])
                        .toArray());
    }

    private static List<String> regions(Geography geography) {
        return levels(Covariate.AREA, geography.regions());
    }

    private static int level(double[] bounds, double value) {
        int level = 0;
        while (level < bounds.length && value >= bounds[level]) {
            level++;
        }
        return level;
    }

    /** What each row counts for in outside data that are wrong as a weighting says. They sum to the number of rows. */
    public static double[] tilts(WeightingSpec spec, List<Variable> variables) {
        double[] tilts = new double[variables.get(0).codes().length];
        Arrays.fill(tilts, 1);
        for (Variable variable : variables) {
            double error = spec.targetError().getOrDefault(variable.name(), 0.0);
            int steps = variable.levels().size() - 1;
            for (int row = 0; steps > 0 && row < tilts.length; row++) {
                tilts[row] *= 1 + error * (2.0 * variable.codes()[row] / steps - 1);
            }
        }
        double mean = Arrays.stream(tilts).average().orElseThrow();
        return Arrays.stream(tilts).map(tilt -> tilt / mean).toArray();
    }

    /** The rows' counts in every combination of levels that has any. */
    public static Targets targets(List<Variable> variables, double[] counts) {
        int combinations = variables.stream()
                .mapToInt(variable -> variable.levels().size())
                .reduce(1, Math::multiplyExact);
        double[] totals = new double[combinations];
        int[] example = new int[combinations];
        for (int row = 0; row < counts.length; row++) {
            int cell = 0;
            for (Variable variable : variables) {
                cell = cell * variable.levels().size() + variable.codes()[row];
            }
            totals[cell] += counts[row];
            example[cell] = row;
        }
        int[] present = IntStream.range(0, combinations)
                .filter(cell -> totals[cell] > 0)
                .toArray();
        return new Targets(
                variables.stream()
                        .map(variable -> variable.select(Rows.pick(example, present)))
                        .toList(),
                Rows.pick(totals, present));
    }

    public static Variable areaOfVillages(Population population) {
        return new Variable(
                Covariate.AREA.label(),
                regions(population.geography()),
                population.geography().region());
    }
}
