package org.netmort.core.table;

import java.nio.ByteBuffer;
import java.util.zip.DataFormatException;
import java.util.zip.Inflater;

/** The data of an SPSS file, uncompressed as they are read, as slots of 8 bytes: a number, or a part of a string. */
final class SpssData {
    static final double SYSTEM_MISSING = -Double.MAX_VALUE;

    private static final int BLOCK = 1 << 16;
    private static final int PADDING = 0;
    private static final int END = 252;
    private static final int UNCOMPRESSED = 253;
    private static final int SPACES = 254;
    private static final int MISSING = 255;

    private final BinaryFile in;
    private final int compression;
    private final long[] meanings = new long[256];
    private final byte[] codes = new byte[8];
    private int codesUsed = codes.length;
    private ByteBuffer block = ByteBuffer.allocate(0);
    /** The sizes of the blocks under zlib that are still to come. */
    private ByteBuffer index = ByteBuffer.allocate(0);

    SpssData(BinaryFile in, SpssDictionary dictionary) {
        this.in = in;
        this.compression = dictionary.compression;
        for (int code = 0; code < END; code++) meanings[code] = Double.doubleToLongBits(code - dictionary.bias);
        meanings[SPACES] = 0x2020202020202020L;
        meanings[MISSING] = Double.doubleToLongBits(SYSTEM_MISSING);
        if (compression == 2) {
            in.skip(8);
            index = in.read(in.unsigned(8) + 24, in.unsigned(8) - 24);
        }
    }

    /** How many slots were filled: all of them, unless the data end first. */
    int fill(long[] row) {
        int filled = 0;
        while (filled < row.length) {
            if (compression == 0) {
                if (!hasSlot()) break;
                int count = Math.min(row.length - filled, block.remaining() / 8);
                block.asLongBuffer().get(row, filled, count);
                block.position(block.position() + 8 * count);
                filled += count;
                continue;
            }
            // Eight codes are followed by the slots that they could not stand for.
            if (codesUsed == codes.length) {
                if (!hasSlot()) break;
                block.get(codes);
                codesUsed = 0;
            }
            int code = Byte.toUnsignedInt(codes[codesUsed]);
            if (code == END || (code == UNCOMPRESSED && !hasSlot())) break;
            codesUsed++;
            if (code != PADDING) row[filled++] = code == UNCOMPRESSED ? block.getLong() : meanings[code];
        }
        return filled;
    }

    private boolean hasSlot() {
        if (!block.hasRemaining()) block = compression == 2 ? inflate() : in.read(Math.min(BLOCK, in.remaining()));
        return block.remaining() >= 8;
    }

    private ByteBuffer inflate() {
        if (index.remaining() < 24) return block;
        long size = Integer.toUnsignedLong(index.position(index.position() + 16).getInt());
        if (size > BinaryFile.LARGEST_READ) throw in.overLimit("a compressed block");
        // The byte to spare lets the inflater reach its checksum.
        ByteBuffer inflated = ByteBuffer.allocate((int) size + 1).order(index.order());
        Inflater inflater = new Inflater();
        try {
            inflater.setInput(in.read(index.getInt()));
            if (inflater.inflate(inflated) != size || !inflater.finished()) throw new DataFormatException();
        } catch (DataFormatException e) {
            throw in.damaged("a compressed block cannot be unpacked");
        } finally {
            inflater.end();
        }
        return inflated.flip();
    }
}
