package org.netmort.core.folder;

import static java.util.Objects.requireNonNull;

import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.net.URISyntaxException;
import java.nio.charset.StandardCharsets;
import java.security.CodeSource;
import java.util.zip.ZipFile;
import org.netmort.core.compute.Seed;

/** Which netmort this is. */
public final class Version {
    private static final String BUILD = checksum();

    private Version() {}

    public static String number() {
        try (InputStream in = requireNonNull(Version.class.getResourceAsStream("/org/netmort/version.txt"))) {
            return new String(in.readAllBytes(), StandardCharsets.UTF_8).strip();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** A checksum of the jar's classes, its libraries' too, which tells two builds of one version apart. Only a jar has one. */
    static String build() {
        return BUILD;
    }

    private static String checksum() {
        CodeSource source = Version.class.getProtectionDomain().getCodeSource();
        if (source == null || !source.getLocation().toString().matches("file:.*\\.jar")) {
            return "unpackaged";
        }
        try (ZipFile jar = new ZipFile(new File(source.getLocation().toURI()))) {
            // A sum, which the order of the entries cannot change.
            return Integer.toHexString(jar.stream()
                    .filter(entry -> !entry.getName().startsWith("META-INF/"))
                    .mapToInt(entry -> Long.hashCode(
                            new Seed(entry.getCrc()).at(entry.getName()).value()))
                    .sum());

        } catch (IOException | URISyntaxException | IllegalArgumentException e) {
            return "unknown";
        }
    }
}
