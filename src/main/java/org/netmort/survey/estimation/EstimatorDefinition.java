package org.netmort.survey.estimation;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.netmort.demography.AgeRange;
import org.netmort.demography.RowKey;
import org.netmort.demography.Sex;
import org.netmort.demography.TargetDefinition;
import org.netmort.survey.AnswerSet;
import org.netmort.survey.Methods;

/** All that is particular to an estimator. Other code asks it these things, and never which one it is. */
public interface EstimatorDefinition {
    /** Its name in files. */
    String label();

    /** What a survey must have to feed it, to follow "needs". */
    String needs();

    /** Its rows for a survey; none if the survey cannot feed it. Their weighting is filled in later. */
    List<RowRecipe> rows(EstimationInput source);

    /** The answers that it works from. */
    Class<? extends AnswerSet> answers();

    /** The answers that it also needs from a second sample, through {@link JoinedColumns}. */
    default Optional<Class<? extends AnswerSet>> secondSample() {
        return Optional.empty();
    }

    /** One sentence for reports on what it does; empty for a user's own. */
    default String description() {
        return "";
    }

    /** Refuses settings of its own that cannot work on real data, given whether it has any rows. */
    default void check(Methods methods, boolean fed) {}

    /** The least scenario that feeds it, as YAML. The benchmarks and the league table start from this. */
    default String example() {
        return "{}";
    }

    /** The keys of the sensitivity factors that correct it. */
    default Set<String> corrections() {
        return Set.of();
    }

    /** Whether the measured factors of the bias identity give its estimand. */
    default boolean followsBiasIdentity() {
        return false;
    }

    /** Whether it takes its degrees from respondents of each sex and age. */
    default boolean needsCells() {
        return false;
    }

    /** Whether the weights must sum to the size of the frame. */
    default boolean needsFrameSize() {
        return false;
    }

    /** Whether respondents count among those at risk, so that it sees people whom nobody else could report. */
    default boolean countsRespondents() {
        return false;
    }

    /** The estimator whose rows it takes a weighted mean of, if any. */
    default Optional<EstimatorDefinition> blends() {
        return Optional.empty();
    }

    /** The keys of an analysis that it alone reads. */
    default Set<String> ownKeys() {
        return Set.of();
    }

    default Standing standing() {
        return Standing.USUAL;
    }

    /** What a reader of its estimates must be told; may be empty. */
    default String caveat() {
        return "";
    }

    /** What it gets wrong even with perfect answers, to stand in brackets. */
    default String visibilityCause() {
        return "what the method gets wrong even with perfect answers";
    }

    default RowKey key(String network, TargetDefinition quantity, @Nullable Sex sex, AgeRange ages) {
        return new RowKey(label(), network, "", quantity, sex, ages, null, null);
    }

    /** How readily a report leads with an estimator, the most first. */
    enum Standing {
        PREFERRED,
        USUAL,
        SUPERSEDED
    }
}
