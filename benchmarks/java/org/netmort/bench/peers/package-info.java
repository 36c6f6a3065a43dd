/**
 * Times netmort against R's packages on the same work. It may use every package but {@code bench} itself. Start with
 * {@link org.netmort.bench.peers.Contest}.
 */
package org.netmort.bench.peers;
