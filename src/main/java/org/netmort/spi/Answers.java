package org.netmort.spi;

import org.jspecify.annotations.Nullable;
import org.netmort.demography.AgeRange;
import org.netmort.demography.Sex;

/**
 * What one respondent said about one network. It is valid only during the call that it is passed to. A number that was
 * not given is NaN, and must be kept out of the columns. netmort implements this.
 */
public interface Answers {
    /** The respondent's position in {@link Context#cells}; -1 if too young, or of unknown sex or age. */
    int cell();

    /** The members of known populations reported, top-coded and scaled up for skipped groups. */
    double knownTies();

    /** The living members that the respondent counted in the network. */
    double countedSize();

    /** The days from the start of the recall period to this interview. */
    double recallDays();

    /** All reported deaths, described or not. */
    int deaths();

    /** The deaths of one sex, or of either if null, at these ages; weighted up if the form ran out of lines. */
    double deaths(@Nullable Sex sex, AgeRange ages);
}
