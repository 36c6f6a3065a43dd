package org.netmort.core;

import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Collectors;

/** The few things that reports do to a list again and again. All keep its order. */
public final class Lists {
    private Lists() {}

    public static <T> List<T> where(Collection<T> items, Predicate<? super T> test) {
        return items.stream().filter(test).toList();
    }

    public static <T, R> List<R> mapped(Collection<T> items, Function<? super T, R> change) {
        return items.stream().map(change).toList();
    }

    public static <T> List<T> first(int most, Collection<T> items) {
        return items.stream().limit(most).toList();
    }

    /** The groups stand in the order in which they first appear. */
    public static <T, K> Map<K, List<T>> grouped(Collection<T> items, Function<? super T, K> by) {
        return items.stream().collect(Collectors.groupingBy(by, LinkedHashMap::new, Collectors.toList()));
    }

    /** Whether the items differ in something. */
    public static <T> boolean varies(Collection<T> items, Function<? super T, ?> in) {
        return items.stream().map(in).distinct().count() > 1;
    }
}
