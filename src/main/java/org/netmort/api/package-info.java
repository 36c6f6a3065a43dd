/** Runs scenarios from Java: start at {@link org.netmort.api.Netmort}. Only this package and {@code spi} are public API. */
package org.netmort.api;
