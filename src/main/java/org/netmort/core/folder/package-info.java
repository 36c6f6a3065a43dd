/**
 * Folders of results: locked, written whole or not at all, and described by their run.json. It may use {@code core} and
 * {@code core.config}. Start at {@link org.netmort.core.folder.OutputFolder}.
 */
package org.netmort.core.folder;
