package org.netmort.world.network;

import java.util.function.Supplier;
import org.netmort.core.compute.Groups;

/** A network of mutual ties, as much as is kept of it. Group k of the dead's ties is that of person {@code living + k}. */
public record TiedNetwork(TieModel wiring, TieCounts tally, Groups deadTies, Supplier<NetworkStatistics> statistics) {}
