/**
 * What is truly so, counted from lives and ties, and the factors that part an estimand from it. It uses the population
 * and its networks, and no choice of the analyst's. Start with {@link org.netmort.world.truth.Exposure}.
 */
package org.netmort.world.truth;
