package org.netmort.world.population;

/** A person's move within the reference period, from another household to their last one, or abroad. */
public record Move(int person, int day, int from) {}
