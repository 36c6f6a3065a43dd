/**
 * Who knows whom: models of mutual ties, the known populations, the ties of the dead, and networks that are read off
 * families and places. It uses {@code world.population}. Start with {@link org.netmort.world.network.TieModel}.
 */
package org.netmort.world.network;
