/**
 * Ages, sexes, days and the quantities that surveys estimate. It uses only {@code core}. {@code spi} exposes
 * {@code Cell}, {@code Sex}, {@code AgeRange} and {@code Quantity}, so those must not change. Start at {@link TargetDefinition}.
 */
package org.netmort.demography;
