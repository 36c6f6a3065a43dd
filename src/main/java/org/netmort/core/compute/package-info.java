/**
 * Random streams with addresses, threads, and arrays of primitives. It uses no other part of netmort. Start at
 * {@link org.netmort.core.compute.Seed}, which is why results do not depend on threads.
 */
package org.netmort.core.compute;
