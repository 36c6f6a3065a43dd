/** The command {@code twin}: fits a scenario to a survey, and tests it on the standard errors, which are never fitted. */
package org.netmort.study.twin;
