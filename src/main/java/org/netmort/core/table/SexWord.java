package org.netmort.core.table;

/** What a word for a sex means, in any of the languages that tables are read in. */
public enum SexWord {
    FEMALE,
    MALE
}
