package leeway.workbook.formula;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import leeway.workbook.cells.Address;
import leeway.workbook.cells.Book;
import org.apache.poi.ss.SpreadsheetVersion;
import org.apache.poi.ss.formula.EvaluationCell;
import org.apache.poi.ss.formula.EvaluationName;
import org.apache.poi.ss.formula.EvaluationSheet;
import org.apache.poi.ss.formula.EvaluationWorkbook;
import org.apache.poi.ss.formula.eval.BoolEval;
import org.apache.poi.ss.formula.eval.ErrorEval;
import org.apache.poi.ss.formula.eval.NumberEval;
import org.apache.poi.ss.formula.eval.StringEval;
import org.apache.poi.ss.formula.eval.ValueEval;
import org.apache.poi.ss.formula.ptg.NamePtg;
import org.apache.poi.ss.formula.ptg.NameXPtg;
import org.apache.poi.ss.formula.ptg.Ptg;
import org.apache.poi.ss.formula.udf.UDFFinder;
import org.apache.poi.ss.usermodel.Cell;
import org.apache.poi.ss.usermodel.CellType;
import org.apache.poi.ss.util.CellRangeAddress;
import org.jspecify.annotations.Nullable;

/**
 * A workbook as POI's evaluator is shown it: every cell that it reads gets its value from a calculator. So cells can be
 * changed without touching the workbook, and the calculator learns what each formula has read.
 */
final class Overlay implements EvaluationWorkbook {
    private final Book book;
    private final EvaluationWorkbook original;
    private final Calculator calculator;
    private final List<SheetView> sheets = new ArrayList<>();

    Overlay(Book book, EvaluationWorkbook original, Calculator calculator) {
        this.book = book;
        this.original = original;
        this.calculator = calculator;
        book.sheetNames().forEach(name -> sheets.add(new SheetView(name)));
    }

    @Override
    public String getSheetName(int index) {
        return sheets.get(index).name;
    }

    @Override
    public int getSheetIndex(EvaluationSheet sheet) {
        return sheets.indexOf((SheetView) sheet);
    }

    @Override
    public int getSheetIndex(String name) {
        return original.getSheetIndex(name);
    }

    @Override
    public EvaluationSheet getSheet(int index) {
        return sheets.get(index);
    }

    @Override
    public ExternalSheet getExternalSheet(int index) {
        return original.getExternalSheet(index);
    }

    @Override
    public ExternalSheet getExternalSheet(String first, String last, int workbook) {
        return original.getExternalSheet(first, last, workbook);
    }

    @Override
    public int convertFromExternSheetIndex(int index) {
        return original.convertFromExternSheetIndex(index);
    }

    @Override
    public ExternalName getExternalName(int sheet, int name) {
        return original.getExternalName(sheet, name);
    }

    @Override
    public ExternalName getExternalName(String name, String sheet, int workbook) {
        return original.getExternalName(name, sheet, workbook);
    }

    @Override
    public EvaluationName getName(NamePtg name) {
        return original.getName(name);
    }

    @Override
    public EvaluationName getName(String name, int sheet) {
        return original.getName(name, sheet);
    }

    @Override
    public String resolveNameXText(NameXPtg name) {
        return original.resolveNameXText(name);
    }

    @Override
    public Ptg[] getFormulaTokens(EvaluationCell cell) {
        return calculator.parser().tokens(((CellView) cell).address);
    }

    @Override
    public UDFFinder getUDFFinder() {
        return original.getUDFFinder();
    }

    @Override
    public SpreadsheetVersion getSpreadsheetVersion() {
        return original.getSpreadsheetVersion();
    }

    @Override
    public void clearAllCachedResultValues() {
        original.clearAllCachedResultValues();
    }

    private final class SheetView implements EvaluationSheet {
        private final String name;

        SheetView(String name) {
            this.name = name;
        }

        @Override
        public @Nullable EvaluationCell getCell(int row, int column) {
            Address address = new Address(name, row, column);
            return calculator.replaces(address) || book.cell(address) != null ? new CellView(this, address) : null;
        }

        @Override
        public int getLastRowNum() {
            return calculator.lastRow();
        }

        @Override
        public boolean isRowHidden(int row) {
            org.apache.poi.ss.usermodel.Row found = book.sheet(name).getRow(row);
            return found != null && found.getZeroHeight();
        }

        @Override
        public void clearAllCachedResultValues() {
            // The view remembers nothing.
        }
    }

    private final class CellView implements EvaluationCell {
        private final SheetView sheet;
        private final Address address;
        private @Nullable ValueEval value;

        CellView(SheetView sheet, Address address) {
            this.sheet = sheet;
            this.address = address;
        }

        private ValueEval value() {
            if (value == null) {
                value = calculator.use(address);
            }
            return value;
        }

        private @Nullable Cell formulaCell() {
            return calculator.replaces(address) || !book.isFormula(address) ? null : book.cell(address);
        }

        /** A subtotal is shown as the formula that it is, because other subtotals leave it out. */
        @Override
        public CellType getCellType() {
            CellType type = getCachedFormulaResultType();
            return !calculator.replaces(address) && calculator.parser().isSubtotal(address) ? CellType.FORMULA : type;
        }

        @Override
        public CellType getCachedFormulaResultType() {
            if (value() instanceof NumberEval) {
                return CellType.NUMERIC;
            } else if (value() instanceof StringEval) {
                return CellType.STRING;
            } else if (value() instanceof BoolEval) {
                return CellType.BOOLEAN;
            }
            return value() instanceof ErrorEval ? CellType.ERROR : CellType.BLANK;
        }

        @Override
        public Object getIdentityKey() {
            return this;
        }

        @Override
        public EvaluationSheet getSheet() {
            return sheet;
        }

        @Override
        public int getRowIndex() {
            return address.row();
        }

        @Override
        public int getColumnIndex() {
            return address.column();
        }

        @Override
        public double getNumericCellValue() {
            return ((NumberEval) value()).getNumberValue();
        }

        @Override
        public String getStringCellValue() {
            return ((StringEval) value()).getStringValue();
        }

        @Override
        public boolean getBooleanCellValue() {
            return ((BoolEval) value()).getBooleanValue();
        }

        @Override
        public int getErrorCellValue() {
            return ((ErrorEval) value()).getErrorCode();
        }

        @Override
        public CellRangeAddress getArrayFormulaRange() {
            return Objects.requireNonNull(formulaCell()).getArrayFormulaRange();
        }

        @Override
        public boolean isPartOfArrayFormulaGroup() {
            Cell cell = formulaCell();
            return cell != null && cell.isPartOfArrayFormulaGroup();
        }
    }
}
