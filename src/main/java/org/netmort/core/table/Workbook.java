package org.netmort.core.table;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Collection;
import java.util.List;
import org.apache.commons.io.IOUtils;
import org.dhatim.fastexcel.reader.ReadableWorkbook;
import org.dhatim.fastexcel.reader.ReadingOptions;
import org.dhatim.fastexcel.reader.Sheet;
import org.dhatim.fastexcel.reader.SheetVisibility;
import org.netmort.core.InputException;
import org.netmort.core.Spelling;

/** Opens an .xlsx workbook and chooses its sheet. */
final class Workbook {
    final Path file;
    final WorkbookCheck check;
    final ReadableWorkbook book;

    private Workbook(Path file) {
        this.file = file;
        try {
            check = new WorkbookCheck(file);
            ReadingOptions withFormats = new ReadingOptions(true, false);
            book = check.hasIsoDates
                    ? new ReadableWorkbook(check.withIsoDatesAsText(), withFormats)
                    : new ReadableWorkbook(file.toFile(), withFormats);
        } catch (IOException | RuntimeException e) {
            throw damaged(e);
        }
    }

    static List<String> sheets(Path file) {
        if (!Formats.isZip(file)) return List.of();
        ReadableWorkbook book = new Workbook(file).book;
        List<String> names =
                book.getSheets().map(sheet -> String.valueOf(sheet.getName())).toList();
        IOUtils.closeQuietly(book);
        return names;
    }

    static RowSource rows(TableSource source, Collection<String> expected) {
        Workbook workbook = new Workbook(source.file());
        try {
            String name = source.sheet();
            return new SheetRows(workbook, name == null ? workbook.likeliest(expected) : workbook.named(name));
        } catch (IOException | RuntimeException e) {
            IOUtils.closeQuietly(workbook.book);
            throw workbook.damaged(e);
        }
    }

    private Sheet named(String name) {
        return book.findSheet(name)
                .or(() -> book.getSheets()
                        .filter(sheet -> CellText.fold(sheet.getName()).equals(CellText.fold(name)))
                        .findFirst())
                .orElseThrow(() -> new InputException(file + " has no sheet " + CellText.quoted(name) + ". "
                        + Spelling.suggest(
                                name, book.getSheets().map(Sheet::getName).toList())));
    }

    /** The first visible sheet, passing over cover sheets: those with nothing that looks like the expected header. */
    private Sheet likeliest(Collection<String> expected) throws IOException {
        List<Sheet> visible = book.getSheets()
                .filter(sheet -> sheet.getVisibility() == SheetVisibility.VISIBLE)
                .toList();
        Sheet firstFilled = null;
        for (Sheet sheet : visible) {
            List<RawRow> first = HeaderSearch.firstLines(new SheetRows(this, sheet)::read);
            if (first.isEmpty()) continue;
            if (HeaderSearch.in(first, expected).found() >= Math.min(2, expected.size())) return sheet;
            if (firstFilled == null) firstFilled = sheet;
        }
        return firstFilled == null ? book.getFirstSheet() : firstFilled;
    }

    /** The library reports damage with many kinds of unchecked exception. */
    InputException damaged(Exception cause) {
        if (cause instanceof InputException known) return known;
        return new InputException(
                file + " is a damaged or incomplete workbook. Open it in Excel and save it again, as .xlsx or CSV.");
    }
}
