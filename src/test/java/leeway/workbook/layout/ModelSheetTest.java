package leeway.workbook.layout;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.Objects;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import leeway.model.Bound;
import leeway.model.Coefficient;
import leeway.model.Model;
import leeway.model.Row;
import leeway.model.Settings;
import leeway.model.Variable;
import leeway.testing.Described;
import leeway.testing.Models;
import leeway.testing.RandomModels;
import leeway.testing.Sheets;
import leeway.workbook.read.Setting;
import org.apache.poi.hssf.usermodel.HSSFWorkbook;
import org.apache.poi.ss.util.AreaReference;
import org.apache.poi.ss.util.CellRangeAddress;
import org.apache.poi.xssf.usermodel.XSSFSheet;
import org.apache.poi.xssf.usermodel.XSSFWorkbook;
import org.junit.jupiter.api.Named;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

class ModelSheetTest {
    private static final String FLEET = Described.model(Models.truckFleet());

    static Stream<Named<Sheets>> untidyFleets() {
        return Stream.of(
                Named.of("as .xls", new Sheets(new HSSFWorkbook()).sheet("Model", Sheets.FLEET)),
                Named.of(
                        "a title, an offset and notes",
                        Sheets.model("Fleet for 2027\n\n" + Sheets.FLEET.replaceAll("(?m)^", "||")
                                        + "\n||Ask finance about this")
                                .with(book -> book.getSheetAt(0).addMergedRegion(CellRangeAddress.valueOf("A1:H1")))),
                Named.of(
                        "blank rows and columns",
                        Sheets.model(Sheets.FLEET.replace("\n", "\n\n").replaceAll("(?m)^([^|\n]*\\|)", "$1|"))),
                Named.of(
                        "other spellings",
                        Sheets.fleet()
                                .set("A1", " NAME\u00A0")
                                .set("F2", "Minimise")
                                .set("F3", "≥")
                                .set("F4", "=>")
                                .set("F5", " > = ")),
                Named.of("a plus-minus Deviation", Sheets.fleet().set("H3", "±10")),
                Named.of(
                        "a percentage Deviation",
                        Sheets.fleet().set("H5", "0.5").format("H5", "0%")),
                Named.of(
                        "formulas never calculated",
                        Sheets.fleet()
                                .sheet("Data", "700")
                                .name("Daily", -1, "Data!$A$1")
                                .set("G4", "=2*Daily")),
                Named.of(
                        "an Excel Table",
                        Sheets.fleet()
                                .with(book -> ((XSSFSheet) book.getSheetAt(0))
                                        .createTable(new AreaReference("A1:H5", book.getSpreadsheetVersion())))),
                Named.of("formatting to the last cell", Sheets.fleet().format("XFD1048576", "0.00")),
                Named.of(
                        "the user's own Model and Settings",
                        new Sheets(new XSSFWorkbook())
                                .sheet("Model", "Mine|3")
                                .sheet("Settings", "Colour|red")
                                .sheet("Fleet", Sheets.FLEET)));
    }

    @ParameterizedTest
    @MethodSource("untidyFleets")
    void anUntidyWorkbookReadsAsTheCleanOne(Sheets workbook) {
        assertThat(Described.model(workbook.readModel())).isEqualTo(FLEET);
        assertThat(workbook.read().warnings()).allMatch(warning -> warning.contains("no charts"));
    }

    static Stream<Arguments> warnings() {
        return Stream.of(
                Arguments.of(Sheets.fleet().saved("G4", "700*2", 5), "Model!G4: the formula was saved showing 5"),
                Arguments.of(Sheets.fleet().saved("G4", "ROMAN(0)&1400", 1400), "Model!G4: Leeway cannot work out"),
                Arguments.of(
                        Sheets.fleet().saved("G4", "[1]Sales!A1", 1400),
                        "Model!G4: Leeway cannot work out this formula, because it links to another workbook"),
                Arguments.of(Sheets.fleet().set("I1", "Owner"), "Model!I1: the column \"Owner\" is not read"),
                Arguments.of(
                        Sheets.fleet().with(book -> book.getSheetAt(0).getRow(2).setZeroHeight(true)),
                        "Model!A3: the row \"Quantity\" is hidden"));
    }

    @ParameterizedTest
    @MethodSource("warnings")
    void whatMaySurpriseIsReadAndWarnedOf(Sheets workbook, String warning) {
        assertThat(Described.model(workbook.readModel())).isEqualTo(FLEET);
        assertThat(workbook.read().warnings()).singleElement().asString().startsWith(warning);
    }

