package org.netmort.study.country;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.net.HttpURLConnection;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.zip.GZIPInputStream;
import org.netmort.core.Numbers;

/**
 * Fetches one gzip file, going on from what an earlier try left. The file gets its name only once its checksum holds.
 * {@link HttpURLConnection} is used because it can time out in the middle of a body, which HttpClient cannot.
 */
final class Download {
    private static final int TIMEOUT_MILLIS = 30_000;
    private static final int FRUITLESS_TRIES = 3;
    private static final int BAD_RANGE = 416;
    private static final long MOST_BYTES = 2_000_000_000L;
    private static final long BYTES_BETWEEN_NOTES = 5_000_000;

    private final URI address;
    private final Path file;
    private final Path part;

    /** Holds the server's mark of the version that {@link #part} belongs to. */
    private final Path version;

    private final Consumer<String> progress;

    Download(URI address, Path file, Consumer<String> progress) {
        this.address = address;
        this.file = file;
        this.progress = progress;
        part = file.resolveSibling(file.getFileName() + ".part");
        version = file.resolveSibling(file.getFileName() + ".version");
    }

    void run() throws IOException {
        long most = held();
        for (int fruitless = 0; ; ) {
            try {
                fetch();
                verify();
                break;
            } catch (IOException e) {
                fruitless = held() > most ? 0 : fruitless + 1;
                most = Math.max(most, held());
                if (fruitless == FRUITLESS_TRIES || most > MOST_BYTES) throw e;
            }
        }
        Files.move(part, file, StandardCopyOption.REPLACE_EXISTING);
        Files.deleteIfExists(version);
    }

    private long held() throws IOException {
        return Files.exists(part) ? Files.size(part) : 0;
    }

    private void fetch() throws IOException {
        long held = held();
        HttpURLConnection connection = (HttpURLConnection) address.toURL().openConnection();
        try {
            connection.setConnectTimeout(TIMEOUT_MILLIS);
            connection.setReadTimeout(TIMEOUT_MILLIS);
            if (held > 0) {
                connection.setRequestProperty("Range", "bytes=" + held + "-");
                String mark = Files.exists(version) ? Files.readString(version) : "";
                if (!mark.isEmpty()) connection.setRequestProperty("If-Range", mark);
            }
            int status = connection.getResponseCode();
            // Nothing lies past what is held, so that is the whole file or a wrong one. The checksum will tell.
            if (status == BAD_RANGE && held > 0) return;
            boolean resumed = status == HttpURLConnection.HTTP_PARTIAL
                    && String.valueOf(connection.getHeaderField("Content-Range"))
                            .startsWith("bytes " + held + "-");
            if (!resumed) {
                if (status != HttpURLConnection.HTTP_OK) throw new IOException("the server answered " + status);
                Files.deleteIfExists(part);
                Files.writeString(
                        version,
                        Objects.requireNonNullElse(
                                connection.getHeaderField("ETag"),
                                Objects.requireNonNullElse(connection.getHeaderField("Last-Modified"), "")));
            }
            receive(connection, resumed ? held : 0);
        } finally {
            connection.disconnect();
        }
    }

    private void receive(HttpURLConnection connection, long held) throws IOException {
        long length = connection.getContentLengthLong();
        long total = length < 0 ? -1 : held + length;
        progress.accept((held > 0 ? "Resuming " : "Downloading ") + file.getFileName() + ": " + amount(held, total));
        long done = held;
        try (InputStream in = connection.getInputStream();
                OutputStream out = Files.newOutputStream(part, StandardOpenOption.CREATE, StandardOpenOption.APPEND)) {
            byte[] buffer = new byte[1 << 16];
            for (int count = in.read(buffer); count >= 0; count = in.read(buffer)) {
                out.write(buffer, 0, count);
                done += count;
                if (done > MOST_BYTES) throw new IOException("it is over 2 GB, far more than the UN's file");
                if (done == total || done % BYTES_BETWEEN_NOTES < count) progress.accept("  " + amount(done, total));
            }
        }
        if (done < total) throw new IOException("the connection was cut at " + amount(done, total));
    }

    private void verify() throws IOException {
        try (InputStream raw = Files.newInputStream(part);
                InputStream in = new GZIPInputStream(raw, 1 << 16)) {
            in.transferTo(OutputStream.nullOutputStream());
        } catch (IOException e) {
            Files.deleteIfExists(part);
            throw new IOException("what came is damaged, or is something else, such as a page for signing in", e);
        }
    }

    private static String amount(long done, long total) {
        return Numbers.three(done / 1e6) + (total < 0 ? "" : " of " + Numbers.three(total / 1e6)) + " MB";
    }
}
