package org.netmort.core.table;

import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.HashMap;
import java.util.Iterator;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import org.dhatim.fastexcel.reader.Cell;
import org.dhatim.fastexcel.reader.ReadableWorkbook;
import org.dhatim.fastexcel.reader.Row;
import org.dhatim.fastexcel.reader.Sheet;
import org.jspecify.annotations.Nullable;

/** The rows of one sheet of a workbook. Closing it closes the workbook. */
final class SheetRows implements RowSource {
    private static final Pattern LITERALS = Pattern.compile("\"[^\"]*+\"|\\[[^\\]]*+\\]|[\\\\_*].");
    private static final Pattern DAY_OR_YEAR = Pattern.compile("(?i)[dy]|mmm");
    /** Excel's own date formats, which a file gives only by number; 27 to 36 and 50 to 58 are East Asian. */
    private static final Set<Integer> BUILT_IN_DATES =
            Set.of(14, 15, 16, 17, 22, 27, 28, 29, 30, 31, 36, 50, 51, 54, 57, 58);

    private final Path file;
    private final ReadableWorkbook book;
    private final Sheet sheet;
    private final Iterator<Row> rows;
    private final Map<String, Boolean> dateFormats = new HashMap<>();

    SheetRows(Path file, ReadableWorkbook book, Sheet sheet) throws IOException {
        this.file = file;
        this.book = book;
        this.sheet = sheet;
        this.rows = sheet.openStream().iterator();
    }

    private record SheetRow(Row row, SheetRows sheet) implements RawRow {
        @Override
        public int number() {
            return row.getRowNum();
        }

        @Override
        public int width() {
            return row.getCellCount();
        }

        @Override
        public String text(int column) {
            if (!row.hasCell(column)) return "";
            Cell cell = row.getCell(column);
            Object value = cell.getValue();
            if (value instanceof BigDecimal number) {
                double stored = number.doubleValue();
                if (!Double.isFinite(stored)) return "#NUM!";
                if (!sheet.isDate(cell)) return CellText.plain(stored);
                return Dates.fromExcel(stored, sheet.book.isDate1904())
                        .map(LocalDate::toString)
                        .orElseGet(() -> CellText.plain(stored));
            }
            if (value instanceof Boolean truth) return truth ? "TRUE" : "FALSE";
            // A formula that was never calculated has no value, and must not pass for a missing one.
            if (value == null) return cell.getFormula() == null ? "" : "=" + cell.getFormula();
            return CellText.unguard(CellText.trim(value.toString()));
        }

        @Override
        public double stored(int column) {
            if (!row.hasCell(column)) return Double.NaN;
            Cell cell = row.getCell(column);
            double value = cell.getValue() instanceof BigDecimal number && !sheet.isDate(cell)
                    ? number.doubleValue()
                    : Double.NaN;
            return Double.isFinite(value) ? value : Double.NaN;
        }
    }

    private boolean isDate(Cell cell) {
        Integer id = cell.getDataFormatId();
        if (id == null || id == 0) return false;
        if (BUILT_IN_DATES.contains(id)) return true;
        String format = cell.getDataFormatString();
        return format != null
                && dateFormats.computeIfAbsent(
                        format,
                        f -> DAY_OR_YEAR
                                .matcher(LITERALS.matcher(f).replaceAll(""))
                                .find());
    }

    @Override
    public @Nullable RawRow read() {
        try {
            return rows.hasNext() ? new SheetRow(rows.next(), this) : null;
        } catch (RuntimeException e) {
            throw Workbook.damaged(file, e);
        }
    }

    @Override
    public String name() {
        return file + ", sheet '" + sheet.getName() + "'";
    }

    @Override
    public String description() {
        return "sheet " + (sheet.getIndex() + 1) + " of " + book.getSheets().count() + " in an Excel workbook";
    }

    @Override
    public void close() throws IOException {
        book.close();
    }
}
