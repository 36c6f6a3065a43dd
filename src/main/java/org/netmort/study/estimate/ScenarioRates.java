package org.netmort.study.estimate;

import java.nio.file.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.netmort.core.Numbers;
import org.netmort.core.config.KeyValues;
import org.netmort.demography.AgeRange;
import org.netmort.demography.Days;
import org.netmort.demography.Sex;
import org.netmort.demography.TargetDefinition;
import org.netmort.study.scenario.Scenario;
import org.netmort.study.scenario.ScenarioFile;
import org.netmort.survey.estimation.Estimate;
import org.netmort.survey.files.ScenarioDraft;
import org.netmort.world.population.Adjustment;
import org.netmort.world.population.Demography;
import org.netmort.world.population.ExpectedPopulation;

/** The death rates of a starting scenario. */
final class ScenarioRates {
    /** A rate from fewer reported deaths than this is mostly noise. */
    private static final int FEWEST_DEATHS = 5;

    private static final double HIGHEST_RATE = 0.5;
    private static final int OLDEST_OPEN = 60;
    private static final int STEPS = 6;

    private final List<Estimate> byAge;
    private final @Nullable Estimate crude;

    ScenarioRates(Findings findings) {
        // One rate for everybody over, say, 50 would stand badly for the old.
        List<Estimate> rates = findings.overall(TargetDefinition.DEATH_RATE).stream()
                .filter(ScenarioRates::isUsable)
                .filter(row -> row.key().ages().to() != AgeRange.OPEN
                        || row.key().ages().from() >= OLDEST_OPEN)
                .toList();
        byAge = Findings.lead(rates)
                .map(lead -> rates.stream()
                        .filter(row -> method(row).equals(method(lead)))
                        .toList())
                .orElse(List.of());
        crude = Findings.lead(findings.overall(TargetDefinition.CDR).stream()
                        .filter(row -> isUsable(row) && row.key().ages().equals(AgeRange.ALL))
                        .toList())
                .orElse(null);
    }

    private static boolean isUsable(Estimate row) {
        return row.estimate() > 0 && row.deaths() >= FEWEST_DEATHS;
    }

    private static String method(Estimate row) {
        return row.key().estimator() + " (" + row.key().network() + ", "
                + row.key().weighting() + ")";
    }

    List<Estimate> taken() {
        return byAge.isEmpty() && crude != null ? List.of(crude) : byAge;
    }

    String demography() {
        return byAge.isEmpty() && crude != null ? "dr-congo" : "rwanda";
    }

    String explanation() {
        if (!byAge.isEmpty()) {
            return "Rates by " + method(byAge.get(0)) + ". Rwanda's stand in at other ages, and where under "
                    + FEWEST_DEATHS + " deaths were reported.";
        }
        if (crude == null) {
            return "The survey gives no death rate, or has too few deaths for one, so these are Rwanda's.";
        }
        return "DR Congo's rates, scaled to the crude death rate of " + Numbers.three(crude.estimate()) + " by "
                + method(crude) + ".";
    }

    KeyValues mortality() {
        if (byAge.isEmpty() && crude != null) {
            return KeyValues.of("scale", scaleFor(crude.estimate() * Days.YEAR / Days.CDR_UNIT));
        }
        return KeyValues.of(
                "override",
                byAge.stream()
                        .map(row -> {
                            AgeRange ages = row.key().ages();
                            return new Adjustment.Rate(
                                    row.key().sex(),
                                    ages.from(),
                                    ages.to() == AgeRange.OPEN ? null : ages.to(),
                                    ScenarioDraft.clamped(row.estimate(), 0, HIGHEST_RATE));
                        })
                        .toList());
    }

    /** Higher rates leave fewer old people, so the crude rate rises less than the scale, which is found by iteration. */
    private double scaleFor(double deathsPerPersonYear) {
        List<Demography.Row> rows = Demography.load(Path.of(demography())).rows();
        double scale = 1;
        for (int step = 0; step < STEPS; step++) {
            Scenario trial = ScenarioFile.parse(
                            "population: {demography: " + demography() + ", mortality: " + Numbers.full(scale) + "}")
                    .first();
            double unscaled = new ExpectedPopulation(trial.population(), trial.period()).living((sex, age) -> {
                        Demography.Row row = rows.stream()
                                .filter(each -> each.age() <= age)
                                .reduce((younger, older) -> older)
                                .orElseThrow();
                        return sex == Sex.FEMALE ? row.female() : row.male();
                    })
                    / trial.population().size();
            scale = ScenarioDraft.clamped(deathsPerPersonYear / unscaled, 0.05, 8);
        }
        return scale;
    }
}
