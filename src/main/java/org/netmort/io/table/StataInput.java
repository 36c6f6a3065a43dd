package org.netmort.io.table;

import java.io.Closeable;
import java.io.EOFException;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.channels.FileChannel;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import org.netmort.io.InputException;

/** Buffered reads from a Stata file. Every length is checked against the file's size before anything is allocated. */
final class StataInput implements Closeable {
    private static final int BUFFER = 1 << 16;
    private static final int LARGEST_READ = 1 << 26;

    private final Path file;
    private final FileChannel channel;
    private final long size;
    private ByteOrder order = ByteOrder.LITTLE_ENDIAN;
    private byte[] buffer = new byte[BUFFER];
    private long bufferStart;
    private int buffered;
    private long position;

    StataInput(Path file) throws IOException {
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

    void seek(long to) {
        position = to;
    }

    void skip(long count) {
        if (count < 0 || count > remaining()) throw damaged("it ends too soon");
        position += count;
    }

    /** A view that is good until the next read. */
    ByteBuffer read(long count) {
        long from = position;
        skip(count);
        if (count > LARGEST_READ) throw damaged("a row, text or set of labels is over the limit of 64 MB");
        if (from < bufferStart || position > bufferStart + buffered) fill(from, (int) count);
        return ByteBuffer.wrap(buffer, (int) (from - bufferStart), (int) count)
                .slice()
                .order(order);
    }

    private void fill(long from, int count) {
        if (count > buffer.length) buffer = new byte[count];
        ByteBuffer target = ByteBuffer.wrap(buffer, 0, (int) Math.min(Math.max(count, BUFFER), size - from));
        try {
            while (target.hasRemaining()) {
                if (channel.read(target, from + target.position()) < 0) {
                    throw new EOFException("it shrank while being read");
                }
            }
        } catch (IOException e) {
            throw Formats.unreadable(file, e);
        }
        bufferStart = from;
        buffered = target.position();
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
        ByteBuffer field = read(width);
        return text(field, 0, field.limit());
    }

    /** Text that ends at a zero byte or its width. Files before format 118 do not say how it is encoded. */
    static String text(ByteBuffer bytes, int from, int width) {
        int length = 0;
        while (length < width && bytes.get(from + length) != 0) length++;
        int start = bytes.arrayOffset() + from;
        String text = new String(bytes.array(), start, length, StandardCharsets.UTF_8);
        if (text.indexOf(0xFFFD) >= 0) text = new String(bytes.array(), start, length, Encodings.WINDOWS_1252);
        return Cells.trim(text);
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

    InputException unsupported(String format) {
        return new InputException(
                file + " is in Stata format " + Cells.shortened(format) + ", and netmort reads 113 to 118."
                        + " In Stata, keep the variables you need and use 'saveold', or export them as CSV.");
    }

    @Override
    public void close() throws IOException {
        channel.close();
    }
}
