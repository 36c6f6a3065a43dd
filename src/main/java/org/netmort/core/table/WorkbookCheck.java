package org.netmort.core.table;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import java.util.zip.CRC32;
import java.util.zip.CheckedInputStream;
import java.util.zip.Deflater;
import java.util.zip.ZipEntry;
import java.util.zip.ZipException;
import java.util.zip.ZipFile;
import java.util.zip.ZipOutputStream;
import org.netmort.core.InputException;

/**
 * Looks through a zip file before fastexcel does, which verifies no checksum, allocates whatever a cell's address
 * asks for, and does not say whether formulas were ever calculated.
 */
final class WorkbookCheck {
    private static final long LARGEST_PART = 2L << 30;
    private static final long ANY_RATIO_BELOW = 1 << 24;
    private static final int HIGHEST_RATIO = 200;
    private static final int LONGEST_TAG = 1 << 10;
    private static final Pattern FAR_CELL = Pattern.compile(" r=[\"'][A-Za-z$]{4}");
    private static final Pattern ISO_CELL = Pattern.compile(" t=[\"']d[\"'](?=[^<>]{0,200}+>)");
    private static final Pattern TEXT_RESULT = Pattern.compile(" t=[\"']str[\"']");
    private static final Pattern CALCULATE_ON_LOAD = Pattern.compile(" fullCalcOnLoad=[\"'](1|true)");

    /** A script wrote the workbook, and left its formulas for Excel to calculate. */
    boolean awaitsCalculation;
    /** Some formula is marked as giving text, so that an empty result can be a real one. */
    boolean hasTextResults;

    boolean hasIsoDates;

    private final Path file;

    private interface XmlReader {
        void read(String xml) throws IOException;
    }

    WorkbookCheck(Path file) throws IOException {
        this.file = file;
        try (ZipFile zip = new ZipFile(file.toFile(), StandardCharsets.ISO_8859_1)) {
            List<? extends ZipEntry> parts = parts(zip);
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
                read(zip, part, xml -> inspect(part.getName(), xml));
            }
        }
    }

    private static List<? extends ZipEntry> parts(ZipFile zip) {
        return zip.stream()
                .filter(part -> part.getName().matches(".*\\.(xml|rels)"))
                .toList();
    }

    private void inspect(String part, String xml) throws ZipException {
        if (part.contains("worksheets/")) {
            if (FAR_CELL.matcher(xml).find()) throw new ZipException("cell past the last column");
            hasIsoDates = hasIsoDates || ISO_CELL.matcher(xml).find();
            hasTextResults = hasTextResults || TEXT_RESULT.matcher(xml).find();
        } else if (part.contains("workbook")) {
            awaitsCalculation |= CALCULATE_ON_LOAD.matcher(xml).find();
        }
    }

    /** A copy in which cells of ISO dates, a type that fastexcel refuses, have the type of errors, whose text it keeps. */
    InputStream withIsoDatesAsText() throws IOException {
        ByteArrayOutputStream copy = new ByteArrayOutputStream();
        try (ZipFile zip = new ZipFile(file.toFile(), StandardCharsets.ISO_8859_1);
                ZipOutputStream out = new ZipOutputStream(copy, StandardCharsets.ISO_8859_1)) {
            out.setLevel(Deflater.BEST_SPEED);
            for (ZipEntry part : parts(zip)) {
                out.putNextEntry(new ZipEntry(part.getName()));
                read(
                        zip,
                        part,
                        xml -> out.write(
                                ISO_CELL.matcher(xml).replaceAll(" t=\"e\"").getBytes(StandardCharsets.ISO_8859_1)));
            }
        }
        return new ByteArrayInputStream(copy.toByteArray());
    }

    /** Hands over the part in pieces that end between tags, with a character for each byte. */
    private static void read(ZipFile zip, ZipEntry part, XmlReader reader) throws IOException {
        try (CheckedInputStream in = new CheckedInputStream(zip.getInputStream(part), new CRC32())) {
            byte[] block = new byte[1 << 16];
            long size = 0;
            String rest = "";
            for (int count; size <= part.getSize() && (count = in.read(block)) > 0; size += count) {
                String xml = rest + new String(block, 0, count, StandardCharsets.ISO_8859_1);
                int end = Math.max(xml.lastIndexOf('>') + 1, xml.length() - LONGEST_TAG);
                // A tag that is longer still is cut before an attribute, so that none is seen in halves.
                if (end > 0 && xml.charAt(end - 1) != '>' && xml.indexOf(' ', end) > 0) end = xml.indexOf(' ', end);
                reader.read(xml.substring(0, end));
                rest = xml.substring(end);
            }
            reader.read(rest);
            if (size != part.getSize() || in.getChecksum().getValue() != part.getCrc()) {
                throw new ZipException("wrong checksum");
            }
        }
    }
}
