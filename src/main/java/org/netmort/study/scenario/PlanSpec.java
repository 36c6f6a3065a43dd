package org.netmort.study.scenario;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.netmort.core.InputException;
import org.netmort.core.config.Defaults;
import org.netmort.core.config.Key;
import org.netmort.core.config.KeyRules;
import org.netmort.demography.Sex;

/** What {@code netmort plan} aims at, and the designs that it may choose from. */
public record PlanSpec(
        @Key(
                doc = "The target: the interval's upper limit less its lower, in the quantity's own units.",
                positive = true)
        @Nullable
        Double width,

        @Key(doc = "The target as half that width, which SMART calls the precision.", positive = true) @Nullable
        Double margin,

        @Key(
                doc =
                        "The target as the width over the value estimated: 0.4 is about 20% either way. Default: 0.4, if there is no other target.",
                positive = true,
                max = 2)
        @Nullable
        Double relativeWidth,

        @Key(
                doc =
                        "The share of surveys that must meet a width. Default: the mean width must, which about half of surveys miss.",
                min = 0.5,
                max = 0.99)
        @Nullable
        Double assurance,

        @Key(
                doc =
                        "The target: the share of intervals that lie wholly on the truth's side of the threshold. Default: 0.8, if there is a threshold.",
                min = 0.5,
                max = 0.99)
        @Nullable
        Double power,

        @Key(
                doc = "The value that power is against. Default, for a crude death rate: emergency_threshold.",
                positive = true)
        @Nullable
        Double threshold,

        @Key(
                doc =
                        "The true value to plan for. Mortality is scaled until the simulated truth is near it. Default: the scenario's own.",
                positive = true)
        @Nullable
        Double expected,

        @Key(
                doc =
                        "What is estimated, such as 45q15, one of the spans, cdr, death_rate or deaths. Default: the first that the survey gives, with cdr first for power.")
        @Nullable
        String quantity,

        @Key(doc = "Only this sex. Default: each must meet the target.") @Nullable
        Sex sex,

        @Key(
                doc =
                        "Only the age group with this lower bound. Default: all ages together if there is such a row, and otherwise each group.",
                min = 0)
        @Nullable
        Integer ageFrom,

        @Key(doc = "Only the age group with this upper bound: 5 gives the under-five rate.", min = 1) @Nullable
        Integer ageTo,

        @Key(doc = "The estimators to compare. Default: all of the scenario's.")
        List<String> estimator,

        @Key(doc = "The networks to compare. Default: all of the scenario's.")
        List<String> network,

        @Key(doc = "The weightings to compare. Default: all of the scenario's.")
        List<String> weighting,

        @Key(
                doc =
                        "The recall periods to compare, which also set the window of sibling histories. Default: the scenario's.",
                min = 1,
                max = 120)
        List<Integer> recallMonths,

        @Key(doc = "The same, in days.", min = 7, max = 3650)
        List<Integer> recallDays,

        @Key(
                doc =
                        "The interviews or households in a cluster, to compare. Default: the scenario's; with a cost per cluster, from a quarter of that to four times it.",
                min = 1,
                max = 5000)
        List<Integer> perCluster,

        @Key(
                doc = "Holds the number of clusters at each of these, and searches for their size instead.",
                min = 2,
                max = 100_000)
        List<Integer> clusters,

        @Key(
                doc = "The fewest clusters to propose. Intervals from few clusters are too narrow.",
                def = "25",
                min = 2,
                max = 100_000)
        int minClusters,

        @Key(doc = "The most interviews or households to propose.", def = "50000", min = 100, max = 5_000_000)
        int maxSize,

        @Key(
                doc =
                        "With costs the cheapest design is chosen, and without them the smallest. A run's report then compares methods by cost.")
        Costs costs,

        @Key(doc = "The inputs of the SMART formula, which is shown beside a household survey's answer.")
        Smart smart) {
    private static final int MOST_COMPARED = 12;

    /** Costs, in any one currency. */
    public record Costs(
            @Key(doc = "Reaching and listing one cluster.", def = "0", min = 0, max = 1e12)
            double cluster,

            @Key(doc = "One completed interview, or one household.", def = "0", min = 0, max = 1e12)
            double interview,

            @Key(
                    doc = "The cost of an interview about each of these networks, in place of 'interview'.",
                    positive = true,
                    max = 1e12)
            Map<String, Double> byNetwork,

            @Key(
                    doc =
                            "The cost of an interview in each survey beside the main one, such as {visibility-sample: 3}. It overrules the others.",
                    positive = true,
                    max = 1e12)
            Map<String, Double> bySurvey) {
        public Costs {
            if (!byNetwork.isEmpty() && interview == 0) {
                throw InputException.atKey("interview", "give this too, for the networks that by_network leaves out.");
            }
            if (!bySurvey.isEmpty() && interview == 0) {
                throw InputException.atKey("interview", "give this too, for the surveys that by_survey leaves out.");
            }
        }

        /** The cost of one interview in a survey, about a network. */
        public double each(String survey, String network) {
            return bySurvey.getOrDefault(survey, byNetwork.getOrDefault(network, interview));
        }

        public boolean areGiven() {
            return cluster > 0 || interview > 0;
        }
    }

    /** What a SMART planner would assume. */
    public record Smart(
            @Key(doc = "The design effect.", def = "1.5", min = 1, max = 100)
            double designEffect,

            @Key(doc = "Mean people in a household. Default: as simulated.", min = 1, max = 100) @Nullable
            Double householdSize,

            @Key(
                    doc = "The share of households visited that give no interview. Both answers allow for it.",
                    def = "0",
                    min = 0,
                    max = 0.9)
            double nonResponse) {}

    public PlanSpec {
        boolean forPower = power != null || threshold != null;
        if (Stream.of(width, margin, relativeWidth).filter(Objects::nonNull).count() + (forPower ? 1 : 0) > 1) {
            throw InputException.atKey(
                    "", "give one target: width, margin, relative_width, or power with its threshold.");
        }
        KeyRules.onlyFor(!forPower, assurance, "assurance", "a target width");
        if (!recallMonths.isEmpty() && !recallDays.isEmpty()) {
            throw InputException.atKey("recall_days", "give recall_months or recall_days, not both.");
        }
        if (!perCluster.isEmpty() && !clusters.isEmpty()) {
            throw InputException.atKey(
                    "clusters", "give clusters or per_cluster, not both: the plan searches for the other.");
        }
        requireFew("recall_months", recallMonths);
        requireFew("recall_days", recallDays);
        requireFew("per_cluster", perCluster);
        requireFew("clusters", clusters);
    }

    /** The plan of a scenario that says nothing of one. */
    public static PlanSpec usual() {
        return Defaults.of(PlanSpec.class);
    }

    public boolean isForPower() {
        return power != null || threshold != null;
    }

    private static void requireFew(String key, List<Integer> values) {
        if (values.size() > MOST_COMPARED || Set.copyOf(values).size() < values.size()) {
            throw InputException.atKey(key, "give up to " + MOST_COMPARED + " values, each once.");
        }
    }
}
