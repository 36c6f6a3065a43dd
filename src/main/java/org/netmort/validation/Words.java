package org.netmort.validation;

import java.util.Locale;
import org.netmort.demography.RowKey;
import org.netmort.demography.Sex;
import org.netmort.io.Numbers;

/** How the report names rows and writes numbers. */
final class Words {
    private Words() {}

    static String group(RowKey key) {
        Sex sex = key.sex();
        String who = sex == null ? "" : sex == Sex.FEMALE ? "women" : "men";
        return key.quantity().isProbability() ? who : (who + " " + key.ages().label()).strip();
    }

    static String row(RowKey key) {
        return key.estimator() + " " + key.quantity().label() + ", " + group(key);
    }

    static String number(double value) {
        if (!Double.isFinite(value)) {
            return "no value";
        }
        return value != 0 && Math.abs(value) < 1e-4
                ? String.format(Locale.ROOT, "%.0e", value).replace("e-0", "e-")
                : Numbers.significant(value, 3);
    }
}
