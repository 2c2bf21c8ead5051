package leeway.workbook;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CancellationException;
import leeway.Leeway;
import leeway.Options;
import leeway.Outcome;
import leeway.testing.Packages;
import leeway.testing.Sheets;
import leeway.xlsx.file.SafeSave;
import org.apache.poi.hssf.usermodel.HSSFWorkbook;
import org.apache.poi.ss.usermodel.DataValidationHelper;
import org.apache.poi.ss.usermodel.Workbook;
import org.apache.poi.ss.util.AreaReference;
import org.apache.poi.ss.util.CellRangeAddressList;
import org.apache.poi.ss.util.CellReference;
import org.apache.poi.xssf.usermodel.XSSFClientAnchor;
import org.apache.poi.xssf.usermodel.XSSFDrawing;
import org.apache.poi.xssf.usermodel.XSSFSheet;
import org.apache.poi.xssf.usermodel.XSSFWorkbook;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class NothingLostTest {
    private static final List<String> INDEXES =
            List.of("[Content_Types].xml", "xl/workbook.xml", "xl/_rels/workbook.xml.rels", "xl/styles.xml");

    @TempDir
    private Path folder;

    /** A chart, an image, a comment, a validation, a pivot table, a name and a macro. */
    private Path oldWorkbook() throws IOException {
        Sheets sheets = Sheets.fleet()
                .sheet("Results", "Region|Sales\nNorth|3\nSouth|=B2*2")
                .name("Sales", -1, "Results!$B$2:$B$3")
                .format("Results!B2", "0.000 \"t\"");
        XSSFWorkbook workbook = (XSSFWorkbook) sheets.workbook();
        XSSFSheet sheet = workbook.getSheet("Results");
        XSSFDrawing drawing = sheet.createDrawingPatriarch();
        XSSFClientAnchor anchor = drawing.createAnchor(0, 0, 0, 0, 4, 4, 8, 12);
        drawing.createChart(anchor).setTitleText("Mine");
        drawing.createPicture(anchor, workbook.addPicture(new byte[] {1, 2, 3}, Workbook.PICTURE_TYPE_PNG));
        drawing.createCellComment(anchor).setString("Check this");
        DataValidationHelper validations = sheet.getDataValidationHelper();
        sheet.addValidationData(validations.createValidation(
                validations.createExplicitListConstraint(new String[] {"North", "South"}),
                new CellRangeAddressList(1, 2, 0, 0)));
        sheet.createPivotTable(new AreaReference("A1:B3", workbook.getSpreadsheetVersion()), new CellReference("J1"))
                .addRowLabel(0);
        workbook.setVBAProject(new ByteArrayInputStream(new byte[] {4, 5, 6}));
        return sheets.save(folder.resolve("old.xlsm"));
    }

    @Test
    void everyPartOfTheUsersComesThroughByteForByte() throws IOException {
        Path input = oldWorkbook();
        byte[] original = Files.readAllBytes(input);
        Path output = Leeway.solve(input, Options.DEFAULTS).output();
        Map<String, String> before = Packages.read(input);
        before.keySet().removeAll(INDEXES);
        before.replaceAll((name, xml) -> xml.replace(" tabSelected=\"true\"", ""));
        assertThat(Packages.read(output)).containsAllEntriesOf(before).containsKey("xl/vbaProject.bin");
        assertThat(input).hasBinaryContent(original);
        Sheets solved = Sheets.open(output);
        assertThat(solved.sheetNames()).startsWith("Model", "Results", "Results (Leeway)");
        assertThat(solved.shown("Results")).contains("North|3.000 t");
        assertThat(solved.workbook().getName("Sales").getRefersToFormula()).isEqualTo("Results!$B$2:$B$3");
    }

    @Test
    void solvingAgainAddsNothing() throws IOException {
        Path file = oldWorkbook();
        Map<String, String> first = Packages.read(
                Leeway.solve(file, Options.DEFAULTS.withOutput(file)).output());
        Map<String, String> second = Packages.read(
                Leeway.solve(file, Options.DEFAULTS.withOutput(file)).output());
        first.remove("xl/workbook.xml");
        first.remove("[Content_Types].xml");
        assertThat(second).hasSize(first.size() + 2).containsAllEntriesOf(first);
    }

    @ParameterizedTest
    @ValueSource(strings = {"xlsx", "xls"})
    void aUsersFormulaOnOurSheetsSurvivesAnotherSolve(String extension) {
        Path file = new Sheets(extension.equals("xls") ? new HSSFWorkbook() : new XSSFWorkbook())
                .sheet("Model", Sheets.FLEET)
                .save(folder.resolve("plan." + extension));
        Leeway.solve(file, Options.DEFAULTS.withOutput(file));
        Sheets.open(file).sheet("Report", "=Results!F9").set("G4", "1410").save(file);
        Sheets again = Sheets.open(
                Leeway.solve(file, Options.DEFAULTS.withOutput(file)).output());
        assertThat(again.sheetNames())
                .containsExactly(
                        "Model",
                        "Results",
                        "Memberships",
                        "Convergence",
                        "Trade-off",
                        "Sensitivity",
                        "Figures",
                        "Report");
        // Halfway between the optima for thresholds 0 and 1, plus ten customers at 2,318.75.
        assertThat(again.workbook()
                        .getCreationHelper()
                        .createFormulaEvaluator()
                        .evaluate(again.cell("Report!A1"))
                        .getNumberValue())
                .isCloseTo(4_006_212.5 + 23_187.5, within(1e-3));
    }

    @Test
    void macrosKnowOurSheetsByTheSameNameAfterAnotherSolve() throws IOException {
        Path file = oldWorkbook();
        Leeway.solve(file, Options.DEFAULTS.withOutput(file));
        Sheets named = Sheets.open(file);
        ((XSSFSheet) named.workbook().getSheet("Memberships"))
                .getCTWorksheet()
                .getSheetPr()
                .setCodeName("Лист7");
        named.save(file);
        Sheets again = Sheets.open(
                Leeway.solve(file, Options.DEFAULTS.withOutput(file)).output());
        assertThat(((XSSFSheet) again.workbook().getSheet("Memberships"))
                        .getCTWorksheet()
                        .getSheetPr()
                        .getCodeName())
                .isEqualTo("Лист7");
    }

    @Test
    void theDefaultNameReplacesOnlyWhatLeewayWroteLast() {
        Path input = Sheets.fleet().save(folder.resolve("plan.xlsx"));
        Path output = Leeway.solve(input, Options.DEFAULTS).output();
        assertThat(Leeway.solve(input, Options.DEFAULTS).output()).isEqualTo(output);
        Sheets.open(output).sheet("Notes", "mine").save(output);
        Outcome spared = Leeway.solve(input, Options.DEFAULTS);
        assertThat(spared.output()).hasFileName("plan-solved-2.xlsx");
        assertThat(spared.warnings()).singleElement().asString().contains("left alone");
        assertThat(Sheets.open(output).sheetNames()).contains("Notes");
    }

    @Test
    void aWorkbookSavedDuringAnInPlaceSolveIsLeftAlone() {
        Path file = Sheets.fleet().save(folder.resolve("plan.xlsx"));
        Options options = Options.DEFAULTS.withOutput(file).withProgress(step -> {
            if (step.equals("saving")) {
                Sheets.fleet().sheet(step, "mine").save(file);
            }
        });
        assertThatThrownBy(() -> Leeway.solve(file, options)).hasMessageContaining("saved again while");
        assertThat(Sheets.open(file).sheetNames()).containsExactly("Model", "saving");
    }

    @Test
    void aSaveThatIsInterruptedLeavesTheOldFileAndNoLitter() throws IOException {
        Path file = Files.writeString(folder.resolve("plan.xlsx"), "old");
        Thread.currentThread().interrupt();
        assertThatThrownBy(() -> SafeSave.write(file, new byte[] {1})).isInstanceOf(CancellationException.class);
        assertThat(Thread.interrupted()).isTrue();
        assertThat(file).hasContent("old");
        assertThat(folder.toFile().list()).containsExactly("plan.xlsx");
    }
}
