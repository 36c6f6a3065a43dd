package org.netmort.demography;

/** What a row of results measures. */
public enum Quantity {
    DEATH_RATE("death_rate"),
    DEATHS("deaths"),
    DEGREE("degree"),
    Q45_15("45q15"),
    Q35_15("35q15"),
    CDR("cdr");

    private final String label;

    Quantity(String label) {
        this.label = label;
    }

    public String label() {
        return label;
    }

    /** Whether this is a probability of dying between the row's two ages. */
    public boolean isProbability() {
        return this == Q45_15 || this == Q35_15;
    }
}
