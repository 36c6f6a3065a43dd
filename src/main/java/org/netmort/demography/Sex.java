package org.netmort.demography;

/** The two sexes that rates are given for. Columns hold a sex as its code. */
public enum Sex {
    FEMALE,
    MALE;

    /** The code of a sex that was not given. */
    public static final byte UNKNOWN = -1;

    public static Sex of(int code) {
        return switch (code) {
            case 0 -> FEMALE;
            case 1 -> MALE;
            default -> throw new IllegalArgumentException("No sex has code " + code);
        };
    }

    public byte code() {
        return (byte) ordinal();
    }

    public String label() {
        return this == FEMALE ? "female" : "male";
    }
}
