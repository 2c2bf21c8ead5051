package leeway.xlsx.load;

import java.util.BitSet;
import java.util.EnumSet;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import leeway.sheet.Address;
import leeway.sheet.Area;
import leeway.sheet.BookSource;
import leeway.sheet.Calculation;
import leeway.sheet.CellFormat;
import leeway.sheet.CellFormula;
import leeway.sheet.Content;
import leeway.sheet.DateSystem;
import leeway.sheet.DefinedName;
import leeway.sheet.ExcelTable;
import leeway.sheet.Grid;
import leeway.sheet.SheetView;
import org.apache.poi.hssf.record.CalcModeRecord;
import org.apache.poi.hssf.record.PrecisionRecord;
import org.apache.poi.hssf.record.ProtectRecord;
import org.apache.poi.hssf.usermodel.HSSFSheet;
import org.apache.poi.hssf.usermodel.HSSFWorkbook;
import org.apache.poi.ss.usermodel.Cell;
import org.apache.poi.ss.usermodel.CellStyle;
import org.apache.poi.ss.usermodel.CellType;
import org.apache.poi.ss.usermodel.FormulaError;
import org.apache.poi.ss.usermodel.Name;
import org.apache.poi.ss.usermodel.Row;
import org.apache.poi.ss.util.CellRangeAddress;
import org.jspecify.annotations.Nullable;

/** An Excel 97 workbook, read from POI's tree. */
public final class XlsSource implements BookSource {
    private static final int ROWS = 1 << 16;
    private static final int COLUMNS = 1 << 8;
    private static final short FILTER_MODE_RECORD = 0x9B;

    private final HSSFWorkbook workbook;
    private final List<CellFormat> formats;

    public XlsSource(HSSFWorkbook workbook) {
        this.workbook = workbook;
        formats = IntStream.range(0, workbook.getNumCellStyles())
                .mapToObj(workbook::getCellStyleAt)
                .map(style -> CellFormat.of(style.getDataFormat(), style.getDataFormatString()))
                .toList();
    }

    @Override
    public List<String> sheetNames() {
        return IntStream.range(0, workbook.getNumberOfSheets())
                .mapToObj(workbook::getSheetName)
                .toList();
    }

    @Override
    public Grid sheet(String name) {
        HSSFSheet sheet = workbook.getSheet(name);
        Grid grid = new Grid(name, formats);
        for (int column = 0; column < COLUMNS; column++) {
            CellStyle style = sheet.getColumnStyle(column);
            grid.blanks().addColumn(column, style == null ? 0 : style.getIndex());
        }
        BitSet hiddenRows = new BitSet();
        for (Row row : sheet) {
            hiddenRows.set(row.getRowNum(), row.getZeroHeight());
            row.forEach(cell -> add(grid, cell, new Address(name, cell.getRowIndex(), cell.getColumnIndex())));
        }
        BitSet hiddenColumns = new BitSet();
        IntStream.range(0, COLUMNS)
                .filter(column -> sheet.isColumnHidden(column) && sheet.getColumnOutlineLevel(column) == 0)
                .forEach(hiddenColumns::set);
        return grid.finish(new SheetView(
                sheet.getMergedRegions().stream()
                        .map(range -> area(name, range))
                        .toList(),
                hiddenRows,
                hiddenColumns,
                sheet.getSheet().findFirstRecordBySid(FILTER_MODE_RECORD) != null));
    }

    private static Area area(String sheet, CellRangeAddress range) {
        return new Area(sheet, range.getFirstRow(), range.getFirstColumn(), range.getLastRow(), range.getLastColumn());
    }

    private static void add(Grid grid, Cell cell, Address at) {
        boolean isFormula = cell.getCellType() == CellType.FORMULA;
        if (cell.getCellType() == CellType.BLANK) {
            grid.blanks().addCell(at.row(), at.column(), cell.getCellStyle().getIndex());
        } else {
            grid.add(
                    at.row(),
                    at.column(),
                    cell.getCellStyle().getIndex(),
                    content(cell, isFormula ? cell.getCachedFormulaResultType() : cell.getCellType()));
        }
        CellFormula formula = isFormula ? formula(cell, at) : null;
        if (formula != null) {
            grid.setFormula(formula);
        }
    }

    private static Content content(Cell cell, CellType type) {
        return switch (type) {
            case NUMERIC -> Content.of(cell.getNumericCellValue());
            case STRING -> new Content.Text(cell.getStringCellValue());
            case BOOLEAN -> new Content.Logical(cell.getBooleanCellValue());
            case ERROR ->
                new Content.Fault(
                        FormulaError.isValidCode(cell.getErrorCellValue())
                                ? FormulaError.forInt(cell.getErrorCellValue()).getString()
                                : "a damaged value");
            default -> Content.blank();
        };
    }

    /** Null for the later cells of an array formula. */
    private static @Nullable CellFormula formula(Cell cell, Address at) {
        try {
            if (!cell.isPartOfArrayFormulaGroup()) {
                return new CellFormula.Ordinary(cell.getCellFormula(), at);
            }
            Area area = area(at.sheet(), cell.getArrayFormulaRange());
            return area.at(0, 0).equals(at) ? new CellFormula.Array(cell.getCellFormula(), area, false) : null;
        } catch (RuntimeException beyondPoi) {
            // POI cannot spell out a data table, for one.
            return new CellFormula.Unreadable();
        }
    }

    @Override
    public List<DefinedName> names() {
        return workbook.getAllNames().stream()
                .filter(name -> !name.isFunctionName() && name.getSheetIndex() < workbook.getNumberOfSheets())
                .map(name -> new DefinedName(
                        name.getNameName(),
                        name.getSheetIndex() < 0 ? null : workbook.getSheetName(name.getSheetIndex()),
                        definition(name)))
                .toList();
    }

    private static String definition(Name name) {
        try {
            return Objects.requireNonNullElse(name.getRefersToFormula(), "");
        } catch (RuntimeException beyondPoi) {
            return "";
        }
    }

    @Override
    public List<ExcelTable> tables() {
        return List.of();
    }

    @Override
    public Calculation calculation() {
        return new Calculation(
                workbook.getInternalWorkbook().isUsing1904DateWindowing() ? DateSystem.FROM_1904 : DateSystem.FROM_1900,
                workbook.getInternalWorkbook().findFirstRecordBySid(PrecisionRecord.sid)
                                instanceof PrecisionRecord precision
                        && !precision.getFullPrecision(),
                workbook.getNumberOfSheets() > 0
                        && workbook.getSheetAt(0).getSheet().findFirstRecordBySid(CalcModeRecord.sid)
                                instanceof CalcModeRecord mode
                        && mode.getCalcMode() == CalcModeRecord.MANUAL,
                workbook.getForceFormulaRecalculation(),
                ROWS,
                COLUMNS);
    }

    @Override
    public Optional<LinkedBook> link(int number) {
        return Optional.empty();
    }

    @Override
    public Set<Safeguard> safeguards() {
        Set<Safeguard> found = EnumSet.noneOf(Safeguard.class);
        if (workbook.getInternalWorkbook().findFirstRecordBySid(ProtectRecord.sid) instanceof ProtectRecord lock
                && lock.getProtect()) {
            found.add(Safeguard.LOCKED_STRUCTURE);
        }
        if (Stream.of("_signatures", "_xmlsignatures").anyMatch(workbook.getDirectory()::hasEntryCaseInsensitive)) {
            found.add(Safeguard.SIGNED);
        }
        return found;
    }

    /** Excel always writes the summary. */
    @Override
    public boolean isScripted() {
        return workbook.getSummaryInformation() == null;
    }
}
