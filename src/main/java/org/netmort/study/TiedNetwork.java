package org.netmort.study;

import org.netmort.compute.Groups;
import org.netmort.network.NetworkStatistics;
import org.netmort.network.Tally;
import org.netmort.network.Wiring;

/** A network of mutual ties, as much as is kept of it. Group k of the dead's ties is that of person {@code living + k}. */
record TiedNetwork(Wiring wiring, Tally tally, Groups deadTies, NetworkStatistics statistics) {}
