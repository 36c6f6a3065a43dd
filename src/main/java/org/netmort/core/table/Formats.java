package org.netmort.core.table;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collection;
import java.util.List;
import java.util.OptionalInt;
import java.util.function.Function;
import java.util.regex.Pattern;
import org.apache.commons.io.IOUtils;
import org.netmort.core.InputException;

/** Chooses a reader from a file's first bytes, since its extension often misleads. */
final class Formats {
    private static final String ZIP = "PK\3\4";
    private static final String SAVE = "Save it as .xlsx or CSV";
    private static final List<Refusal> REFUSED = List.of(
            new Refusal(
                    "\u00d0\u00cf\u0011\u00e0",
                    "an old Excel workbook (.xls), or one with a password",
                    SAVE + ", with no password"),
            new Refusal(
                    "(?s).{8}ENCRYPTEDSAV|.{200,520}?SPSSPORT",
                    "an SPSS file with a password, or a portable one (.por)",
                    "Save it from SPSS as .sav, with no password"),
            new Refusal(
                    "\u001f\u008b|BZh\\d1AY|\u00fd7zXZ|7z\u00bc\u00af|Rar!\u001a",
                    "compressed, or saved by R",
                    "Unpack it, or write the table from R with write.csv"),
            new Refusal("%PDF-", "a PDF document", "Give the table itself, as CSV, .xlsx, Stata or SPSS"),
            new Refusal(
                    "(?i)(\u00ef\u00bb\u00bf)?\\s*+<(\\?xml|!doctype|html|table)",
                    "a web page or XML",
                    "Open it in Excel. " + SAVE));

    private record Refusal(String start, String kind, String remedy) {}

    private Formats() {}

    /** See {@link RowCursor} for the names and the rows of the header. */
    static RowCursor open(TableSource table, List<String> names, OptionalInt headerRows) {
        RowSource source = null;
        try {
            source = rows(table, headerRows.isPresent() ? List.of() : names);
            return new RowCursor(source, names, headerRows);
        } catch (IOException | InputException e) {
            IOUtils.closeQuietly(source);
            throw e instanceof InputException known ? known : unreadable(table.file(), e);
        }
    }

    private static RowSource rows(TableSource table, Collection<String> expected) throws IOException {
        KeptRows kept = table.kept();
        if (kept != null) return kept.open();
        if (table.section() != null) return CsvRows.open(table, expected);
        Path file = table.file();
        byte[] head = head(file);
        String start = new String(head, StandardCharsets.ISO_8859_1);
        if (start.startsWith(ZIP)) return Workbook.rows(table, expected);
        refuseOthers(file, start);
        if (table.sheet() != null) {
            throw new InputException(file + " is not an Excel workbook, so it has no sheet "
                    + CellText.quoted(table.sheet()) + ". Leave the sheet out, or give the .xlsx file.");
        }
        if (StataLayout.starts(start)) return binary(new BinaryFile(file, "Stata"), StataRows::new);
        if (SpssDictionary.starts(start)) return binary(new BinaryFile(file, "SPSS"), SpssRows::new);
        if (Encodings.wide(head).isEmpty() && start.indexOf(0) >= 0) {
            throw new InputException(file + " holds zero bytes, so it is damaged or not a table that netmort reads."
                    + " Save it as CSV, .xlsx, Stata (.dta) or SPSS (.sav).");
        }
        return CsvRows.open(table, expected);
    }

    private static RowSource binary(BinaryFile in, Function<BinaryFile, RowSource> reader) {
        try {
            return reader.apply(in);
        } catch (InputException e) {
            in.close();
            throw e;
        }
    }

    static boolean isZip(Path file) {
        return new String(head(file), StandardCharsets.ISO_8859_1).startsWith(ZIP);
    }

    private static byte[] head(Path file) {
        if (!Files.exists(file)) throw new InputException(file + " does not exist. Check its name and its folder.");
        if (!Files.isRegularFile(file)) {
            throw new InputException(
                    file + " is a folder or a stream. Give the name of a saved CSV, .xlsx, Stata or SPSS file.");
        }
        try (InputStream in = Files.newInputStream(file)) {
            return in.readNBytes(Encodings.HEAD);
        } catch (IOException e) {
            throw unreadable(file, e);
        }
    }

    private static void refuseOthers(Path file, String start) {
        for (Refusal refusal : REFUSED) {
            if (Pattern.compile(refusal.start()).matcher(start).lookingAt()) {
                throw new InputException(file + " is " + refusal.kind() + ". " + refusal.remedy() + ".");
            }
        }
    }

    static InputException unreadable(Path file, Exception cause) {
        String reason = cause instanceof AccessDeniedException ? "permission denied" : cause.getMessage();
        return new InputException(file + " cannot be read (" + reason
                + "). Check that you may read it, and close any program that has it open.");
    }
}
