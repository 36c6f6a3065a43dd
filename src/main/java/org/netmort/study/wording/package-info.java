/**
 * The words and number formats that all reports share. It uses {@code core} and {@code demography}, and asks a quantity's
 * definition how to show it. Start with {@link org.netmort.study.wording.RowNames} and
 * {@link org.netmort.study.wording.Amounts}.
 */
package org.netmort.study.wording;
