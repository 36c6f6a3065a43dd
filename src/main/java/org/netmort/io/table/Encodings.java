package org.netmort.io.table;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.Reader;
import java.io.Writer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import org.netmort.io.InputException;

/** Tells a text file's encoding from its bytes. */
public final class Encodings {
    static final Charset WINDOWS_1252 = Charset.forName("windows-1252");

    private static final char REPLACEMENT = 0xFFFD;

    private Encodings() {}

    /** Opens a text file in its own encoding, past any byte order mark. */
    public static BufferedReader open(Path file) throws IOException {
        Charset charset;
        try (InputStream in = Files.newInputStream(file)) {
            charset = of(file, in.readNBytes(1024));
        }
        BufferedReader reader = new BufferedReader(new InputStreamReader(Files.newInputStream(file), charset));
        reader.mark(1);
        if (reader.read() != '\ufeff') {
            reader.reset();
        }
        return reader;
    }

    /** The encoding of two or four bytes a character that these first bytes show, by their mark or their zeros. */
    static Optional<Charset> wide(byte[] head) {
        String start = new String(head, 0, Math.min(4, head.length), StandardCharsets.ISO_8859_1);
        if (start.equals("\u00ff\u00fe\0\0")) {
            return Optional.of(Charset.forName("UTF-32LE"));
        }
        if (start.startsWith("\u00ff\u00fe")) {
            return Optional.of(StandardCharsets.UTF_16LE);
        }
        if (start.startsWith("\u00fe\u00ff")) {
            return Optional.of(StandardCharsets.UTF_16BE);
        }
        int[] zeros = new int[2];
        for (int i = 0; i < head.length; i++) {
            if (head[i] == 0) {
                zeros[i % 2]++;
            }
        }
        if (4 * zeros[1] > head.length && 10 * zeros[0] < zeros[1]) {
            return Optional.of(StandardCharsets.UTF_16LE);
        }
        if (4 * zeros[0] > head.length && 10 * zeros[1] < zeros[0]) {
            return Optional.of(StandardCharsets.UTF_16BE);
        }
        return Optional.empty();
    }

    /** Reads the whole file, because its only accent may be on its last line. */
    static Charset of(Path file, byte[] head) throws IOException {
        Optional<Charset> wide = wide(head);
        if (wide.isPresent()) {
            return wide.get();
        }
        long decoded = 0;
        long failed = 0;
        long line = 1;
        long firstFailure = 0;
        try (Reader reader = new InputStreamReader(Files.newInputStream(file), StandardCharsets.UTF_8)) {
            char[] block = new char[1 << 14];
            for (int count; (count = reader.read(block)) > 0; ) {
                for (int i = 0; i < count; i++) {
                    if (block[i] == '\n') {
                        line++;
                    }
                    if (block[i] == REPLACEMENT && failed++ == 0) {
                        firstFailure = line;
                    }
                    if (block[i] > 0x7F && block[i] != REPLACEMENT) {
                        decoded++;
                    }
                }
            }
        }
        if (failed == 0 || isUtf8(file)) {
            return StandardCharsets.UTF_8;
        }
        // A few pairs of Windows characters are valid UTF-8 by chance.
        if (10 * decoded < failed && !new String(head, StandardCharsets.UTF_8).startsWith("\ufeff")) {
            return WINDOWS_1252;
        }
        throw new InputException(
                file + ", line " + firstFailure + ": a character here is not UTF-8, though others in the file are."
                        + " Retype it, or save the whole file as UTF-8 (in Excel, 'CSV UTF-8').");
    }

    /** Tells bytes that failed to decode from a replacement character that the file itself holds. */
    private static boolean isUtf8(Path file) throws IOException {
        try (Reader reader = Files.newBufferedReader(file, StandardCharsets.UTF_8)) {
            reader.transferTo(Writer.nullWriter());
            return true;
        } catch (CharacterCodingException e) {
            return false;
        }
    }
}
