/**
 * Reads CSV, Excel and Stata tables, and writes CSV. It may use {@code core}. Start at
 * {@link org.netmort.core.table.TableReader} to read, and at {@link org.netmort.core.table.CsvTable} to write.
 */
package org.netmort.core.table;
