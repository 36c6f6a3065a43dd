package org.netmort.survey.estimation;

import org.netmort.demography.RowKey;

/** The models that one row of estimates was chosen from. */
public record RivalModels(RowKey key, ModelChoice.Outcome outcome) {}
