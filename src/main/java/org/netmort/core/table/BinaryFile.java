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

/** Reads from a Stata or SPSS file. Every length is checked against the file's size before anything is allocated. */
final class BinaryFile implements Closeable {
    static final int LARGEST_READ = 1 << 26;

    private static final int BUFFER = 1 << 14;

    final Path file;

    private final String kind;
    private final FileChannel channel;
    private final long size;
    private ByteOrder order = ByteOrder.LITTLE_ENDIAN;
    private ByteBuffer buffer = ByteBuffer.allocate(0);
    private long bufferStart;
    private long position;

    BinaryFile(Path file, String kind) throws IOException {
        this.kind = kind;
        this.file = file;
        this.size = Files.size(file);
        this.channel = FileChannel.open(file);
    }

    void order(ByteOrder order) {
        this.order = order;
    }

    ByteOrder order() {
        return order;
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

    /** Leaves the position alone. A buffer is never filled twice, so the bytes stay good. */
    ByteBuffer read(long from, long count) {
        if (from < 0 || count < 0 || count > size - from) throw damaged("it ends too soon");
        if (count > LARGEST_READ) throw overLimit("a row, text or set of labels");
        if (from < bufferStart || from + count > bufferStart + buffer.capacity()) {
            buffer = ByteBuffer.allocate((int) Math.min(Math.max(count, BUFFER), size - from));
            bufferStart = from;
            try {
                IOUtils.readFully(channel.position(from), buffer);
            } catch (IOException e) {
                throw Formats.unreadable(file, e);
            }
        }
        return buffer.clear().slice((int) (from - bufferStart), (int) count).order(order);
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

    /** Text that ends at a zero byte or its width. Older files do not say how it is encoded. */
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
                file + " is a damaged or incomplete " + kind + " file: " + how + ". Download or save it again.");
    }

    InputException overLimit(String what) {
        return new InputException(file + ": " + what + " is over the limit of 64 MB. If the file is not damaged,"
                + " keep the variables you need and save it again.");
    }

    @Override
    public void close() {
        IOUtils.closeQuietly(channel);
    }
}
