package org.netmort.core.table;

import java.util.Map;

/**
 * What a Stata or SPSS file says of a column. Both parts are empty in other formats.
 *
 * @param variable the variable label, often the question's wording
 * @param values the value labels in the file's order, by their codes as text, such as "98", "Y" or ".a"
 */
public record ColumnLabels(String variable, Map<String, String> values) {
    static final ColumnLabels NONE = new ColumnLabels("", Map.of());
}
