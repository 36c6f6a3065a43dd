package org.netmort.study.score;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.netmort.Reference;
import org.netmort.core.InputException;
import org.netmort.core.table.TableReader;
import org.netmort.study.run.MonteCarloMeasure;
import org.netmort.study.run.Performance;

class ScoreTest {
    @TempDir
    Path folder;

    private Score score(String csv) throws IOException {
        return Score.of(Files.writeString(folder.resolve("r.csv"), csv.replace('/', '\n')));
    }

    /** The expected values are those of the R package rsimsum. */
    @Test
    void agreesWithRsimsum() {
        Path reference = Reference.folder("performance");
        Path results = folder.resolve("results.csv");
        Score.of(reference.resolve("replicates.csv")).write(results);
        Map<String, Map<String, String>> actual =
                read(results).stream().collect(Collectors.toMap(row -> row.get("estimator"), row -> row));
        assertThat(read(reference.resolve("expected.csv"))).hasSize(18).allSatisfy(expected -> {
            Map<String, String> row = actual.get(expected.get("estimator"));
            assertThat(Double.valueOf(row.get(expected.get("measure"))))
                    .isCloseTo(Double.valueOf(expected.get("value")), withinPercentage(1e-4));
            assertThat(Double.valueOf(row.get(expected.get("measure") + "_mcse")))
                    .isCloseTo(Double.valueOf(expected.get("mcse")), withinPercentage(1e-4));
        });
    }

    private static List<Map<String, String>> read(Path file) {
        List<Map<String, String>> rows = new ArrayList<>();
        try (TableReader table = TableReader.open(file, List.of("estimator"))) {
            while (table.next()) {
                rows.add(table.header().stream()
                        .collect(Collectors.toMap(name -> name, name -> table.text(table.require(name, "")))));
            }
        }
        return rows;
    }

    @Test
    void groupsByTheKeysThatTheFileHas() throws IOException {
        Score score = score("Sex;Truth;Estimate;remark/male;2;1,5;x/female;1;3;x/male;2;3,5;y/");
        assertThat(score.keys()).containsExactly("sex");
        assertThat(score.groups())
                .extracting(group -> group.performance().bias().value())
                .containsExactly(0.5, 2.0);
        assertThat(score.notes()).anyMatch(note -> note.contains("were not used") && note.contains("remark"));
    }

    @Test
    void takesOtherPackagesNamesAndTheUsersWordOnAColumn() throws IOException {
        Score score = score("dataset,method,true,estimate/1,a,1,2/1,b,1,4/");
        assertThat(score.groups()).extracting(Score.Group::key).containsExactly(List.of("a"), List.of("b"));
        assertThat(score.notes()).anyMatch(note -> note.contains("grouped by method (as estimator)"));

        Path file = Files.writeString(folder.resolve("n.csv"), "n,truth,estimate\n50,1,1\n50,1,2\n99,1,3\n99,1,4\n");
        assertThat(Score.of(file, new Score.Grouping(List.of("n"), List.of())).groups())
                .extracting(group -> group.performance().mean().value())
                .containsExactly(1.5, 3.5);
        assertThat(Score.of(file, new Score.Grouping(List.of(), List.of("n"))).groups())
                .hasSize(1);
    }

    @Test
    void anEstimateThatIsNotANumberIsAFailure() throws IOException {
        Performance p = score("truth,estimate,lower,upper/1,NA,,/1,NaN,,/1,-Inf,,/1,,,/1,2,0.5,Inf/1,4,NA,NA/")
                .groups()
                .get(0)
                .performance();
        assertThat(List.of(p.n(), p.failed(), p.intervals())).containsExactly(2, 4, 1);
        assertThat(p.mean().value()).isEqualTo(3);
        assertThat(p.coverage().value()).isEqualTo(1);
        assertThat(p.width()).isEqualTo(MonteCarloMeasure.NONE);
    }

    @Test
    void saysWhenAGroupLacksReplicates() throws IOException {
        assertThat(score("replicate,estimator,truth,estimate/1,a,1,1/2,a,1,1/1,b,1,1/")
                        .groups())
                .extracting(Score.Group::note)
                .containsExactly("", "The file has only 1 of the 2 replicates for this row.");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
truth,estimat/1,1/ | no column 'estimate'
truth,estimate/ | no rows
sex,truth,estimate/male,1,1/Male,1,1/ | 'Male' is nearly 'male'
truth,estimate,lower/1,1,0/ | no column 'upper'
truth,estimate/1,1/1,many/ | line 3, column 'estimate'
truth,estimate,se/1,1,-1/ | cannot be negative
truth,estimate,lower,upper/1,1,2,0/ | above the upper limit
replicate,model,truth,estimate/1,a,1,1/1,b,1,1/ | replicate 1 is here twice
            model,truth,estimate/a,1,1/a,1,2/b,1,3/b,1,4/ | Add --by model
            n,truth,estimate/50,1,1/50,1,2/99,1,3/99,1,4/ | Add --by n
            truth,estimate,se/1,x,1/1,y,1/1,1,-1/ | 3 faults, of 2 kinds
""")
    void refusesATableThatWouldMislead(String csv, String message) {
        assertThatThrownBy(() -> score(csv)).isInstanceOf(InputException.class).hasMessageContaining(message);
    }
}
