package org.netmort.study.validate;

import java.util.Arrays;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.netmort.core.Numbers;
import org.netmort.core.compute.Seed;
import org.netmort.core.config.Field;
import org.netmort.core.config.Key;
import org.netmort.demography.Sex;
import org.netmort.study.scenario.Scenario;
import org.netmort.world.population.People;
import org.netmort.world.population.Population;

/** Women's living kin, against a model of kinship that simulates nobody. */
record KinCounts(
        @Key(doc = "Its words.", inline = true) Chapter chapter,
        @Key(doc = "The size of each population.") int people,
        @Key(doc = "The gap allowed, as a share.") double shareAllowed,
        @Key(doc = "The least gap allowed, in kin.") double kinAllowed,
        @Key(doc = "The women's ages.") List<Integer> ages,
        @Key(doc = "The model's figures.") List<Expected> expected) {

    /** The mean numbers of living kin at each age, on one history. */
    record Expected(
            @Key(doc = "The history.") String demography,
            @Key(doc = "The year.") int year,
            @Key(doc = "Mothers.") List<Double> mother,
            @Key(doc = "Siblings.") List<Double> siblings,
            @Key(doc = "Children.") List<Double> children) {

        private List<Double> of(Relative relative) {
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

    Evidence examine(ValidationWorlds lab) {
        ChapterDraft draft = new ChapterDraft(chapter);
        for (Expected world : expected) {
            Families closed = families(lab, world, true);
            Families counted = families(lab, world, false);
            String name = world.demography + ", " + world.year;
            for (Relative relative : Relative.values()) {
                String kin = Field.word(relative);
                for (int age : ages) {
                    double due = world.of(relative).get(ages.indexOf(age));
                    double allowed = Math.max(kinAllowed, shareAllowed * due);
                    Comparison found = draft.compare(
                            "kin",
                            Comparison.mean(
                                    name + ", " + kin + " at " + age,
                                    closed.of(relative, age),
                                    due - allowed,
                                    due + allowed));
                    double unchecked =
                            Arrays.stream(counted.of(relative, age)).average().orElse(Double.NaN);
                    draft.table("kin")
                            .row(
                                    name,
                                    kin,
                                    Numbers.count(age),
                                    Numbers.three(due),
                                    Numbers.three(found.observed()),
                                    Numbers.three(unchecked));
                }
            }
        }
        return draft.finish();
    }

    private Families families(ValidationWorlds lab, Expected world, boolean closed) {
        Scenario scenario = lab.scenario(
                chapter.world(),
                List.of(
                        lab.people(people),
                        "population.demography=" + world.demography,
                        "population.closed=" + closed,
                        "period.last_interview=" + world.year + "-01-01"));
        Population population =
                Population.simulate(scenario.population(), scenario.period(), new Seed(scenario.seed()), lab.workers());
        int[] livingChildren = new int[population.people().count()];
        Arrays.stream(population.people().mother(), 0, population.living())
                .filter(mother -> mother != People.NOBODY)
                .forEach(mother -> livingChildren[mother]++);
        return new Families(population, livingChildren);
    }

    private record Families(Population population, int[] livingChildren) {
        /** For each woman within a year of this birthday. */
        double[] of(Relative relative, int age) {
            People all = population.people();
            int[] mothers = all.mother();
            IntToDoubleFunction count =
                    switch (relative) {
                        case MOTHER -> woman -> mothers[woman] != People.NOBODY && all.isAlive(mothers[woman]) ? 1 : 0;
                        case SIBLINGS ->
                            woman -> mothers[woman] == People.NOBODY ? 0 : livingChildren[mothers[woman]] - 1;
                        case CHILDREN -> woman -> livingChildren[woman];
                    };
            return IntStream.range(0, population.living())
                    .filter(p -> all.sex()[p] == Sex.FEMALE.code() && (all.age(p) == age || all.age(p) == age - 1))
                    .mapToDouble(count)
                    .toArray();
        }
    }
}
