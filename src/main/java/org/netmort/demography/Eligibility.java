package org.netmort.demography;

/** The ages at which women and men can be interviewed. */
public record Eligibility(AgeRange female, AgeRange male) {
    /** Women aged 15 to 49. */
    public static final Eligibility DHS_WOMEN = new Eligibility(new AgeRange(15, 50), AgeRange.NONE);

    /** Whether someone of this sex code and age is eligible. */
    public boolean includes(int sex, int age) {
        return sex >= 0 && (sex == 0 ? female : male).contains(age);
    }
}
