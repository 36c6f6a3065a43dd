package org.netmort.instrument.sibling;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.netmort.demography.TargetDefinition.GENERAL_FERTILITY_RATE;
import static org.netmort.demography.TargetDefinition.PREGNANCY_RELATED_RATE;
import static org.netmort.demography.TargetDefinition.PREGNANCY_RELATED_RATIO;
import static org.netmort.demography.TargetDefinition.STANDARDISED_RATE;

import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.netmort.core.compute.Workers;
import org.netmort.demography.AgeRange;
import org.netmort.demography.TargetDefinition;
import org.netmort.spi.Plugins;
import org.netmort.study.estimate.Findings;
import org.netmort.study.estimate.Folder;
import org.netmort.study.scenario.ScenarioFile;
import org.netmort.study.testbed.Simulator;
import org.netmort.study.testbed.Target;

class PregnancyRelatedTest {
    private static final Workers WORKERS = new Workers(1);
    private static final Simulator SIMULATOR = new Simulator(WORKERS, Plugins.none(), stage -> {});
    private static final String DHS = "dhs: {file: women.csv, window_months: 12}|estimators: [sibling]|bootstrap: 0";

    /** Women of 22 and 32, of weights 1 and 3, are interviewed in month 1400. Each has a sister of her own age. */
    private static final String WOMEN =
            "caseid,v005,v008,v011,v012,v020,v021,mm1_01,mm2_01,mm4_01,mm8_01,mm9_01,b3_01,b3_02"
                    + "|a,1,1400,1130,22,0,1,2,0,1130,1393,TIMING,1400,1387|b,3,1400,1010,32,0,2,2,1,1010,,,1388,";

    @TempDir
    Path path;

    @AfterAll
    static void stop() {
        WORKERS.close();
    }

    private Findings read(String women) {
        return new Folder(path).put("women.csv", women).findings(DHS);
    }

    private static double whole(Findings findings, TargetDefinition quantity) {
        return findings.overall(quantity).stream()
                .filter(row -> row.key().ages().equals(AgeRange.CHILDBEARING))
                .findFirst()
                .orElseThrow()
                .estimate();
    }

    @ParameterizedTest
    @ValueSource(strings = {"2", "6.0", "died during delivery", "[5] 6 weeks after delivery"})
    void aCaseWorkedOnPaper(String timing) {
        Findings findings = read(WOMEN.replace("TIMING", timing));
        // One death in six months at 20-24, and one birth in twelve at 30-34. The other births are outside the window.
        assertThat(whole(findings, PREGNANCY_RELATED_RATE)).isEqualTo(0.25 * 2);
        assertThat(whole(findings, GENERAL_FERTILITY_RATE)).isEqualTo(0.75);
        assertThat(whole(findings, PREGNANCY_RELATED_RATIO)).isCloseTo(1e5 * 0.5 / 0.75, withinPercentage(1e-9));
    }

    @Test
    void whatTheFileCannotGiveIsLeftOutAndNotZero() {
        assertThat(whole(read(WOMEN.replace("TIMING", "death not related")), PREGNANCY_RELATED_RATE))
                .isZero();
        Findings unasked = read(WOMEN.replace("TIMING", ""));
        assertThat(unasked.overall(PREGNANCY_RELATED_RATE)).isEmpty();
        assertThat(whole(unasked, STANDARDISED_RATE)).isEqualTo(0.5);
        Findings everMarried = read(WOMEN.replace("TIMING", "2").replace("2,0,1,2", "2,1,1,2"));
        assertThat(everMarried.overall(PREGNANCY_RELATED_RATIO)).isEmpty();
        assertThat(everMarried.loaded().reading().warnings()).anyMatch(warning -> warning.contains("ever-married"));
        new Folder(path).put("women.csv", WOMEN.replace("TIMING", "7")).refuses(DHS, "line 2", "none of DHS's answers");
    }

    private static List<Target> census(String keys) {
        String yaml = """
                population: {size: 40000, mortality: 8}
                frame: {sexes: [female], female_age_to: 50}
                networks: {siblings: siblings}
                estimators: [sibling]
                survey: {design: census, pregnancy_related: %s}
                """.formatted(keys);
        return SIMULATOR.build(ScenarioFile.parse(yaml).first()).census().targets();
    }

    private static Target whole(List<Target> targets, TargetDefinition quantity) {
        return targets.stream()
                .filter(row -> row.key().quantity().equals(quantity)
                        && row.key().ages().equals(AgeRange.CHILDBEARING))
                .findFirst()
                .orElseThrow();
    }

    @Test
    @Tag("slow")
    void theTruthIsTheRatioThatWasAskedFor() {
        // About 350 deaths have a standard error of 5%.
        List<Target> targets = census("{true_ratio: 4000}");
        assertThat(whole(targets, PREGNANCY_RELATED_RATIO).truth()).isCloseTo(4000, withinPercentage(15));
        // Every living mother is interviewed, so a census sees all that can be seen.
        assertThat(whole(targets, GENERAL_FERTILITY_RATE).parts().visibility()).isCloseTo(1, withinPercentage(1e-9));
        assertThat(whole(targets, PREGNANCY_RELATED_RATIO).parts().reporting()).isEqualTo(1);
    }

    @Test
    void answersThatAreAllWrongGiveTheOtherDeaths() {
        List<Target> right = census("{true_ratio: 4000}");
        List<Target> wrong = census("{true_ratio: 4000, sensitivity: 0, specificity: 0}");
        Target before = whole(right, PREGNANCY_RELATED_RATE);
        Target after = whole(wrong, PREGNANCY_RELATED_RATE);
        assertThat(before.estimand() + after.estimand())
                .isCloseTo(whole(right, STANDARDISED_RATE).estimand(), withinPercentage(1e-9));
        assertThat(after.truth()).isEqualTo(before.truth());
        assertThat(after.parts().reporting()).isCloseTo(after.estimand() / before.estimand(), withinPercentage(1e-9));
    }

    @Test
    void aRatioThatNeedsMoreDeathsThanThereAreIsRefused() {
        assertThatThrownBy(() -> census("{true_ratio: 20000}")).hasMessageContainingAll("true_ratio", "at most");
    }
}
