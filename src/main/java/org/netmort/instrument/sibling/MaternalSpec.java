package org.netmort.instrument.sibling;

import org.netmort.core.config.Key;

/** Deaths around a birth, and how well respondents tell them from their sisters' other deaths. */
record MaternalSpec(
        @Key(
                doc =
                        "Deaths in pregnancy or within two months of its end, per 100,000 births, outside crises. They are some of the deaths that the demography gives.",
                min = 0,
                max = 20_000,
                shorthand = true)
        double trueRatio,

        @Key(doc = "The share of such deaths that are reported as such.", def = "1", min = 0, max = 1)
        double sensitivity,

        @Key(doc = "The share of sisters' other deaths that are not.", def = "1", min = 0, max = 1)
        double specificity) {}
