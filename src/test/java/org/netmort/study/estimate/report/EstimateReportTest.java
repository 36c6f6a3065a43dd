package org.netmort.study.estimate.report;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.netmort.core.config.Settings;
import org.netmort.demography.AgeRange;
import org.netmort.demography.Quantity;
import org.netmort.demography.Sex;
import org.netmort.spi.Answers;
import org.netmort.spi.Context;
import org.netmort.spi.Estimator;
import org.netmort.spi.Plugins;
import org.netmort.study.estimate.Folder;
import org.netmort.study.estimate.LoadedAnalysis;

/** The report on an estimator that gives one sex's death rate, and no summary. */
class EstimateReportTest {
    @TempDir
    Path path;

    private static final class WomenOnly implements Estimator {
        @Override
        public String name() {
            return "women-only";
        }

        @Override
        public List<Row> rows(Context context) {
            return List.of(new Row(Quantity.DEATH_RATE, Sex.FEMALE, new AgeRange(15, 50)));
        }

        @Override
        public int columns(Context context) {
            return 1;
        }

        @Override
        public void tally(Context context, Answers answers, double[] columns) {
            columns[0] = 1;
        }

        @Override
        public double estimate(Context context, int row, double[] totals) {
            return 5 / totals[0];
        }
    }

    private EstimateReport report(String estimators) {
        Path analysis = new Folder(path).network().analysis(Folder.NETWORK.replace("network-survival", estimators));
        return new EstimateReport(LoadedAnalysis.read(Settings.read(analysis), "test", Plugins.of(new WomenOnly()))
                .estimate());
    }

    @Test
    void itsRateStandsBesideTheSummariesOfOthers() {
        assertThat(report("network-survival, women-only").plainText())
                .containsPattern("Death rate, women 15-49 +women-only")
                .doesNotContainPattern("Death rate, .*network-survival");
    }

    @Test
    void aloneItIsDescribedByWhatItCovers() {
        EstimateReport report = report("women-only");
        assertThat(report.plainText()).contains("Death rates run from").doesNotContain("do not cover");
        assertThat(report.document().html()).contains("Death rates of women").doesNotContain("Death rates of men");
    }
}
