package org.netmort.docs;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.networknt.schema.Schema;
import com.networknt.schema.SchemaRegistry;
import com.networknt.schema.SpecificationVersion;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.netmort.core.InputException;
import org.netmort.core.config.JsonSchema;
import org.netmort.study.estimate.Analysis;
import org.netmort.study.scenario.Scenario;
import org.netmort.study.testbed.Worlds;
import org.snakeyaml.engine.v2.api.Load;
import org.snakeyaml.engine.v2.api.LoadSettings;

/** The schemas and the pages of keys say what the parser does. */
class ReferenceTest {
    private static final String SCENARIO = JsonSchema.of(Scenario.class, "netmort scenario");
    private static final String ANALYSIS = JsonSchema.of(Analysis.class, "netmort analysis");

    private static List<?> faults(String schema, String yaml) {
        Schema compiled =
                SchemaRegistry.withDefaultDialect(SpecificationVersion.DRAFT_7).getSchema(schema);
        JsonNode tree =
                new ObjectMapper().valueToTree(new Load(LoadSettings.builder().build()).loadFromString(yaml));
        return compiled.validate(tree);
    }

    @Test
    void theWrittenCopiesAreCurrent() throws IOException {
        Map<String, String> files = Map.of(
                "docs/schema/scenario.json",
                SCENARIO,
                "docs/schema/analysis.json",
                ANALYSIS,
                "docs/scenario-keys.md",
                KeyReference.of(Scenario.class, "Keys of a scenario"),
                "docs/analysis-keys.md",
                KeyReference.of(Analysis.class, "Keys of an analysis"));
        for (Map.Entry<String, String> file : files.entrySet()) {
            if (System.getProperty("netmort.rewrite") != null) {
                Files.writeString(Path.of(file.getKey()), file.getValue());
            }
            assertThat(Path.of(file.getKey()))
                    .as("Run: mvn test -Dtest=ReferenceTest -Dnetmort.rewrite")
                    .usingCharset(StandardCharsets.UTF_8)
                    .hasContent(file.getValue());
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"scenarios", "examples"})
    void everyFileOfTheProjectFitsItsSchema(String folder) throws IOException {
        try (Stream<Path> all = Files.walk(Path.of(folder))) {
            List<Path> files =
                    all.filter(file -> file.toString().endsWith(".yaml")).toList();
            assertThat(files).isNotEmpty();
            for (Path file : files) {
                assertThat(faults(file.endsWith("analysis.yaml") ? ANALYSIS : SCENARIO, Files.readString(file)))
                        .as(file.toString())
                        .isEmpty();
            }
        }
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "{replicate: 5}",
                "{replicates: 0}",
                "{replicates: 2.5}",
                "{survey: {design: cluster}}",
                "{violations: {precision: {woman: 0.5}}}",
                "{violations: {precision: {male: {15: 2}}}}",
                "{networks: {a: {modle: kin}}}",
                "{population: {crises: [{first_day: 2024-01-01}]}}",
                "{period: {recall_start: yesterday}}",
                "{population: 5}",
                "{population: {mortality: {female: 2}}}"
            })
    void whatTheParserRefusesTheSchemaRefuses(String yaml) {
        assertThatThrownBy(() -> Worlds.scenario(yaml)).isInstanceOf(InputException.class);
        assertThat(faults(SCENARIO, yaml)).isNotEmpty();
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "{networks: {a: kin}, period: 6}",
                "{estimators: scale-up, violations: null}",
                "{violations: {precision: {male: {15: 0.5}}, weight_error: 0.2}}",
                "{weighting: [none, {method: raked, by: sex}], bias_correction: yes}"
            })
    void shortFormsThatTheParserTakesTheSchemaTakes(String yaml) {
        assertThat(Worlds.scenario(yaml).format()).isEqualTo(1);
        assertThat(faults(SCENARIO, yaml)).isEmpty();
    }
}
