package org.netmort.demography;

import org.jspecify.annotations.Nullable;

/** What is truly so of some people over some time. Every truth is counted from this. Not part of the public API. */
public interface Lives {
    /** Of one sex, or of both if it is null. */
    int deaths(@Nullable Sex sex, AgeRange ages);

    double personYears(@Nullable Sex sex, AgeRange ages);

    /** The mean number of ties to the frame, if these people are taken with a network. */
    default double meanDegree(@Nullable Sex sex, AgeRange ages) {
        return Double.NaN;
    }

    /** The five-year death rates within some ages, weighted by women's ages at the survey, if those are counted. */
    default double standardisedRate(@Nullable Sex sex, AgeRange ages) {
        return Double.NaN;
    }

    /** The same of women's deaths in pregnancy or within two months of its end. */
    default double pregnancyRelatedRate(AgeRange ages) {
        return Double.NaN;
    }

    /** The same of births. */
    default double fertilityRate(AgeRange ages) {
        return Double.NaN;
    }

    /** The share of women's deaths that are pregnancy-related. */
    default double pregnancyRelatedShare(AgeRange ages) {
        return Double.NaN;
    }

    default double rate(@Nullable Sex sex, AgeRange ages) {
        return deaths(sex, ages) / personYears(sex, ages);
    }

    /** The chance of dying within a span of ages, from single years. In a tiny population, an age that nobody had joins the next. */
    default double probability(@Nullable Sex sex, AgeRange span) {
        double hazard = 0;
        double rate = Double.NaN;
        int from = span.from();
        for (int to = from + 1; to <= Math.min(span.to(), Days.AGES); to++) {
            AgeRange ages = new AgeRange(from, to);
            if (personYears(sex, ages) > 0) {
                rate = rate(sex, ages);
                hazard += rate * (to - from);
                from = to;
            }
        }
        return -StrictMath.expm1(-hazard - rate * (span.to() - from));
    }
}
