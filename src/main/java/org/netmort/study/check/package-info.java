/**
 * Finds the faults and the cost of a scenario or an analysis before it is run. It may use {@code study.run},
 * {@code study.estimate} and their reports. Start at {@link org.netmort.study.check.FileCheck}.
 */
package org.netmort.study.check;
