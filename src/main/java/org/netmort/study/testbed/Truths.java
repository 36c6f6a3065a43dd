package org.netmort.study.testbed;

import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.function.ToDoubleFunction;
import org.jspecify.annotations.Nullable;
import org.netmort.demography.AgeRange;
import org.netmort.demography.Cell;
import org.netmort.demography.RowKey;
import org.netmort.demography.Sex;
import org.netmort.demography.TargetDefinition;
import org.netmort.instrument.sibling.SiblingTruth;
import org.netmort.world.network.NetworkSpec;
import org.netmort.world.truth.CrudeTruth;
import org.netmort.world.truth.Degrees;
import org.netmort.world.truth.Exposure;

/** The truth of any row of estimates, counted from the life histories. */
final class Truths {
    private final World world;
    private final Map<String, SiblingTruth> siblings = new HashMap<>();
    private final Map<String, Degrees> degrees = new HashMap<>();
    private @Nullable CrudeTruth crude;

    Truths(World world) {
        this.world = world;
        world.networks(NetworkSpec.Model.SIBLINGS::equals)
                .forEach((name, spec) -> siblings.put(
                        name, SiblingTruth.of(world.population, world.siblings.frame(), spec.windowMonthsOrDefault())));
        world.networks(NetworkSpec.Model::hasTies)
                .forEach((name, spec) -> degrees.put(
                        name,
                        new Degrees(world.population, world.tied(name, spec).tally())));
    }

    double of(RowKey key) {
        if (key.quantity() == TargetDefinition.DEGREE) {
            Degrees network = degrees.get(key.network());
            return network == null ? Double.NaN : network.mean(key.sex(), key.ages());
        }
        if (key.area() != null || key.month() != null) {
            if (crude == null) {
                crude = new CrudeTruth(world.population);
            }
            return crude.rate(key.ages().equals(AgeRange.UNDER_FIVE), key.area(), key.month());
        }
        SiblingTruth window = sibling(key);
        Exposure lives = window == null ? world.stages.exposure : window.exact();
        return key.quantity().truth().of(lives, key.sex(), key.ages());
    }

    /** What the analyst's conventions would make of everybody's true lives. */
    double grouped(RowKey key) {
        SiblingTruth window = sibling(key);
        if (window == null && !key.quantity().isProbability()) {
            return of(key);
        }
        double grouped = among(window == null ? world.stages.exposure : window.all(), key);
        return Double.isNaN(grouped) ? of(key) : grouped;
    }

    /** The truth of a sibling estimator's window; null for other rows. */
    @Nullable
    SiblingTruth sibling(RowKey key) {
        return key.quantity() == TargetDefinition.CDR ? null : siblings.get(key.network());
    }

    /** A row's quantity among some people, by the analyst's age groups and rule for nqx. */
    double among(Exposure people, RowKey key) {
        return key.quantity().isProbability()
                ? probability(key, cell -> people.rate(key.sex(), cell.ages()))
                : key.quantity().truth().of(people, key.sex(), key.ages());
    }

    /** A row's probability of dying, from a rate for each cell. */
    double probability(RowKey key, ToDoubleFunction<Cell> rate) {
        return world.scenario
                .methods()
                .nqx()
                .probability(
                        world.analysed,
                        Objects.requireNonNullElse(key.sex(), Sex.FEMALE),
                        key.ages(),
                        c -> rate.applyAsDouble(world.analysed.get(c)));
    }
}
