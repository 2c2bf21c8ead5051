package leeway.job;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import leeway.formula.Calculator;
import leeway.sheet.Address;
import leeway.sheet.Content;
import leeway.sheet.Findings;
import leeway.testing.Sheets;
import leeway.xlsx.file.WorkbookFile;
import org.apache.poi.hssf.usermodel.HSSFWorkbook;
import org.apache.poi.xssf.usermodel.XSSFWorkbook;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class BlocksReadsAsTest {
    @TempDir
    private Path folder;

    /** The cell of a formula for a range shows just one of its values. */
    @Test
    void readsAsGivesNoFigureForAFormula() {
        Path own = new Sheets(new XSSFWorkbook()).sheet("P", "0|300\n0|100").save(folder.resolve("own.xlsx"));
        Path copy = StartJob.run(own, null, null).output();
        Sheets typed = Sheets.open(copy)
                .set("B4", "<=")
                .set("D4", "=P!B1")
                .set("B5", "decide")
                .set("G5", "=P!B1");
        Calculator calculator =
                Calculator.of(WorkbookFile.read(typed.save(copy), null).open(), new Findings());
        assertThat(List.of(calculator.read(new Address("Model", 3, 8)), calculator.read(new Address("Model", 4, 8))))
                .extracting(content -> ((Content.Text) content).text())
                .containsExactly(
                        "at most what the Bound gives; no leeway",
                        "decide each: any number from 0 up to what the Maximum gives");
    }

    @Test
    void readsAsInAnXlsWorkbookUsesNoLaterFunction() {
        Path own = new Sheets(new HSSFWorkbook()).sheet("P", "0|300").save(folder.resolve("own.xls"));
        assertThat(Sheets.open(StartJob.run(own, null, null).output())
                        .cell("I4")
                        .getCellFormula())
                .doesNotContain("_xlfn");
    }
}
