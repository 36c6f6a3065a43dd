package org.netmort.study.estimate;

import static org.netmort.core.config.YamlWriter.map;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.text.Normalizer;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.netmort.core.config.YamlWriter;
import org.netmort.demography.AgeRange;
import org.netmort.demography.Days;
import org.netmort.instrument.household.HouseholdRosters;
import org.netmort.instrument.network.KnownCounts;
import org.netmort.instrument.network.NetworkKeys;
import org.netmort.instrument.network.NetworkReports;
import org.netmort.instrument.network.NetworkSizes;
import org.netmort.instrument.network.ReportedDeaths;
import org.netmort.instrument.sibling.SiblingHistories;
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
import org.netmort.survey.files.OutputTable;
import org.netmort.survey.files.SurveyKeys;

/**
 * Writes datasets as CSV files with an analysis that reads them back. Rows, clusters and siblings are numbered in their
 * present order, so that sums are taken in the same order and the estimates agree to the last digit.
 */
public final class SurveyWriter {
    public static final String ANALYSIS = "analysis.yaml";

    private final Path folder;
    private final String prefix;
    private final Survey survey;
    private final OutputTable respondents;
    private final Set<String> written;
    private final Map<String, List<String>> levels = new LinkedHashMap<>();

    private SurveyWriter(Path folder, String prefix, Survey survey, Set<String> written) {
        if (survey.design().frequency() != null) {
            throw new IllegalArgumentException("A census that stands in for a sample has no files");
        }
        this.folder = folder;
        this.prefix = prefix;
        this.survey = survey;
        this.written = written;
        respondents = new OutputTable(survey.size()).design(survey.design());
    }

