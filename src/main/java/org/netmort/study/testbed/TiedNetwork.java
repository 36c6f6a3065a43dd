package org.netmort.study.testbed;

import org.netmort.core.compute.Groups;
import org.netmort.world.network.NetworkStatistics;
import org.netmort.world.network.TieCounts;
import org.netmort.world.network.TieModel;

/** A network of mutual ties, as much as is kept of it. Group k of the dead's ties is that of person {@code living + k}. */
record TiedNetwork(TieModel wiring, TieCounts tally, Groups deadTies, NetworkStatistics statistics) {}
