/**
 * The work behind the commands, one package for each. They may use everything but {@code api}, {@code cli} and {@code
 * bench}. Start with {@link org.netmort.study.Catalogue}, where instruments and estimators are registered.
 */
package org.netmort.study;
