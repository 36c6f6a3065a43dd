/**
 * Runs on disk: resumed, cut into shards for Slurm, merged, and written as CSV. Every later release must read what is
 * stored. It may use {@code study.run}. Start at {@link org.netmort.study.run.stored.FolderRun}.
 */
package org.netmort.study.run.stored;
