package org.netmort.io.table;

import java.io.IOException;
import java.io.InputStreamReader;
import java.io.Reader;
import java.io.Writer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;

/** Tells a text file's encoding from its bytes. */
final class Encodings {
    static final Charset WINDOWS_1252 = Charset.forName("windows-1252");

    private Encodings() {}

    /** The encoding of two or four bytes a character that these first bytes show, by their mark or their zeros. */
    static Optional<Charset> wide(byte[] head) {
        String start = new String(head, 0, Math.min(4, head.length), StandardCharsets.ISO_8859_1);
        if (start.equals("\u00ff\u00fe\0\0")) return Optional.of(Charset.forName("UTF-32LE"));
        if (start.startsWith("\u00ff\u00fe")) return Optional.of(StandardCharsets.UTF_16LE);
        if (start.startsWith("\u00fe\u00ff")) return Optional.of(StandardCharsets.UTF_16BE);
        int[] zeros = new int[2];
        for (int i = 0; i < head.length; i++) {
            if (head[i] == 0) zeros[i % 2]++;
        }
        if (4 * zeros[1] > head.length && 10 * zeros[0] < zeros[1]) return Optional.of(StandardCharsets.UTF_16LE);
        if (4 * zeros[0] > head.length && 10 * zeros[1] < zeros[0]) return Optional.of(StandardCharsets.UTF_16BE);
        return Optional.empty();
    }

    /** Reads the whole file, because its only accent may be on its last line. */
    static Charset of(Path file, byte[] head) throws IOException {
        Optional<Charset> wide = wide(head);
        if (wide.isPresent()) return wide.get();
        if (new String(head, StandardCharsets.UTF_8).startsWith("\ufeff")) return StandardCharsets.UTF_8;
        try (Reader reader = new InputStreamReader(Files.newInputStream(file), StandardCharsets.UTF_8.newDecoder())) {
            reader.transferTo(Writer.nullWriter());
            return StandardCharsets.UTF_8;
        } catch (CharacterCodingException e) {
            return WINDOWS_1252;
        }
    }
}
