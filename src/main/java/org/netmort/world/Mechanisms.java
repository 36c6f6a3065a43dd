package org.netmort.world;

import org.jspecify.annotations.Nullable;
import org.netmort.core.config.Defaults;
import org.netmort.core.config.Key;
import org.netmort.demography.ByCell;
import org.netmort.demography.Days;

/** Things that happen in the field. They act after the dials, so a measured factor is the product of both. */
public record Mechanisms(
        @Key(doc = "People lose ties during a last illness.") @Nullable
        Withdrawal illnessWithdrawal,

        @Key(doc = "The dead who left no household had fewer ties, by this share.", def = "0", min = 0, max = 1)
        double isolatedDead,

        @Key(doc = "The change in log degree for one standard deviation of frailty.", def = "0", min = -1, max = 1)
        double frailtyDegree,

        @Key(doc = "A tie counts only after recent contact, for which the dead had less time.") @Nullable
        Contact recentContact,

        @Key(
                doc = "The yearly rate at which a death is forgotten: at 0.05, about 5% are lost each year.",
                def = "0",
                min = 0,
                max = 3)
        double forgetting,

        @Key(
                doc =
                        "Deaths are misdated, and so move into or out of the window. The errors have their full size for deaths over a year ago, and shrink to nothing towards the interview.")
        @Nullable
        Telescoping telescoping,

        @Key(doc = "The share of reported ages that are rounded to a multiple of five.", def = "0", min = 0, max = 1)
        double ageHeaping,

        @Key(doc = "Reported ages are too high.") @Nullable Overstatement ageOverstatement,

        @Key(
                doc = "The share of reported people, living or dead, who are given no age.",
                def = "0",
                min = 0,
                max = 0.95)
        double missingAge,

        @Key(
                doc = "The share of reported people, living or dead, who are given no sex.",
                def = "0",
                min = 0,
                max = 0.95)
        double missingSex,

        @Key(
                doc =
                        "Small known populations are over-reported and large ones under-reported, by relative size to the power of minus this.",
                def = "0",
                min = 0,
                max = 1)
        double knownSizeExponent,

        @Key(
                doc =
                        "Some respondents overcount all known populations and others undercount them. This is the coefficient of variation of their factors, whose mean is 1.",
                def = "0",
                min = 0,
                max = 1.5)
        double knownCountCv,

        @Key(
                doc =
                        "The share of answers over 5 about a known population that are rounded to a multiple of 5, or of 10 from 20. They are right on average.",
                def = "0",
                min = 0,
                max = 1)
        double knownHeaping,

        @Key(doc = "The most that an answer about one known population counts for.", min = 1, max = 30_000) @Nullable
        Integer topCode,

        @Key(
                doc =
                        "The deaths that the form has lines for. The described ones are weighted up to the number reported.",
                min = 1)
        @Nullable
        Integer maxDeaths,

        @Key(doc = "Interviewers differ in what they record. Each village has one.") @Nullable
        Interviewers interviewers,

        @Key(doc = "Siblings are left out of histories.") @Nullable
        Omission siblingOmission,

        @Key(
                doc =
                        "The share of deaths of aunts, uncles, cousins, nieces and nephews that respondents have not heard of, and count as living.",
                def = "0",
                min = 0,
                max = 1)
        double unknownKinDeaths,

        @Key(
                doc =
                        "Deaths that respondents have not heard of, as flight had put them and the dead in different places.")
        LostNews lostNews,

        @Key(doc = "Respondents miscount their kin, neighbours or household.") @Nullable
        Miscount miscount,

        @Key(doc = "Errors in the deaths that household rosters list.") @Nullable
        HouseholdErrors householdReports,

        @Key(doc = "Errors of recall act on every instrument. Here one instrument can have its own sizes.")
        ByInstrument byInstrument) {

    /** No mechanism at all. */
    public static Mechanisms none() {
        return Defaults.of(Mechanisms.class);
    }

    /** The interviewers, who are faultless unless they are described. */
    public Interviewers team() {
        return interviewers == null ? Interviewers.FAULTLESS : interviewers;
    }

    /** Whether deaths from before the period can be reported in a mixing or graph network, and so need their ties. */
    public boolean misdatesTies() {
        return RecallErrors.of(this, ByInstrument::probedNetworks).misdates();
    }

    /** Withdrawal during a last illness. */
    public record Withdrawal(
            @Key(
                    doc = "The share of deaths that follow an illness: one value, or values by age and sex.",
                    def = "1",
                    min = 0,
                    max = 1)
            ByCell share,

            @Key(doc = "The share of their ties that the ill lose.", min = 0, max = 1, shorthand = true)
            double tiesLost) {}

    /** The contact that makes a tie count. */
    public record Contact(
            @Key(doc = "Contacts per tie per year.", positive = true, max = 1000, shorthand = true)
            double perYear,

            @Key(doc = "How recent the last must be, in months before the interview.", def = "12", min = 1, max = 120)
            int withinMonths) {}

    /** Errors in the dates of deaths, at their full size. */
    public record Telescoping(
            @Key(
                    doc = "The errors' mean, in months. Above 0, deaths seem more recent.",
                    def = "0",
                    min = -12,
                    max = 12,
                    shorthand = true)
            double shiftMonths,

            @Key(doc = "Their standard deviation, in months.", def = "0", min = 0, max = 12)
            double sdMonths) {
        /** The most that a death is moved forward, in days. */
        public static final int MOST_DAYS = 2 * Days.YEAR;
    }

    /** Overstated ages. */
    public record Overstatement(
            @Key(doc = "The mean number of years added.", min = 0, max = 20, shorthand = true)
            double years,

            @Key(doc = "The true age from which it happens.", def = "40", min = 0, max = 110)
            int ageFrom) {}

    /** Differences between interviewers. */
    public record Interviewers(
            @Key(doc = "How many there are.", def = "20", min = 2, max = 1000)
            int count,

            @Key(
                    doc = "The standard deviation of the log of the network sizes that each records.",
                    def = "0",
                    min = 0,
                    max = 1)
            double sizeSd,

            @Key(
                    doc = "The mean share of deaths that they miss; it runs evenly from none to twice this.",
                    def = "0",
                    min = 0,
                    max = 0.5)
            double missedDeaths) {
        private static final Interviewers FAULTLESS = Defaults.of(Interviewers.class);
    }

    /** The shares of siblings who are left out. */
    public record Omission(
            @Key(doc = "Of the living.", def = "0", min = 0, max = 0.95)
            double living,

            @Key(doc = "Of the dead.", def = "0", min = 0, max = 1)
            double dead) {}

    /** The shares of such deaths that go unheard of. */
    public record LostNews(
            @Key(doc = "Of kin and siblings, who are then counted as living.", def = "0", min = 0, max = 1)
            double kin,

            @Key(
                    doc = "Of deaths in neighbouring households, from before the two were neighbours.",
                    def = "0",
                    min = 0,
                    max = 1)
            double neighbours,

            @Key(doc = "Of people known in a mixing or graph network.", def = "0", min = 0, max = 1)
            double ties) {}

    /** Errors in counting a network. */
    public record Miscount(
            @Key(doc = "The mean of the reported over the true size.", def = "1", min = 0.1, max = 10, shorthand = true)
            double ratio,

            @Key(doc = "The standard deviation of its log between respondents.", def = "0", min = 0, max = 1.5)
            double sd) {}

    /** Errors in household rosters. False deaths are counted per true death in the recall period. */
    public record HouseholdErrors(
            @Key(doc = "The share of true deaths that are left out.", def = "0", min = 0, max = 1)
            double omitted,

            @Key(
                    doc =
                            "Deaths from the two years before the recall period that are dated within it, per true death.",
                    def = "0",
                    min = 0,
                    max = 10)
            double outsideWindow,

            @Key(
                    doc = "Deaths in another household of the village that are listed too, per true death.",
                    def = "0",
                    min = 0,
                    max = 10)
            double otherHousehold,

            @Key(doc = "Deaths that never happened, per true death.", def = "0", min = 0, max = 10)
            double invented) {}
}
