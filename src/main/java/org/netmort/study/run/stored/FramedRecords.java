package org.netmort.study.run.stored;

import java.io.BufferedInputStream;
import java.io.DataInputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.zip.CRC32;
import org.jspecify.annotations.Nullable;

/** Reads a file of records, each with its length and checksum, as far as the first that is cut short or damaged. */
final class FramedRecords implements AutoCloseable {
    private static final int FRAME = 2 * Integer.BYTES;
    private final DataInputStream in;
    private final long size;
    private long position;

    FramedRecords(Path file) throws IOException {
        size = Files.size(file);
        in = new DataInputStream(new BufferedInputStream(Files.newInputStream(file), 1 << 16));
    }

    static byte[] frame(byte[] payload) {
        return ByteBuffer.allocate(FRAME + payload.length)
                .putInt(payload.length)
                .putInt(checksum(payload))
                .put(payload)
                .array();
    }

    /** Null at the end of the sound records, after which it must not be called again. */
    byte @Nullable [] next() throws IOException {
        if (size - position < FRAME) {
            return null;
        }
        int length = in.readInt();
        int checksum = in.readInt();
        if (length <= 0 || length > size - position - FRAME) {
            return null;
        }
        byte[] payload = new byte[length];
        in.readFully(payload);
        if (checksum(payload) != checksum) {
            return null;
        }
        position += FRAME + length;
        return payload;
    }

    /** The bytes of the sound records read so far. */
    long position() {
        return position;
    }

    private static int checksum(byte[] payload) {
        CRC32 sum = new CRC32();
        sum.update(payload);
        return (int) sum.getValue();
    }

    @Override
    public void close() throws IOException {
        in.close();
    }
}
