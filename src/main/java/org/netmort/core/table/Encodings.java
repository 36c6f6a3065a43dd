package org.netmort.core.table;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.Reader;
import java.nio.charset.Charset;
import java.nio.charset.CharsetDecoder;
import java.nio.charset.CodingErrorAction;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.apache.commons.io.ByteOrderMark;
import org.netmort.core.InputException;

/** Tells a text file's encoding from its bytes. */
public final class Encodings {
    static final Charset WINDOWS_1252 = Charset.forName("windows-1252");

    /** How many of a file's first bytes tell its kind. */
    static final int HEAD = 4096;

    /** Stands for bytes that fail to decode. It is no character, so the file cannot mean it, as it can U+FFFD. */
    private static final char REPLACEMENT = 0xFFFF;

    private Encodings() {}

    /** Opens a text file in its own encoding, past any byte order mark. */
    public static BufferedReader open(Path file) throws IOException {
        return open(file, of(file));
    }

    static BufferedReader open(Path file, Charset charset) throws IOException {
        BufferedReader reader = new BufferedReader(new InputStreamReader(Files.newInputStream(file), charset));
        reader.mark(1);
        if (reader.read() != '\ufeff') {
            reader.reset();
        }
        return reader;
    }

    /** The encoding of two or four bytes a character that these first bytes show, by their mark or their zeros. */
    static Optional<Charset> wide(byte[] head) {
        for (ByteOrderMark mark : List.of(ByteOrderMark.UTF_32LE, ByteOrderMark.UTF_16LE, ByteOrderMark.UTF_16BE)) {
            if (Arrays.equals(mark.getBytes(), Arrays.copyOf(head, Math.min(head.length, mark.length())))) {
                return Optional.of(Charset.forName(mark.getCharsetName()));
            }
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

    /** Most large files are, and this is many times as quick as decoding them. */
    private static boolean isAscii(Path file) throws IOException {
        try (InputStream in = Files.newInputStream(file)) {
            byte[] block = new byte[1 << 16];
            int bits = 0;
            for (int count; bits >= 0 && (count = in.read(block)) > 0; ) {
                for (int i = 0; i < count; i++) bits |= block[i];
            }
            return bits >= 0;
        }
    }

    /** Reads the whole file, because its only accent may be on its last line. */
    static Charset of(Path file) throws IOException {
        byte[] head;
        try (InputStream in = Files.newInputStream(file)) {
            head = in.readNBytes(HEAD);
        }
        Optional<Charset> wide = wide(head);
        if (wide.isPresent()) {
            return wide.get();
        }
        if (isAscii(file)) {
            return StandardCharsets.UTF_8;
        }
        long decoded = 0;
        long failed = 0;
        long line = 1;
        long firstFailure = 0;
        CharsetDecoder utf8 = StandardCharsets.UTF_8
                .newDecoder()
                .onMalformedInput(CodingErrorAction.REPLACE)
                .replaceWith(String.valueOf(REPLACEMENT));
        try (Reader reader = new InputStreamReader(Files.newInputStream(file), utf8)) {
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
        if (failed == 0) {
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
}
