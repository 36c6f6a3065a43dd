package org.netmort.study.estimate;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Pattern;
import java.util.stream.DoubleStream;
import org.netmort.core.InputException;
import org.netmort.core.Spelling;
import org.netmort.core.compute.Rows;
import org.netmort.demography.AgeRange;
import org.netmort.demography.Cell;
import org.netmort.demography.Cells;
import org.netmort.study.Catalogue;
import org.netmort.survey.AnswerSet;
import org.netmort.survey.Background;
import org.netmort.survey.Dataset;
import org.netmort.survey.Design;
import org.netmort.survey.Methods;
import org.netmort.survey.Respondents;
import org.netmort.survey.Survey;
import org.netmort.survey.WeightingPlan;
import org.netmort.survey.files.AnswerSource;
import org.netmort.survey.files.Codes;
import org.netmort.survey.files.ColumnUse;
import org.netmort.survey.files.DesignReader;
import org.netmort.survey.files.Interviews;
import org.netmort.survey.files.Labels;
import org.netmort.survey.files.Levels;
import org.netmort.survey.files.PersonColumns;
import org.netmort.survey.files.ReadingLog;
import org.netmort.survey.files.RowFaults;
import org.netmort.survey.files.SurveyContext;
import org.netmort.survey.files.SurveyKeys;
import org.netmort.survey.files.WeightingReader;

/** Turns the files that an analysis names into datasets. */
public final class SurveyReader {
    private SurveyReader() {}

    /** Reads every survey, and tells {@code reading} how. */
    public static List<Dataset> read(Analysis analysis, ReadingLog reading) {
        List<Dataset> datasets = new ArrayList<>();
        if (analysis.survey().hasFiles()) {
            datasets.add(read(Analysis.MAIN, "", analysis.survey(), analysis.methods(), reading));
        }
        analysis.surveys()
                .forEach((name, keys) ->
                        datasets.add(read(name, "surveys." + name + ".", keys, analysis.methods(), reading)));
        return List.copyOf(datasets);
    }

    private static Dataset read(String name, String prefix, SurveyEntry entry, Methods methods, ReadingLog reading) {
        SurveyKeys keys = entry.keys();
        List<AnswerSource> sources = entry.given();
        Codes codes = keys.codes();
        for (AnswerSource source : sources) {
            codes = source.codes(codes);
        }
        SurveyContext context = new SurveyContext(
                name,
                prefix,
                keys,
                sources,
                codes,
                Catalogue.ESTIMATORS,
                methods,
                reading,
                new Levels(keys.levels()),
                new ColumnUse(),
                new RowFaults(),
                new HashMap<>());
        try {
            return read(context, entry);
        } catch (InputException fault) {
            // Rows that were passed over may be its cause.
            context.faults().stopUnlessDropped(context);
            throw fault;
        }
    }

    private static Dataset read(SurveyContext context, SurveyEntry entry) {
        List<AnswerSource> sources = context.sources();
        if (SurveyEntry.isWholeArea(entry.respondents(), sources)) {
            return wholeArea(context, (AnswerSource.OfWholeArea) sources.get(0));
        }
        Interviews interviews = entry.respondents() == null
                ? ((AnswerSource.WithInterviews) sources.get(0)).interviews(context)
                : Interviews.read(context, "respondents", entry.respondents());
        List<AnswerSet> answers = sources.stream()
                .<AnswerSet>flatMap(source -> source.read(context, interviews).stream())
                .toList();
        if (answers.isEmpty()) {
            List<String> tables =
                    SurveyEntry.tables(source -> source.standalone().isEmpty()).toList();
            throw context.fault(
                    tables.get(0),
                    "nothing lists the deaths that respondents reported. Name a table under "
                            + SurveyEntry.choice(tables.stream()) + ".");
        }
        Survey whole = new Survey(
                DesignReader.of(context, interviews),
                interviews.respondents(),
                background(context, interviews.firstRecallDay()),
                answers);
        Survey survey = select(whole, interviews.keep());
        Dataset dataset = new Dataset(context.name(), survey, WeightingReader.read(context, interviews.file.table()));
        context.columns().report(context);
        context.faults().settle(context);
        double sum = DoubleStream.of(survey.design().weights()).sum();
        if (!(sum > 0) || Double.isInfinite(sum)) {
            throw context.fault(
                    "respondents.columns.weight", "the weights must have a finite sum above 0. Check their column.");
        }
        sources.forEach(source -> source.check(context, dataset));
        checkCodedColumns(context);
        return dataset;
    }

    private static Dataset wholeArea(SurveyContext context, AnswerSource.OfWholeArea source) {
        List<AnswerSet> answers = List.of(source.readWhole(context));
        context.faults().settle(context);
        checkCodedColumns(context);
        Background background = background(context, context.recallStart());
        Respondents area = Respondents.ofPlaces(new int[] {background.lastInterview()}, null);
        Survey survey = new Survey(Design.everyoneOnce(1), area, background, answers);
        return new Dataset(context.name(), survey, List.of(WeightingPlan.DESIGN));
    }

    /** Under a misspelt column, the codes for "don't know" would be read as answers. */
    private static void checkCodedColumns(SurveyContext context) {
        for (String name : context.keys().codes().dontKnowIn().keySet()) {
            Pattern pattern = PersonColumns.pattern(name);
            if (context.columns().seen().stream()
                    .noneMatch(column -> pattern.matcher(Labels.fold(column)).matches())) {
                throw context.fault(
                        "codes.dont_know_in." + name,
                        "none of the survey's tables has this column. "
                                + Spelling.suggest(name, context.columns().seen()));
            }
        }
    }

    private static Background background(SurveyContext context, int recallStart) {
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
                recallStart,
                SurveyContext.day(keys.lastInterview()));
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
}
