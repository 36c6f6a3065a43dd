package org.netmort.bench.scenario;

import static org.netmort.core.Lists.grouped;
import static org.netmort.core.Lists.mapped;
import static org.netmort.core.Lists.where;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import org.netmort.demography.AgeRange;
import org.netmort.demography.RowKey;
import org.netmort.demography.TargetDefinition;
import org.netmort.study.testbed.Target;
import org.netmort.study.wording.Approach;
import org.netmort.study.wording.RowKinds;
import org.netmort.study.wording.RowNames;

/**
 * The rows on which some approaches' errors are measured. All of them give these rows, so that their errors can be compared.
 *
 * @param rows of one quantity, with no estimator, network or weighting
 */
record Yardstick(List<RowKey> rows, List<Approach> approaches) {
    /** As few as will cover every approach that has a row with a truth to divide by. */
    static List<Yardstick> covering(List<Target> targets) {
        List<Target> left = where(
                targets,
                row -> row.truth() > 0
                        && Double.isFinite(row.estimand())
                        && row.key().area() == null
                        && row.key().month() == null
                        && !RowKinds.isDifference(row.key()));
        List<Yardstick> all = new ArrayList<>();
        while (!left.isEmpty()) {
            Yardstick next = widest(left);
            all.add(next);
            left = where(left, row -> !next.approaches.contains(Approach.of(row.key())));
        }
        return all;
    }

    /** A risk of dying if there is one; of those, what most approaches give; of those, what a report would lead with. */
    private static Yardstick widest(List<Target> targets) {
        Map<RowKey, List<Target>> givers = grouped(targets, row -> bare(row.key()));
        RowKey anchor = Collections.min(
                        givers.entrySet(),
                        Comparator.<Map.Entry<RowKey, List<Target>>, Boolean>comparing(
                                        entry -> !entry.getKey().quantity().isRisk())
                                .thenComparing(
                                        entry -> entry.getKey().quantity().scale() == TargetDefinition.Scale.MEAN)
                                .thenComparingInt(entry -> -entry.getValue().size())
                                .thenComparing(entry -> !RowKinds.isSummary(entry.getKey()))
                                .thenComparingInt(
                                        entry -> RowKinds.rank(entry.getKey().quantity()))
                                .thenComparing(entry -> !isEverybody(entry.getKey())))
                .getKey();
        List<Approach> approaches = approaches(givers.getOrDefault(anchor, List.of()));
        List<RowKey> shared = givers.entrySet().stream()
                .filter(entry -> entry.getKey().quantity().equals(anchor.quantity())
                        && RowKinds.isSummary(entry.getKey()) == RowKinds.isSummary(anchor)
                        && approaches(entry.getValue()).containsAll(approaches))
                .map(Map.Entry::getKey)
                .toList();
        return new Yardstick(isEverybody(anchor) ? List.of(anchor) : shared, approaches);
    }

    private static boolean isEverybody(RowKey row) {
        return row.sex() == null && row.ages().equals(AgeRange.ALL);
    }

    private static List<Approach> approaches(List<Target> targets) {
        return mapped(targets, row -> Approach.of(row.key()));
    }

    private static RowKey bare(RowKey row) {
        return row.withEstimator("").withNetwork("").withWeighting("");
    }

    List<RowKey> rowsOf(Approach approach) {
        return mapped(
                rows,
                row -> row.withEstimator(approach.estimator())
                        .withNetwork(approach.network())
                        .withWeighting(approach.weighting()));
    }

    TargetDefinition quantity() {
        return rows.get(0).quantity();
    }

    /** To stand inside a sentence. */
    String what() {
        if (rows.size() == 1) {
            return RowNames.what(rows.get(0));
        }
        boolean bySex = rows.stream().map(RowKey::ages).distinct().count() == 1;
        return quantity().noun() + (bySex ? " for women and for men" : " in " + rows.size() + " groups of sex and age");
    }
}
