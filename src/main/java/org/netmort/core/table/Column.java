package org.netmort.core.table;

/** A column of an open table: its position from 0, and its name as the header spells it. */
public record Column(int index, String name) {}
