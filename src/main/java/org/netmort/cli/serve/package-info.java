/**
 * The local page of {@code netmort serve}. Start at {@link org.netmort.cli.serve.PageServer}. Every view is drawn from the
 * files of a working folder, every control edits a YAML file there, and long work is a command in a process of its own.
 */
package org.netmort.cli.serve;
