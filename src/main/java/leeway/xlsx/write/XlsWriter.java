package leeway.xlsx.write;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.StreamSupport;
import leeway.result.WorkbookException;
import leeway.sheet.Address;
import leeway.sheet.Content;
import leeway.sheet.DefinedName;
import leeway.sheet.page.Block;
import leeway.sheet.page.Entry;
import leeway.sheet.page.Fit;
import leeway.sheet.page.Page;
import leeway.sheet.page.PageBreaks;
import leeway.words.Words;
import leeway.xlsx.file.Stamp;
import org.apache.poi.hssf.usermodel.HSSFSheet;
import org.apache.poi.hssf.usermodel.HSSFWorkbook;
import org.apache.poi.ss.SpreadsheetVersion;
import org.apache.poi.ss.usermodel.Cell;
import org.apache.poi.ss.usermodel.CellType;
import org.apache.poi.ss.usermodel.FormulaError;
import org.apache.poi.ss.usermodel.Name;
import org.apache.poi.ss.usermodel.Row;
import org.apache.poi.ss.usermodel.SheetVisibility;
import org.apache.poi.ss.util.CellRangeAddress;
import org.apache.poi.ss.util.CellUtil;

/** Puts pages into an Excel 97 workbook, which gets neither their charts nor their data bars. */
final class XlsWriter {
    private final HSSFWorkbook workbook;
    private final XlsStyles styles;

    XlsWriter(HSSFWorkbook workbook) {
        this.workbook = workbook;
        styles = new XlsStyles(workbook);
    }

    void put(List<Page> pages, CellEdits edits) {
        workbook.forEach(sheet -> sheet.setForceFormulaRecalculation(sheet.getForceFormulaRecalculation()
                || workbook.getSheet(pages.get(0).name()) != null));
        edits.worked().forEach((address, content) -> show(cell(workbook, address), content));
        edits.typed().keySet().forEach(address -> clear(cell(workbook, address)));
        edits.typed().forEach((address, content) -> show(cell(workbook, address), content));
        pages.forEach(this::putPage);
        int first = workbook.getSheetIndex(pages.get(0).name());
        workbook.setSheetVisibility(first, SheetVisibility.VISIBLE);
        workbook.setActiveSheet(first);
        workbook.setSelectedTab(first);
        Stamp.putOn(workbook);
    }

    /** A cell that is missing is made, in its row's style or else its column's. */
    static Cell cell(HSSFWorkbook workbook, Address address) {
        Row row = CellUtil.getRow(address.row(), workbook.getSheet(address.sheet()));
        Cell cell = row.getCell(address.column());
        if (cell == null) {
            cell = row.createCell(address.column());
            if (row.isFormatted()) {
                cell.setCellStyle(row.getRowStyle());
            }
        }
        return cell;
    }

    private static void clear(Cell cell) {
        if (cell.isPartOfArrayFormulaGroup()) {
            cell.getSheet().removeArrayFormula(cell);
        }
        cell.setBlank();
    }

    private void putPage(Page page) {
        SpreadsheetVersion limits = SpreadsheetVersion.EXCEL97;
        Fit fit = new Fit(page);
        if (page.nextRow() > limits.getMaxRows() || fit.widths().size() > limits.getMaxColumns()) {
            throw new WorkbookException("The sheet " + Words.quoted(page.name())
                    + " would not fit into an .xls workbook. Save the workbook as .xlsx, and try again.");
        }
        HSSFSheet sheet = workbook.getSheet(page.name()) == null
                ? workbook.createSheet(page.name())
                : emptied(workbook.getSheet(page.name()));
        for (int r = 0; r < page.nextRow(); r++) {
            Row row = sheet.createRow(r);
            row.setHeightInPoints((float) fit.height(r).orElse(16));
            List<Entry> entries = page.rows().get(r);
            IntStream.range(0, entries.size()).forEach(column -> putEntry(row.createCell(column), entries.get(column)));
        }
        List<Double> widths = fit.widths();
        IntStream.range(0, widths.size())
                .forEach(column -> sheet.setColumnWidth(column, (int) (widths.get(column) * 256)));
        IntStream.range(0, widths.size()).filter(page::isFolded).forEach(column -> {
            sheet.groupColumn(column, column);
            sheet.setColumnHidden(column, true);
        });
        fit.merges()
                .forEach(block -> sheet.addMergedRegionUnsafe(new CellRangeAddress(
                        block.firstRow(), block.lastRow(), block.firstColumn(), block.lastColumn())));
        sheet.createFreezePane(page.frozenColumns(), page.frozenRows());
        PageBreaks.of(page, fit).forEach(row -> sheet.setRowBreak(row - 1));
        page.definedNames().forEach(this::define);
        sheet.setDisplayGridlines(false);
        sheet.setFitToPage(true);
        // Without this, POI's .xls sheets ignore the fit.
        sheet.setAutobreaks(true);
        Block printed = page.printed();
        if (printed != null) {
            sheet.getWorkbook().setPrintArea(sheet.getWorkbook().getSheetIndex(sheet), printed.toString());
        }
        sheet.getPrintSetup().setFitWidth((short) 1);
        sheet.getPrintSetup().setFitHeight((short) (fit.isOnePage() ? 1 : 0));
        sheet.getPrintSetup().setLandscape(fit.isWide());
    }

    private void define(DefinedName defined) {
        for (Name existing : workbook.getNames(defined.name())) {
            if (existing.getSheetIndex() < 0) {
                existing.setRefersToFormula(defined.formula());
                return;
            }
        }
        Name name = workbook.createName();
        name.setNameName(defined.name());
        name.setRefersToFormula(defined.formula());
    }

    private static HSSFSheet emptied(HSSFSheet sheet) {
        sheet.removeMergedRegions(
                IntStream.range(0, sheet.getNumMergedRegions()).boxed().toList());
        Arrays.stream(sheet.getRowBreaks()).forEach(sheet::removeRowBreak);
        StreamSupport.stream(sheet.spliterator(), false).toList().forEach(sheet::removeRow);
        return sheet;
    }

    private void putEntry(Cell cell, Entry entry) {
        cell.setCellStyle(styles.of(entry.style()));
        if (!entry.formula().isEmpty()) {
            cell.setCellFormula(entry.formula());
        }
        show(cell, entry.content());
    }

    private static void show(Cell cell, Content content) {
        if (content instanceof Content.Numeric number) {
            cell.setCellValue(number.value());
        } else if (content instanceof Content.Text text) {
            cell.setCellValue(text.text());
        } else if (content instanceof Content.Logical logical) {
            cell.setCellValue(logical.value());
        } else if (content instanceof Content.Fault fault && StoredValue.ERRORS.contains(fault.code())) {
            cell.setCellErrorValue(FormulaError.forString(fault.code()).getCode());
        } else if (cell.getCellType() == CellType.FORMULA) {
            cell.getSheet().setForceFormulaRecalculation(true);
        }
    }
}
