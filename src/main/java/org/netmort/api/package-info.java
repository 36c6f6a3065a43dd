/**
 * Runs scenarios from Java, by way of {@code study.run}: start at {@link org.netmort.api.Netmort}. Only this package and
 * {@code spi} are public API.
 */
package org.netmort.api;
