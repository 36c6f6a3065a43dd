/**
 * Reports as HTML, Markdown or plain text, with their tables and charts. It knows nothing of mortality, and uses only
 * {@code core}. Start with {@link org.netmort.core.page.Document}, then {@link org.netmort.core.page.TableColumns} and
 * {@link org.netmort.core.page.Plot}.
 */
package org.netmort.core.page;
