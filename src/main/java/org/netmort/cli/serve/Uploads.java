package org.netmort.cli.serve;

import static java.util.Objects.requireNonNull;

import io.javalin.http.ContentTooLargeResponse;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import org.apache.commons.io.IOUtils;
import org.netmort.core.InputException;
import org.netmort.core.Numbers;

/** Takes users' files into a folder, within limits. */
final class Uploads {
    static final int MOST_YAML_BYTES = 1 << 20;
    static final long MOST_BYTES = 1_000_000_000;
    static final int MOST_FILES = 30;
    private static final long LEFT_FREE = 200_000_000;
    private static final Pattern NAME = Pattern.compile(
            "(?i)(?!(con|prn|aux|nul|com\\d|lpt\\d)\\.)[^.\\p{Cc}/\\\\:*?\"<>|][^\\p{Cc}/\\\\:*?\"<>|]{0,120}");
    private static final List<String> ENDINGS =
            List.of("as", "csv", "tsv", "txt", "xlsx", "xls", "dta", "sav", "zsav", "yaml", "yml", "graphml", "gz");

    private Uploads() {}

    static boolean isYaml(String name) {
        return name.matches("(?is).*\\.ya?ml");
    }

    /** A YAML file takes the place of the draft's own. The length is the one declared, or -1. */
    static void add(Draft draft, String name, long length, InputStream body) throws IOException {
        if (isYaml(name)) {
            copy(body, length, MOST_YAML_BYTES, name, draft.file());
        } else {
            add(draft.folder(), name, length, body);
        }
    }

    static void requireTaken(String name) {
        String ending = name.substring(name.lastIndexOf('.') + 1).toLowerCase(Locale.ROOT);
        if (!name.contains(".") || !ENDINGS.contains(ending)) {
            throw new InputException("'" + name + "' is not a kind of file that the page takes. Give one that ends in ."
                    + String.join(", .", ENDINGS) + ".");
        }
    }

    static void add(Path folder, String name, long length, InputStream body) throws IOException {
        requireTaken(name);
        long others = WorkFolder.files(folder).stream()
                .map(file -> String.valueOf(file.getFileName()))
                .filter(other -> !isYaml(other) && !other.equals(name))
                .count();
        if (others >= MOST_FILES) {
            throw new ContentTooLargeResponse("'" + name + "' was not added: " + MOST_FILES
                    + " files are the most that the page keeps together.");
        }
        try {
            if (!NAME.matcher(name).matches()) {
                throw new InvalidPathException(name, "not a plain name");
            }
            copy(body, length, MOST_BYTES, name, folder.resolve(name));
        } catch (InvalidPathException e) {
            throw new InputException(
                    "'" + name + "' cannot be a file's name here. Rename the file with plain letters and digits.");
        }
    }

    private static void copy(InputStream body, long length, long most, String name, Path file) throws IOException {
        Path folder = requireNonNull(file.getParent());
        long room = Math.min(most, Files.getFileStore(folder).getUsableSpace() - LEFT_FREE);
        Path part = Files.createTempFile(folder, ".", ".part");
        try {
            try (OutputStream out = Files.newOutputStream(part)) {
                if (length > room || IOUtils.copyLarge(body, out, 0, Math.max(room, 0) + 1) > room) {
                    throw new ContentTooLargeResponse(
                            room < most
                                    ? "The disk has no room for '" + name + "'. Free some space."
                                    : "'" + name + "' is over " + Numbers.count(most / 1_000_000)
                                            + " MB, the most that the page takes of such a file. Larger tables can be given to the command line.");
                }
            }
            Files.move(part, file, StandardCopyOption.ATOMIC_MOVE);
        } finally {
            Files.deleteIfExists(part);
        }
    }
}
