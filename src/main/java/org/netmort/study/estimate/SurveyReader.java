package org.netmort.study.estimate;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Pattern;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.netmort.core.Numbers;
import org.netmort.core.Spelling;
import org.netmort.core.compute.Rows;
import org.netmort.demography.AgeRange;
import org.netmort.demography.Cell;
import org.netmort.demography.Cells;
import org.netmort.demography.Days;
import org.netmort.instrument.household.HouseholdRosters;
import org.netmort.instrument.household.RosterReader;
import org.netmort.instrument.network.NetworkReader;
import org.netmort.instrument.network.NetworkReports;
import org.netmort.instrument.sibling.DhsFile;
import org.netmort.instrument.sibling.DhsLayout;
import org.netmort.instrument.sibling.SiblingHistories;
import org.netmort.instrument.sibling.SiblingReader;
import org.netmort.survey.AnswerSet;
import org.netmort.survey.Background;
import org.netmort.survey.Dataset;
import org.netmort.survey.Design;
import org.netmort.survey.Survey;
import org.netmort.survey.Weighting;
import org.netmort.survey.WeightingPlan;
import org.netmort.survey.files.Codes;
import org.netmort.survey.files.DesignReader;
import org.netmort.survey.files.Interviews;
import org.netmort.survey.files.Labels;
import org.netmort.survey.files.Levels;
import org.netmort.survey.files.PersonColumns;
import org.netmort.survey.files.ReadingLog;
import org.netmort.survey.files.SurveyContext;
import org.netmort.survey.files.SurveyKeys;
import org.netmort.survey.files.WeightingReader;

/** Turns the files that an analysis names into datasets. */
public final class SurveyReader {
    private static final double DHS_WEIGHT_UNIT = 1e6;
    private static final double PERIOD_SLACK = 0.1;

    private SurveyReader() {}

    /** Reads every survey, and tells {@code reading} how. */
    public static List<Dataset> read(Analysis analysis, ReadingLog reading) {
        List<Dataset> datasets = new ArrayList<>();
        if (analysis.survey().hasFiles()) {
            datasets.add(read(context(Analysis.MAIN, "", analysis.survey(), analysis, reading)));
        }
        analysis.surveys()
                .forEach((name, keys) ->
                        datasets.add(read(context(name, "surveys." + name + ".", keys, analysis, reading))));
        return List.copyOf(datasets);
    }

    private static SurveyContext context(
            String name, String prefix, SurveyKeys keys, Analysis analysis, ReadingLog reading) {
        Codes codes = keys.dhs() == null ? keys.codes() : DhsLayout.codes(keys.codes());
        return new SurveyContext(
                name,
                prefix,
                keys,
                codes,
                analysis.methods(),
                reading,
                new Levels(keys.levels()),
                new LinkedHashSet<>());
    }

    private static Dataset read(SurveyContext context) {
        SurveyKeys keys = context.keys();
        DhsFile dhs = keys.dhs();
        Interviews interviews;
        if (dhs != null) {
            interviews = Interviews.read(context, "dhs", DhsLayout.respondents(context, dhs));
        } else if (keys.respondents() != null) {
            interviews = Interviews.read(context, "respondents", keys.respondents());
        } else {
            interviews = Interviews.ofRosters(context);
        }

        List<NetworkReports> networks = NetworkReader.read(context, interviews);
        List<SiblingHistories> siblings = new ArrayList<>();
        if (dhs != null) {
            siblings.addAll(SiblingReader.read(context, interviews, "dhs", DhsLayout.siblings(dhs)));
        }
        for (int i = 0; i < keys.siblings().size(); i++) {
            siblings.addAll(SiblingReader.read(
                    context,
                    interviews,
                    SurveyContext.item("siblings", i, keys.siblings()),
                    keys.siblings().get(i)));
        }
        HouseholdRosters households = keys.rosters().isEmpty() ? null : RosterReader.read(context, interviews);
        if (networks.isEmpty() && siblings.isEmpty() && households == null) {
            throw context.fault(
                    "deaths",
                    "nothing lists the deaths that respondents reported. Name a table under 'deaths', 'siblings' or 'rosters'.");
        }
        checkRecall(context, interviews, networks);
        Survey whole = new Survey(
                DesignReader.of(context, interviews),
                interviews.respondents(),
                background(context),
                Stream.of(networks.stream(), siblings.stream(), Stream.ofNullable(households))
                        .<AnswerSet>flatMap(sets -> sets)
                        .toList());
        Survey survey = select(whole, interviews.keep());
        List<WeightingPlan> plans = WeightingReader.read(context, interviews.file.table());
        checkWeights(context, survey, plans);
        checkCodedColumns(context);
        warnOfAnotherPeriod(context, survey);
        return new Dataset(context.name(), survey, plans);
    }

