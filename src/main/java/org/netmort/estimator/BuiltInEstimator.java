package org.netmort.estimator;

import org.netmort.survey.AnswerSet;
import org.netmort.survey.estimation.EstimatorDefinition;

/** What every built-in estimator must say of itself. */
abstract class BuiltInEstimator implements EstimatorDefinition {
    private final String label;
    private final Class<? extends AnswerSet> answers;
    private final String needs;
    private final String description;

    BuiltInEstimator(String label, Class<? extends AnswerSet> answers, String needs, String description) {
        this.label = label;
        this.answers = answers;
        this.needs = needs;
        this.description = description;
    }

    @Override
    public String label() {
        return label;
    }

    @Override
    public Class<? extends AnswerSet> answers() {
        return answers;
    }

    @Override
    public String needs() {
        return needs;
    }

    @Override
    public String description() {
        return description;
    }
}
