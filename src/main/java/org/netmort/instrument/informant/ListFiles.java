package org.netmort.instrument.informant;

import java.util.List;
import java.util.stream.IntStream;
import org.netmort.core.config.KeyValues;
import org.netmort.survey.files.AnswerSource;
import org.netmort.survey.files.InstrumentFiles;
import org.netmort.survey.files.OutputTable;
import org.netmort.survey.files.ScenarioDraft;
import org.netmort.survey.files.SurveyOutput;
import org.netmort.survey.loglinear.ListModel;
import org.netmort.survey.loglinear.LogLinearFit;

/** Lists of deaths in an analysis. */
public final class ListFiles implements InstrumentFiles {
    private static final int USUAL_VILLAGES = 60;

    @Override
    public Class<DeathLists> answers() {
        return DeathLists.class;
    }

    @Override
    public List<Class<? extends AnswerSource>> sources() {
        return List.of(ListSource.class);
    }

    @Override
    public void describeRespondents(SurveyOutput out) {
        DeathLists lists = DeathLists.in(out.survey).orElseThrow();
        int[] underFive = lists.underFive();
        out.respondents
                .number("population", row -> lists.population()[row])
                .optional("under_five", row -> underFive == null ? "" : OutputTable.count(underFive[row]));
    }

    @Override
    public KeyValues write(SurveyOutput out) {
        DeathLists lists = DeathLists.in(out.survey).orElseThrow();
        DeathLists.Entries deaths = lists.entries();
        List<String> names = lists.form().lists();
        OutputTable table = OutputTable.listing("village", lists.start())
                .text("sex", e -> OutputTable.sex(deaths.sex()[e]))
                .text("age", e -> OutputTable.count(deaths.age()[e]))
                .text("date", e -> OutputTable.date(deaths.day()[e]));
        names.forEach(name -> table.number(name, e -> deaths.onLists()[e] >> names.indexOf(name) & 1));
        ListModel model = lists.form().model();
        return KeyValues.of(
                DeathLists.NAME,
                KeyValues.of("file", out.save("lists", table))
                        .and("columns", names)
                        .and("informants", names.subList(0, 1))
                        .and("model", model == null ? null : model.highest()));
    }

    /** The first list stands for the informants'. */
    @Override
    public void draft(ScenarioDraft draft) {
        DeathLists lists = draft.surveys.stream()
                .flatMap(survey -> DeathLists.in(survey).stream())
                .findFirst()
                .orElseThrow();
        int count = lists.form().lists().size();
        double[] overlaps = new double[1 << count];
        DeathLists.Entries deaths = lists.entries();
        IntStream.range(0, deaths.count().length).forEach(e -> overlaps[deaths.onLists()[e]] += deaths.count()[e]);
        LogLinearFit fit = LogLinearFit.of(ListModel.independence(count), overlaps);
        double total = fit.listed() + fit.unlisted();
        double[] shares = IntStream.range(0, count)
                .mapToDouble(list -> IntStream.range(0, overlaps.length)
                        .mapToDouble(cell -> overlaps[cell] * (cell >> list & 1))
                        .sum())
                .map(found -> total > 0 ? ScenarioDraft.clamped(found / total, 0.01, 1) : 0.5)
                .toArray();
        KeyValues others = new KeyValues();
        IntStream.range(1, count).forEach(list -> others.and("list_" + (list + 1), shares[list]));
        draft.survey.and(
                InformantKeys.INFORMANTS,
                KeyValues.of(
                                "villages",
                                lists.form().wholeArea() ? USUAL_VILLAGES : Math.max(2, lists.population().length))
                        .and("sensitivity", shares[0])
                        .and("other_lists", others)
                        .and("infant_odds", 1)
                        .and("connection_odds", 1));
        draft.remarks.add(
                "The first list stands for the informants'. Each holds the share of deaths that it would if the"
                        + " lists were independent, or half where that gives no estimate.");
    }

    @Override
    public String exampleViolation() {
        return "survey.informants.connection_odds=3";
    }

    @Override
    public boolean asksHouseholds() {
        return true;
    }
}
