package org.netmort.survey.estimation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Path;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.ToIntFunction;
import java.util.stream.IntStream;
import org.apache.commons.rng.UniformRandomProvider;
import org.netmort.core.compute.Seed;
import org.netmort.core.config.Settings;
import org.netmort.demography.ByCell;
import org.netmort.demography.Cell;
import org.netmort.demography.Days;
import org.netmort.instrument.network.KnownCounts;
import org.netmort.instrument.network.NetworkReports;
import org.netmort.instrument.network.NetworkSizes;
import org.netmort.instrument.network.ReportedDeaths;
import org.netmort.spi.Plugins;
import org.netmort.study.Catalogue;
import org.netmort.survey.Arm;
import org.netmort.survey.Background;
import org.netmort.survey.Dataset;
import org.netmort.survey.Design;
import org.netmort.survey.Diagnostics;
import org.netmort.survey.KnownPopulation;
import org.netmort.survey.Methods;
import org.netmort.survey.Respondents;
import org.netmort.survey.Survey;
import org.netmort.survey.Variable;
import org.netmort.survey.WeightingPlan;

/** Builds small surveys by hand, and runs the estimators on them. */
public final class MadeSurveys {
    public static final byte F = 0;
    public static final byte M = 1;
    public static final int START = day("2023-01-01");
    public static final int NO_DAY = Days.UNKNOWN;

    public final List<Person> people = new ArrayList<>();
    public double frameSize = 1000;
    double populationSize = 2000;
    public Map<Cell, Double> cellSizes = Map.of();
    public int topCode = KnownCounts.NO_TOP_CODE;
    public int lastInterview = NO_DAY;
    List<KnownPopulation> groups = List.of(new KnownPopulation("teachers", 60), new KnownPopulation("nurses", 40));
    List<String> covariates = List.of();

    /** One respondent: by default a cluster alone, of weight 1, interviewed 100 days after the recall start. */
    public static final class Person {
        public byte sex;
        int age;
        public double weight = 1;
        int stratum;
        int cluster;
        int interview = START + 100;
        String area = "east";
        String[] levels = {};
        public final Map<String, Answer> answers = new TreeMap<>();

        public Person weight(double value) {
            weight = value;
            return this;
        }

        Person in(int newStratum, int newCluster) {
            stratum = newStratum;
            cluster = newCluster;
            return this;
        }

        public Person on(int daysOfRecall, String where) {
            interview = START + daysOfRecall;
            area = where;
            return this;
        }

        Person is(String... values) {
            levels = values;
            return this;
        }

        public Answer about(String network) {
            return answers.computeIfAbsent(network, name -> new Answer());
        }

        public Answer knows(int... counts) {
            return about("meal").knows(counts);
        }
    }

    /** What one respondent says about one network. */
    public static final class Answer {
        public int[] known = {};
        double size = Double.NaN;
        double underFive = Double.NaN;
        int undescribed;
        public final List<int[]> deaths = new ArrayList<>();

        public Answer knows(int... counts) {
            known = counts;
            return this;
        }

        public Answer counts(double all, double young) {
            size = all;
            underFive = young;
            return this;
        }

        public Answer death(int sex, int age) {
            return death(sex, age, NO_DAY);
        }

        public Answer death(int sex, int age, int day) {
            deaths.add(new int[] {sex, age, day});
            return this;
        }

        public Answer more(int count) {
            undescribed = count;
            return this;
        }
    }

    public Person add(int sex, int age) {
        Person person = new Person();
        person.sex = (byte) sex;
        person.age = age;
        person.cluster = people.size();
        people.add(person);
        return person;
    }

    /** A network that some people were not asked about is an arm of an experiment. */
    public Survey build() {
        Respondents respondents = new Respondents(
                bytes(ints(people, p -> p.sex)),
                ints(people, p -> p.age),
                ints(people, p -> p.interview),
                variable("area", people.stream().map(p -> p.area).toList()),
                variables());
        List<NetworkReports> networks = people.stream()
                .flatMap(p -> p.answers.keySet().stream())
                .distinct()
                .sorted()
                .map(this::network)
                .toList();
        return new Survey(
                design(),
                respondents,
                new Background(frameSize, populationSize, cellSizes, 1, START, lastInterview),
                List.copyOf(networks));
    }

    public Design design() {
        int[] stratumOf = new int[people.stream().mapToInt(p -> p.cluster).max().orElse(-1) + 1];
        people.forEach(p -> stratumOf[p.cluster] = p.stratum);
        return new Design(
                people.stream().mapToDouble(p -> p.weight).toArray(), null, ints(people, p -> p.cluster), stratumOf);
    }

    public List<Variable> variables() {
        return IntStream.range(0, covariates.size())
                .mapToObj(v -> variable(
                        covariates.get(v), people.stream().map(p -> p.levels[v]).toList()))
                .toList();
    }

    private NetworkReports network(String name) {
        List<Answer> all = people.stream()
                .map(p -> p.answers.getOrDefault(name, new Answer()))
                .toList();
        List<int[]> deaths = all.stream().flatMap(a -> a.deaths.stream()).toList();
        int[] start = new int[all.size() + 1];
        short[] counts = new short[all.size() * groups.size()];
        boolean[] asked = new boolean[all.size()];
        for (int i = 0; i < all.size(); i++) {
            start[i + 1] = start[i] + all.get(i).deaths.size();
            asked[i] = people.get(i).answers.containsKey(name);
            for (int g = 0; g < all.get(i).known.length; g++) {
                counts[i * groups.size() + g] = (short) all.get(i).known[g];
            }
        }
        boolean probed = all.stream().anyMatch(a -> a.known.length > 0);
        double[] young = all.stream().allMatch(a -> Double.isNaN(a.underFive))
                ? null
                : all.stream().mapToDouble(a -> a.underFive).toArray();
        return new NetworkReports(
                name,
                new ReportedDeaths(
                        start,
                        ints(all, a -> a.deaths.size() + a.undescribed),
                        bytes(ints(deaths, d -> d[0])),
                        ints(deaths, d -> d[1]),
                        ints(deaths, d -> d[2])),
                probed ? new KnownCounts(groups, counts, topCode, ByCell.of(1)) : null,
                probed
                        ? null
                        : new NetworkSizes(all.stream().mapToDouble(a -> a.size).toArray(), young),
                people.stream().allMatch(p -> p.answers.containsKey(name)) ? null : new Arm(asked, 0.5));
    }

