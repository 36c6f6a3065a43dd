package org.netmort.core.table;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class CsvTableTest {
    private record District(String name, List<Double> rates) {}

    @Test
    void repeatsOuterColumnsAndLeavesAMissingPartEmpty(@TempDir Path folder) {
        Path file = folder.resolve("table.csv");
        CsvTable.of(List.of(
                        new District("=north", List.of(-1.5e-9, Double.NaN)),
                        new District("none", List.of()),
                        new District("south", List.of(2.0))))
                .texts(
                        List.of("district", "initial"),
                        each -> List.of(each.name(), each.name().substring(1, 2)))
                .each(District::rates)
                .number("rate", rate -> rate)
                .<Double>part(rate -> rate > 0 ? rate : null, positive -> positive.number("twice", rate -> 2 * rate))
                .write(file);
        assertThat(file).hasContent("district,initial,rate,twice\n'=north,n,-1.5E-9,\n'=north,n,,\nsouth,o,2,4\n");
    }
}
