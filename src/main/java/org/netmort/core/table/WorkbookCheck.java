package org.netmort.core.table;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import java.util.zip.CRC32;
import java.util.zip.ZipEntry;
import java.util.zip.ZipException;
import java.util.zip.ZipFile;
import org.netmort.core.InputException;

/**
 * Looks through a zip file before fastexcel does, which verifies no checksum and allocates whatever a cell's address
 * asks for.
 */
final class WorkbookCheck {
    private static final long LARGEST_PART = 2L << 30;
    private static final long ANY_RATIO_BELOW = 1 << 24;
    private static final int HIGHEST_RATIO = 200;
    private static final int OVERLAP = 16;
    private static final Pattern FAR_CELL = Pattern.compile(" r=[\"'][A-Za-z$]{4}");

    private WorkbookCheck() {}

    static void verify(Path file) throws IOException {
        try (ZipFile zip = new ZipFile(file.toFile(), StandardCharsets.ISO_8859_1)) {
            List<? extends ZipEntry> parts = zip.stream()
                    .filter(part -> part.getName().matches(".*\\.(xml|rels)"))
                    .toList();
            if (parts.stream().noneMatch(part -> part.getName().matches("(?i)xl/workbook.*"))) {
                throw new InputException(file + " is a zip archive, or a document other than an .xlsx workbook."
                        + " Unpack it and give the file inside, or save it as .xlsx or CSV.");
            }
            for (ZipEntry part : parts) {
                long allowed =
                        Math.max(ANY_RATIO_BELOW, HIGHEST_RATIO * Math.min(part.getCompressedSize(), Files.size(file)));
                if (part.getSize() > Math.min(LARGEST_PART, allowed)) {
                    throw new InputException(file + " unpacks to more than 2 GB, or to over " + HIGHEST_RATIO
                            + " times its size. Save the sheet as CSV.");
                }
                try (InputStream in = zip.getInputStream(part)) {
                    verify(part, in);
                }
            }
        }
    }

    private static void verify(ZipEntry part, InputStream in) throws IOException {
        CRC32 checksum = new CRC32();
        byte[] block = new byte[1 << 16];
        long size = 0;
        String text = "";
        for (int count; size <= part.getSize() && (count = in.read(block)) > 0; size += count) {
            checksum.update(block, 0, count);
            text = text.substring(Math.max(0, text.length() - OVERLAP))
                    + new String(block, 0, count, StandardCharsets.ISO_8859_1);
            if (part.getName().contains("worksheets/") && FAR_CELL.matcher(text).find()) {
                throw new ZipException("cell past the last column");
            }
        }
        if (size != part.getSize() || checksum.getValue() != part.getCrc()) throw new ZipException("wrong checksum");
    }
}