    /** A cluster sample in five strata, asked about known populations. */
    public static MadeSurveys clustered(int respondents, int clusters, long seed) {
        UniformRandomProvider random = new Seed(seed).stream();
        MadeSurveys survey = new MadeSurveys();
        survey.frameSize = 6e6;
        survey.populationSize = 1e7;
        survey.groups = IntStream.range(0, 22)
                .mapToObj(g -> new KnownPopulation("group " + g, 50_000))
                .toList();
        for (int i = 0; i < respondents; i++) {
            int cluster = (int) ((long) i * clusters / respondents);
            Answer answer = survey.add(random.nextInt(2), 15 + random.nextInt(60))
                    .in(cluster % 5, cluster)
                    .weight(0.5 + random.nextDouble())
                    .knows(IntStream.range(0, 22).map(g -> random.nextInt(2)).toArray());
            while (random.nextDouble() < 0.3) {
                answer.death(random.nextInt(2), 15 + random.nextInt(60));
            }
        }
        return survey;
    }

    /** A sample by sex, area and month that counts its kin and neighbours. It leans to the wealthy by {@code tilt}. */
    public static MadeSurveys quota(int respondents, double tilt, long seed) {
        UniformRandomProvider random = new Seed(seed).stream();
        MadeSurveys survey = new MadeSurveys();
        survey.covariates = List.of("sex", "age_group", "area", "urban", "wealth");
        for (int i = 0; i < respondents; i++) {
            int sex = random.nextInt(2);
            int area = random.nextInt(3);
            int month = random.nextInt(4);
            int wealth = (int) (5 * Math.pow(random.nextDouble(), 1 / (1 + tilt)));
            int days = 60 + 30 * month + random.nextInt(30);
            Person person = survey.add(sex, 30)
                    .in(sex + 2 * area + 6 * month, i)
                    .on(days, "area " + area)
                    .is("s" + sex, "g" + random.nextInt(3), "a" + area, "u" + random.nextInt(2), "w" + wealth);
            for (String network : List.of("kin", "neighbours")) {
                Answer answer = person.about(network).counts(10 + random.nextInt(35), random.nextInt(8));
                while (random.nextDouble() < 0.2 - 0.03 * wealth) {
                    answer.death(random.nextInt(2), random.nextInt(40), START + random.nextInt(days));
                }
            }
        }
        return survey;
    }

    public static Methods methods(String... lines) {
        return Settings.parse("blend_of: []\n" + String.join("\n", lines), "test", Path.of(""))
                .bind(Methods.class);
    }

    public static List<Dataset> datasets(Survey survey, WeightingPlan... plans) {
        return List.of(
                new Dataset("survey", survey, plans.length == 0 ? List.of(WeightingPlan.DESIGN) : List.of(plans)));
    }

    public static Estimation estimation(String... settings) {
        return Catalogue.estimation(methods(settings), Plugins.none());
    }

    public static Estimates run(Survey survey, String... settings) {
        return estimation(settings).run(datasets(survey), new Seed(1));
    }

    public Estimates run(String... settings) {
        return run(build(), settings);
    }

    /** The one row whose key has all these values. An area or month that is not named must be empty. */
    public static Estimate row(Estimates estimates, String words) {
        List<String> wanted = List.of(words.split(", "));
        List<Estimate> found = estimates.rows().stream()
                .filter(row -> {
                    List<String> values = new ArrayList<>(row.key().values());
                    values.add(row.key().ages().label());
                    return values.containsAll(wanted)
                            && values.subList(7, 9).stream().allMatch(part -> part.isEmpty() || wanted.contains(part));
                })
                .toList();
        assertThat(found).as(words).hasSize(1);
        return found.get(0);
    }

    public static void assertEstimate(Estimates estimates, String words, double expected) {
        assertThat(row(estimates, words).estimate()).as(words).isCloseTo(expected, within(1e-12 * Math.abs(expected)));
    }

    public static long excluded(Survey survey, String what, String... settings) {
        List<Long> counts = Diagnostics.of(survey, methods(settings)).exclusions().stream()
                .filter(each -> each.what().equals(what))
                .map(Diagnostics.Exclusion::count)
                .toList();
        assertThat(counts).as(what).hasSize(1);
        return counts.get(0);
    }

    public static Variable variable(String name, List<String> values) {
        List<String> levels = values.stream().distinct().sorted().toList();
        return new Variable(name, levels, ints(values, levels::indexOf));
    }

    public static int day(String date) {
        return (int) LocalDate.parse(date).toEpochDay();
    }

    public static <T> int[] ints(List<T> items, ToIntFunction<T> value) {
        return items.stream().mapToInt(value).toArray();
    }

    public static byte[] bytes(int[] values) {
        byte[] bytes = new byte[values.length];
        for (int i = 0; i < bytes.length; i++) {
            bytes[i] = (byte) values[i];
        }
        return bytes;
    }
}