    /** Writes into an existing folder, and gives the names of the files. */
    public static List<String> write(String title, List<Dataset> datasets, Methods methods, long seed, Path folder) {
        Set<String> written = new LinkedHashSet<>(List.of(ANALYSIS));
        Map<String, Object> surveys = new LinkedHashMap<>();
        YamlWriter yaml = new YamlWriter()
                .comment(
                        "A simulated survey: none of these people exist. Analyse it with: netmort estimate " + ANALYSIS)
                .add(map("format", 1, "name", title, "seed", seed));
        for (Dataset dataset : datasets) {
            String prefix = dataset.name().equals(datasets.get(0).name()) ? "" : fileName(dataset.name()) + "-";
            Map<String, Object> keys =
                    new SurveyWriter(folder, prefix, dataset.survey(), written).write(dataset.weightings());
            if (datasets.size() == 1) {
                yaml.add(keys);
            } else {
                surveys.put(dataset.name(), keys);
            }
        }
        try {
            Files.writeString(
                    folder.resolve(ANALYSIS),
                    yaml.add(map("surveys", surveys)).add(methods).toString());
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return List.copyOf(written);
    }

    private Map<String, Object> write(List<WeightingPlan> plans) {
        Map<String, Object> variables = describeRespondents();
        Map<String, Object> networks = new LinkedHashMap<>();
        Map<String, Object> sizes = new LinkedHashMap<>();
        Map<String, Object> underFives = new LinkedHashMap<>();
        for (NetworkReports network : NetworkReports.in(survey)) {
            networks.put(network.name(), network(network));
            NetworkSizes counted = network.sizes();
            if (counted != null) {
                sizes.put(network.name(), answers("size_", network, counted.all()));
            }
            if (counted != null && counted.underFive() != null) {
                underFives.put(network.name(), answers("under_five_", network, counted.underFive()));
            }
        }
        Background known = survey.background();
        List<Design> designs = Stream.concat(
                        Stream.of(survey.design()),
                        plans.stream()
                                .flatMap(plan -> Stream.ofNullable(plan.reference()))
                                .map(ReferenceSample::design))
                .toList();
        return map(
                "respondents",
                map(
                        "file",
                        save("respondents", respondents),
                        "network_sizes",
                        sizes,
                        "under_five_sizes",
                        underFives,
                        "variables",
                        variables),
                "networks",
                networks,
                "deaths",
                NetworkReports.in(survey).stream().map(this::deaths).toList(),
                "siblings",
                SiblingHistories.in(survey).stream().map(this::siblings).toList(),
                "rosters",
                Optional.ofNullable(HouseholdRosters.in(survey))
                        .map(this::rosters)
                        .orElse(null),
                "roster_name",
                Optional.ofNullable(HouseholdRosters.in(survey))
                        .map(HouseholdRosters::name)
                        .orElse(null),
                "clusters",
                clusters("clusters", survey.design()),
                "single_cluster",
                designs.stream().anyMatch(SurveyWriter::hasLoneCluster) ? SurveyKeys.SingleCluster.CERTAINTY : null,
                "frame_size",
                known.frameSize(),
                "absolute_weights",
                (!NetworkReports.in(survey).isEmpty() && !(known.frameSize() >= survey.size())) ? true : null,
                "population_size",
                known.populationSize(),
                "cell_sizes",
                cellSizes(known),
                "reference_years",
                known.years(),
                "recall_start",
                known.recallStart() == Days.UNKNOWN ? null : OutputTable.date(known.recallStart()),
                "last_interview",
                known.lastInterview() == Days.UNKNOWN ? null : OutputTable.date(known.lastInterview()),
                "weighting",
                plans.stream().map(this::weighting).toList(),
                "levels",
                levels);
    }

    private static List<SurveyKeys.CellSize> cellSizes(Background known) {
        return known.cellSizes().entrySet().stream()
                .map(size -> new SurveyKeys.CellSize(
                        size.getKey().sex(),
                        size.getKey().ages().from(),
                        size.getKey().ages().to(),
                        size.getValue()))
                .sorted(Comparator.comparing(SurveyKeys.CellSize::sex).thenComparing(SurveyKeys.CellSize::ageFrom))
                .toList();
    }

    /** Adds what is known of each respondent, and gives the weighting variables whose columns needed other names. */
    private Map<String, Object> describeRespondents() {
        Respondents people = survey.respondents();
        respondents
                .optional("sex", row -> OutputTable.sex(people.sex()[row]))
                .optional("age", row -> OutputTable.count(people.age()[row]))
                .optional("interview_date", row -> OutputTable.date(people.interviewDay()[row]));
        if (!SiblingHistories.in(survey).isEmpty()) {
            SiblingHistories first = SiblingHistories.in(survey).get(0);
            respondents
                    .text("interview_month", row -> OutputTable.month(first.interview()[row]))
                    .text("birth_month", row -> OutputTable.month(first.respondentBirth()[row]));
        }
        Variable area = people.area();
        if (area != null) {
            respondents.variable(new Variable("area", area.levels(), area.codes()));
            levels.put("area", area.levels());
        }
        Map<String, Object> renamed = new LinkedHashMap<>();
        for (Variable variable : people.covariates()) {
            String column = respondents.variable(variable);
            if (!column.equals(variable.name())) {
                renamed.put(variable.name(), column);
            }
            levels.putIfAbsent(variable.name(), variable.levels());
        }
        return renamed;
    }

    private Map<String, Object> network(NetworkReports network) {
        String name = network.name();
        Arm arm = network.arm();
        if (arm != null) {
            respondents.text("asked_" + name, row -> OutputTable.yesNo(arm.asked()[row]));
        }
        respondents.text(
                "deaths_" + name,
                row -> asked(network, row) ? OutputTable.count(network.deaths().reported()[row]) : "");
        Map<String, Object> keys = map(
                "deaths",
                "deaths_" + name,
                "arm",
                arm == null ? null : new NetworkKeys.ArmKeys("asked_" + name, "yes", arm.share()));
        KnownCounts known = network.known();
        if (known == null) {
            return keys;
        }
        List<KnownPopulation> groups = known.groups();
        IntStream.range(0, groups.size())
                .forEach(g -> respondents.text(
                        name + "_" + groups.get(g).name(),
                        row -> asked(network, row) ? OutputTable.count(known.counts()[row * groups.size() + g]) : ""));
        String file = save(
                own("known", name, NetworkReports.in(survey)),
                new OutputTable(groups.size())
                        .text("name", g -> groups.get(g).name())
                        .number("size", g -> groups.get(g).size()));
        keys.putAll(map(
                "prefix",
                name + "_",
                "known_populations",
                map("file", file, "size_factor", known.sizeFactor().is(1) ? null : known.sizeFactor()),
                "top_code",
                known.topCode() == KnownCounts.NO_TOP_CODE ? null : known.topCode()));
        return keys;
    }

    private String answers(String kind, NetworkReports network, double[] values) {
        respondents.number(kind + network.name(), row -> asked(network, row) ? values[row] : Double.NaN);
        return kind + network.name();
    }

    private static boolean asked(NetworkReports network, int row) {
        return network.arm() == null || network.arm().asked()[row];
    }

    private Map<String, Object> deaths(NetworkReports network) {
        ReportedDeaths deaths = network.deaths();
        int[] owner = OutputTable.owners(deaths.start());
        OutputTable table = new OutputTable(IntStream.range(0, owner.length)
                        .filter(i -> asked(network, owner[i]))
                        .toArray())
                .number("respondent", i -> owner[i] + 1)
                .text("sex", i -> OutputTable.sex(deaths.sex()[i]))
                .text("age", i -> OutputTable.count(deaths.age()[i]))
                .optional("date", i -> OutputTable.date(deaths.day()[i]));
        return map(
                "file",
                save(own("deaths", network.name(), NetworkReports.in(survey)), table),
                "network",
                network.name());
    }

    private Map<String, Object> siblings(SiblingHistories histories) {
        int[] owner = OutputTable.owners(histories.start());
        int[] death = histories.death();
        OutputTable table = new OutputTable(owner.length)
                .number("respondent", i -> owner[i] + 1)
                .number("line", i -> i - histories.start()[owner[i]] + 1)
                .text("sex", i -> OutputTable.sex(histories.sex()[i]))
                .text(
                        "alive",
                        i -> death[i] == SiblingHistories.UNKNOWN
                                ? ""
                                : OutputTable.yesNo(death[i] == SiblingHistories.ALIVE))
                .text("birth_month", i -> OutputTable.month(histories.birth()[i]))
                .text("death_month", i -> OutputTable.month(death[i]));
        return map(
                "file",
                save(own("siblings", histories.name(), SiblingHistories.in(survey)), table),
                "name",
                histories.name(),
                "window_months",
                histories.windowMonths(),
                "frame",
                map(
                        "female",
                        bounds(histories.frame().female()),
                        "male",
                        bounds(histories.frame().male())));
    }

    private static List<Integer> bounds(AgeRange ages) {
        if (ages.from() >= ages.to()) {
            return List.of();
        }
        return ages.to() == AgeRange.OPEN ? List.of(ages.from()) : List.of(ages.from(), ages.to());
    }

    private String rosters(HouseholdRosters rosters) {
        int[] owner = OutputTable.owners(rosters.start());
        return save(
                "members",
                new OutputTable(owner.length)
                        .number("household", i -> owner[i] + 1)
                        .number("line", i -> i - rosters.start()[owner[i]] + 1)
                        .text("sex", i -> OutputTable.sex(rosters.sex()[i]))
                        .text("age", i -> OutputTable.count(rosters.age()[i]))
                        .text("born", i -> OutputTable.yesNo(rosters.has(i, HouseholdRosters.BORN)))
                        .text("joined", i -> OutputTable.yesNo(rosters.has(i, HouseholdRosters.JOINED)))
                        .text("left", i -> OutputTable.yesNo(rosters.has(i, HouseholdRosters.LEFT)))
                        .text("died", i -> OutputTable.yesNo(rosters.has(i, HouseholdRosters.DIED)))
                        .optional("birth_date", i -> OutputTable.date(rosters.birthDay()[i]))
                        .optional("join_date", i -> OutputTable.date(rosters.joinDay()[i]))
                        .optional("end_date", i -> OutputTable.date(rosters.endDay()[i])));
    }

    /** The list of clusters, if some have no row. */
    private @Nullable String clusters(String name, Design design) {
        int[] strata = design.stratumOfCluster();
        if (IntStream.of(design.cluster()).distinct().count() == strata.length) {
            return null;
        }
        return save(
                name,
                new OutputTable(strata.length)
                        .number("stratum", c -> strata[c] + 1)
                        .number("cluster", c -> c + 1));
    }

    private static boolean hasLoneCluster(Design design) {
        return IntStream.of(design.stratumOfCluster())
                .boxed()
                .collect(Collectors.groupingBy(s -> s, Collectors.counting()))
                .containsValue(1L);
    }

    private Map<String, Object> weighting(WeightingPlan plan) {
        Weighting weighting = plan.weighting();
        Map<String, Object> keys = map(
                "method", weighting.method(), "by", weighting.by(), "trim", weighting.trim(), "name", weighting.name());
        String label = fileName(weighting.label());
        Targets targets = plan.targets();
        if (targets != null) {
            OutputTable table = new OutputTable(targets.population().length).number("id", row -> row + 1);
            targets.variables().forEach(table::variable);
            keys.put("targets", save("targets-" + label, table.number("population", row -> targets.population()[row])));
        }
        ReferenceSample reference = plan.reference();
        if (reference != null) {
            OutputTable table = new OutputTable(reference.design().size()).design(reference.design());
            reference.variables().forEach(table::variable);
            keys.putAll(map(
                    "reference",
                    save("reference-" + label, table),
                    "reference_clusters",
                    clusters("reference-clusters-" + label, reference.design())));
        }
        return keys;
    }

    private static String own(String kind, String name, List<?> all) {
        return all.size() == 1 ? kind : kind + "-" + fileName(name);
    }

    static String fileName(String name) {
        return Normalizer.normalize(name, Normalizer.Form.NFD)
                .replaceAll("\\p{M}", "")
                .toLowerCase(Locale.ROOT)
                .replaceAll("[^a-z0-9]+", "-");
    }

    private String save(String name, OutputTable table) {
        String file = prefix + name + ".csv";
        for (int copy = 2; !written.add(file); copy++) {
            file = prefix + name + "-" + copy + ".csv";
        }
        table.write(folder.resolve(file));
        return file;
    }
}
