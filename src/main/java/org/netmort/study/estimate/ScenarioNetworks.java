package org.netmort.study.estimate;

import static org.netmort.core.config.YamlWriter.map;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.DoubleStream;
import org.netmort.core.Numbers;
import org.netmort.demography.RowKey;
import org.netmort.instrument.network.KnownCounts;
import org.netmort.instrument.network.NetworkReports;
import org.netmort.instrument.network.NetworkSizes;
import org.netmort.instrument.sibling.SiblingHistories;
import org.netmort.survey.Background;
import org.netmort.survey.Dataset;
import org.netmort.survey.KnownPopulation;
import org.netmort.survey.Survey;
import org.netmort.world.network.KnownSpec;
import org.netmort.world.network.NetworkSpec;

/** The networks and known populations of a starting scenario. */
final class ScenarioNetworks {
    /** The share of a population that is taken to be on the frame, where the analysis gives the size of only one of them. */
    private static final double ADULT_SHARE = 0.58;

    private static final double USUAL_HOUSEHOLD = 4.5;
    private static final int LONGEST_NAME = 36;
    /** In the mixing model an adult has 13 to 18% more ties to adults than the mean person, children included, has in all. */
    private static final double ADULT_TIES_PER_DEGREE = 1.15;

    private static final String CLOSE_KIN = "parents children siblings grandparents grandchildren";
    /** Definitions of kin, by the mean number that an adult has in the bundled demographies. */
    private static final Map<Integer, Map<String, Object>> KIN = new TreeMap<>(Map.of(
            9, relations("parents children siblings"),
            12, relations(CLOSE_KIN),
            18, relations(CLOSE_KIN + " aunts-and-uncles"),
            27, map("nearby", NetworkSpec.Reach.VILLAGE),
            32, relations(CLOSE_KIN + " aunts-and-uncles nieces-and-nephews"),
            65, map()));

    private final Map<String, String> names = new HashMap<>();
    private final Map<String, Object> networks = new LinkedHashMap<>();
    private final List<String> arms = new ArrayList<>();
    private final List<String> remarks = new ArrayList<>(List.of("The networks."));
    private final double householdSize;
    private Map<String, Object> known = Map.of();
    private Map<String, Object> mechanisms = Map.of();

    ScenarioNetworks(Findings findings, double householdSize) {
        this.householdSize = Double.isNaN(householdSize) ? USUAL_HOUSEHOLD : householdSize;
        for (Dataset dataset : findings.datasets()) {
            Survey survey = dataset.survey();
            for (NetworkReports network : NetworkReports.in(survey)) {
                KnownCounts counts = network.known();
                NetworkSizes sizes = network.sizes();
                String name = name(network.name());
                if (counts != null) {
                    networks.put(name, probed(survey, network, counts));
                } else if (sizes != null) {
                    networks.put(name, counted(survey, name, sizes));
                }
                if (network.arm() != null) {
                    arms.add(name);
                }
            }
            for (SiblingHistories histories : SiblingHistories.in(survey)) {
                networks.put(
                        name(histories.name()),
                        map(
                                "model",
                                NetworkSpec.Model.SIBLINGS,
                                "window_months",
                                Math.min(300, histories.windowMonths())));
            }
        }
    }

    /** A network's name as a scenario may have it. */
    String name(String own) {
        return names.computeIfAbsent(own, key -> {
            String plain = own.replace(RowKey.MINUS, "-")
                    .replaceAll("[^\\p{L}\\p{N}_ -]", "_")
                    .replaceFirst("^(?!\\p{L})", "n");
            String cut = plain.substring(0, Math.min(LONGEST_NAME, plain.length()));
            return names.containsValue(cut) ? cut + "-" + names.size() : cut;
        });
    }

