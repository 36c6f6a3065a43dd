package org.netmort.core.page;

import java.io.ByteArrayOutputStream;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.zip.CRC32;
import java.util.zip.Deflater;

/**
 * Writes an opaque PNG. ImageIO tries five filters on every row, which took longer than drawing the chart; flat colours
 * compress well with none.
 */
final class Png {
    private static final byte[] SIGNATURE = {(byte) 0x89, 'P', 'N', 'G', '\r', '\n', 0x1A, '\n'};
    /** Eight bits for each of red, green and blue; then the standard compression and filters, and no interlacing. */
    private static final byte[] FORMAT = {8, 2, 0, 0, 0};

    private static final int COMPRESSION = 3;

    private Png() {}

    /** The pixels come row by row, each as blue, green and red. */
    static byte[] of(byte[] pixels, int width, int height) {
        ByteArrayOutputStream png = new ByteArrayOutputStream();
        png.writeBytes(SIGNATURE);
        ByteBuffer header = ByteBuffer.allocate(2 * Integer.BYTES + FORMAT.length);
        chunk(png, "IHDR", header.putInt(width).putInt(height).put(FORMAT).array());
        chunk(png, "IDAT", compressed(pixels, 3 * width));
        chunk(png, "IEND", new byte[0]);
        return png.toByteArray();
    }

    private static byte[] compressed(byte[] pixels, int rowLength) {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        byte[] row = new byte[1 + rowLength]; // The leading 0 says that the row is not filtered.
        byte[] buffer = new byte[1 << 16];
        Deflater deflater = new Deflater(COMPRESSION);
        for (int start = 0; start < pixels.length; start += rowLength) {
            redFirst(pixels, start, row);
            deflater.setInput(row);
            while (!deflater.needsInput()) out.write(buffer, 0, deflater.deflate(buffer));
        }
        deflater.finish();
        while (!deflater.finished()) out.write(buffer, 0, deflater.deflate(buffer));
        deflater.end();
        return out.toByteArray();
    }

    private static void redFirst(byte[] pixels, int start, byte[] row) {
        System.arraycopy(pixels, start, row, 1, row.length - 1);
        for (int i = 1; i < row.length; i += 3) {
            byte blue = row[i];
            row[i] = row[i + 2];
            row[i + 2] = blue;
        }
    }

    private static void chunk(ByteArrayOutputStream png, String type, byte[] data) {
        ByteBuffer chunk = ByteBuffer.allocate(3 * Integer.BYTES + data.length)
                .putInt(data.length)
                .put(type.getBytes(StandardCharsets.US_ASCII))
                .put(data);
        CRC32 sum = new CRC32();
        sum.update(chunk.array(), Integer.BYTES, chunk.position() - Integer.BYTES);
        png.writeBytes(chunk.putInt((int) sum.getValue()).array());
    }
}
