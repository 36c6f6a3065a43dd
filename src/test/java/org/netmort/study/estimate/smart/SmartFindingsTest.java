package org.netmort.study.estimate.smart;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.math3.distribution.GammaDistribution;
import org.apache.commons.math3.random.RandomGenerator;
import org.apache.commons.math3.random.Well19937c;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.netmort.demography.TargetDefinition;
import org.netmort.study.estimate.Findings;
import org.netmort.study.estimate.Folder;
import org.netmort.study.estimate.smart.FieldQuality.Household;
import org.netmort.survey.estimation.Estimate;

class SmartFindingsTest {
    private static final int SURVEYS = 200;

    @TempDir
    Path path;

    @Test
    void theRatesAreThoseWorkedOnPaperAndTheCrudeOnesAreTheEstimators() {
        Findings findings = new Folder(path)
                .put(
                        "m.csv",
                        "household,sex,age,born,joined,left,died|1,m,30,0,0,0,0|1,f,0,1,0,0,0|1,f,70,0,0,0,1|2,f,20,0,1,0,0|2,m,12,0,0,1,0|3,m,3,0,0,0,1|3,f,31,0,0,0,0")
                .findings("rosters: m.csv|recall_days: 100|bootstrap: 50");
        SmartFindings smart = findings.households().get(0);
        assertThat(smart.rates())
                .filteredOn(row -> row.deaths() > 0)
                .extracting(
                        row -> String.join(" ", row.key().values().subList(3, 6)),
                        Estimate::deaths,
                        Estimate::personDays)
                .containsExactly(
                        tuple("cdr all 0", 2.0, 450.0),
                        tuple("cdr all 0", 1.0, 100.0),
                        tuple("cdr all 65", 1.0, 50.0),
                        tuple("cdr female 0", 1.0, 250.0),
                        tuple("cdr female 65", 1.0, 50.0),
                        tuple("cdr male 0", 1.0, 200.0),
                        tuple("cdr male 0", 1.0, 50.0),
                        tuple("birth_rate all 0", 1.0, 450.0),
                        tuple("in_migration_rate all 0", 1.0, 450.0),
                        tuple("out_migration_rate all 0", 1.0, 450.0));
        assertThat(smart.rates().get(smart.rates().size() - 1).estimate()).isCloseTo(4 / 3.0, within(1e-12));
        assertThat(smart.pyramid())
                .filteredOn(band -> band.people() > 0)
                .extracting(band -> band.sex().label() + " " + band.ages().label())
                .containsExactly("female 0-4", "female 20-24", "female 30-34", "male 30-34");
        Estimate crude = findings.overall(TargetDefinition.CDR).get(0);
        assertThat(smart.rates().get(0).upper()).isCloseTo(crude.upper(), within(1e-9));
        assertThat(SmartRates.designEffect(crude))
                .isCloseTo(Math.pow(crude.se() / crude.estimate(), 2) * 2, within(1e-9));
    }

    @Test
    void eachPlantedFaultIsFlaggedWhereItIs() {
        List<Household> clusters = new ArrayList<>();
        for (int c = 0; c < 30; c++) {
            int team = c % 5;
            clusters.add(new Household(
                    "" + c,
                    "" + team,
                    new FieldTally(
                            20,
                            team == 1 ? 40 : 60,
                            team == 1 ? 80 : 60,
                            40,
                            team == 2 ? 14 : 8,
                            c == 3 ? 12 : 1,
                            10_800)));
        }
        assertThat(FieldQuality.of(clusters))
                .filteredOn(unit -> !unit.flags().isEmpty() && unit.level() != FieldQuality.Level.SURVEY)
                .extracting(unit -> unit.level() + " " + unit.name() + " " + unit.flags())
                .containsExactly("TEAM 1 [SEX_RATIO]", "TEAM 2 [AGE_HEAPING]", "CLUSTER 3 [MANY_DEATHS]");
    }

    @Test
    void fewerThanOneSoundSurveyInTwentyIsFlagged() {
        RandomGenerator random = new Well19937c(1);
        for (double designEffect : new double[] {1, 1.5, 2}) {
            long flagged = IntStream.range(0, SURVEYS)
                    .filter(survey -> FieldQuality.of(sound(random, designEffect)).stream()
                            .anyMatch(unit -> !unit.flags().isEmpty()))
                    .count();
            assertThat((double) flagged / SURVEYS).isLessThan(0.05 + 2 * Math.sqrt(0.05 * 0.95 / SURVEYS));
        }
    }

    /** Five teams and 30 clusters of 120 people, with a rate of 1 over 90 days that varies between clusters as a gamma. */
    private static List<Household> sound(RandomGenerator random, double designEffect) {
        double extra = designEffect - 1;
        List<Household> clusters = new ArrayList<>();
        for (int c = 0; c < 30; c++) {
            double mean = extra == 0 ? 1.08 : new GammaDistribution(random, 1.08 / extra, extra).sample();
            int males = count(random, 120, 0.5);
            clusters.add(new Household(
                    "" + c,
                    "" + c % 5,
                    new FieldTally(
                            20,
                            males,
                            120 - males,
                            40,
                            count(random, 40, 0.2),
                            count(random, 120, mean / 120),
                            10_800)));
        }
        return clusters;
    }

    private static int count(RandomGenerator random, int trials, double chance) {
        int count = 0;
        for (int i = 0; i < trials; i++) count += random.nextDouble() < chance ? 1 : 0;
        return count;
    }
}
