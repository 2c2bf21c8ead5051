package leeway.workbook.report;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import leeway.Leeway;
import leeway.Options;
import leeway.testing.Models;
import leeway.testing.Packages;
import leeway.testing.Sheets;
import leeway.workbook.template.Template;
import org.apache.poi.ss.usermodel.Cell;
import org.apache.poi.ss.usermodel.CellType;
import org.apache.xmlbeans.XmlError;
import org.apache.xmlbeans.XmlException;
import org.apache.xmlbeans.XmlObject;
import org.apache.xmlbeans.XmlOptions;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.openxmlformats.schemas.drawingml.x2006.chart.ChartSpaceDocument;
import org.openxmlformats.schemas.spreadsheetml.x2006.main.StyleSheetDocument;
import org.openxmlformats.schemas.spreadsheetml.x2006.main.WorkbookDocument;
import org.openxmlformats.schemas.spreadsheetml.x2006.main.WorksheetDocument;

class ResultSheetsTest {
    @TempDir
    private Path folder;

    private Path solved(Sheets workbook) {
        return Leeway.solve(workbook.save(folder.resolve("plan.xlsx")), Options.DEFAULTS)
                .output();
    }

    @Test
    void theWorkbookOpensOnAPlainSentenceAndTheRunsSideBySide() {
        Sheets solved = Sheets.open(solved(Sheets.fleet()));
        assertThat(solved.sheetNames())
                .containsExactly(
                        "Model", "Results", "Memberships", "Convergence", "Trade-off", "Sensitivity", "Figures");
        assertThat(solved.workbook().getActiveSheetIndex()).isEqualTo(1);
        assertThat(solved.workbook().getSheet("Model").isSelected()).isFalse();
        assertThat(solved.shown("Results"))
                .contains(
                        "Every goal and constraint is met to at least 42.8%, and Cost is 3,985,920.",
                        "Run|x1|x2|x3|x4|Z (Cost)|Other rows met to|Satisfaction|Status",
                        "Max-min|8.57|14.35|0|61.01|3,985,920|42.8%|42.8%|optimal",
                        "4,006,213|50%||optimal",
                        "Customers|42.8%|1,343 of the 1,400 wanted, 57 short",
                        "Lowering the target for Customers from 1,400 to 1,350");
        assertThat(solved.workbook().getSheet("Results").getPrintSetup().getFitHeight())
                .isOne();
        assertThat(solved.shown("Sensitivity")).contains("Customers|2,318.75|");
        assertThat(solved.shown("Convergence"))
                .contains("Annealing beside the exact engine", "Seed|1", "Write plan|no");
        assertThat(solved.cell("Results!F8").getNumericCellValue()).isCloseTo(Models.FLEET_COST, within(0.01));
        assertThat(solved.shown("Memberships"))
                .contains("Max-min|Customers|at least|1,342.82|1,400|1,300|57.2%|42.8%|yes");
        assertThat(solved.shown("Trade-off"))
                .contains("0.00|3,864,975|optimal", "1.00|4,147,450|optimal", "0.4282|3,985,920|max-min plan");
    }

    @Test
    void noPlanIsExplainedInWords() {
        assertThat(Sheets.open(solved(Sheets.model(Sheets.FLEET + "Yard|1|1|1|1|<=|80")))
                        .shown("Results"))
                .contains(
                        "There is no plan. Customers and Yard cannot hold together.",
                        "move the Bound of Customers to 1,380.",
                        "Customers|1,400|1,380|120");
    }

    @Test
    void theAnalystsOwnPlanStandsBesideOurs() {
        assertThat(Sheets.open(solved(Sheets.model(Sheets.FLEET + "Value|5|0|0|80")))
                        .shown("Results"))
                .contains(
                        "It breaks the limits of Small trucks; Cost is 4,135,000.",
                        "Your plan|5|0|0|80|4,135,000|0%|0%|breaks limits");
    }

    @Test
    void anUncertainZHasItsEnds() {
        assertThat(Sheets.open(solved(Sheets.model("Name|x|Relation|Bound\nProfit|(8; 10; 13)|max|50\nFixed|1|=|5")))
                        .shown("Results"))
                .contains("Z (Profit)|Z, low end|Z, high end", "Max-min|5|50|40|65");
    }

    @Test
    void everyPartThatWeWriteIsValidByTheSchema() throws IOException, XmlException {
        Path file = solved(
                Sheets.fleet().set("A2", "<b>&\"\u0001").sheet("Scenarios", "Scenario|Customers / Bound\nBusy|1500"));
        List<XmlObject> parts = new ArrayList<>();
        for (Path workbook : List.of(file, Files.write(folder.resolve("blank.xlsx"), Template.blank()))) {
            for (Map.Entry<String, String> part : Packages.read(workbook).entrySet()) {
                // Excel writes xml:space too, though the schema leaves it out.
                InputStream xml = new ByteArrayInputStream(
                        part.getValue().replace(" xml:space=\"preserve\"", "").getBytes(StandardCharsets.ISO_8859_1));
                switch (part.getKey().replaceAll("\\d", "")) {
                    case "xl/charts/chart.xml" -> parts.add(ChartSpaceDocument.Factory.parse(xml));
                    case "xl/worksheets/sheet.xml" -> parts.add(WorksheetDocument.Factory.parse(xml));
                    case "xl/styles.xml" -> parts.add(StyleSheetDocument.Factory.parse(xml));
                    case "xl/workbook.xml" -> parts.add(WorkbookDocument.Factory.parse(xml));
                    default -> {}
                }
            }
        }
        List<XmlError> errors = new ArrayList<>();
        parts.forEach(part -> part.validate(new XmlOptions().setErrorListener(errors)));
        assertThat(errors).isEmpty();
        assertThat(parts).filteredOn(ChartSpaceDocument.class::isInstance).hasSize(6);
    }

    @ParameterizedTest
    @ValueSource(strings = {"=1+1", "@SUM(1)", "<b>", "a\u0007b", "_x005F_x0041_", "顧客"})
    void aUsersTextStaysText(String name) {
        Sheets workbook = Sheets.fleet().set("B1", "'" + name.replace("\u0007", "_x0007_"));
        Cell cell = Sheets.open(solved(workbook)).cell("Results!B7");
        assertThat(cell.getCellType()).isEqualTo(CellType.STRING);
        assertThat(cell.getStringCellValue()).isEqualTo(workbook.cell("B1").getStringCellValue());
    }
}
