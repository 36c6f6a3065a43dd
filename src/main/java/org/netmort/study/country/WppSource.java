package org.netmort.study.country;

import java.io.IOException;
import java.net.ConnectException;
import java.net.URI;
import java.net.URISyntaxException;
import java.net.UnknownHostException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.UUID;
import java.util.function.Consumer;
import org.netmort.core.InputException;
import org.netmort.core.folder.Disk;
import org.netmort.core.folder.FolderLock;

/** Where the UN's files are: a folder, or an address whose files are downloaded once and kept. */
public final class WppSource {
    public static final String UN_ADDRESS =
            "https://population.un.org/wpp/assets/Excel%20Files/1_Indicator%20(Standard)/CSV_FILES/";

    private final String from;
    private final Path cache;
    private final Consumer<String> progress;

    public WppSource(String from, Path cache, Consumer<String> progress) {
        this.from = from;
        this.cache = cache;
        this.progress = progress;
    }

    public static Path usualCache() {
        String named = System.getenv("XDG_CACHE_HOME");
        Path root =
                named == null || named.isEmpty() ? Path.of(System.getProperty("user.home"), ".cache") : Path.of(named);
        return root.resolve("netmort");
    }

    Path path(WppFile file) {
        try {
            return from.matches("(?i)https?://.*") ? downloaded(file) : inFolder(file);
        } catch (URISyntaxException | InvalidPathException e) {
            throw new InputException("--from: '" + from + "' is not the address of a folder. Check its spelling.");
        }
    }

    private Path inFolder(WppFile file) {
        Path folder = Path.of(from);
        if (Files.isRegularFile(folder.resolve(file.packed()))) return folder.resolve(file.packed());
        if (Files.isRegularFile(folder.resolve(file.unpacked()))) return folder.resolve(file.unpacked());
        throw new InputException(from + (Files.isDirectory(folder) ? " has no " + file.packed() : " is not a folder")
                + ". " + WppFile.byHand(UN_ADDRESS));
    }

    private Path downloaded(WppFile file) throws URISyntaxException {
        String base = from.replace(" ", "%20") + (from.endsWith("/") ? "" : "/");
        URI address = new URI(base + file.packed());
        if (address.getHost() == null || address.getPort() > 0xFFFF) throw new URISyntaxException(base, "no server");
        // Each address has its own folder, so that a mirror's files never pass for the UN's.
        Path folder = cache.resolve("wpp-" + UUID.nameUUIDFromBytes(base.getBytes(StandardCharsets.UTF_8)));
        Path kept = folder.resolve(file.packed());
        if (Files.isRegularFile(kept)) {
            progress.accept("Using " + kept);
            return kept;
        }
        FolderLock lock;
        try {
            lock = FolderLock.await(Files.createDirectories(folder), progress);
        } catch (IOException e) {
            throw new InputException(
                    "Cannot write to " + cache + " (" + Disk.reason(e) + "). Give another folder with --cache.");
        }
        try (lock) {
            // Another netmort may have fetched it while this one waited.
            if (!Files.isRegularFile(kept)) new Download(address, kept, progress).run();
            return kept;
        } catch (IOException e) {
            String reason = e instanceof UnknownHostException || e instanceof ConnectException
                    ? "there is no connection to " + address.getHost() + "; you may be offline"
                    : Disk.reason(e);
            throw new InputException("Cannot download " + file.packed() + " (" + reason
                    + "). The same command goes on from where it stopped.\n" + WppFile.byHand(base));
        }
    }
}
