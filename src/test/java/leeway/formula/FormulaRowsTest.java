package leeway.formula;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import leeway.model.LeftSide;
import leeway.model.Model;
import leeway.model.Settings;
import leeway.result.Run;
import leeway.runtime.Worker;
import leeway.testing.Models;
import leeway.testing.Sheets;
import leeway.workbook.ModelWorkbook;
import org.apache.poi.ss.usermodel.CellType;
import org.apache.poi.ss.usermodel.CellValue;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

class FormulaRowsTest {
    private static final String DATA = "1|10|a\n2|25|b\n4|-5|a\n=Model!B3|=Model!C3|b";

    /** The variables are B3 and C3, and the formula is in G2. */
    private static Sheets workbook(String formula) {
        return Sheets.model("Name|x|y|Relation|Bound|Deviation|Formula\nZ|||min\nValue|1|2")
                .sheet("Data", DATA)
                .name("Both", -1, "Model!$B$3:$C$3")
                .set("G2", "=" + formula);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            2*B3-C3/4+7 | 2 | -0.25 | 7
            SUMPRODUCT(Both,Data!A2:B2) | 2 | 25 | 0
            SUM(Data!A:A)*SQRT(4) | 2 | 0 | 14
            SUMIF(Data!C1:C4,"b",Data!B1:B4) | 0 | 1 | 25
            IF(Data!A1>0,B3,B3*C3) | 1 | 0 | 0
            INDEX(Both,1,MATCH(2,Data!A1:A3,0))*VLOOKUP(4,Data!A1:B3,2,FALSE) | 0 | -5 | 0
            SUMPRODUCT((Data!C1:C4="b")*Data!A1:A4) | 1 | 0 | 2
            SUM(OFFSET(B3,0,0,1,2)) | 1 | 1 | 0
            """)
    void aLinearFormulaBecomesCoefficients(String formula, double x, double y, double constant) {
        LeftSide left = workbook(formula).readModel().rows().get(0).leftSide();
        assertThat(left.formula()).isNull();
        assertThat(left.valueAt(new double[] {100, 10_000})).isEqualTo(100 * x + 10_000 * y + constant);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
        SUMIF(Both,1,Data!A1:B1) | 0 | 1 | 10
        COUNTIFS(Both,"<1",Data!A1:B1,">5") | 1 | 1 | 0
        IF(B3=1,50,20)+IF(C3,2)*3 | 20 | 50 | 26
        """)
    void aTestOfABinaryWithFixedOutcomesIsLinear(String formula, double neither, double first, double second) {
        Model model = workbook(formula)
                .set("A4", "Type")
                .set("B4", "binary")
                .set("C4", "binary")
                .readModel();

        assertThat(model.isLinear()).isTrue();
        assertThat(Stream.of(new double[] {0, 0}, new double[] {1, 0}, new double[] {0, 1})
                        .map(model.rows().get(0).leftSide()::valueAt))
                .containsExactly(neither, first, second);
    }

    @Test
    void aKinkFarFromTheStartStillMakesARowNonLinear() {
        assertThat(workbook("MIN(B3,1E9)").readModel().isLinear()).isFalse();
    }

    @Test
    void whatCannotBeCompiledIsWorkedOutForEachPlanWithAWarning() {
        ModelWorkbook read = workbook("VALUE(C3&\"\")").read();
        assertThat(read.warnings()).singleElement().asString().contains("Model!G2", "texts", "slowly");
        assertThat(read.reading().base().model().rows().get(0).leftSide().valueAt(new double[] {9, 7}))
                .isEqualTo(7);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {"MAX(IF(B3>0,Data!Z9,2),-5) | -5", "IF(INDEX(Data!B3:B5,B3)=\"\",7,8) | 7"})
    void aBlankCellThatAPlanPicksIsNotZero(String formula, double value) {
        assertThat(workbook(formula).readModel().rows().get(0).leftSide().valueAt(new double[] {3, 0}))
                .isEqualTo(value);
    }

