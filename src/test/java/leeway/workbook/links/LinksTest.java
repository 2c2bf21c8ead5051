package leeway.workbook.links;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.regex.Pattern;
import leeway.Leeway;
import leeway.Options;
import leeway.Outcome;
import leeway.testing.Packages;
import leeway.testing.Sheets;
import leeway.words.Words;
import org.apache.poi.hssf.usermodel.HSSFWorkbook;
import org.apache.poi.ss.SpreadsheetVersion;
import org.apache.poi.ss.usermodel.Cell;
import org.apache.poi.ss.usermodel.CellType;
import org.apache.poi.ss.usermodel.FormulaEvaluator;
import org.apache.poi.ss.util.AreaReference;
import org.apache.poi.ss.util.CellReference;
import org.apache.poi.xssf.usermodel.XSSFDrawing;
import org.apache.poi.xssf.usermodel.XSSFWorkbook;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class LinksTest {
    @TempDir
    private Path folder;

    static Outcome solveInPlace(Path file, Double... thresholds) {
        return Leeway.solve(
                file,
                Options.DEFAULTS
                        .withOutput(file)
                        .withSettings(settings -> settings.withThresholds(List.of(thresholds))));
    }

    /** Max-min is in row 8 of Results, and threshold 0.5 in row 9. Z is in column F. */
    private Path solvedFleetWith(String dashboard) {
        Path file = Sheets.fleet().save(folder.resolve("plan.xlsx"));
        solveInPlace(file, 0.5);
        return Sheets.open(file).sheet("Dashboard", dashboard).save(file);
    }

    static List<Object> values(Sheets workbook, String range) {
        return Arrays.stream(new AreaReference(range, SpreadsheetVersion.EXCEL2007).getAllReferencedCells())
                .map(cell -> stored(workbook.cell(cell.formatAsString())))
                .toList();
    }

    private static Object stored(Cell cell) {
        CellType type = cell.getCellType() == CellType.FORMULA ? cell.getCachedFormulaResultType() : cell.getCellType();
        return type == CellType.NUMERIC ? Words.number(cell.getNumericCellValue()) : cell.getStringCellValue();
    }

    private static List<List<Object>> charted(Path file) {
        Sheets workbook = Sheets.open(file);
        String chart = ((XSSFWorkbook) workbook.workbook())
                .getSheet("Dashboard")
                .getDrawingPatriarch()
                .getCharts()
                .get(0)
                .getCTChart()
                .xmlText();
        return Pattern.compile(":f>([^<]+)</")
                .matcher(chart)
                .results()
                .map(found -> values(workbook, found.group(1)))
                .toList();
    }

    /** Each release solved its file, whose dashboard holds the values that LibreOffice worked out. They are never made again. */
    @ParameterizedTest
    @CsvSource({"1.0.0,14", "1.1.0,11"})
    void theLinksAndChartOfAReleaseShowTheSameFiguresAfterAThresholdIsAdded(String release, int links)
            throws IOException {
        Path stored = Path.of("src/test/resources/links-" + release + ".xlsx");
        Path file = Files.copy(stored, folder.resolve("plan.xlsx"));
        String range = "Dashboard!B1:B" + links;
        List<Object> before = values(Sheets.open(stored), range);
        for (Double[] thresholds : new Double[][] {{0.2, 0.5}, {0.5, 0.3, 0.1}}) {
            assertThat(solveInPlace(file, thresholds).warnings()).isEmpty();
            Sheets after = Sheets.open(file);
            assertThat(values(after, range)).isEqualTo(before);
            FormulaEvaluator poi = after.workbook().getCreationHelper().createFormulaEvaluator();
            after.workbook().getSheet("Dashboard").forEach(row -> poi.evaluateFormulaCell(row.getCell(1)));
            assertThat(values(after, range)).isEqualTo(before);
            assertThat(charted(file)).hasSize(2).isEqualTo(charted(stored));
        }
    }

    @Test
    void aLinkToARunThatIsGoneIsNamedAndLeftAsItIs() {
        Path file = solvedFleetWith(
                "=Results!F9|=Results!F8|=SUM(Results!F8:F9)|=INDIRECT(\"Results!F9\")|=\"Results!F9\"");
        assertThat(solveInPlace(file, 0.6).warnings())
                .satisfiesExactly(
                        one -> assertThat(one).startsWith("Dashboard!A1:").contains("\"Z (Cost)\" of Threshold 0.5"),
                        one -> assertThat(one).startsWith("Dashboard!C1:").contains("no longer stand together"),
                        one -> assertThat(one).startsWith("Dashboard!D1:").contains("cannot follow"));
        assertThat(Sheets.open(file).cell("Dashboard!A1").getCellFormula()).isEqualTo("Results!F9");
    }

    @Test
    void nothingIsSaidOrChangedWhereNothingMoves() {
        Path file = solvedFleetWith(
                "=VLOOKUP(\"Customers\",Results!A:H,2,FALSE)|=OFFSET(Results!A1,8,5)|=Results!Z99|=Results!B3");
        assertThat(solveInPlace(file, 0.5).warnings()).isEmpty();
        assertThat(values(Sheets.open(file), "Dashboard!A1:B1")).containsExactly("0.428161", "4,006,213");
        assertThat(Sheets.open(file).cell("Dashboard!D1").getCellFormula()).isEqualTo("Results!B3");
        assertThat(solveInPlace(file, 0.2, 0.5).warnings()).hasSize(2);
        assertThat(solveInPlace(file, 0.2, 0.5).warnings()).isEmpty();
    }

    @Test
    void theRestOfAFormulaFollowsWhenOneOfItsFiguresIsGone() {
        Path file = solvedFleetWith("");
        solveInPlace(file, 0.2, 0.5);
        Sheets.open(file)
                .sheet("Sales results", "1")
                .set("Dashboard!A1", "=Results!F9-Results!F10")
                .set("Dashboard!B1", "=OFFSET('Sales results'!A1,0,0)")
                .save(file);
        assertThat(solveInPlace(file, 0.7, 0.6, 0.5).warnings())
                .singleElement()
                .asString()
                .startsWith("Dashboard!A1:")
                .contains("Threshold 0.2");
        assertThat(Sheets.open(file).cell("Dashboard!A1").getCellFormula()).isEqualTo("Results!F9-Results!F11");
    }

    @Test
    void everyLostLinkKeepsItsOwnWordsThoughThePageFoldsThem() {
        Path file = solvedFleetWith("=Results!B9|=Results!C9|=Results!F9");
        solveInPlace(file, 0.6);
        assertThat(Sheets.open(file).shown("Results")).contains("3 cells have such a warning");
        assertThat(Sheets.open(file).shown("Large tables"))
                .contains("\"x2\" of Threshold 0.5", "\"Z (Cost)\" of Threshold 0.5");
    }

    @Test
    void aLinkedTextBoxFollows() throws IOException {
        Path file = solvedFleetWith("");
        Sheets workbook = Sheets.open(file);
        XSSFDrawing drawing =
                ((XSSFWorkbook) workbook.workbook()).getSheet("Dashboard").createDrawingPatriarch();
        drawing.createTextbox(drawing.createAnchor(0, 0, 0, 0, 1, 1, 3, 3))
                .getCTShape()
                .setTextlink("Results!$F$9");
        assertThat(solveInPlace(workbook.save(file), 0.2, 0.5).warnings()).isEmpty();
        assertThat(Packages.read(file).values()).anyMatch(part -> part.contains("textlink=\"Results!$F$10\""));
    }

    @Test
    void aPivotTableOfTheResultsIsNamed() {
        Path file = solvedFleetWith("");
        Sheets workbook = Sheets.open(file);
        XSSFWorkbook poi = (XSSFWorkbook) workbook.workbook();
        poi.getSheet("Dashboard")
                .createPivotTable(
                        new AreaReference("A4:I12", SpreadsheetVersion.EXCEL2007),
                        new CellReference("A3"),
                        poi.getSheet("Memberships"));
        assertThat(solveInPlace(workbook.save(file), 0.2, 0.5).warnings())
                .singleElement()
                .asString()
                .startsWith("A pivot table points at Memberships!A4:I12");
    }

    @Test
    void aFormulaThatWasFilledDownGetsATextForEachCell() throws IOException {
        Path file = solvedFleetWith("=Results!F8*$B$1|2\n=Results!F9*$B$1");
        Packages.edit(
                file,
                sheetPart(file, "Dashboard"),
                xml -> xml.replace(
                                "<f>Results!F8*$B$1</f>", "<f t=\"shared\" ref=\"A1:A2\" si=\"0\">Results!F8*$B$1</f>")
                        .replace("<f>Results!F9*$B$1</f>", "<f t=\"shared\" si=\"0\"/>"));
        assertThat(Packages.read(file).get(sheetPart(file, "Dashboard"))).contains("<f t=\"shared\" si=\"0\"/>");
        assertThat(solveInPlace(file, 0.2, 0.5).warnings()).isEmpty();
        Sheets after = Sheets.open(file);
        assertThat(after.cell("Dashboard!A1").getCellFormula()).isEqualTo("Results!F8*$B$1");
        assertThat(after.cell("Dashboard!A2").getCellFormula()).isEqualTo("Results!F10*$B$1");
        assertThat(values(after, "Dashboard!A2")).containsExactly("8,012,425");
    }

    private static String sheetPart(Path file, String sheet) {
        return ((XSSFWorkbook) Sheets.open(file).workbook())
                .getSheet(sheet)
                .getPackagePart()
                .getPartName()
                .getName()
                .substring(1);
    }

    @Test
    void aConditionalFormatThatWouldGoAstrayIsNamed() throws IOException {
        Path file = solvedFleetWith("1");
        Packages.edit(
                file,
                sheetPart(file, "Dashboard"),
                xml -> xml.replace(
                        "</sheetData>",
                        "</sheetData><conditionalFormatting sqref=\"A1\"><cfRule type=\"expression\" priority=\"1\"><formula>Results!$F$9>1</formula></cfRule></conditionalFormatting>"));
        assertThat(solveInPlace(file, 0.2, 0.5).warnings())
                .singleElement()
                .asString()
                .contains("conditional format", "\"Dashboard\"", "Results!$F$10>1");
    }

    @Test
    void anXlsLinkIsNamedWithItsMend() {
        Path file = new Sheets(new HSSFWorkbook()).sheet("Model", Sheets.FLEET).save(folder.resolve("plan.xls"));
        solveInPlace(file, 0.5);
        Sheets.open(file).sheet("Dashboard", "=Results!F9").save(file);
        assertThat(solveInPlace(file, 0.2, 0.5).warnings())
                .anySatisfy(one -> assertThat(one).startsWith("Dashboard!A1:").contains("=Results!F10"));
    }

    /** A yard for 84 trucks leaves no plan at threshold 0.5, which needs 84.375. */
    @Test
    void theNamesHoldTheFirstRunWithAPlanEvenOnTheFirstSolve() {
        Path file = Sheets.model(Sheets.FLEET + "Yard|1|1|1|1|<=|84")
                .sheet("Settings", "Setting|Value\nMethod|threshold")
                .sheet("Dashboard", "")
                .unsaved("Dashboard!A1", "leeway.z")
                .unsaved("Dashboard!B1", "Leeway.Status")
                .unsaved("Dashboard!C1", "Leeway.Satisfaction")
                .unsaved("Dashboard!D1", "VLOOKUP(\"x1\",Leeway.Plan,3,FALSE)")
                .save(folder.resolve("plan.xlsx"));
        solveInPlace(file, 0.5, 0.0);
        Sheets after = Sheets.open(file);
        assertThat(values(after, "Dashboard!A1:D1")).containsExactly("3,864,975", "optimal", "0", "6");
        assertThat(values(after, after.workbook().getName("Leeway.Plan").getRefersToFormula()))
                .hasSize(15)
                .startsWith("Variable", "Threshold 0.5", "Threshold 0", "x1", "", "6");
    }

    @Test
    void aNameOfTheAnalystsOwnIsLeftAlone() {
        Path file = Sheets.fleet().name("Leeway.Plan", -1, "Model!$B$2:$E$2").save(folder.resolve("plan.xlsx"));
        assertThat(solveInPlace(file, 0.5).warnings())
                .singleElement()
                .asString()
                .contains("Leeway.Plan is your own");
        assertThat(Sheets.open(file).workbook().getName("Leeway.Plan").getRefersToFormula())
                .isEqualTo("Model!$B$2:$E$2");
    }

    @Test
    void aLinkByWayOfANameOrATextIsNamedToo() {
        Path file = solvedFleetWith("Results|=INDIRECT(A1&\"!F9\")|=OFFSET(Leeway.Plan,1,1,1,1)");
        Sheets.open(file)
                .name("Anchor", -1, "Results!$F$8")
                .set("Dashboard!D1", "=OFFSET(Anchor,1,0)")
                .save(file);
        assertThat(solveInPlace(file, 0.5).warnings()).isEmpty();
        assertThat(solveInPlace(file, 0.2, 0.5).warnings())
                .allMatch(warning -> warning.contains("cannot follow"))
                .extracting(warning -> warning.substring(0, warning.indexOf(':')))
                .containsExactlyInAnyOrder("Dashboard!B1", "Dashboard!D1");
    }
}
