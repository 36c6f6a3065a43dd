package org.netmort.instrument.network;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.DoubleStream;
import org.netmort.core.Numbers;
import org.netmort.core.config.KeyValues;
import org.netmort.survey.Background;
import org.netmort.survey.KnownPopulation;
import org.netmort.survey.Survey;
import org.netmort.survey.files.ScenarioDraft;

/** The networks and known populations of a starting scenario. */
final class NetworkDraft {
    /** The share of a population that is taken to be on the frame, where the analysis gives the size of only one of them. */
    private static final double ADULT_SHARE = 0.58;

    private static final double USUAL_HOUSEHOLD = 4.5;
    /** In the mixing model an adult has 13 to 18% more ties to adults than the mean person, children included, has in all. */
    private static final double ADULT_TIES_PER_DEGREE = 1.15;

    private static final String CLOSE_KIN = "parents children siblings grandparents grandchildren";
    /** Definitions of kin, by the mean number that an adult has in the bundled demographies. */
    private static final Map<Integer, KeyValues> KIN = new TreeMap<>(Map.of(
            9, relations("parents children siblings"),
            12, relations(CLOSE_KIN),
            18, relations(CLOSE_KIN + " aunts-and-uncles"),
            27, KeyValues.of("nearby", "village"),
            32, relations(CLOSE_KIN + " aunts-and-uncles nieces-and-nephews"),
            65, new KeyValues()));

    private final ScenarioDraft draft;
    private final int mostGroups;

    NetworkDraft(ScenarioDraft draft, int mostGroups) {
        this.draft = draft;
        this.mostGroups = mostGroups;
    }

    void fill() {
        List<String> arms = new ArrayList<>();
        for (Survey survey : draft.surveys) {
            for (NetworkReports network : NetworkReports.in(survey)) {
                String name = draft.name(network.name());
                if (network.known() != null) {
                    draft.networks.put(network, probed(survey, network, network.known()));
                } else if (network.sizes() != null) {
                    draft.networks.put(network, counted(survey, name, network.sizes()));
                }
                if (network.arm() != null) {
                    arms.add(name);
                }
            }
        }
        draft.survey.and("experiment", arms.size() < 2 ? null : arms);
        draft.suggestsQuota = NetworkReports.in(draft.main).stream().anyMatch(network -> network.known() == null);
    }

    /** The size of the frame, as given or as best it can be told. */
    static double frameSize(Survey survey) {
        Background background = survey.background();
        if (!Double.isNaN(background.frameSize())) {
            return background.frameSize();
        }
        return Double.isNaN(background.populationSize())
                ? DoubleStream.of(survey.design().weights()).sum()
                : ADULT_SHARE * background.populationSize();
    }

    private KeyValues probed(Survey survey, NetworkReports network, KnownCounts counts) {
        Background background = survey.background();
        double frame = frameSize(survey);
        double population =
                Double.isNaN(background.populationSize()) ? frame / ADULT_SHARE : background.populationSize();
        double share = ScenarioDraft.mean(survey, row -> network.asked(row) ? counts.total(row) : Double.NaN)
                / counts.totalSize();
        if (!draft.questions.has("known_populations")) {
            KeyValues known = KeyValues.of("of_population", ScenarioDraft.rounded(population))
                    .and("groups", groups(counts.groups()));
            Integer topCode = counts.topCode() == KnownCounts.NO_TOP_CODE ? null : counts.topCode();
            draft.questions.and("known_populations", known).and("mechanisms", KeyValues.of("top_code", topCode));
            long months = Math.round(12 * draft.main.background().years());
            draft.period = KeyValues.of("months", Math.max(1, Math.min(120, months)));
        }
        KeyValues keys = KeyValues.of("model", "mixing");
        if (!(share > 0)) {
            return keys;
        }
        draft.remarks.add(draft.name(network.name()) + ": respondents have about " + Numbers.three(share * frame)
                + " ties to people on the frame. mean_degree is the mean over all ages that gives about that.");
        double degree = share * frame * (ScenarioDraft.sexes(survey).size() == 1 ? 2 : 1) / ADULT_TIES_PER_DEGREE;
        return keys.and("mean_degree", ScenarioDraft.clamped(degree, 1, 2000));
    }

    /** The groups, the smallest joined into one where there are more than a simulation takes. */
    private List<KeyValues> groups(List<KnownPopulation> all) {
        List<KnownPopulation> groups = new ArrayList<>(all);
        if (groups.size() > mostGroups) {
            groups.sort(Comparator.comparingDouble(KnownPopulation::size).reversed());
            List<KnownPopulation> smallest = groups.subList(mostGroups - 1, groups.size());
            KnownPopulation joined = new KnownPopulation(
                    "the " + smallest.size() + " smallest",
                    smallest.stream().mapToDouble(KnownPopulation::size).sum());
            smallest.clear();
            groups.add(joined);
        }
        return groups.stream()
                .map(group -> KeyValues.of("name", group.name()).and("size", group.size()))
                .toList();
    }

    /** The kinds of people that a counted network may hold. Only its name says which. */
    enum Counted {
        KIN,
        HOUSEHOLD,
        NEIGHBOURS;

        static Counted named(String name) {
            String word = name.toLowerCase(Locale.ROOT);
            if (word.matches(".*(kin|famil|relativ|parent).*")) {
                return KIN;
            }
            return word.matches("(own.?)?(household|hh|m.nage)s?") ? HOUSEHOLD : NEIGHBOURS;
        }
    }

    private KeyValues counted(Survey survey, String name, NetworkSizes sizes) {
        double size = ScenarioDraft.mean(survey, row -> sizes.all()[row]);
        Boolean underFive = sizes.underFive() == null ? false : null;
        String counted = name + ": respondents counted " + Numbers.three(size) + " members on average. ";
        if (Counted.named(name) == Counted.KIN) {
            int nearest = Collections.min(KIN.keySet(), Comparator.comparingDouble(mean -> Math.abs(mean - size)));
            draft.remarks.add(
                    counted + "The kin below come to about " + nearest + "; set 'relations' to the questionnaire's.");
            return KeyValues.of("model", "kin").and("under_five", underFive).and(requireNonNull(KIN.get(nearest)));
        }
        if (Counted.named(name) == Counted.HOUSEHOLD) {
            draft.remarks.add(counted + "population.household_size sets that.");
            return KeyValues.of("model", "household").and("under_five", underFive);
        }
        draft.remarks.add(counted + "The nearest households stand in for them.");
        double householdSize = Double.isNaN(draft.householdSize) ? USUAL_HOUSEHOLD : draft.householdSize;
        return KeyValues.of("model", "neighbours")
                .and("households", Math.max(1, Math.min(30, Math.round(size / householdSize))))
                .and("under_five", underFive);
    }

    private static KeyValues relations(String words) {
        return KeyValues.of("relations", List.of(words.split(" ")));
    }
}
