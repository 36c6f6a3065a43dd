package org.netmort.study.validate;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.List;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.function.BiPredicate;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Function;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.apache.commons.math3.distribution.BinomialDistribution;
import org.junit.jupiter.api.Test;
import org.netmort.core.page.Document;
import org.netmort.core.page.Table;
import org.netmort.demography.AgeRange;
import org.netmort.demography.Cell;
import org.netmort.demography.Cells;
import org.netmort.demography.Nqx;
import org.netmort.demography.RowKey;
import org.netmort.demography.Sex;
import org.netmort.demography.TargetDefinition;
import org.netmort.world.truth.Factors;

class ToleranceTest {
    private static List<String> failures(List<Comparison> comparisons) {
        Check check = check("check", comparisons);
        return failures(new Evidence("", List.of(check), List.of(), section -> {}));
    }

    private static Check check(String name, List<Comparison> comparisons) {
        return new Check(new Check.Claim(name, "", "", "", ""), comparisons);
    }

    /** It also writes the part's section, which throws if the part and its YAML file disagree on a name. */
    static List<String> failures(Evidence evidence) {
        evidence.details().accept(new Document("").section(""));
        return new Validation(1, Set.of(), List.of(evidence)).failures();
    }

    /** A check among more random comparisons than the whole suite makes, so that it has no less leeway than there. */
    static Evidence inAWholeSuite(Check check) {
        Check others = check("others", Collections.nCopies(2000, new Comparison("", 0, 0, 0, 1, 0)));
        return new Evidence("", List.of(check, others), List.of(), section -> {});
    }

    @Test
    void oneRowFailsAtATrueCoverageOfNinetyPercentAndSaysSo() {
        // R: -qnorm(0.0005 / 2000) is 5.03.
        double z = 5.03;
        int n = Coverage.SURVEYS;
        Comparison row = Comparison.share("", 0.95, Coverage.LEAST, Coverage.MOST, n);
        DoubleUnaryOperator failing = truth -> {
            BinomialDistribution hits = new BinomialDistribution(null, n, truth);
            return IntStream.rangeClosed(0, n)
                    .filter(k -> !Comparison.share("", (double) k / n, Coverage.LEAST, Coverage.MOST, n)
                            .holds(z))
                    .mapToDouble(hits::probability)
                    .sum();
        };
        assertThat(failing.applyAsDouble(0.90)).isGreaterThan(0.99);
        assertThat(failing.applyAsDouble(row.caughtBelow(z))).isCloseTo(0.95, within(0.01));
        assertThat(failing.applyAsDouble(row.caughtAbove(z))).isCloseTo(0.95, within(0.02));
        assertThat(failing.applyAsDouble(Coverage.LEAST)).isLessThan(0.001 / 2000);
        assertThat(failing.applyAsDouble(Coverage.MOST)).isLessThan(0.001 / 2000);
    }

    @Test
    void rowsThatMissTogetherAreWorthOneRow() {
        Function<IntPredicate, RowCoverage> row = hit -> {
            BitSet hits = new BitSet();
            IntStream.range(0, 100).filter(hit).forEach(hits::set);
            RowKey key = new RowKey("", "", "", TargetDefinition.CDR, null, AgeRange.ALL, null, null);
            return new RowCoverage(key, hits, 100, 0, 0, 1, 10, 50, 0);
        };
        RowCoverage units = row.apply(r -> r % 10 > 0);
        RowCoverage tens = row.apply(r -> r / 10 > 0);
        assertThat(RowCoverage.pooled("", List.of(units, units), 0, 1).trials()).isCloseTo(100, within(1e-6));
        assertThat(RowCoverage.pooled("", List.of(units, tens), 0, 1).trials()).isCloseTo(200, within(1e-6));
    }

    @Test
    void aFigureThatWasFittedOrFollowsFromOneIsNotCountedAsPredicted() {
        double[] simulated = {1, 2, 3};
        List<Published> figures = new ArrayList<>(List.of(
                Published.fitted("a", 2, simulated),
                Published.of("b", Published.Role.DERIVED, 2, simulated, ""),
                Published.of("c", Published.Role.DERIVED, 9, simulated, "")));
        assertThat(Published.tally("X", figures))
                .contains("No figure of the X study is predicted", "Not counted are 3", "misses 1");
        assertThat(Published.fill(new Table(""), figures).plainText()).doesNotContain("agrees");
        figures.add(Published.of("d", Published.Role.PREDICTED, 9, simulated, ""));
        assertThat(Published.tally("X", figures)).contains("0 of 1.");
    }

