/**
 * Faults in input, numbers as text, and spelling. Neither this package nor those under it know of mortality, apart
 * from the words for sex and age in {@code core.table}. It uses only libraries. Start at {@link org.netmort.core.InputException}.
 */
package org.netmort.core;
