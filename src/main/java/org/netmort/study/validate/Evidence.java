package org.netmort.study.validate;

import java.util.List;
import java.util.function.Consumer;
import org.netmort.core.page.Section;

/**
 * What one part of the suite found.
 *
 * @param findings sentences for the top of the report
 * @param details writes the part's tables and charts
 */
record Evidence(String heading, List<Check> checks, List<String> findings, Consumer<Section> details) {}
