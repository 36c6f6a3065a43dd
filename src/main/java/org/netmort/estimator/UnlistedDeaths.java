package org.netmort.estimator;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.apache.commons.math3.distribution.NormalDistribution;
import org.apache.commons.math3.stat.StatUtils;
import org.apache.commons.math3.util.FastMath;
import org.netmort.core.Lists;
import org.netmort.core.Numbers;
import org.netmort.core.page.Prose;
import org.netmort.instrument.informant.DeathLists;
import org.netmort.survey.estimation.ModelChoice;
import org.netmort.survey.estimation.RowRecipe;
import org.netmort.survey.loglinear.ListModel;
import org.netmort.survey.loglinear.LogLinearFit;
import org.netmort.survey.loglinear.ModelSearch;
import org.netmort.survey.loglinear.ProfileLikelihood;

/**
 * Scales a row of listed deaths up to all deaths, under each model of the lists.
 *
 * @param listed the row for the deaths on any list. Its columns are a table of overlaps, with the person-days first
 */
record UnlistedDeaths(DeathLists.Form form, RowRecipe.Direct listed, double confidence) implements ModelChoice {
    private static final double NONE = Double.NaN;
    /** An upper limit this many times the lower says that the estimate hangs on a few matches. */
    private static final double VAGUE = 4;

    @Override
    public Outcome among(Basis basis, int most) {
        int lists = form.lists().size();
        double[] weighted = basis.totals().weighted();
        double deaths = basis.totals().count(1 << lists);
        if (deaths == 0) {
            return Outcome.none("No list has a death.");
        }
        // Weights give the table its shape, and the deaths that were seen its size.
        double[] table = new double[1 << lists];
        Arrays.setAll(table, cell -> cell == 0 ? 0 : weighted[cell] * (deaths / weighted[table.length]));
        ListModel given = form.model();
        List<LogLinearFit> ranked = given != null && most == 1 ? List.of() : ModelSearch.ranked(table);
        List<LogLinearFit> shown = new ArrayList<>();
        if (given != null) shown.add(LogLinearFit.of(given, table));
        shown.addAll(Lists.first(
                most - shown.size(), Lists.where(ranked, fit -> !fit.model().equals(given))));
        ListModel plain = ListModel.independence(lists);
        if (most > 1 && shown.stream().noneMatch(fit -> fit.model().equals(plain))) {
            shown.add(LogLinearFit.of(plain, table));
        }
        return new Outcome(how(ranked.size()), Lists.mapped(shown, fit -> candidate(fit, table, basis)));
    }

    private String how(int tried) {
        if (form.lists().size() == 2) {
            return "Two lists cannot show whether they depend on each other, so Chapman's formula takes it that they do not.";
        }
        String search = ModelSearch.triesEveryModel(form.lists().size())
                ? "all " + Numbers.count(tried) + " hierarchical models"
                : "the " + Numbers.count(tried) + " models met in adding or dropping one term at a time, from"
                        + " independence and from all pairs";
        return form.model() == null
                ? "The chosen model has the lowest AIC of " + search + "."
                : "The analysis names the model. The others have the lowest AIC of " + search + ".";
    }

    private Candidate candidate(LogLinearFit fit, double[] table, Basis basis) {
        String model = fit.model().describe(form.lists()::get);
        double unlisted = fit.unlisted();
        if (Double.isNaN(unlisted)) {
            return Candidate.without(model, fit.aic(), whyNot(model, table));
        }
        // With two lists this is Chapman's (n1 + 1)(n2 + 1) / (m + 1) - 1.
        double total = fit.listed() + (table.length == 4 ? table[1] * table[2] / (table[3] + 1) : unlisted);
        double perDeath = listed.formula().at(basis.totals().weighted()) / fit.listed();
        String note =
                "The model " + model + " puts " + Numbers.percent(1 - fit.listed() / total) + " of deaths on no list.";
        double[][] resampled = basis.resampled();
        if (resampled == null && !form.wholeArea()) {
            return new Candidate(model, fit.aic(), perDeath * total, NONE, NONE, NONE, note);
        }
        double z = new NormalDistribution(null, 0, 1).inverseCumulativeProbability((1 + confidence) / 2);
        ProfileLikelihood limits = ProfileLikelihood.of(fit, z);
        double[] slopes = fit.slopes();
        double ofMatching = unlisted;
        for (int cell = 1; cell < table.length; cell++) {
            ofMatching += table[cell] * slopes[cell] * slopes[cell];
        }
        // Variances of the log of the total. The profile takes the deaths that happened as fixed, and a sample does
        // not.
        double fitted = fit.listed() + unlisted;
        double within = ofMatching / (fitted * fitted);
        double between = resampled == null ? 0 : Math.max(1 / fitted, sampled(slopes, fit, basis, resampled) - within);
        double widening = resampled == null ? 0 : basis.t() * Math.sqrt(between);
        double lower = total * FastMath.exp(-FastMath.hypot(FastMath.log(limits.lower() / total), widening));
        double upper = total * FastMath.exp(FastMath.hypot(FastMath.log(limits.upper() / total), widening));
        return new Candidate(
                model,
                fit.aic(),
                perDeath * total,
                perDeath * total * Math.sqrt(within + between),
                perDeath * lower,
                perDeath * upper,
                note
                        + Prose.when(
                                !(limits.upper() < VAGUE * limits.lower()),
                                " That rests on very few matches: go by the interval."));
    }

    /** The variance of the estimate's log over the resamples of villages, along its tangent. */
    private static double sampled(double[] slopes, LogLinearFit fit, Basis basis, double[][] resampled) {
        double[] weighted = basis.totals().weighted();
        double total = weighted[slopes.length] * (1 + fit.unlisted() / fit.listed());
        double[] logs = new double[resampled[0].length];
        for (int cell = 0; cell < slopes.length; cell++) {
            double slope = cell == 0 ? -1 / weighted[0] : (1 + slopes[cell]) / total;
            for (int r = 0; r < logs.length; r++) {
                logs[r] += slope * resampled[cell][r];
            }
        }
        return StatUtils.variance(logs);
    }

    private String whyNot(String model, double[] table) {
        boolean matched = false;
        for (int cell = 1; cell < table.length; cell++) {
            matched |= Integer.bitCount(cell) > 1 && table[cell] > 0;
        }
        return matched
                ? "The lists overlap too little for the model " + model
                        + " to put any bound on the deaths that they all"
                        + " missed. Merge small lists, or name a simpler one under 'model'."
                : "No death is on two lists, so there is no overlap to show how many they all missed. Check the matching,"
                        + " or add a list.";
    }
}