    @Test
    void moreComparisonsAllowEachMoreLeeway() {
        // R: qnorm(1 - 0.0005) is 3.29, and qnorm(1 - 0.0005 / 100) is 4.42.
        Function<Double, Comparison> off = errors -> new Comparison("", 1 + errors, 0, 1, 1, 0);
        assertThat(failures(List.of(off.apply(3.28)))).isEmpty();
        assertThat(failures(List.of(off.apply(3.30)))).hasSize(1);
        assertThat(failures(Collections.nCopies(100, off.apply(4.41)))).isEmpty();
        assertThat(failures(Collections.nCopies(100, off.apply(4.43)))).hasSize(1);
    }

    @Test
    void nothingComparedAndMissingNumbersFail() {
        assertThat(failures(List.of())).hasSize(1);
        assertThat(failures(List.of(Comparison.widest("", List.of())))).hasSize(1);
        assertThat(failures(List.of(Comparison.mean("", new double[] {1, 2, Double.NaN}, 0, 9))))
                .hasSize(1);
        assertThat(failures(List.of(Comparison.widest(
                        "", List.of(Comparison.identity("", 1, 1), Comparison.identity("", Double.NaN, 1))))))
                .hasSize(1);
    }

    @Test
    void thePublishedRatesGiveTheirKnownProbabilities() {
        RwandaStudy study = Suite.Part.RWANDA.read(RwandaStudy.class);
        Cells cells = new Cells(List.of(15, 25, 35, 45, 55, 65));
        BiFunction<RwandaTables, Sex, Double> q45 = (tables, sex) -> Nqx.EXPONENTIAL.probability(
                cells, sex, new AgeRange(15, 60), c -> tables.perPersonYear(RwandaTables.CELLS.indexOf(cells.get(c))));
        assertThat(q45.apply(study.acquaintance(), Sex.FEMALE)).isCloseTo(0.200, within(0.0005));
        assertThat(q45.apply(study.acquaintance(), Sex.MALE)).isCloseTo(0.299, within(0.0005));
        assertThat(q45.apply(study.meal(), Sex.FEMALE)).isCloseTo(0.252, within(0.0005));
        assertThat(q45.apply(study.meal(), Sex.MALE)).isCloseTo(0.282, within(0.0005));
    }

    @Test
    void aDisagreementShowsWithItsCause() {
        double[] simulated = IntStream.rangeClosed(0, 200).asDoubleStream().toArray();
        String table = Published.fill(
                        new Table(""),
                        List.of(
                                Published.of("inside", Published.Role.PREDICTED, 194, simulated, "Unneeded."),
                                Published.of("outside", Published.Role.PREDICTED, 196, simulated, "The cause.")))
                .plainText();
        assertThat(table)
                .containsPattern("inside.*agrees")
                .containsPattern("outside.*differs \\(a\\)")
                .contains("(a) The cause.")
                .doesNotContain("Unneeded");
    }

    @Test
    void theIdentityIsNotAskedOfACellWhoseReportsAreAllFalse() {
        Cell oldest = new Cell(Sex.MALE, new AgeRange(55, AgeRange.OPEN));
        List<Factors> allFalse = List.of(new Factors("ties", oldest, 1, 20, 1, 0, 0, 1, 1, 1, 1, 0, 0, 0, 1, 1));
        BiPredicate<TargetDefinition, AgeRange> defined = (quantity, ages) -> BiasIdentity.isDefined(
                new RowKey("network-survival", "ties", "design", quantity, Sex.MALE, ages, null, null), allFalse);
        assertThat(defined.test(TargetDefinition.DEATH_RATE, oldest.ages())).isFalse();
        assertThat(defined.test(TargetDefinition.Q45_15, new AgeRange(15, 60))).isFalse();
        assertThat(defined.test(TargetDefinition.Q35_15, new AgeRange(15, 50))).isTrue();
        assertThat(defined.test(TargetDefinition.DEGREE, oldest.ages())).isTrue();
    }
}
