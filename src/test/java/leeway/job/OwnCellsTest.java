package leeway.job;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Path;
import leeway.Leeway;
import leeway.Options;
import leeway.Outcome;
import leeway.testing.Packages;
import leeway.testing.Sheets;
import org.apache.poi.hssf.usermodel.HSSFWorkbook;
import org.apache.poi.ss.SpreadsheetVersion;
import org.apache.poi.ss.usermodel.Cell;
import org.apache.poi.ss.usermodel.CellStyle;
import org.apache.poi.ss.usermodel.Workbook;
import org.apache.poi.ss.util.AreaReference;
import org.apache.poi.ss.util.CellRangeAddress;
import org.apache.poi.xssf.usermodel.XSSFSheet;
import org.apache.poi.xssf.usermodel.XSSFWorkbook;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The plan goes into the analyst's cells as if it were typed there, or else not at all. */
class OwnCellsTest {
    private static final Options WRITING = Options.DEFAULTS.withFirstPlanWritten(true);

    @TempDir
    private Path folder;

    /** Both cells come to their Maximum of 6. */
    private static Sheets plan(String extension, String sheet, String table) {
        return new Sheets(extension.equals("xls") ? new HSSFWorkbook() : new XSSFWorkbook())
                .sheet(sheet, table)
                .sheet(
                        "Model",
                        "Name|Relation|Cells|Maximum\nMake|decide|''" + sheet + "'!B2:B3|6\nAll|max|=SUM('" + sheet
                                + "'!B2:B3)")
                .sheet("Settings", "Setting|Value\nWrite plan|yes");
    }

    private static CellStyle style(Workbook workbook, String format) {
        CellStyle style = workbook.createCellStyle();
        style.setDataFormat(workbook.createDataFormat().getFormat(format));
        return style;
    }

    private static Sheets underAnArray(String extension, String range) {
        return plan(extension, "Plan", "Item|Make\nChairs\nTables")
                .with(workbook ->
                        workbook.getSheet("Plan").setArrayFormula("D1:D4*1", CellRangeAddress.valueOf(range)));
    }

    private static void assertNotWritten(Path file, String why) {
        Outcome outcome = Leeway.solve(file, Options.DEFAULTS);
        assertThat(outcome.warnings())
                .anyMatch(warning -> warning.startsWith("Settings!B2: the plan is not written, because " + why));
        assertThat(Sheets.open(outcome.output()).shown("Results")).doesNotContain("written into your own cells");
        assertThatThrownBy(() -> Leeway.solve(file, WRITING)).hasMessageContaining(why);
    }

    @ParameterizedTest
    @ValueSource(strings = {"xlsx", "xls"})
    void aMissingCellHasItsRowsFormatOrElseItsColumns(String extension) {
        Path file = plan(extension, "Plan", "Item\nChairs")
                .with(workbook -> {
                    workbook.getSheet("Plan").setDefaultColumnStyle(1, style(workbook, "0.00"));
                    workbook.getSheet("Plan").getRow(1).setRowStyle(style(workbook, "0.0"));
                })
                .save(folder.resolve("plan." + extension));
        assertThat(Sheets.open(Leeway.solve(file, Options.DEFAULTS).output()).shown("Plan"))
                .isEqualTo("Item\nChairs|6.0\n6.00\n");
    }

    @ParameterizedTest
    @CsvSource({"xlsx,B1:B3", "xlsx,B2:B4", "xls,B1:B3"})
    void partOfAnArrayIsNotTypedOver(String extension, String range) {
        assertNotWritten(
                underAnArray(extension, range).save(folder.resolve("plan." + extension)),
                "Plan!B2 is part of the array formula");
    }

    @ParameterizedTest
    @ValueSource(strings = {"xlsx", "xls"})
    void aWholeArrayIs(String extension) {
        Path file = underAnArray(extension, "B2:B3").save(folder.resolve("plan." + extension));
        Cell cell = Sheets.open(Leeway.solve(file, Options.DEFAULTS).output()).cell("Plan!B3");
        assertThat(cell.isPartOfArrayFormulaGroup()).isFalse();
        assertThat(cell.getNumericCellValue()).isEqualTo(6);
    }

    @Test
    void aTablesHeadingIsNotTypedOver() {
        Sheets sheets = plan("xlsx", "Plan", "Title\nSize|'1\nMake|0");
        ((XSSFSheet) sheets.workbook().getSheet("Plan"))
                .createTable(new AreaReference("A2:B3", SpreadsheetVersion.EXCEL2007));
        assertNotWritten(sheets.save(folder.resolve("plan.xlsx")), "Plan!B2 is a heading of the table");
    }

    @Test
    void aSheetWhoseNameIsEscapedGetsThePlan() throws IOException {
        Path file = plan("xlsx", "My plan", "Item|Make").save(folder.resolve("plan.xlsx"));
        Packages.edit(file, "xl/workbook.xml", xml -> xml.replace("My plan", "My_x0020_plan"));
        assertThat(Packages.read(Leeway.solve(file, Options.DEFAULTS).output()).get("xl/worksheets/sheet1.xml"))
                .contains("<v>6</v>");
    }
}
