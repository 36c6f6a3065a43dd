/**
 * Public API: an estimator of the user's own. It may use {@code demography} and {@code core}. Start with {@link
 * org.netmort.spi.Estimator}.
 */
package org.netmort.spi;
