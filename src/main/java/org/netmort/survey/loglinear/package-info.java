/**
 * How many deaths are on no list, from how the lists overlap. {@link ModelSearch} chooses a {@link ListModel}, {@link
 * LogLinearFit} fits it, and {@link ProfileLikelihood} gives its interval. A table of overlaps has a count for each set of
 * lists, whose index has bit j set if it holds list j. Index 0, the deaths on none, is unknown.
 */
package org.netmort.survey.loglinear;
