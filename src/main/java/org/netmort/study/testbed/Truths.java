package org.netmort.study.testbed;

import java.util.List;
import java.util.Objects;
import java.util.function.ToDoubleFunction;
import org.netmort.demography.AgeRange;
import org.netmort.demography.Cell;
import org.netmort.demography.Cells;
import org.netmort.demography.Lives;
import org.netmort.demography.Nqx;
import org.netmort.demography.RowKey;
import org.netmort.demography.Sex;
import org.netmort.instrument.Instrument;
import org.netmort.instrument.RowTruth;
import org.netmort.instrument.World;
import org.netmort.study.scenario.Scenario;
import org.netmort.world.truth.CrudeTruth;

/** The truth of any row of estimates, counted from the life histories. */
final class Truths {
    private final World world;
    private final List<Instrument> instruments;
    private final Nqx nqx;
    /** The analyst's cells, with children added so that everybody is in one. */
    private final Cells cells;

    Truths(Scenario scenario, World world) {
        this.world = world;
        instruments = scenario.instruments();
        nqx = scenario.methods().nqx();
        cells = scenario.methods().cells().withChildren();
    }

    RowTruth lives(RowKey key) {
        return instruments.stream()
                .flatMap(instrument -> instrument.truth(world, key).stream())
                .findFirst()
                .orElse(new RowTruth(world.exposure, null));
    }

    double of(RowKey key) {
        if (key.area() != null || key.month() != null) {
            return world.stages
                    .get(CrudeTruth.class, "", List.of(), () -> new CrudeTruth(world.population))
                    .rate(key.ages().equals(AgeRange.UNDER_FIVE), key.area(), key.month());
        }
        return key.quantity().truth().of(lives(key).exact(), key.sex(), key.ages());
    }

    /** What the analyst's conventions would make of everybody's true lives. */
    double grouped(RowKey key) {
        RowTruth lives = lives(key);
        RowTruth.Seen seen = lives.seen();
        if (seen == null && !key.quantity().isProbability()) {
            return of(key);
        }
        double grouped = among(seen == null ? lives.exact() : seen.all(), key);
        return Double.isNaN(grouped) ? of(key) : grouped;
    }

    /** A row's quantity among some people, by the analyst's age groups and rule for nqx. */
    double among(Lives people, RowKey key) {
        return key.quantity().isProbability()
                ? probability(key, cell -> people.rate(key.sex(), cell.ages()))
                : key.quantity().truth().of(people, key.sex(), key.ages());
    }

    /** A row's probability of dying, from a rate for each cell. */
    double probability(RowKey key, ToDoubleFunction<Cell> rate) {
        Sex sex = Objects.requireNonNullElse(key.sex(), Sex.FEMALE);
        return nqx.probability(cells, sex, key.ages(), c -> rate.applyAsDouble(cells.get(c)));
    }
}
