package org.netmort.core.table;

import java.io.Closeable;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.channels.FileChannel;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import org.apache.commons.io.IOUtils;
import org.netmort.core.InputException;

/** Reads from a Stata file. Every length is checked against the file's size before anything is allocated. */
final class BinaryFile implements Closeable {
    private static final int LARGEST_READ = 1 << 26;

    final Path file;

    private final FileChannel channel;
    private final long size;
    private ByteOrder order = ByteOrder.LITTLE_ENDIAN;
    private long position;

    BinaryFile(Path file) throws IOException {
        this.file = file;
        this.size = Files.size(file);
        this.channel = FileChannel.open(file);
    }

    void order(ByteOrder order) {
        this.order = order;
    }

    long position() {
        return position;
    }

    long remaining() {
        return size - position;
    }

    void skip(long count) {
        if (count < 0 || count > remaining()) throw damaged("it ends too soon");
        position += count;
    }

    ByteBuffer read(long count) {
        skip(count);
        return read(position - count, count);
    }

    /** Reads a stretch that has been skipped, and leaves the position alone. */
    ByteBuffer read(long from, long count) {
        if (count > LARGEST_READ) throw damaged("a row, text or set of labels is over the limit of 64 MB");
        ByteBuffer bytes = ByteBuffer.allocate((int) count).order(order);
        try {
            IOUtils.readFully(channel.position(from), bytes);
        } catch (IOException e) {
            throw Formats.unreadable(file, e);
        }
        return bytes.flip();
    }

    /** An integer of 1, 2, 4 or 8 bytes. */
    long unsigned(int bytes) {
        ByteBuffer field = read(bytes);
        return switch (bytes) {
            case 1 -> Byte.toUnsignedLong(field.get());
            case 2 -> Short.toUnsignedLong(field.getShort());
            case 4 -> Integer.toUnsignedLong(field.getInt());
            default -> field.getLong();
        };
    }

    String text(long width) {
        return text(read(width));
    }

    /** Text that ends at a zero byte or its width. Files before format 118 do not say how it is encoded. */
    static String text(ByteBuffer bytes) {
        int length = 0;
        while (length < bytes.limit() && bytes.get(length) != 0) length++;
        int start = bytes.arrayOffset();
        String text = new String(bytes.array(), start, length, StandardCharsets.UTF_8);
        if (text.indexOf(0xFFFD) >= 0) text = new String(bytes.array(), start, length, Encodings.WINDOWS_1252);
        return CellText.trim(text);
    }

    /** Passes over the tag if it is next. */
    boolean accept(String tag) {
        if (remaining() < tag.length()) return false;
        if (read(tag.length()).equals(ByteBuffer.wrap(tag.getBytes(StandardCharsets.US_ASCII)))) return true;
        position -= tag.length();
        return false;
    }

    void expect(String tag) {
        if (!accept(tag)) throw damaged(tag + " is not where it should be");
    }

    InputException damaged(String how) {
        return new InputException(
                file + " is a damaged or incomplete Stata file: " + how + ". Download or save it again.");
    }

    @Override
    public void close() {
        IOUtils.closeQuietly(channel);
    }
}
