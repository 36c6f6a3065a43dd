package org.netmort.instrument.sibling;

import java.util.List;
import java.util.Set;
import org.netmort.core.InputException;
import org.netmort.core.config.Key;
import org.netmort.demography.AgeRange;
import org.netmort.demography.Eligibility;

/** What sibling histories need in either layout. */
public record SiblingKeys(
        @Key(
                doc =
                        "Their name in the network column. With several windows, each adds its months, as in siblings-84.",
                def = "siblings")
        String name,

        @Key(
                doc = "How many months before the month of interview are counted; a list gives several windows.",
                def = "84",
                min = 1,
                max = 600)
        List<Integer> windowMonths,

        @Key(doc = "Who could have been interviewed.", def = "{female: [15, 50]}")
        FrameAges frame) {

    public SiblingKeys {
        if (windowMonths.isEmpty() || Set.copyOf(windowMonths).size() < windowMonths.size()) {
            throw InputException.atKey("window_months", "give each window once, such as 84 or [12, 84].");
        }
    }

    /** The ages on the frame. */
    public record FrameAges(
            @Key(
                    doc =
                            "Women's ages as [from, up to but not including], or [from] with no upper limit. Left out: no women.",
                    min = 0)
            List<Integer> female,

            @Key(doc = "Men's ages, likewise. Left out: no men.", min = 0)
            List<Integer> male) {

        public FrameAges {
            range("female", female);
            range("male", male);
            if (female.isEmpty() && male.isEmpty()) {
                throw InputException.atKey("female", "nobody is on the frame. Give ages, such as [15, 50].");
            }
        }

        public Eligibility eligibility() {
            return new Eligibility(range("female", female), range("male", male));
        }

        private static AgeRange range(String key, List<Integer> ages) {
            if (ages.isEmpty()) return AgeRange.NONE;
            if (ages.size() == 1) return AgeRange.of(ages.get(0), null);
            if (ages.size() == 2 && ages.get(0) < ages.get(1)) return new AgeRange(ages.get(0), ages.get(1));
            throw InputException.atKey(key, "give a lower and a higher age, such as [15, 50] for 15 to 49.");
        }
    }
}
