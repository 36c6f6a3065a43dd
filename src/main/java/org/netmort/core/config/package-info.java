/**
 * Reads YAML into records whose components are marked {@link org.netmort.core.config.Key}, and writes their schemas and
 * resolved values. It uses only the rest of {@code core}. Start with {@link org.netmort.core.config.Settings}.
 */
package org.netmort.core.config;
