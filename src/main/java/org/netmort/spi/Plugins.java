package org.netmort.spi;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.MalformedURLException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.ServiceConfigurationError;
import java.util.ServiceLoader;
import java.util.TreeMap;
import java.util.jar.JarFile;
import java.util.regex.Pattern;
import org.netmort.core.InputException;

/** The estimators that users have added, in the order of their names. */
public final class Plugins {
    private static final Pattern NAME = Pattern.compile("[a-z][a-z0-9-]{0,59}");
    private static final String SERVICES = "META-INF/services/" + Estimator.class.getName();
    private static final String KEY = "plugins";

    private final List<Estimator> estimators;

    private Plugins(List<Estimator> estimators) {
        this.estimators = estimators;
    }

    public static Plugins none() {
        return new Plugins(List.of());
    }

    /** Estimators given in code. */
    public static Plugins of(Estimator... estimators) {
        Map<String, Estimator> byName = new TreeMap<>();
        for (Estimator estimator : estimators) {
            String name = estimator.name();
            if (name == null || !NAME.matcher(name).matches()) {
                throw InputException.atKey(
                        KEY,
                        estimator.getClass().getName() + " is named '" + name
                                + "'. Use up to 60 lower-case letters, digits and hyphens, starting with a letter.");
            }
            Estimator other = byName.put(name, estimator);
            if (other != null) {
                throw InputException.atKey(
                        KEY,
                        other.getClass().getName() + " and "
                                + estimator.getClass().getName() + " are both named '" + name + "'. Rename one.");
            }
        }
        return new Plugins(List.copyOf(byName.values()));
    }

    /** The estimators that these jars, and the class path, list as services. Their code runs with the user's rights. */
    public static Plugins load(List<Path> jars) {
        URL[] urls = jars.stream().map(Plugins::locate).toArray(URL[]::new);
        // Never closed: the estimators may load more classes for as long as they run.
        ClassLoader loader = new URLClassLoader(urls, Estimator.class.getClassLoader());
        Estimator[] found;
        try {
            found = ServiceLoader.load(Estimator.class, loader).stream()
                    .map(ServiceLoader.Provider::get)
                    .toArray(Estimator[]::new);
        } catch (ServiceConfigurationError | LinkageError e) {
            throw InputException.atKey(
                    KEY,
                    "an estimator could not be loaded (" + e.getMessage()
                            + (e.getCause() == null ? "" : ": " + e.getCause()) + "). Each class listed in " + SERVICES
                            + " must be public, have a public constructor with no arguments, and be compiled with --release 17.");
        }
        if (!jars.isEmpty() && jars.stream().noneMatch(Plugins::listsEstimators)) {
            throw InputException.atKey(
                    KEY,
                    jars.get(0) + " lists no estimator. Add the file " + SERVICES
                            + " to it, holding the full name of your class.");
        }
        return of(found);
    }

    private static URL locate(Path jar) {
        if (!Files.isRegularFile(jar)) throw InputException.atKey(KEY, "there is no file " + jar + ". Check the path.");
        listsEstimators(jar); // A class loader would skip a broken jar without a word.
        try {
            return jar.toUri().toURL();
        } catch (MalformedURLException e) {
            throw new UncheckedIOException(e);
        }
    }

    private static boolean listsEstimators(Path jar) {
        try (JarFile file = new JarFile(jar.toFile())) {
            return file.getEntry(SERVICES) != null;
        } catch (IOException e) {
            throw InputException.atKey(KEY, jar + " cannot be read as a jar. Build it with the jar command.");
        }
    }

    public List<Estimator> estimators() {
        return estimators;
    }
}