    private static void checkRecall(SurveyContext context, Interviews interviews, List<NetworkReports> networks) {
        if (networks.stream().allMatch(network -> network.known() != null)) {
            return;
        }
        if (context.keys().recallStart() == null) {
            throw context.fault(
                    "recall_start",
                    "a crude death rate needs the first day of the recall period. Add it, such as 2023-01-01.");
        }
        if (interviews.columns.day == null) {
            throw context.fault(
                    "respondents.columns.interview_date",
                    "a crude death rate needs the day of each interview. Name its column.");
        }
    }

    /** Under a misspelt column, the codes for "don't know" would be read as answers. */
    private static void checkCodedColumns(SurveyContext context) {
        for (String name : context.keys().codes().dontKnowIn().keySet()) {
            Pattern pattern = PersonColumns.pattern(name);
            if (context.columnsSeen().stream()
                    .noneMatch(column -> pattern.matcher(Labels.fold(column)).matches())) {
                throw context.fault(
                        "codes.dont_know_in." + name,
                        "none of the survey's tables has this column. "
                                + Spelling.suggest(name, context.columnsSeen()));
            }
        }
    }

    /** Network survival goes by reference_years alone, which someone who gave recall_start may not expect. */
    private static void warnOfAnotherPeriod(SurveyContext context, Survey survey) {
        int start = context.recallStart();
        if (start == Days.UNKNOWN || NetworkReports.in(survey).stream().allMatch(network -> network.known() == null)) {
            return;
        }
        double stated = context.keys().referenceYears();
        double dated = IntStream.of(survey.respondents().interviewDay())
                .filter(day -> day != Days.UNKNOWN)
                .mapToDouble(day -> (day - start) / (double) Days.YEAR)
                .average()
                .orElse(stated);
        if (Math.abs(dated / stated - 1) > PERIOD_SLACK) {
            context.warn("Rates from known populations take the period to be reference_years, " + Numbers.three(stated)
                    + ", but the interviews are on average " + Numbers.three(dated)
                    + " years after recall_start. If that is the period asked about, set reference_years to it.");
        }
    }

    private static Background background(SurveyContext context) {
        SurveyKeys keys = context.keys();
        Cells cells = context.methods().cells().withChildren();
        Map<Cell, Double> sizes = new LinkedHashMap<>();
        for (SurveyKeys.CellSize size : keys.cellSizes()) {
            Cell cell = size.ageTo() == null
                    ? cells.get(cells.indexOf(size.sex().code(), size.ageFrom()))
                    : new Cell(size.sex(), new AgeRange(size.ageFrom(), size.ageTo()));
            if (cell.ages().from() != size.ageFrom() || sizes.put(cell, size.size()) != null) {
                throw context.fault(
                        "cell_sizes",
                        "give each cell once, starting at one of the age_groups, "
                                + context.methods().ageGroups() + ".");
            }
        }
        return new Background(
                Objects.requireNonNullElse(keys.frameSize(), Double.NaN),
                Objects.requireNonNullElse(keys.populationSize(), Double.NaN),
                sizes,
                keys.referenceYears(),
                context.recallStart(),
                keys.lastInterview() == null
                        ? Days.UNKNOWN
                        : (int) keys.lastInterview().toEpochDay());
    }

    /** Some rows of a survey, under the design of all of them. */
    private static Survey select(Survey whole, int[] rows) {
        if (rows.length == whole.size()) {
            return whole;
        }
        Design design = whole.design();
        return whole.select(
                rows,
                new Design(
                        Rows.pick(design.weights(), rows),
                        null,
                        Rows.pick(design.cluster(), rows),
                        design.stratumOfCluster()));
    }

    /** Network survival divides by the frame's size, so weights that do not sum to it give absurd rates. */
    private static void checkWeights(SurveyContext context, Survey survey, List<WeightingPlan> plans) {
        double sum = DoubleStream.of(survey.design().weights()).sum();
        if (!(sum > 0) || Double.isInfinite(sum)) {
            throw context.fault(
                    "respondents.columns.weight", "the weights must have a finite sum above 0. Check their column.");
        }
        double known = NetworkReports.in(survey).stream()
                .mapToDouble(
                        network -> network.known() == null ? 0 : network.known().totalSize())
                .max()
                .orElse(0);
        SurveyKeys keys = context.keys();
        if (known == 0 || !context.wants("network-survival") || keys.absoluteWeights()) {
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
