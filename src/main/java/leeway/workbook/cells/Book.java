package leeway.workbook.cells;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Pattern;
import org.apache.poi.ss.usermodel.Cell;
import org.apache.poi.ss.usermodel.CellStyle;
import org.apache.poi.ss.usermodel.CellType;
import org.apache.poi.ss.usermodel.DateUtil;
import org.apache.poi.ss.usermodel.FormulaError;
import org.apache.poi.ss.usermodel.Row;
import org.apache.poi.ss.usermodel.Sheet;
import org.apache.poi.ss.usermodel.Workbook;
import org.apache.poi.xssf.usermodel.XSSFCell;
import org.jspecify.annotations.Nullable;
import org.openxmlformats.schemas.spreadsheetml.x2006.main.CTCell;

/** An open workbook, for reading what is stored in it. Formulas are not worked out here. */
public final class Book {
    private static final Pattern FORMAT_LITERALS =
            Pattern.compile("\"[^\"]*\"|[\\\\_*].|\\[(?![hms]+])[^]]*]|general|e[+-]", Pattern.CASE_INSENSITIVE);
    private static final Pattern DATE_CODES = Pattern.compile("[dmyhs]", Pattern.CASE_INSENSITIVE);

    private final Workbook workbook;
    private final Map<String, Sheet> sheets = new LinkedHashMap<>();
    private final Map<Short, Content.Display> displays = new HashMap<>();

    public Book(Workbook workbook) {
        this.workbook = workbook;
        workbook.forEach(sheet -> sheets.put(sheet.getSheetName(), sheet));
    }

    public Workbook workbook() {
        return workbook;
    }

    public List<String> sheetNames() {
        return List.copyOf(sheets.keySet());
    }

    /** The sheet's name as the workbook spells it. */
    public Optional<String> findSheet(String name) {
        return sheets.containsKey(name)
                ? Optional.of(name)
                : sheets.keySet().stream()
                        .filter(own -> own.strip().equalsIgnoreCase(name.strip()))
                        .findFirst();
    }

    public Sheet sheet(String name) {
        return Objects.requireNonNull(sheets.get(name));
    }

    public List<Integer> rowsOf(String sheet) {
        List<Integer> rows = new ArrayList<>();
        sheet(sheet).forEach(row -> rows.add(row.getRowNum()));
        return rows;
    }

    /** The cells that a row stores, from left to right. Some may be blank. */
    public List<Address> cellsOf(String sheet, int rowNumber) {
        Row row = sheet(sheet).getRow(rowNumber);
        List<Address> cells = new ArrayList<>();
        if (row != null) {
            row.forEach(cell -> cells.add(new Address(sheet, rowNumber, cell.getColumnIndex())));
        }
        return cells;
    }

    /** The cell at an address, if it is stored. */
    public @Nullable Cell cell(Address address) {
        Row row = sheet(address.sheet()).getRow(address.row());
        return row == null ? null : row.getCell(address.column());
    }

    public boolean isFormula(Address address) {
        Cell cell = cell(address);
        return cell != null && cell.getCellType() == CellType.FORMULA;
    }

    /** What was typed, or the value that a formula was saved with: blank if it was saved with none. */
    public Content stored(Address address) {
        Cell cell = cell(address);
        if (cell == null) {
            return Content.blank();
        }
        CellType type = cell.getCellType();
        try {
            return switch (type == CellType.FORMULA ? savedType(cell) : type) {
                case NUMERIC -> new Content.Numeric(cell.getNumericCellValue(), display(cell));
                case STRING -> new Content.Text(cell.getStringCellValue());
                case BOOLEAN -> new Content.Logical(cell.getBooleanCellValue());
                case ERROR ->
                    new Content.Fault(
                            cell instanceof XSSFCell modern
                                    ? String.valueOf(modern.getErrorCellString())
                                    : FormulaError.forInt(cell.getErrorCellValue())
                                            .getString());
                default -> Content.blank();
            };
        } catch (IllegalStateException | IllegalArgumentException | IndexOutOfBoundsException e) {
            // Some programs store a date as ISO text, which POI cannot give as a number.
            return new Content.Fault("a date or a damaged value");
        }
    }

    /** The text that is stored in a cell, or else the empty text. */
    public String text(Address address) {
        return stored(address) instanceof Content.Text text ? text.text() : "";
    }

    private static CellType savedType(Cell cell) {
        if (cell instanceof XSSFCell modern) {
            CTCell xml = modern.getCTCell();
            if (!xml.isSetV() || (xml.getV().isEmpty() && cell.getCachedFormulaResultType() != CellType.STRING)) {
                return CellType.BLANK;
            }
        }
        return cell.getCachedFormulaResultType();
    }

    public Content.Display display(Address address) {
        Cell cell = cell(address);
        return cell == null ? Content.Display.PLAIN : display(cell);
    }

    private Content.Display display(Cell cell) {
        CellStyle style = cell.getCellStyle();
        return style == null
                ? Content.Display.PLAIN
                : displays.computeIfAbsent(style.getIndex(), index -> display(style));
    }

    private static Content.Display display(CellStyle style) {
        int id = style.getDataFormat();
        String format = Objects.requireNonNullElse(style.getDataFormatString(), "reserved");
        if (format.startsWith("reserved")) {
            // These built-in formats are the dates of East Asian editions of Excel.
            return (id >= 27 && id <= 36) || (id >= 50 && id <= 58) ? Content.Display.DATE : Content.Display.PLAIN;
        }
        String codes = FORMAT_LITERALS.matcher(format).replaceAll("");
        if (DateUtil.isADateFormat(id, format)
                || (DATE_CODES.matcher(codes).find() && !codes.contains("#") && !codes.contains("0"))) {
            return Content.Display.DATE;
        }
        return codes.contains("%") ? Content.Display.PERCENT : Content.Display.PLAIN;
    }
}
