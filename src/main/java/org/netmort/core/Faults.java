package org.netmort.core;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Gathers faults, so that the user hears of all at once. Of those in one setting it keeps the first. */
public final class Faults {
    private final Map<String, InputException> found = new LinkedHashMap<>();

    public void add(InputException faults) {
        for (InputException fault : faults.faults()) {
            found.putIfAbsent(Objects.requireNonNullElse(fault.key(), fault.problem()), fault);
        }
    }

    public void add(String key, String problem) {
        add(InputException.atKey(key, problem));
    }

    public void check(Runnable check) {
        try {
            check.run();
        } catch (InputException e) {
            add(e);
        }
    }

    /** Empty if the work is refused, or gives null. */
    public <T> Optional<T> attempt(Supplier<@Nullable T> work) {
        try {
            return Optional.ofNullable(work.get());
        } catch (InputException e) {
            add(e);
            return Optional.empty();
        }
    }

    public boolean isEmpty() {
        return found.isEmpty();
    }

    public void throwIfAny() {
        if (!isEmpty()) {
            throw asOne();
        }
    }

    /** There must be at least one. */
    public InputException asOne() {
        return InputException.of(List.copyOf(found.values()));
    }
}
