package org.netmort.survey;

/** A group whose size the analyst takes as known. */
public record KnownPopulation(String name, double size) {}