    @Test
    void aPointWhereAFormulaGivesAnErrorIsNotAPlan() {
        Run run = Models.threshold(workbook("B3+C3+SQRT(B3-3)").readModel(), Settings.DEFAULTS, 1);
        assertThat(run.plan().values().get(0)).isGreaterThanOrEqualTo(3);
        assertThat(run.z()).isCloseTo(3, within(1e-4));
    }

    @ParameterizedTest
    @CsvSource({"B3+RAND(),RAND", "B3+G2,circular", "B3+1/0,error"})
    void aFormulaThatCannotBeUsedNamesItsCell(String formula, String words) {
        assertThat(workbook(formula).errors())
                .singleElement()
                .asString()
                .startsWith("Model!G2: ")
                .contains(words);
    }

    @ParameterizedTest
    @CsvSource({"9000,0", "10500,1"})
    void aChainOfFormulasIsFollowedUpToTheLimit(int length, int errors) {
        Sheets workbook = workbook("B3")
                .sheet(
                        "Chain",
                        IntStream.range(0, length)
                                .mapToObj(k -> k == 0 ? "=Model!B3" : "=A" + k + "+1")
                                .collect(Collectors.joining("\n")))
                .set("G2", "=Chain!A" + length);
        assertThat(Worker.run(workbook::errors)).hasSize(errors).allMatch(error -> error.contains("limit of 10,000"));
    }

    @ParameterizedTest
    @MethodSource("leeway.testing.RandomModels#seeds")
    void aCompiledFormulaEqualsPoisOwnEvaluation(int seed) {
        Random random = new Random(seed * 31L);
        for (int k = 0; k < 4; k++) {
            String formula = "B3+" + expression(random, 3);
            Sheets workbook = workbook(formula);
            ModelWorkbook read = workbook.errors().isEmpty() ? workbook.read() : null;
            for (int point = 0; point < 5; point++) {
                double[] values = {random.nextDouble(-3, 6), random.nextDouble(-3, 6)};
                workbook.set("B3", "" + values[0]).set("C3", "" + values[1]);
                CellValue expected = workbook.workbook()
                        .getCreationHelper()
                        .createFormulaEvaluator()
                        .evaluate(workbook.cell("G2"));
                double value = read == null
                        ? Double.NaN
                        : read.reading().base().model().rows().get(0).leftSide().valueAt(values);
                assertThat(value)
                        .as("%s at %s", formula, Arrays.toString(values))
                        .isCloseTo(
                                expected.getCellType() == CellType.NUMERIC ? expected.getNumberValue() : Double.NaN,
                                within(1e-9 * (1 + Math.abs(expected.getNumberValue()))));
            }
            assertThat(read == null ? List.<String>of() : read.warnings())
                    .as(formula)
                    .noneMatch(warning -> warning.contains("slowly") && !warning.contains("blank"));
        }
    }

    private static String expression(Random random, int depth) {
        List<String> forms = depth == 0
                ? List.of(
                        "B3",
                        "C3",
                        "B3",
                        "Data!B4",
                        "2",
                        "0.5",
                        "Data!B3",
                        "Data!Z9",
                        "SUMPRODUCT(Both,Both)",
                        "SUMIFS(Data!B1:B4,Data!A1:A4,\">1.5\")")
                : List.of(
                        "(?+?)",
                        "(?-?)",
                        "(?*?)",
                        "(?/?)",
                        "(?)^2",
                        "(-?)",
                        "IF(?>?,?,?)",
                        "IF(AND(?<1,?>0),?,3)",
                        "(?<=?)*2",
                        "MIN(?,Both)",
                        "MAX(?,?)",
                        "ABS(?)",
                        "SUM(?,Data!A1:C4)",
                        "AVERAGE(?,Both)",
                        "SQRT(?)",
                        "LN(?)",
                        "EXP(SIN(?))",
                        "ATAN(?)",
                        "ROUND(?,1)",
                        "INT(?)",
                        "IFERROR(?,?)",
                        "VLOOKUP(?,Data!A1:B3,2)",
                        "INDEX(Data!B1:B4,1+MOD(INT(C3),4))",
                        "CHOOSE(1+(?>0),?,?)");
        return Pattern.compile("\\?")
                .matcher(forms.get(random.nextInt(forms.size())))
                .replaceAll(hole -> expression(random, random.nextInt(depth)));
    }
}
