package org.netmort.sampling;

import org.netmort.core.config.Defaults;
import org.netmort.core.config.Key;

/** The keys, shared by every survey, that spread a sample unevenly. Weights stay one over the true chances. */
public record Selection(
        @Key(
                doc =
                        "Stratified and two-stage: the strata. Auto takes the finest that leave about four clusters to each.",
                def = "auto")
        SurveySpec.Strata strata,

        @Key(
                doc = "How the sample is shared between strata, or between quota cells of sex and region.",
                def = "proportional")
        SurveySpec.Allocation allocation,

        @Key(doc = "Multiplies the allocation of urban strata.", def = "1", min = 0.05, max = 20)
        double urbanOversampling,

        @Key(
                doc =
                        "Stratified and two-stage: how unequally strata are sampled, the smallest most heavily. It is the coefficient of variation that this alone gives the weights.",
                def = "0",
                min = 0,
                max = 1.5)
        double allocationCv,

        @Key(
                doc =
                        "Two-stage: the coefficient of variation of villages' sizes on an old list, over their true sizes. Villages are drawn by the list, so weights vary about as much within a stratum.",
                def = "0",
                min = 0,
                max = 1.5)
        double listedSizeCv,

        @Key(
                doc =
                        "Two-stage: whether the list is older than population.displacement. Villages are then drawn by their former sizes, and camps never.",
                def = "false")
        boolean listedBeforeFlight,

        @Key(
                doc =
                        "Two-stage: the coefficient of variation of the number of households that a team completes in a cluster.",
                def = "0",
                min = 0,
                max = 0.55)
        double takeCv) {

    /** Strata in proportion to their sizes, a true list and equal takes. */
    public static final Selection EVEN = Defaults.of(Selection.class);
}
