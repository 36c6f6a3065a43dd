package org.netmort.cli.serve;

import io.javalin.http.NotFoundResponse;
import java.io.File;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.attribute.FileAttribute;
import java.nio.file.attribute.PosixFilePermissions;
import java.text.Normalizer;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.netmort.core.InputException;
import org.netmort.core.Lists;
import org.netmort.core.folder.Disk;
import org.netmort.core.folder.Provenance;

/** The one folder that the page reads and writes. Names from requests are matched against its listings, never resolved. */
final class WorkFolder {
    static final String RESULTS = "netmort-results";
    private static final int LONGEST_NAME = 50;

    final Path root;

    /** An ordinary run folder, and the command that wrote it. */
    record Finished(Path folder, String command) {
        String name() {
            return String.valueOf(folder.getFileName());
        }
    }

    WorkFolder(Path folder) throws IOException {
        root = create(folder);
    }

    /** Its real path. */
    static Path create(Path folder) {
        try {
            return (Files.isDirectory(folder)
                            ? folder
                            : Files.createDirectories(folder, ownerOnly(folder, "rwx------")))
                    .toRealPath();
        } catch (IOException e) {
            throw new InputException(
                    "Cannot work in " + folder + " (" + Disk.reason(e) + "). Give another folder with --folder.");
        }
    }

    static FileAttribute<?>[] ownerOnly(Path path, String permissions) {
        return path.getFileSystem().supportedFileAttributeViews().contains("posix")
                ? new FileAttribute<?>[] {
                    PosixFilePermissions.asFileAttribute(PosixFilePermissions.fromString(permissions))
                }
                : new FileAttribute<?>[0];
    }

    /** By name, without links and hidden files. */
    private static List<Path> entries(Path folder) {
        if (!Files.isDirectory(folder, LinkOption.NOFOLLOW_LINKS)) {
            return List.of();
        }
        try (Stream<Path> entries = Files.list(folder)) {
            return entries.filter(entry -> !Files.isSymbolicLink(entry)
                            && !String.valueOf(entry.getFileName()).startsWith("."))
                    .sorted()
                    .toList();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    static List<Path> files(Path folder) {
        return Lists.where(entries(folder), Files::isRegularFile);
    }

    static Optional<Path> file(Path folder, String name) {
        return files(folder).stream()
                .filter(file -> String.valueOf(file.getFileName()).equals(name))
                .findFirst();
    }

    /** The folders that hold a file of this name, the most recently written first. */
    private Stream<Path> holding(String parent, String name) {
        return entries(root.resolve(parent)).stream()
                .filter(folder -> Files.isRegularFile(folder.resolve(name), LinkOption.NOFOLLOW_LINKS))
                .map(folder -> Map.entry(folder, -folder.resolve(name).toFile().lastModified()))
                .sorted(Map.Entry.comparingByValue())
                .map(Map.Entry::getKey);
    }

    List<Draft> drafts(Errand errand) {
        return holding(errand.folder, errand.file())
                .map(folder -> new Draft(errand, folder))
                .toList();
    }

    Draft draft(String id) {
        return Arrays.stream(Errand.values())
                .flatMap(errand -> drafts(errand).stream())
                .filter(draft -> draft.id().equals(id))
                .findFirst()
                .orElseThrow(() -> missing(id));
    }

    List<Finished> results() {
        return holding(RESULTS, Provenance.FILE)
                .flatMap(folder -> {
                    try {
                        return Provenance.read(folder).map(record -> new Finished(folder, record.command())).stream();
                    } catch (IOException e) {
                        return Stream.empty();
                    }
                })
                .toList();
    }

    Finished result(String name) {
        return results().stream()
                .filter(result -> result.name().equals(name))
                .findFirst()
                .orElseThrow(() -> missing(name));
    }

    static NotFoundResponse missing(String name) {
        return new NotFoundResponse("The working folder holds no '" + name + "'.");
    }

    /** One of its own folders, made if need be. */
    Path own(String name) throws IOException {
        Path folder = root.resolve(name);
        if (Files.isSymbolicLink(folder)) {
            throw new InputException(
                    folder + " is a link, and the page follows none. Make it a folder, or give another --folder.");
        }
        return Files.createDirectories(folder);
    }

    /** Makes a folder with a name like this one, which any shell takes as it is. */
    synchronized Path fresh(String parent, String name, Predicate<String> usable) throws IOException {
        String plain = Normalizer.normalize(name, Normalizer.Form.NFD)
                .replaceAll("\\p{M}", "")
                .replaceAll("\\W+", "-")
                .replaceAll("^-|-$", "");
        String stem = plain.isEmpty() ? "untitled" : plain.substring(0, Math.min(plain.length(), LONGEST_NAME));
        for (int n = 1; ; n++) {
            String numbered = n == 1 ? stem : stem + "-" + n;
            Path folder = own(parent).resolve(numbered);
            if (!Files.exists(folder, LinkOption.NOFOLLOW_LINKS) && usable.test(numbered)) {
                return Files.createDirectory(folder);
            }
        }
    }

    Draft newDraft(Errand errand, String name, String yaml) throws IOException {
        Draft draft = new Draft(errand, fresh(errand.folder, name, any -> true));
        draft.save(yaml);
        return draft;
    }

    /** The copy of a draft's YAML that a result was made from. */
    static Path settingsOf(Draft draft, String result) {
        return draft.folder().resolve(result + ".yaml");
    }

    Optional<Draft> draftOf(String result) {
        return Arrays.stream(Errand.values())
                .flatMap(errand -> drafts(errand).stream())
                .filter(draft -> file(draft.folder(), result + ".yaml").isPresent())
                .findFirst();
    }

    String relative(Path file) {
        return root.relativize(file).toString().replace(File.separatorChar, '/');
    }

    /** A message without the part of each path that is the same for all. */
    String shortened(String message) {
        return message.replace(root + File.separator, "");
    }
}
