package org.netmort.api;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

@Tag("slow")
class NetmortTest {
    private static final Netmort SMALL = Netmort.yaml(
            "{population: {size: 20000}, networks: {meal: {model: mixing, mean_degree: 20}}, bootstrap: 0, replicates: 2}");

    @Test
    void aRunInMemoryEqualsOneInAFolder(@TempDir Path folder) {
        Netmort census = SMALL.set("survey.design", "census").set("age_groups", List.of(15, 40, 65));
        List<Row> rows = census.threads(1).run().rows("network-survival", "45q15");
        assertThat(rows).extracting(Row::sex).contains("female", "male");
        assertThat(rows).allSatisfy(row -> assertThat(row.mean().value()).isCloseTo(row.estimand(), within(1e-9)));
        assertThat(census.run(folder).rows("network-survival", "45q15")).isEqualTo(rows);
        assertThat(folder.resolve("report.html")).isNotEmptyFile();
    }

    @Test
    void badInputIsThrownWithItsRemedy() {
        assertThatThrownBy(() -> SMALL.set("replicate", 5).run())
                .isInstanceOf(NetmortException.class)
                .hasMessageContaining("Did you mean 'replicates'?");
    }
}
