package org.netmort.study.validate;

import java.util.List;
import java.util.stream.Stream;

/** Classes of estimates by the number of reported deaths that they rest on, on average. */
enum CellSize {
    UNDER_FIVE("under 5", 5),
    UNDER_FIFTEEN("5 to 15", 15),
    UNDER_FIFTY("15 to 50", 50),
    LARGE("50 or more", Double.POSITIVE_INFINITY);

    final String label;
    private final double below;

    CellSize(String label, double below) {
        this.label = label;
        this.below = below;
    }

    static CellSize of(double deaths) {
        return Stream.of(values())
                .filter(size -> deaths < size.below)
                .findFirst()
                .orElse(LARGE);
    }

    List<RowCoverage> among(List<RowCoverage> rows) {
        return rows.stream().filter(row -> of(row.deaths()) == this).toList();
    }
}
