package leeway.xlsx.write;

import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.Map;
import leeway.sheet.Address;
import leeway.sheet.Content;
import leeway.testing.Sheets;
import leeway.xlsx.parts.Parts;
import org.apache.poi.hssf.usermodel.HSSFWorkbook;
import org.apache.poi.ss.SpreadsheetVersion;
import org.apache.poi.ss.util.AreaReference;
import org.apache.poi.ss.util.CellRangeAddress;
import org.apache.poi.xssf.usermodel.XSSFCell;
import org.apache.poi.xssf.usermodel.XSSFSheet;
import org.junit.jupiter.api.Test;

class TypedCellsCheckTest {
    private static final Map<Address, Content> SEVEN_IN_B1 = Map.of(new Address("Model", 0, 1), Content.of(7));

    private static void assertRefused(Sheets saved, String words) {
        assertThatThrownBy(() -> TypedCellsCheck.verify(
                        new Parts(Sheets.model("Make|0").bytes()), new Parts(saved.bytes()), SEVEN_IN_B1))
                .hasMessage("its cell Model!B1 " + words);
    }

    /** As Leeway stores it. POI would store 7.0. */
    private static Sheets withSeven(Sheets sheets) {
        ((XSSFCell) sheets.cell("B1")).getCTCell().setV("7");
        return sheets;
    }

    @Test
    void anOldValueIsCaught() {
        assertRefused(Sheets.model("Make|0"), "would not hold the plan");
    }

    @Test
    void anotherFormatIsCaught() {
        assertRefused(withSeven(Sheets.model("Make|0").format("B1", "0.0")), "would lose its format");
    }

    @Test
    void anArrayThatStaysIsCaught() {
        Sheets sheets = Sheets.model("Make|0")
                .with(workbook -> workbook.getSheetAt(0).setArrayFormula("1", CellRangeAddress.valueOf("A1:B1")));
        assertRefused(withSeven(sheets), "would stay under a formula");
    }

    @Test
    void aHeadingIsCaught() {
        Sheets sheets = Sheets.model("Make|0");
        ((XSSFSheet) sheets.workbook().getSheetAt(0))
                .createTable(new AreaReference("A1:B2", SpreadsheetVersion.EXCEL2007));
        assertRefused(withSeven(sheets), "would no longer be its table's heading");
    }

    @Test
    void anXlsIsCheckedToo() {
        HSSFWorkbook before = (HSSFWorkbook)
                new Sheets(new HSSFWorkbook()).sheet("Model", "Make|0").workbook();
        HSSFWorkbook after = (HSSFWorkbook) new Sheets(new HSSFWorkbook())
                .sheet("Model", "Make|7")
                .format("B1", "0.0")
                .workbook();
        assertThatThrownBy(() -> TypedCellsCheck.verify(before, before, SEVEN_IN_B1))
                .hasMessageEndingWith("would not hold the plan");
        assertThatThrownBy(() -> TypedCellsCheck.verify(before, after, SEVEN_IN_B1))
                .hasMessageEndingWith("would lose its format");
    }
}
