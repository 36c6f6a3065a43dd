package org.netmort.core;

import java.util.List;
import java.util.function.BiFunction;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * A fault in what the user gave, or several. Its message names the place and the remedy, and is shown without a stack
 * trace.
 */
public final class InputException extends IllegalArgumentException {
    private static final long serialVersionUID = 1L;
    private static final int MOST_LISTED = 50;

    private final @Nullable String key;
    private final String problem;
    private final boolean placed;
    private final InputException[] several;

    /** A fault whose message already says where it is. */
    public InputException(String message) {
        this(message, null, message, true);
    }

    private InputException(
            String message, @Nullable String key, String problem, boolean placed, InputException... several) {
        super(message);
        this.key = key;
        this.problem = problem;
        this.placed = placed;
        this.several = several;
    }

    /** A fault in the setting with this dotted key. Whoever holds the YAML file adds its name and line. */
    public static InputException atKey(String key, String problem) {
        return new InputException(key + ": " + problem, key, problem, false);
    }

    /** One or more single faults as one. */
    static InputException of(List<InputException> faults) {
        if (faults.size() == 1) {
            return faults.get(0);
        }
        String message = faults.stream()
                        .limit(MOST_LISTED)
                        .map(fault -> "\n- " + fault.getMessage())
                        .collect(Collectors.joining("", "there are " + faults.size() + " faults.", ""))
                + (faults.size() > MOST_LISTED ? "\nThese are the first " + MOST_LISTED + "." : "");
        String problems = faults.stream().map(InputException::problem).collect(Collectors.joining(" "));
        return new InputException(message, null, problems, true, faults.toArray(InputException[]::new));
    }

    /** The same key's fault, in a message that says where it is. */
    public InputException placed(String message) {
        return new InputException(message, key, message, true);
    }

    /** Each single fault that this holds. */
    public List<InputException> faults() {
        return several.length == 0 ? List.of(this) : List.of(several);
    }

    /** Changes each fault that still names only a key. */
    public InputException mapUnplaced(BiFunction<String, InputException, InputException> change) {
        return of(faults().stream()
                .map(fault -> fault.placed || fault.key == null ? fault : change.apply(fault.key, fault))
                .toList());
    }

    /** The setting at fault, if it is one. */
    public @Nullable String key() {
        return key;
    }

    public String problem() {
        return problem;
    }
}
