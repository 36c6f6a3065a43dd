/**
 * {@code netmort validate}: checks of the estimators and the simulator against theory and published studies. It may use
 * everything up to the reports of {@code study.run}. Start at {@code Suite}. Each part is a class that calculates, and a
 * YAML resource that holds its worlds, figures and words (see {@code Chapter}).
 */
package org.netmort.study.validate;
