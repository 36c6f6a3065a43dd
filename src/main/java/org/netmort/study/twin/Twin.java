package org.netmort.study.twin;

import java.util.List;

/**
 * A scenario fitted to a survey, and how surveys simulated from it compare with that one.
 *
 * @param scenario the text of its file
 * @param surveys how many were simulated for the comparison
 */
public record Twin(
        String title,
        String scenario,
        List<FittedKey> keys,
        List<Likeness> statistics,
        List<Precision> precisions,
        int surveys) {}
