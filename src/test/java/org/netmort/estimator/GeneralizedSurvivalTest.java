package org.netmort.estimator;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.nio.file.Path;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.netmort.demography.Sex;
import org.netmort.demography.TargetDefinition;
import org.netmort.study.estimate.Folder;
import org.netmort.survey.estimation.Estimate;

/** In the main survey women report 5 ties on average and men 20/3. Their network survival rates are 0.02 and 0.0075. */
class GeneralizedSurvivalTest {
    private static final String ANALYSIS = Folder.NETWORK.replace("network-survival", "generalized-survival")
            + "surveys: {bereaved: {respondents: bereaved.csv, visibility: network}}\n";
    private static final String HEADER = "id,weight,dead_sex,dead_age,dead_aware,living_sex,living_age,living_ties|";
    private static final String ROWS = HEADER + "1,1,f,70,1,m,40,4|2,3,m,30,2,f,22,3|3,2,f,50,2,,,|4,5,f,8,9,,,";

    @TempDir
    Path path;

    private Estimate rate(String yaml, String rows, Sex sex) {
        return rate(new Folder(path).network().put("bereaved.csv", rows), yaml, sex);
    }

    private static Estimate rate(Folder folder, String yaml, Sex sex) {
        return folder.findings(yaml).overall(TargetDefinition.DEATH_RATE).stream()
                .filter(row -> row.key().sex() == sex)
                .findFirst()
                .orElseThrow();
    }

    @Test
    void aCaseWorkedOnPaper() {
        double living = (4 + 3 * 3) / (20.0 / 3 + 3 * 5);
        double pooled = (1 + 3 * 2 + 2 * 2) / (3 * 5 + 3 * 20.0 / 3) / living;
        Estimate women = rate(ANALYSIS, ROWS, Sex.FEMALE);
        assertThat(women.estimate()).isCloseTo(0.02 / pooled, withinPercentage(1e-10));
        assertThat(women.note()).contains("visibility ratio of 0.524, from 3 deaths");
        assertThat(rate(ANALYSIS + "visibility_by: sex", ROWS, Sex.MALE).estimate())
                .isCloseTo(0.0075 / (2 / (20.0 / 3) / living), withinPercentage(1e-10));
    }

    @Test
    void aCellWithNoRespondentIsLeftOutOfTheRatio() {
        Estimate young = rate(ANALYSIS.replace("[15]", "[15, 65]"), ROWS, Sex.FEMALE);
        assertThat(young.estimate()).isCloseTo(0.02 / (10 / 30.0 / 0.6), withinPercentage(1e-10));
        assertThat(young.note()).contains("from 2 deaths");
    }

    /** Every respondent answers alike, so all the error is the second sample's: that of a mean of 4s and 6s. */
    @Test
    void theSecondSampleIsResampledByItsOwnDesign() {
        String alike = IntStream.range(0, 40).mapToObj(i -> i + ",f,30,5").collect(Collectors.joining("|"));
        String rows = IntStream.range(0, 100)
                .mapToObj(i -> i + "," + i % 10 + ",1,f,50," + (4 + 2 * (i % 2)) + ",f,30,5")
                .collect(Collectors.joining("|"));
        Folder folder = new Folder(path)
                .network()
                .put("respondents.csv", "id,sex,age,teachers|" + alike)
                .put("deaths.csv", "id,sex,age|" + alike.replace(",5", ""));
        String yaml = ANALYSIS.replace("200", "4000");
        Estimate singly = rate(folder.put("bereaved.csv", HEADER.replace("id,", "id,x,") + rows), yaml, Sex.FEMALE);
        Estimate clustered =
                rate(folder.put("bereaved.csv", HEADER.replace("id,", "id,cluster,") + rows), yaml, Sex.FEMALE);
        assertThat(singly.se() / singly.estimate()).isCloseTo(0.2 / Math.sqrt(99), withinPercentage(5));
        assertThat(clustered.se() / clustered.estimate()).isCloseTo(0.2 / Math.sqrt(9), withinPercentage(5));
    }

    @Test
    void whatTheSecondSampleCannotGiveIsSaid() {
        assertThat(rate(ANALYSIS, HEADER + "1,1,f,70,1,m,40,4", Sex.MALE))
                .matches(row -> row.estimate() > 0 && Double.isNaN(row.upper()))
                .matches(row -> row.note().contains("second sample has two clusters"));
        assertThat(rate(ANALYSIS, HEADER + "1,1,f,70,1,,,|2,1,f,70,1,,,", Sex.MALE)
                        .note())
                .contains("No living member");
        assertThat(rate(ANALYSIS + "visibility_by: sex", HEADER + "1,1,f,70,1,m,40,4", Sex.MALE)
                        .note())
                .contains("no death in this group");
        assertThat(rate(ANALYSIS, HEADER + "1,1,f,70,0,m,40,4", Sex.MALE).estimate())
                .isNaN();
    }

    @Test
    void countsInSeveralColumnsAreSummed() {
        String yaml = ANALYSIS.replace(
                "visibility: network", "visibility: {network: network, columns: {dead_aware: [a, b]}}");
        String rows = HEADER.replace("dead_aware", "a,b")
                + "1,1,f,70,1,0,m,40,4|2,3,m,30,1,1,f,22,3|3,2,f,50,0,2,,,|4,1,f,40,7,dk,,,";
        assertThat(rate(yaml, rows, Sex.FEMALE).estimate())
                .isEqualTo(rate(ANALYSIS, ROWS, Sex.FEMALE).estimate());
    }

    @Test
    void faultsAreRefusedWithTheirRemedy() {
        assertThatThrownBy(() -> rate(ANALYSIS.replace("visibility: network", "visibility: meal"), ROWS, Sex.MALE))
                .hasMessageContainingAll("surveys.bereaved.visibility", "'meal'", "Choose from: network");
        assertThatThrownBy(() -> rate(ANALYSIS, HEADER.replace("weight", "dead_ties") + "1,2,f,70,3,m,40,4", Sex.MALE))
                .hasMessageContainingAll("bereaved.csv", "3 know of the death, of only 2 ties");
        assertThatThrownBy(() -> rate(Folder.NETWORK + "visibility: network", ROWS, Sex.MALE))
                .hasMessageContaining("a survey of their own");
    }
}
