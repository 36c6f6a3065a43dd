package org.netmort.world.population;

/** A living person's move, within the reference period, from another household of their village to their present one. */
public record Move(int person, int day, int from) {}
