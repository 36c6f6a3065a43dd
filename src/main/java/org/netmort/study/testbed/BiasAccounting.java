package org.netmort.study.testbed;

import java.util.List;
import org.netmort.demography.Lives;
import org.netmort.demography.RowKey;
import org.netmort.demography.TargetDefinition;
import org.netmort.instrument.RowTruth;
import org.netmort.sampling.WeightingSpec;
import org.netmort.study.Catalogue;
import org.netmort.study.scenario.Scenario;
import org.netmort.survey.Weighting;
import org.netmort.world.truth.BiasParts;
import org.netmort.world.truth.Factors;

/** Sets each row's truth beside its estimand, and explains the gap. */
final class BiasAccounting {
    private final Truths truths;
    private final Censuses censuses;
    private final List<Factors> factors;
    private final Scenario scenario;

    BiasAccounting(Scenario scenario, Truths truths, Censuses censuses, List<Factors> factors) {
        this.truths = truths;
        this.censuses = censuses;
        this.factors = factors;
        this.scenario = scenario;
    }

    Target of(RowKey key) {
        int minus = key.network().indexOf(RowKey.MINUS);
        if (minus >= 0) {
            Target first = of(key.withNetwork(key.network().substring(0, minus)));
            Target second = of(key.withNetwork(key.network().substring(minus + RowKey.MINUS.length())));
            return new Target(
                    key,
                    first.truth() - second.truth(),
                    censuses.estimand(key),
                    first.predicted() - second.predicted(),
                    BiasParts.NONE,
                    censuses.note(key));
        }
        double truth = truths.of(key);
        double estimand = censuses.estimand(key);
        BiasParts parts = parts(key, truth);
        double predicted = predicted(key, truth, parts);
        String note = truth == 0
                ? ("Nobody in this group died, so there is no relative bias. " + censuses.note(key)).strip()
                : censuses.note(key);
        return new Target(key, truth, estimand, Double.isNaN(estimand) ? Double.NaN : predicted, parts, note);
    }

    private BiasParts parts(RowKey key, double truth) {
        double grouped = truths.grouped(key);
        double visible = grouped;
        double unseenDeaths = Double.NaN;
        double unseenYears = Double.NaN;
        RowTruth.Seen window = truths.lives(key).seen();
        if (window != null) {
            Lives seen = Catalogue.estimator(key).countsRespondents() ? window.withRespondents() : window.reportable();
            visible = truths.among(seen, key);
            unseenDeaths = 1
                    - (double) seen.deaths(key.sex(), key.ages()) / window.all().deaths(key.sex(), key.ages());
            unseenYears =
                    1 - seen.personYears(key.sex(), key.ages()) / window.all().personYears(key.sex(), key.ages());
        }
        double perfect = censuses.perfect(key);
        double reported = censuses.reported(key);
        return new BiasParts(
                ratio(grouped, truth),
                ratio(visible, grouped),
                ratio(perfect, visible),
                ratio(reported, perfect),
                ratio(censuses.estimand(key), reported),
                unseenDeaths,
                unseenYears);
    }

    /** A step from nothing to nothing changes nothing. */
    private static double ratio(double after, double before) {
        return after == 0 && before == 0 ? 1 : before == 0 ? Double.NaN : after / before;
    }

    /** By the bias identity where it applies, and otherwise by the parts. */
    private double predicted(RowKey key, double truth, BiasParts parts) {
        boolean asDesigned = scenario.weighting().stream()
                .map(WeightingSpec::weighting)
                .anyMatch(weighting ->
                        weighting.label().equals(key.weighting()) && weighting.method() == Weighting.Method.DESIGN);
        if (!Catalogue.estimator(key).followsBiasIdentity() || !asDesigned) {
            return truth * parts.product();
        }
        if (key.quantity().isProbability()) {
            return truths.probability(
                    key,
                    cell -> of(new RowKey(
                                    key.estimator(),
                                    key.network(),
                                    key.weighting(),
                                    TargetDefinition.DEATH_RATE,
                                    cell.sex(),
                                    cell.ages(),
                                    null,
                                    null))
                            .predicted());
        }
        boolean borrows = scenario.methods().borrowDegree().stream()
                .anyMatch(loan ->
                        loan.sex() == key.sex() && loan.ageFrom() == key.ages().from());
        if (borrows) {
            return truth * parts.product();
        }
        Factors cell = factors.stream()
                .filter(each -> each.network().equals(key.network())
                        && each.cell().sex() == key.sex()
                        && each.cell().ages().equals(key.ages()))
                .findFirst()
                .orElseThrow();
        return truth
                * (key.quantity().equals(TargetDefinition.DEATHS)
                        ? cell.deathsRatio()
                        : key.quantity().equals(TargetDefinition.DEGREE) ? cell.degreeRatio() : cell.rateRatio());
    }
}
