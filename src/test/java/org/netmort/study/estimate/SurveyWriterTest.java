package org.netmort.study.estimate;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.netmort.core.config.Settings;
import org.netmort.demography.AgeRange;
import org.netmort.demography.ByCell;
import org.netmort.demography.Cell;
import org.netmort.demography.Days;
import org.netmort.demography.Eligibility;
import org.netmort.demography.Sex;
import org.netmort.instrument.household.HouseholdRosters;
import org.netmort.instrument.network.KnownCounts;
import org.netmort.instrument.network.NetworkReports;
import org.netmort.instrument.network.NetworkSizes;
import org.netmort.instrument.network.ReportedDeaths;
import org.netmort.instrument.sibling.SiblingHistories;
import org.netmort.survey.AnswerSet;
import org.netmort.survey.Arm;
import org.netmort.survey.Background;
import org.netmort.survey.Dataset;
import org.netmort.survey.Design;
import org.netmort.survey.KnownPopulation;
import org.netmort.survey.Methods;
import org.netmort.survey.ReferenceSample;
import org.netmort.survey.Respondents;
import org.netmort.survey.Survey;
import org.netmort.survey.Targets;
import org.netmort.survey.Variable;
import org.netmort.survey.Weighting;
import org.netmort.survey.WeightingPlan;
import org.netmort.survey.files.ReadingLog;

class SurveyWriterTest {
    private static final int NONE = Days.UNKNOWN;
    private static final Methods METHODS =
            Settings.parse("bootstrap: 0", "test", Path.of("")).bind(Methods.class);

    @Test
    void everythingThatDatasetsHoldIsReadBack(@TempDir Path folder) {
        List<Dataset> datasets = List.of(networks(), households());
        SurveyWriter.write("A: test #1", datasets, METHODS, 3, folder);
        Analysis analysis = Settings.read(folder.resolve("analysis.yaml")).bind(Analysis.class);
        assertThat(analysis.methods()).isEqualTo(METHODS);
        assertThat(analysis.name()).isEqualTo("A: test #1");
        assertThat(SurveyReader.read(analysis, new ReadingLog()))
                .usingRecursiveComparison()
                .ignoringFieldsMatchingRegexes(".*\\.labels") // Only a real survey's files give them.
                .withEqualsForType(Double::equals, Double.class)
                .isEqualTo(datasets);
    }

    private static Dataset networks() {
        Design design = new Design(
                new double[] {0.1, 1 / 3.0, 1e7 + 0.5}, null, new int[] {3, 0, 1}, new int[] {1, 0, 0, 1, 2});
        Variable wealth = new Variable("wealth", List.of("low", "middle", "high"), new int[] {2, 0, 2});
        Respondents people = new Respondents(
                new byte[] {0, 1, -1},
                new int[] {20, -1, 64},
                new int[] {19500, 19510, 19520},
                new Variable("area", List.of("West, far", "=East", "Nobody's"), new int[] {1, 0, 1}),
                List.of(wealth));
        ByCell factor = new ByCell(new TreeMap<>(Map.of(0, 1.0, 25, 0.5)), new TreeMap<>(Map.of(0, 1.25)));
        NetworkReports meal = new NetworkReports(
                "meal",
                new ReportedDeaths(
                        new int[] {0, 2, 2, 2}, new int[] {5, 0, 1}, new byte[] {-1, 1}, new int[] {70, -1}, new int[] {
                            NONE, 19400
                        }),
                new KnownCounts(
                        List.of(new KnownPopulation("weight", 10.5), new KnownPopulation("aunts", 7)),
                        new short[] {40, -1, -1, -1, 0, 2},
                        30,
                        factor),
                null,
                new Arm(new boolean[] {true, false, true}, 0.5));
        NetworkReports kin = new NetworkReports(
                "close kin",
                new ReportedDeaths(
                        new int[] {0, 0, 1, 1}, new int[] {0, 1, 0}, new byte[] {0}, new int[] {0}, new int[] {19450}),
                null,
                new NetworkSizes(new double[] {12, Double.NaN, 3.5}, new double[] {2, 1, 0}),
                null);
        Background background = new Background(
                900.25, 2000, Map.of(new Cell(Sex.MALE, new AgeRange(65, AgeRange.OPEN)), 31.0), 7 / 12.0, 19358);
        ReferenceSample reference = new ReferenceSample(
                new Design(new double[] {4, 5, 6}, null, new int[] {2, 0, 0}, new int[3]), List.of(wealth));
        return new Dataset(
                "main",
                new Survey(
                        design,
                        people,
                        background,
                        Stream.of(List.of(meal, kin), List.of(siblings("short", 12), siblings("long", 84)))
                                .<AnswerSet>flatMap(List::stream)
                                .toList()),
                List.of(
                        WeightingPlan.DESIGN,
                        new WeightingPlan(
                                new Weighting(Weighting.Method.RAKED, List.of("wealth"), 4.0, "mine"),
                                new Targets(List.of(wealth), new double[] {3, 2, 1}),
                                null),
                        new WeightingPlan(
                                new Weighting(Weighting.Method.IPW, List.of("wealth"), null, null), null, reference)));
    }

    private static SiblingHistories siblings(String name, int window) {
        return new SiblingHistories(
                name,
                window,
                new Eligibility(new AgeRange(18, AgeRange.OPEN), new AgeRange(15, 60)),
                new int[] {1481, 1482, 1482},
                new int[] {1235, SiblingHistories.UNKNOWN, 710},
                new int[] {0, 3, 3, 4},
                new byte[] {1, 0, -1, 0},
                new int[] {1200, 1100, 1150, SiblingHistories.UNKNOWN},
                new int[] {SiblingHistories.ALIVE, 1470, SiblingHistories.UNKNOWN, 1400});
    }

    private static Dataset households() {
        HouseholdRosters rosters = new HouseholdRosters(
                "homes",
                new int[] {0, 3, 3},
                new byte[] {1, 0, -1},
                new int[] {40, 0, -1},
                new byte[] {
                    HouseholdRosters.JOINED | HouseholdRosters.LEFT, HouseholdRosters.BORN | HouseholdRosters.DIED, 0
                },
                new int[] {4000, 19400, NONE},
                new int[] {19370, NONE, NONE},
                new int[] {19380, 19420, NONE});
        return new Dataset(
                "second",
                new Survey(
                        new Design(new double[] {2, 3}, null, new int[] {0, 1}, new int[2]),
                        new Respondents(
                                new byte[] {-1, -1}, new int[] {-1, -1}, new int[] {19500, 19501}, null, List.of()),
                        new Background(Double.NaN, Double.NaN, Map.of(), 1, 19358),
                        List.of(rosters)),
                List.of(WeightingPlan.DESIGN));
    }
}
