package org.netmort.survey.estimation;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import org.netmort.demography.Cells;
import org.netmort.survey.AnswerSet;
import org.netmort.survey.Background;
import org.netmort.survey.Dataset;
import org.netmort.survey.Methods;
import org.netmort.survey.Survey;

/** A survey and the settings, with the columns that several estimators share. */
public final class EstimationInput {
    private final Survey survey;
    private final List<Dataset> datasets;
    private final Methods methods;
    private final Cells cells;
    private final Map<Owner, RespondentColumns> shared = new HashMap<>();

    private record Owner(Class<?> type, String answers) {}

    EstimationInput(Survey survey, List<Dataset> datasets, Methods methods, Cells cells) {
        this.datasets = datasets;
        this.survey = survey;
        this.methods = methods;
        this.cells = cells;
    }

    public Survey survey() {
        return survey;
    }

    /** All the study's samples, this one too, for an estimator that needs {@link JoinedColumns}. */
    public List<Dataset> datasets() {
        return datasets;
    }

    public Methods methods() {
        return methods;
    }

    public Cells cells() {
        return cells;
    }

    public Background background() {
        return survey.background();
    }

    /** The one instance of a kind of columns for some answers, so that they are tallied and resampled once. */
    public <T extends RespondentColumns> T shared(Class<T> type, AnswerSet answers, Supplier<T> fresh) {
        return type.cast(shared.computeIfAbsent(new Owner(type, answers.name()), owner -> fresh.get()));
    }
}
