/**
 * The commands. Each reads its flags, calls {@code study} and prints; work that a second caller could want belongs in
 * {@code study}. Start at {@link org.netmort.cli.Main}.
 */
package org.netmort.cli;
