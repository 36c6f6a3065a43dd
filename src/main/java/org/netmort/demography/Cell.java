package org.netmort.demography;

/** One sex and one age group. */
public record Cell(Sex sex, AgeRange ages) {
    public String label() {
        return sex.label() + " " + ages.label();
    }
}
