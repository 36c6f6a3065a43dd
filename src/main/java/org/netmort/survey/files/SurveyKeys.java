package org.netmort.survey.files;

import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.netmort.core.InputException;
import org.netmort.core.config.Key;
import org.netmort.core.table.DateOrder;
import org.netmort.demography.Sex;

/** A survey's design and codes, and what is known about it from outside. */
public record SurveyKeys(
        @Key(doc = "A list of all sampled clusters, so that those with no respondent stay in the design.") @Nullable
        DesignFile clusters,

        @Key(
                doc =
                        "What to do with a stratum of one cluster: stop and name it; merge such strata (a lone one with the smallest other), which tends to widen intervals; or take it as a certainty that adds no variance.",
                def = "stop")
        SingleCluster singleCluster,

        @Key(
                doc =
                        "What to do with rows that lack something needed, cannot be read or come twice: stop and name them all, or drop and count them. A dropped interview's cluster stays in the design.",
                def = "stop")
        Incomplete incomplete,

        @Key(
                doc =
                        "How many people could have been interviewed. Weights are scaled to it. Default: the weights' sum.",
                positive = true)
        @Nullable
        Double frameSize,

        @Key(
                doc = "Confirms that the weights sum to the frame's size, where they look like relative weights.",
                def = "false")
        boolean absoluteWeights,

        @Key(
                doc = "Everyone alive at the survey, children included. Estimators that scale up to it need it.",
                positive = true)
        @Nullable
        Double populationSize,

        @Key(doc = "The number alive in cells that have no respondents and borrow a degree.")
        List<CellSize> cellSizes,

        @Key(
                doc =
                        "The length in years of the period that network survival's deaths were reported for: 0.5 is six months.",
                def = "1",
                positive = true,
                max = 50)
        double referenceYears,

        @Key(
                doc =
                        "For crude death rates, the first day of the recall period, which ends the day before each interview.")
        @Nullable
        LocalDate recallStart,

        @Key(
                doc =
                        "The length in days of every recall period, in place of recall_start. No interview date is then needed.",
                min = 1,
                max = 3650)
        @Nullable
        Integer recallDays,

        @Key(doc = "The first day of fieldwork. It confirms interviews dated long before the rest.") @Nullable
        LocalDate firstInterview,

        @Key(
                doc =
                        "The last day of fieldwork, up to which 'by: month' lists months. It also confirms interviews dated long after the rest. Default: the day of the last interview.")
        @Nullable
        LocalDate lastInterview,

        @Key(doc = "The ways to weight the survey; each gives its own rows. Default: design.")
        List<WeightingKeys> weighting,

        @Key(
                doc =
                        "The order of the levels of 'area' or of a weighting variable, such as {wealth: [low, middle, high]}. Default: alphabetical.")
        Map<String, List<String>> levels,

        @Key(doc = "The questionnaire's codes for sex, yes and no, and \"don't know\".")
        Codes codes,

        @Key(
                doc =
                        "How to read dates written in numbers, such as 07/08/2019. 'detect' stops if a column could be read two ways.",
                def = "detect")
        DateOrder dateOrder) {

    /** The remedies for a stratum of one cluster. */
    public enum SingleCluster {
        STOP,
        MERGE,
        CERTAINTY
    }

    /** The remedies for a row that cannot be used. */
    public enum Incomplete {
        STOP,
        DROP
    }

    /** The population of a cell. */
    public record CellSize(
            @Key(doc = "The cell's sex.") Sex sex,

            @Key(doc = "The lower bound of its age group.", min = 0)
            int ageFrom,

            @Key(doc = "The age at which it ends. Default: the next of the age_groups.", min = 1) @Nullable
            Integer ageTo,

            @Key(doc = "How many are alive in it.", min = 0) double size) {}

    public SurveyKeys {
        if (frameSize != null && populationSize != null && frameSize > 2 * populationSize) {
            throw InputException.atKey(
                    "frame_size", "this is far more than population_size. Give both as numbers of people.");
        }
    }
}
