package org.netmort.world.population;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.JarURLConnection;
import java.net.URISyntaxException;
import java.net.URL;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;
import org.netmort.core.InputException;
import org.netmort.core.Spelling;
import org.netmort.core.config.Bundled;

/**
 * What {@code population.demography} names: one table of rates, or one for each of several years.
 *
 * @param description what was read, in a line
 * @param warnings what may have been meant otherwise
 */
public record DemographySource(NavigableMap<Integer, Demography> years, String description, List<String> warnings) {
    public static final List<String> BUNDLED =
            List.of("rwanda", "dr-congo", "rwanda-history", "dr-congo-history", "brazil-history");
    private static final Map<String, DemographySource> LOADED = new ConcurrentHashMap<>();

    public static DemographySource load(Path source) {
        String name = String.valueOf(source.getFileName());
        if (BUNDLED.contains(name)) return LOADED.computeIfAbsent(name, DemographySource::bundled);
        if (!Files.isRegularFile(source)) {
            throw InputException.atKey(
                    "population.demography",
                    "there is no file " + source + ", and no bundled demography of that name. "
                            + Spelling.suggest(name, BUNDLED));
        }
        return DemographyReader.read(source);
    }

    private static DemographySource bundled(String name) {
        URL url = DemographySource.class.getResource(name + ".csv");
        if (url == null) {
            Demography table = Bundled.beside(Demography.class, name + ".yaml").bind(Demography.class);
            return new DemographySource(new TreeMap<>(Map.of(0, table)), name + ": one table for all time", List.of());
        }
        try {
            if (!(url.openConnection() instanceof JarURLConnection jar)) {
                return DemographyReader.read(Path.of(url.toURI()));
            }
            try (FileSystem inside =
                    FileSystems.newFileSystem(Path.of(jar.getJarFileURL().toURI()))) {
                return DemographyReader.read(inside.getPath(jar.getEntryName()));
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        } catch (URISyntaxException e) {
            throw new IllegalStateException(e);
        }
    }

    Demography latest() {
        return requireNonNull(years.lastEntry()).getValue();
    }

    /** The last count of people by a year, or failing that the first; null if nobody was counted. */
    Map.@Nullable Entry<Integer, Demography> countFor(int year) {
        NavigableMap<Integer, Demography> counts = new TreeMap<>(years);
        counts.values().removeIf(table -> table.counted().isEmpty());
        return counts.isEmpty() ? null : counts.floorEntry(Math.max(year, counts.firstKey()));
    }
}