    private Map<String, Object> probed(Survey survey, NetworkReports network, KnownCounts counts) {
        Background background = survey.background();
        double frame = background.frameSize();
        if (Double.isNaN(frame)) {
            frame = Double.isNaN(background.populationSize())
                    ? DoubleStream.of(survey.design().weights()).sum()
                    : ADULT_SHARE * background.populationSize();
        }
        double population =
                Double.isNaN(background.populationSize()) ? frame / ADULT_SHARE : background.populationSize();
        double share = StartingScenario.mean(
                        survey,
                        row -> network.arm() == null || network.arm().asked()[row] ? counts.total(row) : Double.NaN)
                / counts.totalSize();
        if (known.isEmpty()) {
            known = map("of_population", StartingScenario.rounded(population), "groups", groups(counts.groups()));
            mechanisms = map("top_code", counts.topCode() == KnownCounts.NO_TOP_CODE ? null : counts.topCode());
        }
        if (!(share > 0)) {
            return map("model", NetworkSpec.Model.MIXING);
        }
        remarks.add(name(network.name()) + ": respondents have about " + Numbers.three(share * frame)
                + " ties to people on the frame. mean_degree is the mean over all ages that gives about that.");
        return map(
                "model",
                NetworkSpec.Model.MIXING,
                "mean_degree",
                StartingScenario.clamped(
                        share * frame * (ScenarioSurvey.sexes(survey).size() == 1 ? 2 : 1) / ADULT_TIES_PER_DEGREE,
                        1,
                        2000));
    }

    /** The groups, the smallest joined into one where there are more than a simulation takes. */
    private static List<Map<String, Object>> groups(List<KnownPopulation> all) {
        List<KnownPopulation> groups = new ArrayList<>(all);
        if (groups.size() > KnownSpec.MOST_GROUPS) {
            groups.sort(Comparator.comparingDouble(KnownPopulation::size).reversed());
            List<KnownPopulation> smallest = groups.subList(KnownSpec.MOST_GROUPS - 1, groups.size());
            KnownPopulation joined = new KnownPopulation(
                    "the " + smallest.size() + " smallest",
                    smallest.stream().mapToDouble(KnownPopulation::size).sum());
            smallest.clear();
            groups.add(joined);
        }
        return groups.stream()
                .map(group -> map("name", group.name(), "size", group.size()))
                .toList();
    }

    /** Only its name says what kind of people a counted network holds. */
    private Map<String, Object> counted(Survey survey, String name, NetworkSizes sizes) {
        double size = StartingScenario.mean(survey, row -> sizes.all()[row]);
        String word = name.toLowerCase(Locale.ROOT);
        Boolean underFive = sizes.underFive() == null ? false : null;
        String counted = name + ": respondents counted " + Numbers.three(size) + " members on average. ";
        if (word.matches(".*(kin|famil|relativ|parent).*")) {
            int nearest = Collections.min(KIN.keySet(), Comparator.comparingDouble(mean -> Math.abs(mean - size)));
            remarks.add(
                    counted + "The kin below come to about " + nearest + "; set 'relations' to the questionnaire's.");
            Map<String, Object> kin = map("model", NetworkSpec.Model.KIN, "under_five", underFive);
            kin.putAll(KIN.get(nearest));
            return kin;
        }
        if (word.matches("(own.?)?(household|hh|m.nage)s?")) {
            remarks.add(counted + "population.household_size sets that.");
            return map("model", NetworkSpec.Model.HOUSEHOLD, "under_five", underFive);
        }
        remarks.add(counted + "The nearest households stand in for them.");
        return map(
                "model",
                NetworkSpec.Model.NEIGHBOURS,
                "households",
                Math.max(1, Math.min(30, Math.round(size / householdSize))),
                "under_five",
                underFive);
    }

    private static Map<String, Object> relations(String words) {
        return map("relations", List.of(words.split(" ")));
    }

    boolean isEmpty() {
        return networks.isEmpty();
    }

    List<String> arms() {
        return arms.size() < 2 ? List.of() : arms;
    }

    String[] explanation() {
        return isEmpty()
                ? new String[] {"Households are asked only about their own members."}
                : remarks.toArray(String[]::new);
    }

    Map<String, Object> keys() {
        return map("networks", networks, "known_populations", known, "mechanisms", mechanisms);
    }

    Map<String, Double> blend(Map<String, Double> own) {
        Map<String, Double> blend = new LinkedHashMap<>();
        own.forEach((network, weight) -> blend.put(name(network), weight));
        return blend;
    }
}
