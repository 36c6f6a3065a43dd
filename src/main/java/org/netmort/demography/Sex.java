package org.netmort.demography;

/** Sex as a survey records it. A sex that is not known is null, never one of these. */
public enum Sex {
    FEMALE,
    MALE;

    public String label() {
        return this == FEMALE ? "female" : "male";
    }
}
