package org.netmort.study.testbed;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.netmort.core.compute.Seed;
import org.netmort.sampling.Sample;
import org.netmort.sampling.Sampler;
import org.netmort.survey.Dataset;
import org.netmort.survey.Design;
import org.netmort.survey.Survey;
import org.netmort.survey.WeightingPlan;

/** All the surveys of one condition: the main one, and the sibling and household surveys beside it. */
final class Surveys {
    private final World world;
    private final Designs designs;
    private final @Nullable Survey mainAnswers;
    private final @Nullable Survey siblingAnswers;
    private final @Nullable Survey rosters;
    final @Nullable MainSurvey main;

    Surveys(World world, Designs designs) {
        this.world = world;
        this.designs = designs;
        if (designs.main == null) {
            mainAnswers = null;
            main = null;
        } else {
            mainAnswers = world.askMain(false);
            main = new MainSurvey(world, mainAnswers, designs.main, designs.reference);
        }
        siblingAnswers = designs.siblings == null ? null : world.askSiblings(false);
        rosters = designs.households == null ? null : world.askHouseholds(false);
    }

    /** One replicate's samples. Any thread may draw. */
    List<Dataset> draw(Seed seed) {
        // Without a survey of their own, rosters come from the very households that the main survey visits.
        Sample homes = designs.households == null
                ? null
                : designs.households.draw(seed.at(designs.reference == null ? World.MAIN : World.HOUSEHOLDS));
        List<Dataset> datasets = new ArrayList<>();
        if (main != null) {
            datasets.add(main.draw(seed, homes));
        }
        if (siblingAnswers != null && designs.siblings != null) {
            Sample women = designs.siblings.draw(seed.at(World.SIBLINGS));
            datasets.add(plain(World.SIBLINGS, siblingAnswers.select(women.rows(), women.design())));
        }
        if (rosters != null && homes != null) {
            datasets.add(plain(World.HOUSEHOLDS, rosters.select(homes.rows(), homes.design())));
        }
        return datasets;
    }

    /** The censuses whose estimates are the estimands. */
    List<Dataset> expected() {
        List<Dataset> datasets = new ArrayList<>();
        if (main != null) {
            datasets.add(main.expected());
        }
        if (siblingAnswers != null) {
            datasets.add(plain(World.SIBLINGS, siblingAnswers));
        }
        if (rosters != null && designs.households != null) {
            datasets.add(plain(
                    World.HOUSEHOLDS, rosters.withDesign(expected(designs.households, rosters.size(), row -> 1))));
        }
        return datasets;
    }

    /** The censuses in which everybody counts once, with their real answers or with perfect ones. */
    List<Dataset> unweighted(boolean perfectly) {
        List<Dataset> datasets = new ArrayList<>();
        if (mainAnswers != null) {
            datasets.add(plain(
                    World.MAIN, MainSurvey.everyArm(perfectly ? world.askMain(true) : mainAnswers, world.scenario)));
        }
        if (siblingAnswers != null) {
            datasets.add(plain(World.SIBLINGS, perfectly ? world.askSiblings(true) : siblingAnswers));
        }
        if (rosters != null) {
            datasets.add(plain(World.HOUSEHOLDS, perfectly ? world.askHouseholds(true) : rosters));
        }
        return datasets;
    }

    static Design expected(Sampler sampler, int size, IntToDoubleFunction error) {
        double[] frequency =
                IntStream.range(0, size).mapToDouble(sampler::chance).toArray();
        return Design.census(
                IntStream.range(0, size)
                        .mapToDouble(row -> frequency[row] == 0 ? 0 : sampler.weight(row) * error.applyAsDouble(row))
                        .toArray(),
                frequency);
    }

    static Dataset plain(String name, Survey survey) {
        return new Dataset(name, survey, List.of(WeightingPlan.DESIGN));
    }
}
