package org.netmort.study.validate;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.netmort.core.Numbers;
import org.netmort.core.compute.Seed;
import org.netmort.core.page.Table;
import org.netmort.demography.Sex;
import org.netmort.study.scenario.Scenario;
import org.netmort.world.population.People;
import org.netmort.world.population.Population;

/** Women's living kin, against a model of kinship that simulates nobody. */
final class KinCounts {
    private static final int PEOPLE = 600_000;
    private static final double SHARE_ALLOWED = 0.05;
    private static final double KIN_ALLOWED = 0.05;
    private static final List<Integer> AGES = List.of(15, 30, 45, 60);

    // From DemoKin 1.0.3 (Iván Williams and colleagues, MIT licence): its two-sex model on the five-year rates of World
    // Population Prospects 2024 from 1950, for a woman of each exact age at the start of the year.
    private static final List<Expected> DEMOKIN = List.of(
            new Expected(
                    "rwanda-history",
                    2010,
                    List.of(0.876, 0.563, 0.308, 0.070),
                    List.of(4.338, 4.825, 4.119, 2.772),
                    List.of(0.0, 2.344, 4.809, 5.347)),
            new Expected(
                    "dr-congo-history",
                    2020,
                    List.of(0.917, 0.757, 0.456, 0.124),
                    List.of(4.675, 4.755, 3.898, 2.774),
                    List.of(0.0, 3.010, 5.311, 4.820)),
            new Expected(
                    "brazil-history",
                    2010,
                    List.of(0.978, 0.893, 0.631, 0.214),
                    List.of(2.175, 3.041, 3.848, 3.681),
                    List.of(0.0, 1.445, 2.410, 3.231)));

    private record Expected(
            String demography, int year, List<Double> mother, List<Double> siblings, List<Double> children) {
        List<Double> of(Relative relative) {
            return switch (relative) {
                case MOTHER -> mother;
                case SIBLINGS -> siblings;
                case CHILDREN -> children;
            };
        }
    }

    private enum Relative {
        MOTHER,
        SIBLINGS,
        CHILDREN
    }

    private final Population population;
    private final int[] livingChildren;

    private KinCounts(ValidationWorlds lab, Expected world, boolean closed) {
        Scenario scenario = lab.scenario(
                "population: {fertility_cv: 0, wealth: 0, frailty: 0}",
                List.of(
                        lab.people(PEOPLE),
                        "population.demography=" + world.demography,
                        "population.closed=" + closed,
                        "period.last_interview=" + world.year + "-01-01"));
        population =
                Population.simulate(scenario.population(), scenario.period(), new Seed(scenario.seed()), lab.workers());
        livingChildren = new int[population.people().count()];
        Arrays.stream(population.people().mother(), 0, population.living())
                .filter(mother -> mother != People.NOBODY)
                .forEach(mother -> livingChildren[mother]++);
    }

    static Evidence examine(ValidationWorlds lab) {
        List<Comparison> comparisons = new ArrayList<>();
        Table table = new Table("The mean number of a woman's living kin.")
                .text("History", "Kin")
                .numbers("Her age", "DemoKin", "netmort, closed", "netmort, with the UN's age structure");
        for (Expected world : DEMOKIN) {
            KinCounts closed = new KinCounts(lab, world, true);
            KinCounts counted = new KinCounts(lab, world, false);
            String name = world.demography + ", " + world.year;
            for (Relative relative : Relative.values()) {
                String kin = relative.name().toLowerCase(Locale.ROOT);
                for (int age : AGES) {
                    double expected = world.of(relative).get(AGES.indexOf(age));
                    double allowed = Math.max(KIN_ALLOWED, SHARE_ALLOWED * expected);
                    Comparison comparison = Comparison.mean(
                            name + ", " + kin + " at " + age,
                            closed.of(relative, age),
                            expected - allowed,
                            expected + allowed);
                    comparisons.add(comparison);
                    table.row(
                            name,
                            kin,
                            Numbers.count(age),
                            Numbers.three(expected),
                            Numbers.three(comparison.observed()),
                            Numbers.three(Arrays.stream(counted.of(relative, age))
                                    .average()
                                    .orElse(Double.NaN)));
                }
            }
        }
        Check check = new Check(
                new Check.Claim(
                        "Living kin",
                        "Women aged 15 to 60 have the living mothers, siblings and children that DemoKin expects on three countries' histories.",
                        "5%, or 0.05 kin, and chance.",
                        "DemoKin moves in whole years, which shifts its siblings by up to 3.3%, and was given five-year rates with no births before age 15.",
                        "a number of kin"),
                comparisons);
        return new Evidence(
                "Living kin",
                List.of(check),
                List.of(),
                section -> section.paragraph(
                                "DemoKin (Williams and colleagues) assumes one fertility schedule, independent deaths and no migration, so the check is made on closed populations with no wealth, frailty or spread of fertility. The last column is not checked: the UN counts more older Rwandans than its rates would leave, and netmort takes some of those women's children to live abroad.")
                        .table(table));
    }

    /** For each woman within a year of this birthday. */
    private double[] of(Relative relative, int age) {
        People people = population.people();
        int[] mothers = people.mother();
        IntToDoubleFunction count =
                switch (relative) {
                    case MOTHER -> woman -> mothers[woman] != People.NOBODY && people.isAlive(mothers[woman]) ? 1 : 0;
                    case SIBLINGS -> woman -> mothers[woman] == People.NOBODY ? 0 : livingChildren[mothers[woman]] - 1;
                    case CHILDREN -> woman -> livingChildren[woman];
                };
        return IntStream.range(0, population.living())
                .filter(p -> people.sex()[p] == Sex.FEMALE.code() && (people.age(p) == age || people.age(p) == age - 1))
                .mapToDouble(count)
                .toArray();
    }
}
