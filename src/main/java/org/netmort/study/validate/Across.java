package org.netmort.study.validate;

import java.util.Collection;
import java.util.function.ToDoubleFunction;

/** One number from each of some things, and its summaries. */
final class Across {
    private Across() {}

    static <T> double[] each(Collection<T> things, ToDoubleFunction<T> figure) {
        return things.stream().mapToDouble(figure).toArray();
    }

    static <T> double sum(Collection<T> things, ToDoubleFunction<T> figure) {
        return things.stream().mapToDouble(figure).sum();
    }

    static <T> double mean(Collection<T> things, ToDoubleFunction<T> figure) {
        return things.stream().mapToDouble(figure).average().orElse(Double.NaN);
    }

    static <T> double least(Collection<T> things, ToDoubleFunction<T> figure) {
        return things.stream().mapToDouble(figure).min().orElse(Double.NaN);
    }

    static <T> double most(Collection<T> things, ToDoubleFunction<T> figure) {
        return -least(things, thing -> -figure.applyAsDouble(thing));
    }
}
