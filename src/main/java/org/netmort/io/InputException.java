package org.netmort.io;

import org.jspecify.annotations.Nullable;

/** A fault in what the user gave. Its message names the place and the remedy, and is shown without a stack trace. */
public final class InputException extends IllegalArgumentException {
    private static final long serialVersionUID = 1L;

    private final @Nullable String key;
    private final String problem;

    /** A fault whose message already says where it is. */
    public InputException(String message) {
        super(message);
        this.key = null;
        this.problem = message;
    }

    private InputException(String key, String problem) {
        super(key + ": " + problem);
        this.key = key;
        this.problem = problem;
    }

    /** A fault in the setting with this dotted key. Whoever holds the YAML file adds its name and line. */
    public static InputException atKey(String key, String problem) {
        return new InputException(key, problem);
    }

    public @Nullable String key() {
        return key;
    }

    public String problem() {
        return problem;
    }
}
