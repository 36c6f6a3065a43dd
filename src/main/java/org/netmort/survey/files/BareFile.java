package org.netmort.survey.files;

import java.nio.file.Path;
import java.util.List;
import org.netmort.core.InputException;
import org.netmort.core.table.TableReader;

/**
 * A file of data that was given with no analysis.
 *
 * @param header its columns' names; none if it cannot be read as a table
 */
public record BareFile(Path path, List<String> header) {
    public static BareFile of(Path path) {
        try (TableReader table = TableReader.open(path, List.of())) {
            return new BareFile(path.toAbsolutePath().normalize(), table.header());
        } catch (InputException e) { // A source may still know its format.
            return new BareFile(path.toAbsolutePath().normalize(), List.of());
        }
    }
}
