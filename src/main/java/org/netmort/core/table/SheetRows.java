package org.netmort.core.table;

import java.io.IOException;
import java.math.BigDecimal;
import java.time.LocalTime;
import java.util.HashMap;
import java.util.Iterator;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import org.dhatim.fastexcel.reader.Cell;
import org.dhatim.fastexcel.reader.Row;
import org.dhatim.fastexcel.reader.Sheet;
import org.jspecify.annotations.Nullable;

/** The rows of one sheet of a workbook. Closing it closes the workbook. */
final class SheetRows implements RowSource {
    private static final Pattern LITERALS = Pattern.compile("\"[^\"]*+\"|\\[[^\\]]*+\\]|[\\\\_*].");
    private static final Pattern DAY_OR_YEAR = Pattern.compile("[dy]|mmm");
    private static final Pattern ISO_DAY = Pattern.compile("\\d{4}-\\d\\d-\\d\\d(T.*)?");
    /** Excel's own formats for days, which a file gives only by number; 27 to 36 and 50 to 58 are East Asian. */
    private static final Set<Integer> BUILT_IN_DAYS =
            Set.of(14, 15, 16, 22, 27, 28, 29, 30, 31, 36, 50, 51, 54, 57, 58);

    private final Workbook workbook;
    private final Sheet sheet;
    private final Iterator<Row> rows;
    private final Map<String, DateDisplay> displays = new HashMap<>();

    SheetRows(Workbook workbook, Sheet sheet) throws IOException {
        this.workbook = workbook;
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
            if (isUncalculated(column)) return "=" + cell.getFormula();
            Object value = cell.getValue();
            if (value instanceof BigDecimal number) {
                double stored = number.doubleValue();
                if (!Double.isFinite(stored)) return "#NUM!";
                if (sheet.display(cell) == DateDisplay.NOT_A_DATE) return CellText.plain(stored);
                return Dates.fromExcel(stored, sheet.workbook.book.isDate1904())
                        .map(sheet.display(cell)::text)
                        .orElseGet(() -> CellText.plain(stored));
            }
            if (value instanceof Boolean truth) return truth ? "TRUE" : "FALSE";
            String text = value == null ? "" : CellText.unguard(CellText.trim(value.toString()));
            if (cell.getDataFormatId() == null || !ISO_DAY.matcher(text).matches()) return text;
            return Dates.parse(text, DateOrder.YMD)
                    .map(sheet.display(cell)::text)
                    .orElse(text);
        }

        @Override
        public String exact(int column) {
            String text = text(column);
            if (text.isEmpty() || isUncalculated(column)) return text;
            Cell cell = row.getCell(column);
            if (sheet.display(cell) == DateDisplay.NOT_A_DATE) return text;
            if (!(cell.getValue() instanceof BigDecimal days)) return String.valueOf(cell.getValue());
            return text + " " + LocalTime.MIDNIGHT.plusSeconds(Math.round(days.doubleValue() % 1 * 86_400));
        }

        @Override
        public double stored(int column) {
            if (!row.hasCell(column) || isUncalculated(column)) return Double.NaN;
            Cell cell = row.getCell(column);
            double value = cell.getValue() instanceof BigDecimal number && sheet.display(cell) == DateDisplay.NOT_A_DATE
                    ? number.doubleValue()
                    : Double.NaN;
            return Double.isFinite(value) ? value : Double.NaN;
        }

        /** Scripts cannot calculate, so they leave a formula's value out, or empty, or 0. */
        @Override
        public boolean isUncalculated(int column) {
            if (!row.hasCell(column) || row.getCell(column).getFormula() == null) return false;
            String saved = row.getCell(column).getRawValue();
            WorkbookCheck check = sheet.workbook.check;
            if (saved == null) return true;
            return saved.isEmpty()
                    ? check.awaitsCalculation || !check.hasTextResults
                    : check.awaitsCalculation && saved.equals("0");
        }
    }

    private DateDisplay display(Cell cell) {
        Integer id = cell.getDataFormatId();
        if (id == null || id == 0) return DateDisplay.NOT_A_DATE;
        if (BUILT_IN_DAYS.contains(id)) return DateDisplay.DAY;
        String format = cell.getDataFormatString();
        return format == null ? DateDisplay.NOT_A_DATE : displays.computeIfAbsent(format, SheetRows::display);
    }

    private static DateDisplay display(String format) {
        String codes = LITERALS.matcher(format).replaceAll("").toLowerCase(Locale.ROOT);
        if (!DAY_OR_YEAR.matcher(codes).find()) return DateDisplay.NOT_A_DATE;
        return codes.contains("m") && !codes.contains("d") ? DateDisplay.MONTH : DateDisplay.DAY;
    }

    @Override
    public @Nullable RawRow read() {
        try {
            return rows.hasNext() ? new SheetRow(rows.next(), this) : null;
        } catch (RuntimeException e) {
            throw workbook.damaged(e);
        }
    }

    @Override
    public String name() {
        return workbook.file + ", sheet '" + sheet.getName() + "'";
    }

    @Override
    public String description() {
        return "sheet " + (sheet.getIndex() + 1) + " of "
                + workbook.book.getSheets().count() + " in an Excel workbook";
    }

    @Override
    public void close() throws IOException {
        workbook.book.close();
    }
}
