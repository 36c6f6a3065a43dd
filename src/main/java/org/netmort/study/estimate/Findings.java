package org.netmort.study.estimate;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.netmort.demography.RowKey;
import org.netmort.demography.TargetDefinition;
import org.netmort.study.Catalogue;
import org.netmort.study.estimate.smart.SmartFindings;
import org.netmort.survey.Dataset;
import org.netmort.survey.Diagnostics;
import org.netmort.survey.Methods;
import org.netmort.survey.estimation.Estimate;
import org.netmort.survey.estimation.Estimates;
import org.netmort.survey.estimation.EstimatorDefinition.Standing;

/**
 * All that comes of an analysis.
 *
 * @param diagnostics one for each dataset, in order
 * @param households one for each dataset of households
 */
public record Findings(
        LoadedAnalysis loaded,
        Estimates estimates,
        List<Diagnostics> diagnostics,
        @Nullable Sensitivity sensitivity,
        List<SmartFindings> households) {
    /** The row to go by: the first, passing over superseded estimators and the unweighted, and taking a preferred one. */
    public static Optional<Estimate> lead(List<Estimate> rows) {
        Function<Estimate, Standing> standing =
                row -> Catalogue.estimator(row.key()).standing();
        return rows.stream()
                .min(Comparator.comparing(standing.andThen(Standing.SUPERSEDED::equals))
                        .thenComparing(row -> row.key().weighting().equals("none"))
                        .thenComparing(standing));
    }

    public Methods methods() {
        return loaded.analysis().methods();
    }

    public List<Dataset> datasets() {
        return loaded.datasets();
    }

    /** What was left out or altered in one dataset: first in reading its files, then by the estimators. */
    public List<Diagnostics.Exclusion> exclusions(int dataset) {
        String name = datasets().get(dataset).name();
        Stream<Diagnostics.Exclusion> inReading = loaded.reading().exclusions().stream()
                .filter(each -> each.survey().equals(name))
                .map(each -> new Diagnostics.Exclusion("files", each.what(), each.treatment(), each.count()));
        return Stream.concat(inReading, diagnostics.get(dataset).exclusions().stream())
                .toList();
    }

    /** The rows of one quantity over all areas and months, without the differences between arms. */
    public List<Estimate> overall(TargetDefinition quantity) {
        return estimates.rows().stream()
                .filter(row -> {
                    RowKey key = row.key();
                    return key.quantity().equals(quantity)
                            && key.area() == null
                            && key.month() == null
                            && !key.network().contains(RowKey.MINUS);
                })
                .toList();
    }
}
