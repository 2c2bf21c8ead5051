package leeway.xlsx.write;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatCode;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import leeway.Leeway;
import leeway.Options;
import leeway.Outcome;
import leeway.model.Engine;
import leeway.sheet.Content;
import leeway.sheet.page.Block;
import leeway.sheet.page.Entry;
import leeway.sheet.page.Page;
import leeway.testing.Packages;
import leeway.testing.Sheets;
import leeway.xlsx.parts.Parts;
import org.apache.poi.hssf.usermodel.HSSFWorkbook;
import org.apache.poi.xssf.usermodel.XSSFCell;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What Excel minds in a saved file, and a validator does not. */
class ExcelLimitsTest {
    private static final String ONE_VARIABLE = "Name|x|Relation|Bound\nProfit|1|max\nCap|1|<=|50\nValue|5";

    @TempDir
    private Path folder;

    private Outcome solve(Sheets workbook, String name) {
        return Leeway.solve(workbook.save(folder.resolve(name)), Options.DEFAULTS.withPlanWritten(0.5));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            quoteCharacter = '`',
            value = {
                "<sheetData><row r='1048577'/></sheetData>|more rows",
                "<sheetData><row r='1'><c r='XFE1'/></row></sheetData>|more columns",
                "<sheetData><row r='1'><c r='A1' t='e'><f>1</f><v>#SPILL!</v></c></row></sheetData>|error that Excel refuses",
                "<sheetData/><autoFilter ref='A1:B2'/>|hidden name"
            })
    void aFlawOfASheetIsCaughtUnlessItWasThere(String content, String words) throws IOException {
        Parts original = new Parts(Sheets.fleet().bytes());
        Parts changed = new Parts(original);
        changed.put("xl/worksheets/sheet1.xml", "<worksheet>" + content + "</worksheet>");
        byte[] saved = changed.toBytes();

        assertThatThrownBy(() -> PackageCheck.verify(original, new Parts(saved), changed.newNames()))
                .hasMessageContaining(words);
        assertThatCode(() -> PackageCheck.verify(new Parts(saved), new Parts(saved), changed.newNames()))
                .doesNotThrowAnyException();
    }

    @Test
    void aLongTitleIsShortenedAndOneThatIsNotIsCaught() throws IOException {
        Path solved = solve(Sheets.model(ONE_VARIABLE).set("A2", "P".repeat(400)), "plan.xlsx")
                .output();
        Parts parts = new Parts(Files.readAllBytes(solved));
        String chart = parts.names().stream()
                .filter(name -> name.contains("charts/"))
                .sorted()
                .reduce((first, last) -> last)
                .orElseThrow();

        assertThat(parts.text(chart)).contains("<a:t>" + "P".repeat(254) + "…</a:t>");
        parts.put(chart, parts.text(chart).replace("…", "PP"));
        assertThat(ExcelLimits.flawsOf(new Parts(parts.toBytes()), chart))
                .singleElement()
                .asString()
                .contains("too long");
    }

    @Test
    void theFilterHasOneHiddenNameHoweverOftenTheWorkbookIsSolved() {
        Path solved = solve(Sheets.model(ONE_VARIABLE), "plan.xlsx").output();
        Leeway.solve(solved, Options.DEFAULTS.withOutput(solved));

        assertThat(Sheets.open(solved).workbook().getAllNames())
                .filteredOn(name -> !name.getNameName().startsWith("Leeway.")
                        && !name.getNameName().endsWith("Print_Area"))
                .singleElement()
                .satisfies(name -> {
                    assertThat(name.getNameName()).isEqualTo("_xlnm._FilterDatabase");
                    assertThat(name.getRefersToFormula()).startsWith("Memberships!$A$");
                    assertThat(name.getSheetName()).isEqualTo("Memberships");
                    assertThat(name.isHidden()).isTrue();
                });
    }

    @Test
    void aWrittenPlanLeavesNoStaleValueAndNoErrorThatExcelRefuses() throws IOException {
        Sheets workbook = Sheets.model(ONE_VARIABLE)
                .sheet("Plan", "")
                .saved("Plan!A1", "BESSELJ(Model!B4,1)", 777)
                .saved("Plan!A2", "A1+1", 778)
                .saved("Plan!A3", "_xlfn._xlws.FILTER(Model!B4,Model!B4<9)", 5)
                .saved("Plan!A4", "Model!B4*2", 10);
        ((XSSFCell) workbook.cell("Plan!A4")).getCTCell().setVm(1);

        Outcome outcome = solve(workbook, "plan.xlsx");

        assertThat(Packages.read(outcome.output()).get("xl/worksheets/sheet2.xml"))
                .containsOnlyOnce("<v>")
                .contains("<v>100</v>")
                .doesNotContain("vm=");
        assertThat(outcome.warnings()).singleElement().asString().contains("Plan!A1, Plan!A2 and Plan!A3");
    }

    @Test
    void aPageThatCannotFitIsCutWithALineThatSaysSo() {
        Page page = new Page("Long");
        IntStream.range(0, 30).forEach(row -> page.add(Entry.text("a"), Entry.text("b"), Entry.text("c")));
        page.filter(new Block(0, 0, 29, 2));

        page.cut(10, 2, "Cut short.");

        assertThat(page.fits(10, 2)).isTrue();
        assertThat(page.contentAt(9, 0)).isEqualTo(new Content.Text("Cut short."));
        assertThat(page.filtered()).isEqualTo(new Block(0, 0, 8, 1));
    }

    @Test
    void aTableThatIsTooWideForAnXlsIsCutAndWarnedOf() {
        Sheets workbook = new Sheets(new HSSFWorkbook()).sheet("Model", ONE_VARIABLE);
        List<Double> thresholds =
                IntStream.rangeClosed(0, 300).mapToObj(k -> k / 300.0).toList();

        Outcome outcome = Leeway.solve(
                workbook.save(folder.resolve("plan.xls")),
                Options.DEFAULTS.withSettings(
                        settings -> settings.withThresholds(thresholds).withEngine(Engine.EXACT)));

        assertThat(outcome.warnings())
                .anyMatch(warning -> warning.contains("is cut short") && warning.contains("256 columns"));
        assertThat(Sheets.open(outcome.output()).shown("Results")).contains("is cut short");
    }
}
