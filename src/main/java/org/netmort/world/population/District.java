package org.netmort.world.population;

import java.util.List;

/**
 * One finished district, its people and households numbered from 0.
 *
 * @param householdVillage each household's village, rising
 * @param moves who changed household in the period, in no order
 */
record District(People people, int[] householdVillage, List<Move> moves, Risks risks) {}
