package org.netmort.instrument.visibility;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import org.netmort.core.config.KeyValues;
import org.netmort.survey.Survey;
import org.netmort.survey.files.AnswerSource;
import org.netmort.survey.files.InstrumentFiles;
import org.netmort.survey.files.OutputTable;
import org.netmort.survey.files.ScenarioDraft;
import org.netmort.survey.files.SurveyOutput;

/** Interviews with the bereaved in an analysis. */
final class VisibilityFiles implements InstrumentFiles {
    @Override
    public Class<VisibilityReports> answers() {
        return VisibilityReports.class;
    }

    @Override
    public List<Class<? extends AnswerSource>> sources() {
        return List.of(VisibilitySource.class);
    }

    @Override
    public KeyValues write(SurveyOutput out) {
        List<VisibilityReports> all = out.survey.answers(answers());
        List<KeyValues> networks = new ArrayList<>();
        for (VisibilityReports reports : all) {
            KeyValues renamed = new KeyValues();
            columns(reports).forEach((role, cell) -> {
                String column = all.size() == 1 ? role : reports.name() + "_" + role;
                out.respondents.text(column, cell);
                renamed.and(role, column.equals(role) ? null : column);
            });
            networks.add(KeyValues.of("network", reports.name()).and("columns", renamed));
        }
        return KeyValues.of("visibility", networks);
    }

    private static Map<String, IntFunction<String>> columns(VisibilityReports reports) {
        Map<String, IntFunction<String>> columns = new LinkedHashMap<>();
        columns.put("dead_sex", row -> OutputTable.sex(reports.dead().sex()[row]));
        columns.put("dead_age", row -> OutputTable.count(reports.dead().age()[row]));
        columns.put("dead_ties", row -> OutputTable.count(reports.deadTies()[row]));
        columns.put("dead_aware", row -> OutputTable.count(reports.dead().count()[row]));
        columns.put("living_sex", row -> OutputTable.sex(reports.living().sex()[row]));
        columns.put("living_age", row -> OutputTable.count(reports.living().age()[row]));
        columns.put("living_ties", row -> OutputTable.count(reports.living().count()[row]));
        return columns;
    }

    @Override
    public void draft(ScenarioDraft draft) {
        Survey survey = draft.surveys.stream().filter(this::isIn).findFirst().orElseThrow();
        draft.survey.and("visibility_sample", KeyValues.of("deaths", ScenarioDraft.interviews(survey.design())));
    }

    @Override
    public boolean asksHouseholds() {
        return true;
    }
}
