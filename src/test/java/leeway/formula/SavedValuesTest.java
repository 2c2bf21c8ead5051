package leeway.formula;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import leeway.Leeway;
import leeway.Options;
import leeway.testing.Sheets;
import leeway.workbook.ModelWorkbook;
import leeway.xlsx.file.WorkbookFile;
import org.apache.poi.xssf.usermodel.XSSFWorkbook;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** When a saved value is believed, when it stands in, and when neither will do. */
class SavedValuesTest {
    /** The Bound of Cap is Data!B1, and the variable is B4. */
    private static Sheets workbook() {
        Sheets workbook = Sheets.model("Name|x|Relation|Bound|Formula\nZ|1|max\nCap||<=|=Data!B1|=B4\nValue|1")
                .sheet("Data", "5\n7");
        ((XSSFWorkbook) workbook.workbook())
                .getProperties()
                .getExtendedProperties()
                .setApplication("Microsoft Excel");
        return workbook;
    }

    private static double cap(ModelWorkbook read, int position) {
        return read.reading()
                .cases()
                .get(position)
                .model()
                .rows()
                .get(1)
                .bound()
                .high();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            A1*2 | 10 | works out to 10
            SUM(A1:A2) | 12 | works out to 12
            LARGE(A1:A2,1) | 3 | Its saved value, 3, is used
            IFERROR(BESSELJ(A1,1),0) | 3 | it uses BESSELJ
            IFERROR("1,5"+0,0) | 3 | country
            """)
    void aSavedValueIsOverruledOnlyByPlainArithmetic(String formula, double used, String warning) {
        ModelWorkbook read = workbook().saved("Data!B1", formula, 3).read();

        assertThat(cap(read, 0)).isEqualTo(used);
        assertThat(read.warnings())
                .singleElement()
                .asString()
                .startsWith("Data!B1: ")
                .contains(warning)
                .doesNotContain("F9");
    }

    @Test
    void manualCalculationIsAReasonToThinkItStale() {
        Sheets workbook = workbook().saved("Data!B1", "LARGE(A1:A2,1)", 3);
        ((XSSFWorkbook) workbook.workbook()).getCTWorkbook().addNewCalcPr().setCalcId(7);

        assertThat(cap(Sheets.read(workbook.edited("xl/workbook.xml", "calcId=\"7\"", "calcMode=\"manual\"")), 0))
                .isEqualTo(7);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            BESSELJ(Model!B4,1) | It depends on the variables
            MyMacro(A1) | It may depend on the variables
            BESSELJ(INDIRECT("A1"),1) | It may depend on the variables
            IFERROR(__xludf.DUMMYFUNCTION("SUM(A1:A2)"),3) | Google Sheets
            """)
    void whatMayVaryIsRefusedAtTheAnalystsOwnCell(String formula, String words) {
        assertThat(workbook().saved("Data!B1", formula, 3).errors())
                .singleElement()
                .asString()
                .startsWith("Data!B1: ")
                .contains(words);
    }

    @ParameterizedTest
    @CsvSource({"Data!A1,1", "Data!A2,0"})
    void aSavedValueStandsInOnlyWhereTheScenarioCannotReachIt(String changed, int errors) {
        Sheets workbook = workbook()
                .saved("Data!B1", "BESSELJ(A1,1)", 3)
                .sheet("Settings", "Setting|Value\nSeed|1")
                .sheet("Scenarios", "Scenario|Settings!B2|" + changed + "\nMore|2|9");

        assertThat(workbook.errors())
                .hasSize(errors)
                .allMatch(error -> error.contains("Data!B1: ") && error.contains("changed"));
    }

    @Test
    void aDataTableFollowsAScenario() {
        WorkbookFile file = workbook()
                .set("Data!B1", "=D2")
                .set("Data!D1", "=A1*A2")
                .set("Data!C2", "3")
                .saved("Data!D2", "TABLE", 21)
                .sheet("Scenarios", "Scenario|Data!A2\nMore|10")
                .edited("xl/worksheets/sheet2.xml", "<f>TABLE</f>", "<f t=\"dataTable\" ref=\"D2\" r1=\"A1\"/>");
        ModelWorkbook read = Sheets.read(file);

        assertThat(List.of(cap(read, 0), cap(read, 1))).containsExactly(21.0, 30.0);
    }

    @Test
    void anIfOverARangeIsReadAsTheAnalystSawIt() {
        String formula = "SUMPRODUCT(IF(A1:A2>6,A1:A2,1))";

        assertThat(cap(workbook().saved("Data!B1", formula, 8).read(), 0)).isEqualTo(8);
        assertThat(cap(workbook().saved("Data!B1", formula, 1).read(), 0)).isEqualTo(1);
        assertThat(workbook().unsaved("Data!B1", formula).errors())
                .singleElement()
                .asString()
                .contains("array formula");
    }

    @Test
    void ourOwnRequestToCalculateDoesNotDiscreditASavedZero(@TempDir Path folder) {
        Path file = workbook()
                .saved("Data!C1", "BESSELJ(0,1)", 0)
                .set("Data!B1", "=C1+4")
                .save(folder.resolve("zero.xlsx"));

        for (int solve = 0; solve < 3; solve++) {
            assertThat(Leeway.solve(file, Options.DEFAULTS.withOutput(file))
                            .results()
                            .get(0)
                            .runs()
                            .get(1)
                            .z())
                    .isEqualTo(4);
        }
    }

    @Test
    void manyReadersOfOneAddInCellShareItsSavedValueAndOneWarning() {
        Sheets workbook = workbook().saved("Data!C1", "BESSELJ(A1,1)", 3).set("Data!B1", "=SUM(D1:D500)");
        IntStream.rangeClosed(1, 500).forEach(row -> workbook.set("Data!D" + row, "=2*$C$1"));
        ModelWorkbook read = workbook.read();

        assertThat(cap(read, 0)).isEqualTo(3000);
        assertThat(read.warnings()).singleElement().asString().startsWith("Data!C1: ");
    }
}