    static Stream<Arguments> mistakes() {
        return Stream.of(
                Arguments.of(Sheets.fleet().set("H4", "-100"), "H4", "Enter a positive number"),
                Arguments.of(Sheets.fleet().format("G4", "d-mmm"), "G4", "a date"),
                Arguments.of(Sheets.fleet().set("B3", "=1>0"), "B3", "TRUE"),
                Arguments.of(Sheets.fleet().set("B3", "=1/0"), "B3", "#DIV/0!"),
                Arguments.of(Sheets.fleet().set("B3", "=B3+1"), "B3", "circular"),
                Arguments.of(Sheets.fleet().set("B3", "=RAND()"), "B3", "RAND"),
                Arguments.of(Sheets.fleet().set("A5", "customers"), "A5", "already used in A4"),
                Arguments.of(Sheets.fleet().set("C1", "x1"), "C1", "already used in B1"),
                Arguments.of(Sheets.fleet().set("C1", ""), "C1", "no name"),
                Arguments.of(Sheets.fleet().set("F4", ""), "F4", "no Relation"),
                Arguments.of(Sheets.fleet().set("F4", ">"), "F4", "Enter min, max"),
                Arguments.of(Sheets.fleet().set("G4", ""), "G4", "blank"),
                Arguments.of(Sheets.fleet().set("H1", "Deviaton"), "H1", "Change it to Deviation"),
                Arguments.of(Sheets.fleet().set("B3", "(8; 13; 10)"), "B3", "rising order"),
                Arguments.of(Sheets.fleet().set("B3", "(100,200,300)").set("C3", "'1.44"), "B3", "semicolons"),
                Arguments.of(Sheets.fleet().set("G4", "1300..1400"), "G4", "Only an = row"),
                Arguments.of(Sheets.fleet().set("I1", "Threshold").set("I3", "1.5"), "I3", "from 0 to 1"),
                Arguments.of(
                        Sheets.model(Sheets.FLEET + "Minimum|0.2\nMaximum|0.8\nType|integer"), "B7", "no whole number"),
                Arguments.of(Sheets.model(Sheets.FLEET + "Maximun|20"), "A6", "Change it to Maximum"),
                Arguments.of(
                        Sheets.fleet()
                                .set("C4", "")
                                .with(book -> book.getSheetAt(0).addMergedRegion(CellRangeAddress.valueOf("B4:C4"))),
                        "B4",
                        "merged"));
    }

    @ParameterizedTest
    @MethodSource("mistakes")
    void aMistakeIsAnErrorThatNamesItsCell(Sheets workbook, String cell, String words) {
        assertThat(workbook.errors())
                .singleElement()
                .asString()
                .startsWith("Model!" + cell + ": ")
                .contains(words);
    }

    @Test
    void allErrorsAreReportedAtOnce() {
        assertThat(Sheets.fleet()
                        .set("B2", "dear")
                        .set("H4", "-1")
                        .sheet("Settings", "Setting|Value\nEngine|fast")
                        .errors())
                .map(error -> error.split(":")[0])
                .containsExactlyInAnyOrder("Model!B2", "Model!H4", "Settings!B2");
    }

    @Test
    void aPercentageDeviationOfAPercentageIsPoints() {
        Model model = Sheets.fleet()
                .set("G3", "'90%")
                .set("H3", "'5%")
                .set("H4", "'5%")
                .readModel();
        assertThat(model.rows()).extracting(Row::bound).contains(Bound.of(0.9, 0.05), Bound.of(1400, 70));
    }

    @Test
    void everySettingIsRead() {
        Settings settings = Sheets.fleet()
                .sheet(
                        "Settings",
                        "Setting|Value\nMethod|Threshold\nThresholds|0,43; 60%\nAggregation|mean\nCoefficients|cautious\nEngine|anneal\nSchedule|paper\nSeed|7\ntime limit|5 s\nFinish within|90 seconds\nAlternatives|3\nWhy not|yes\nFront|none\nGamma|0,3\nConfidence|95%")
                .read()
                .reading()
                .base()
                .settings();
        assertThat(Setting.values())
                .extracting(setting -> setting.in(settings))
                .containsExactly(
                        "threshold",
                        "0.43; 0.6",
                        "mean",
                        "0.3",
                        "cautious",
                        "anneal",
                        "paper",
                        "7",
                        "5",
                        "90",
                        "3",
                        "yes",
                        "0",
                        "0.95");
    }

    @ParameterizedTest
    @MethodSource("leeway.testing.RandomModels#seeds")
    void aModelThatIsWrittenAndReadBackIsTheSame(int seed) {
        Model model = seed % 3 == 0 ? RandomModels.linear(seed) : RandomModels.everything(seed, seed % 5 == 0);
        StringBuilder table =
                new StringBuilder(line("Name", model, Variable::name) + "|Relation|Shape|Threshold|Deviation|Bound\n");
        for (Row row : model.rows()) {
            String[] cells = new String[model.variables().size()];
            Arrays.fill(cells, "");
            for (int k = 0; k < row.leftSide().termCount(); k++) {
                Coefficient term = row.leftSide().coefficient(k);
                cells[row.leftSide().variable(k)] = term.isFuzzy()
                        ? "(" + term.low() + "; " + term.coreLow() + "; " + term.coreHigh() + "; " + term.high() + ")"
                        : "" + term.low();
            }
            Bound bound = row.bound();
            table.append(String.join(
                    "|",
                    row.name(),
                    String.join("|", cells),
                    row.relation().toString(),
                    row.shape().toString(),
                    Objects.toString(row.threshold(), ""),
                    "" + bound.deviation(),
                    bound.low() + (bound.low() < bound.high() ? ".." + bound.high() : "") + "\n"));
        }
        table.append(String.join(
                "\n",
                line("Minimum", model, Variable::minimum),
                line("Maximum", model, Variable::maximum),
                line("Type", model, variable -> variable.whole() ? "integer" : "")));
        assertThat(Described.model(Sheets.model(table.toString().replaceAll("-?Infinity", "none"))
                        .readModel()))
                .isEqualTo(Described.model(model));
    }

    private static String line(String name, Model model, Function<Variable, Object> cell) {
        return model.variables().stream().map(cell).map(value -> "|" + value).collect(Collectors.joining("", name, ""));
    }

    @Test
    void aTypeThatIsAnErrorIsReportedOnce() {
        assertThat(Sheets.fleet().set("A6", "Type").set("B6", "=NA()").errors())
                .singleElement()
                .asString()
                .contains("Model!B6", "integer");
    }
}
