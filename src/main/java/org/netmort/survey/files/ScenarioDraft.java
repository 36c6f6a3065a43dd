package org.netmort.survey.files;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.netmort.core.Numbers;
import org.netmort.core.config.KeyValues;
import org.netmort.demography.RowKey;
import org.netmort.demography.Sex;
import org.netmort.survey.AnswerSet;
import org.netmort.survey.Design;
import org.netmort.survey.Survey;

/** The parts of a starting scenario that instruments fill in, so that it resembles the surveys of an analysis. */
public final class ScenarioDraft {
    private static final int LONGEST_NAME = 36;
    private static final int FEWEST_INTERVIEWS = 4;

    public final List<Survey> surveys;

    /** The one whose design the scenario takes. */
    public final Survey main;

    /** The mean number present in a household; NaN if no survey gives it. */
    public final double householdSize;

    /** The keys under 'networks' that imitate each set of answers. */
    public final IdentityHashMap<AnswerSet, KeyValues> networks = new IdentityHashMap<>();

    /** Keys at the top of the file, and the comments above them and the networks. */
    public final KeyValues questions = new KeyValues();

    public final List<String> remarks = new ArrayList<>();

    /** Keys under 'survey', after the design's. */
    public final KeyValues survey = new KeyValues();

    /** These, once set, stand in place of what the respondents' ages and dates suggest. */
    public @Nullable KeyValues frame;

    public @Nullable KeyValues period;

    /** Whether the questions are such that the main survey, if it has no weights or clusters, was a quota sample. */
    public boolean suggestsQuota;

    private final Map<String, String> names = new HashMap<>();

    public ScenarioDraft(List<Survey> surveys, Survey main, double householdSize) {
        this.surveys = surveys;
        this.main = main;
        this.householdSize = householdSize;
    }

    /** A network's name as a scenario may have it. */
    public String name(String own) {
        return names.computeIfAbsent(own, key -> {
            String plain = own.replace(RowKey.MINUS, "-")
                    .replaceAll("[^\\p{L}\\p{N}_ -]", "_")
                    .replaceFirst("^(?!\\p{L})", "n");
            String cut = plain.substring(0, Math.min(LONGEST_NAME, plain.length()));
            return names.containsValue(cut) ? cut + "-" + names.size() : cut;
        });
    }

    public static int interviews(Design design) {
        return Math.max(FEWEST_INTERVIEWS, design.size());
    }

    /** A sample of single rows is drawn as many small clusters. */
    public static int clusters(Design design) {
        int clusters = design.stratumOfCluster().length;
        return Math.max(2, clusters == design.size() ? clusters / 10 : clusters);
    }

    /** A further survey of households with this design. */
    public static KeyValues households(Design design) {
        return KeyValues.of("households", interviews(design))
                .and("clusters", clusters(design))
                .and("strata", strata(design));
    }

    /** None for a sample with none; otherwise the simulation's own. */
    public static @Nullable String strata(Design design) {
        return IntStream.of(design.stratumOfCluster()).allMatch(stratum -> stratum == 0) ? "none" : null;
    }

    /** The sexes that were interviewed. */
    public static List<Sex> sexes(Survey survey) {
        byte[] codes = survey.respondents().sex();
        return Stream.of(Sex.values())
                .filter(sex -> IntStream.range(0, codes.length).anyMatch(row -> codes[row] == sex.code()))
                .toList();
    }

    /** A measured value, with no more digits than a reader can use. */
    public static double rounded(double value) {
        return Double.parseDouble(Numbers.three(value).replace(",", ""));
    }

    public static double clamped(double value, double least, double most) {
        return rounded(Math.max(least, Math.min(most, value)));
    }

    /** The weighted mean of the rows' values that are known; NaN if none is. */
    public static double mean(Survey survey, IntToDoubleFunction value) {
        double sum = 0;
        double weights = 0;
        for (int row = 0; row < survey.size(); row++) {
            double each = value.applyAsDouble(row);
            if (Double.isNaN(each)) {
                continue;
            }
            sum += survey.design().weights()[row] * each;
            weights += survey.design().weights()[row];
        }
        return sum / weights;
    }
}
