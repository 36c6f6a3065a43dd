package org.netmort.core.config;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;

/** Settings that ship inside the jar. */
public final class Bundled {
    private Bundled() {}

    /** The YAML resource that stands beside a class. */
    public static Settings beside(Class<?> owner, String name) {
        try (InputStream in = requireNonNull(owner.getResourceAsStream(name), name)) {
            return Settings.parse(new String(in.readAllBytes(), StandardCharsets.UTF_8), name, Path.of(""));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
