package org.netmort.survey;

import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.netmort.core.InputException;
import org.netmort.core.config.Field;
import org.netmort.core.config.Key;

/** A weighting, as scenarios and analyses both ask for it. */
public record Weighting(
        @Key(doc = "How the weights are made.", shorthand = true)
        Method method,

        @Key(doc = "The variables that the weights are fitted on.")
        List<String> by,

        @Key(doc = "Caps a fitted adjustment at this multiple of the mean adjustment.", min = 1) @Nullable
        Double trim,

        @Key(doc = "Its name in the weighting column, when one method is used twice.") @Nullable
        String name) {
    public static final Weighting DESIGN = new Weighting(Method.DESIGN, List.of(), null, null);

    /** The ways to weight. */
    public enum Method {
        DESIGN,
        NONE,
        POSTSTRATIFIED,
        RAKED,
        IPW,
        IPW_INVERSE;

        public boolean needsTargets() {
            return this == POSTSTRATIFIED || this == RAKED;
        }

        public boolean needsReference() {
            return this == IPW || this == IPW_INVERSE;
        }
    }

    public Weighting {
        boolean fitted = method.needsTargets() || method.needsReference();
        if (fitted && by.isEmpty()) {
            throw InputException.atKey("by", "name the variables to weight on, such as [sex, age_group].");
        }
        if (!fitted && (!by.isEmpty() || trim != null)) {
            throw InputException.atKey(
                    "method", Field.word(method) + " fits nothing. Remove 'by' and 'trim', or choose another method.");
        }
        if (Set.copyOf(by).size() < by.size()) throw InputException.atKey("by", "a variable is named twice. Keep one.");
    }

    public String label() {
        return name == null ? Field.word(method) : name;
    }
}
