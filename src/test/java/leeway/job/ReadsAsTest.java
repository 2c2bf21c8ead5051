package leeway.job;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import leeway.formula.Calculator;
import leeway.sheet.Address;
import leeway.sheet.Findings;
import leeway.testing.Sheets;
import org.apache.poi.hssf.model.HSSFFormulaParser;
import org.apache.poi.hssf.usermodel.HSSFWorkbook;
import org.apache.poi.ss.formula.ptg.Ptg;
import org.apache.poi.ss.usermodel.Workbook;
import org.apache.poi.xssf.usermodel.XSSFCell;
import org.apache.poi.xssf.usermodel.XSSFWorkbook;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ReadsAsTest {
    @TempDir
    private Path folder;

    private static String read(Sheets sheets, String cell) {
        // The value that it was saved with is that of the empty row.
        ((XSSFCell) sheets.cell(cell)).getCTCell().unsetV();
        return Calculator.of(sheets.book(), new Findings())
                .read(Address.parse("Model", cell))
                .asName();
    }

    private Sheets withModelSheet(Workbook workbook, String name) {
        Path own = new Sheets(workbook).sheet("P", "0|300\n0|100").save(folder.resolve(name));
        return Sheets.open(StartJob.run(own, null, null).output());
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            >= | 1400 | 100 | General | at least 1,400; down to 1,300 at a push
            >= | 0.95 | 0.9 | General | at least 0.95; down to 0.05 at a push
            <= | 200 | 0.1 | 0% | at most 200; off by 10% at a push
            <= | 40 | 0 | General | at most 40
            <= | '' | 5 | General | needs a Bound
            min | 3700000 | 500000 | General | as low as possible, ideally at most 3,700,000; up to 4,200,000 at a push
            MAX | '' | '' | General | as high as possible
            = | 100 | 0 | General | equal to 100
            = | 1000 | 40 | General | equal to 1,000; off by 40 at a push
            = | 90..110 | 5; 20 | 0% | equal to 90..110; off by 5; 20 at a push
            at most | 5 | 1 | General | ''
            """)
    void aRowIsSaidInWords(String relation, String bound, String deviation, String format, String words) {
        Sheets typed = Sheets.open(Path.of("templates/leeway-template.xlsx"))
                .set("G4", relation)
                .set("H4", bound)
                .set("I4", deviation)
                .format("I4", format);
        assertThat(read(typed, "J4")).isEqualTo(words);
    }

    @Test
    void aPercentageOfAPercentageIsPointsAndTheFormulaIsShort() {
        Sheets typed = Sheets.open(Path.of("templates/leeway-template.xlsx"))
                .set("G4", ">=")
                .set("H4", "0.95")
                .set("I4", "0.1")
                .format("H4", "0%")
                .format("I4", "0%");
        assertThat(read(typed, "J4")).isEqualTo("at least 0.95; down to 0.85 at a push");
        assertThat(typed.cell("J4").getCellFormula()).hasSizeLessThan(700);
    }

    /** The cell of a formula for a range shows just one of its values. */
    @Test
    void aBlockGivesNoFigureForAFormula() {
        Sheets typed = withModelSheet(new XSSFWorkbook(), "own.xlsx")
                .set("B4", "<=")
                .set("D4", "=P!B1")
                .set("E4", "5")
                .set("B5", "decide");
        assertThat(read(typed, "I4")).isEqualTo("at most the Bound; off by 5 at a push");
        assertThat(read(typed, "I5")).isEqualTo("decide each cell, none below 0");
    }

    @Test
    void itKeepsToWhatAnXlsWorkbookAllows() {
        Sheets sheets = withModelSheet(new HSSFWorkbook(), "own.xls");
        String formula = sheets.cell("I4").getCellFormula();
        assertThat(formula).doesNotContain("_xlfn").hasSizeLessThan(700);
        assertThat(Ptg.getEncodedSize(HSSFFormulaParser.parse(formula, (HSSFWorkbook) sheets.workbook())))
                .isLessThan(1800);
        int depth = 0;
        for (char letter : formula.toCharArray()) {
            if (letter == '(') {
                assertThat(++depth).isLessThanOrEqualTo(7);
            } else if (letter == ')') {
                depth--;
            }
        }
    }
}
