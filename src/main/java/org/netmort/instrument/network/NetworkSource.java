package org.netmort.instrument.network;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.netmort.core.Numbers;
import org.netmort.core.config.Key;
import org.netmort.demography.Days;
import org.netmort.survey.Dataset;
import org.netmort.survey.Methods;
import org.netmort.survey.Survey;
import org.netmort.survey.Weighting;
import org.netmort.survey.WeightingPlan;
import org.netmort.survey.estimation.EstimatorDefinition;
import org.netmort.survey.files.AnswerSource;
import org.netmort.survey.files.Interviews;
import org.netmort.survey.files.Labels;
import org.netmort.survey.files.RespondentFile;
import org.netmort.survey.files.SurveyContext;
import org.netmort.survey.files.SurveyKeys;

/** The keys of an analysis that describe networks, and what their estimators need of the rest of the survey. */
public record NetworkSource(
        @Key(doc = "The name of the survey's one network, for the network column. Default: network.") @Nullable
        String network,

        @Key(doc = "The deaths reported in networks: one table, or a list of them.")
        List<DeathFile> deaths,

        @Key(doc = "The groups of known size that respondents were asked about.") @Nullable
        KnownFile knownPopulations,

        @Key(
                doc = "The most that one answer about a known population counts for. Default: no limit.",
                min = 1,
                max = Short.MAX_VALUE)
        @Nullable
        Integer topCode,

        @Key(doc = "Several networks by name, each with what sets it apart.")
        Map<String, NetworkKeys> networks)
        implements AnswerSource {
    private static final double DHS_WEIGHT_UNIT = 1e6;
    private static final double PERIOD_SLACK = 0.1;

    @Override
    public String key() {
        return "deaths";
    }

    @Override
    public boolean isGiven(@Nullable RespondentFile respondents) {
        boolean counted = respondents != null
                && !(respondents.networkSizes().isEmpty()
                        && respondents.underFiveSizes().isEmpty());
        return counted || network != null || !deaths.isEmpty() || knownPopulations != null || !networks.isEmpty();
    }

    @Override
    public List<Integer> ageBounds(Methods methods, RespondentFile respondents) {
        boolean known = knownPopulations != null
                || networks.values().stream().anyMatch(each -> each.knownPopulations() != null);
        List<Integer> bounds = new ArrayList<>(known ? methods.ageGroups() : List.of());
        if (!respondents.underFiveSizes().isEmpty()) {
            bounds.add(5);
        }
        return bounds;
    }

    @Override
    public List<NetworkReports> read(SurveyContext context, Interviews interviews) {
        List<NetworkReports> reports = new NetworkReader(context, interviews, this).read();
        if (reports.stream().allMatch(each -> each.known() != null)) {
            return reports;
        }
        interviews.columns.recall.require("respondents.columns.interview_date");
        return reports;
    }

    @Override
    public void check(SurveyContext context, Dataset dataset) {
        NetworkReports.in(dataset.survey()).stream()
                .flatMap(each -> Stream.ofNullable(each.known()))
                .mapToDouble(KnownCounts::totalSize)
                .max()
                .ifPresent(known -> {
                    checkWeights(context, dataset.survey(), dataset.weightings(), known);
                    warnOfAnotherPeriod(context, dataset.survey());
                });
    }

    /** Network survival goes by reference_years alone, which someone who gave recall_start may not expect. */
    private static void warnOfAnotherPeriod(SurveyContext context, Survey survey) {
        double stated = context.keys().referenceYears();
        double dated = survey.meanRecallDays() / Days.YEAR;
        if (Math.abs(dated / stated - 1) > PERIOD_SLACK) {
            context.warn("Rates from known populations take the period to be reference_years, " + Numbers.three(stated)
                    + ", but the interviews are on average " + Numbers.three(dated)
                    + " years after recall_start. If that is the period asked about, set reference_years to it.");
        }
    }

    /** Network survival divides by the frame's size, so weights that do not sum to it give absurd rates. */
    private static void checkWeights(SurveyContext context, Survey survey, List<WeightingPlan> plans, double known) {
        SurveyKeys keys = context.keys();
        if (!context.wants(EstimatorDefinition::needsFrameSize) || keys.absoluteWeights()) {
            return;
        }
        if (keys.frameSize() != null) {
            if (keys.frameSize() >= survey.size()) {
                return;
            }
            throw context.fault(
                    "frame_size",
                    "this is fewer than the " + Numbers.count(survey.size())
                            + " respondents. Give a number of people, not of thousands or millions.");
        }
        double sum = DoubleStream.of(survey.design().weights()).sum();
        double mean = sum / survey.size();
        boolean relative = mean < 2
                || sum < known
                || Math.abs(mean / DHS_WEIGHT_UNIT - 1) < 0.5
                || sum > 1.5 * survey.background().populationSize();
        for (WeightingPlan plan : plans) {
            Weighting.Method method = plan.weighting().method();
            if (method.needsTargets() || (method == Weighting.Method.DESIGN && !relative)) {
                continue;
            }
            String why = method == Weighting.Method.DESIGN
                    ? "the weights sum to " + Numbers.count(sum) + " over " + Numbers.count(survey.size())
                            + " respondents, so they look relative"
                    : "the weighting " + Labels.quoted(plan.weighting().label()) + " gives only relative weights";
            throw context.fault(
                    "frame_size",
                    why + ". Add frame_size, the number of people who could have been interviewed;"
                            + " or 'absolute_weights: true' if the weights do sum to that.");
        }
    }
}
