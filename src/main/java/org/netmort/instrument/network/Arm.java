package org.netmort.instrument.network;

/**
 * The part of a survey experiment that was asked about one network. The other rows' answers about it are to be ignored.
 *
 * @param share each row's chance of falling in this arm
 */
public record Arm(boolean[] asked, double share) {}
