package org.netmort.estimator;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.netmort.instrument.sibling.SiblingHistories.ALIVE;
import static org.netmort.instrument.sibling.SiblingHistories.UNKNOWN;
import static org.netmort.survey.estimation.MadeSurveys.F;
import static org.netmort.survey.estimation.MadeSurveys.M;
import static org.netmort.survey.estimation.MadeSurveys.assertEstimate;
import static org.netmort.survey.estimation.MadeSurveys.excluded;
import static org.netmort.survey.estimation.MadeSurveys.row;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.apache.commons.rng.UniformRandomProvider;
import org.junit.jupiter.api.Test;
import org.netmort.core.compute.Seed;
import org.netmort.demography.Eligibility;
import org.netmort.demography.RowKey;
import org.netmort.demography.Sex;
import org.netmort.demography.TargetDefinition;
import org.netmort.instrument.sibling.SiblingHistories;
import org.netmort.survey.Survey;
import org.netmort.survey.estimation.Estimate;
import org.netmort.survey.estimation.Estimates;
import org.netmort.survey.estimation.MadeSurveys;

/** Interviews are in month 1,400, so the window is months 1,316 to 1,399. */
class SiblingSurvivalTest {
    private static final int NOW = 1400;
    private static final int WINDOW = 84;
    private final List<Life> respondents = new ArrayList<>();
    private final List<List<Life>> reports = new ArrayList<>();

    private record Life(int sex, int birth, int death) {
        boolean onFrame() {
            return sex == F && death == ALIVE && NOW - birth >= 180 && NOW - birth < 600;
        }
    }

    private Survey survey() {
        MadeSurveys people = new MadeSurveys();
        int[] start = new int[reports.size() + 1];
        for (int i = 0; i < reports.size(); i++) {
            people.add(F, (NOW - respondents.get(i).birth()) / 12);
            start[i + 1] = start[i] + reports.get(i).size();
        }
        List<Life> all = reports.stream().flatMap(List::stream).toList();
        Survey plain = people.build();
        SiblingHistories histories = new SiblingHistories(
                "siblings",
                WINDOW,
                Eligibility.DHS_WOMEN,
                MadeSurveys.ints(respondents, life -> NOW),
                MadeSurveys.ints(respondents, Life::birth),
                start,
                MadeSurveys.bytes(MadeSurveys.ints(all, Life::sex)),
                MadeSurveys.ints(all, Life::birth),
                MadeSurveys.ints(all, Life::death));
        return new Survey(plain.design(), plain.respondents(), plain.background(), List.of(histories));
    }

    private Estimates report(Life... siblings) {
        respondents.add(new Life(F, NOW - 480, ALIVE));
        reports.add(List.of(siblings));
        return MadeSurveys.run(survey(), "age_groups: [15, 20, 50]", "bootstrap: 0");
    }

    @Test
    void aDeathInTheFirstMonthCountsAndOneInTheInterviewMonthDoesNot() {
        Estimates all = report(new Life(M, 1000, 1315), new Life(M, 1000, 1316), new Life(M, 1000, NOW));
        assertEstimate(all, "sibling, death_rate, male, 20-49", 12.0 / (1 + 84));
        assertThat(excluded(survey(), "deaths in or after the month of the interview"))
                .isEqualTo(1);
    }

    @Test
    void aDeathAtExactly240MonthsIsAged20() {
        Estimates all = report(new Life(M, 1100, 1340));
        assertEstimate(all, "sibling, death_rate, male, 20-49", 12);
        assertEstimate(all, "sibling, death_rate, male, 15-19", 0);
    }

    @Test
    void unknownSexOrSurvivalIsDroppedAndCounted() {
        Estimates all = report(new Life(Sex.UNKNOWN, 1000, 1350), new Life(M, 1000, UNKNOWN), new Life(M, 1000, 1399));
        assertEstimate(all, "sibling, death_rate, male, 20-49", 12.0 / 84);
        assertThat(row(all, "sibling, death_rate, female, 20-49").note()).contains("No sibling was female 20-49");
        assertThat(excluded(survey(), "siblings of unknown sex")).isEqualTo(1);
        assertThat(excluded(survey(), "other siblings whose survival or dates are unknown or impossible"))
                .isEqualTo(1);
    }

    @Test
    void theThreeWeightingsOnPaper() {
        Estimates all = report(new Life(F, 1000, ALIVE), new Life(F, 1000, 1327));
        assertEstimate(all, "sibling, death_rate, female, 20-49", 12.0 / (84 + 12));
        assertEstimate(all, "sibling-individual, death_rate, female, 20-49", 12 * 0.5 / (84 + 6));
        assertEstimate(all, "sibling-gakidou-king, death_rate, female, 20-49", 12.0 / (84 + 84 + 12));
    }

    @Test
    void aCensusGivesTheRatesOfThoseWhoCanBeSeen() {
        UniformRandomProvider random = new Seed(3).stream();
        List<Life> withAnotherOnFrame = new ArrayList<>();
        List<Life> withAnyOnFrame = new ArrayList<>();
        for (int family = 0; family < 500; family++) {
            List<Life> sibship = Stream.generate(() -> new Life(
                            random.nextInt(2),
                            700 + random.nextInt(550),
                            random.nextInt(4) == 0 ? 1260 + random.nextInt(140) : ALIVE))
                    .limit(1 + random.nextInt(6))
                    .toList();
            for (int i = 0; i < sibship.size(); i++) {
                List<Life> others = new ArrayList<>(sibship);
                Life self = others.remove(i);
                if (others.stream().anyMatch(Life::onFrame)) {
                    withAnotherOnFrame.add(self);
                }
                if (sibship.stream().anyMatch(Life::onFrame)) {
                    withAnyOnFrame.add(self);
                }
                if (self.onFrame()) {
                    respondents.add(self);
                    reports.add(others);
                }
            }
        }
        Estimates all = MadeSurveys.estimation("age_groups: [15, 30, 45]").points(MadeSurveys.datasets(survey()));
        for (Estimate row : all.rows()) {
            if (row.key().quantity() != TargetDefinition.DEATH_RATE
                    || row.key().estimator().equals("sibling")) {
                continue;
            }
            List<Life> seen = row.key().estimator().equals("sibling-individual") ? withAnotherOnFrame : withAnyOnFrame;
            assertThat(row.estimate())
                    .as("%s", row.key())
                    .isPositive()
                    .isCloseTo(rate(seen, row.key()), withinPercentage(1e-10));
        }
        assertThat(all.rows()).hasSize(30);
    }

    private static double rate(List<Life> lives, RowKey key) {
        double deaths = 0;
        double months = 0;
        for (Life life : lives) {
            for (int month = NOW - WINDOW; month < NOW && month <= life.death(); month++) {
                if (Sex.of(life.sex()) != key.sex() || !key.ages().contains((month - life.birth()) / 12)) {
                    continue;
                }
                months++;
                if (month == life.death()) {
                    deaths++;
                }
            }
        }
        return 12 * deaths / months;
    }
}
