package leeway.piecewise;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import leeway.Leeway;
import leeway.model.Engine;
import leeway.model.Method;
import leeway.model.Settings;
import leeway.result.Advice;
import leeway.result.Run;
import leeway.result.Status;
import leeway.result.VariablePrice;
import leeway.testing.Models;
import leeway.testing.Sheets;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Each kind of formula on a model that is small enough to work out by hand. The variables x and y are B4 and C4. */
class ProvenFormulasTest {
    private static final Settings EXACT = Settings.DEFAULTS.withEngine(Engine.EXACT);

    /** The row Limit is x + y, or a formula, and is fully met up to its Bound. */
    private static Sheets workbook(String relation, String formula) {
        return Sheets.model("""
                Name|x|y|Relation|Bound|Deviation|Formula
                Z|||%s|||=%s
                Limit|1|1|<=|10
                Value|1|1
                """.formatted(relation, formula));
    }

    private static Sheets withRow(Sheets sheets, String relation, String bound, String deviation, String formula) {
        return sheets.set("A5", "Second")
                .set("D5", relation)
                .set("E5", bound)
                .set("F5", deviation)
                .set("G5", "=" + formula);
    }

    private static Run atHalf(Sheets sheets, Settings settings) {
        return Leeway.solve(sheets.readModel(), settings.withMethod(Method.THRESHOLD))
                .runs()
                .get(0);
    }

    private static Run maxMin(Sheets sheets, Settings settings) {
        return Models.maxMin(sheets.readModel(), settings);
    }

    private static void assertProven(Run run, double z) {
        assertThat(run.status()).as("%s", run.notes()).isEqualTo(Status.OPTIMAL);
        assertThat(run.z()).isCloseTo(z, within(1e-6 * Math.max(1, Math.abs(z))));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            max | 3*B4-IF(B4>0,12,0)+2*C4 | 20
            max | 3*B4-IF(B4>0,8,0)+2*C4 | 22
            max | B4-IF(B4>=6,9,0) | 6
            max | B4*LOOKUP(B4,{0,4,8},{3,2,1}) | 16
            max | COUNTIF(B4:C4,">=5")+COUNTIF(B4:C4,">5") | 2
            min | ROUND(B4-2.5,0)+ROUND(2.5+C4,0) | 0
            min | 2*INT((B4-0.5)/3)+MOD(B4-0.5,3) | 0
            max | B4-4*ROUNDUP(B4/4.5,0) | 1
            max | IF(B4<3,NA(),-B4)+IF(C4>20,LN(C4),0) | -3
            min | SUMXMY2(B4:C4,{8,6}) | 8
            min | SQRT((B4-9)^2+(C4-9)^2+4) | 6
            min | DEVSQ(B4,C4+12,4) | 32
            min | VAR(B4,C4+12,4) | 16
            min | B4^2+B4*C4+C4^2-6*B4-6*C4 | -12
            max | IF(B4+1000>=1000.1,100,0)-IF(B4>0.1,200,0) | 100
            min | SQRT(SUMPRODUCT(MMULT(B4:C4-{0.3,0.7},{4.1,1.3;1.3,2.9}),B4:C4-{0.3,0.7}))+1 | 1
            min | SUMSQ(MAX(0,7-B4),MAX(0,9-C4)) | 18
            """)
    void aFormulaIsProvenAtItsOptimum(String relation, String formula, double z) {
        assertProven(atHalf(workbook(relation, formula), EXACT), z);
    }

    /** The formulas are all 2x up to 4, 3x from there on, and y costs 5. Ten are needed, so one more costs 3. */
    @ParameterizedTest
    @ValueSource(
            strings = {
                "2*B4+MAX(0,B4-4)",
                "2*MIN(B4,4)+3*MAX(B4-4,0)",
                "IF(B4>4,8+3*(B4-4),2*B4)",
                "2.5*B4-2+ABS(4-B4)/2",
                "2*B4+(B4>4)*(B4-4)",
                "IF(B4<=4,2*B4,IF(B4<=20,3*B4-4,4*B4-24))"
            })
    void aBentLineNeedsNoMaximumAndKeepsItsPrices(String formula) {
        Run run = atHalf(workbook("min", formula + "+5*C4").set("D3", ">="), EXACT);
        assertProven(run, 26);
        Advice.Improve advice = (Advice.Improve) run.advice();
        assertThat(advice.prices())
                .singleElement()
                .satisfies(price -> assertThat(price.perBound()).isCloseTo(3, within(1e-9)));
        assertThat(advice.variablePrices())
                .extracting(VariablePrice::reducedCost)
                .containsExactly(0.0, 2.0);
    }

    /** At a satisfaction s, the share of y is 0.2 + 0.4 s. Z is then 30 - 20 (0.2 + 0.4 s), and its goal asks for 20 + 10 s. */
    @ParameterizedTest
    @ValueSource(strings = {"C4/(B4+C4)", "1-B4/SUM(B4:C4)", "IFERROR(C4/(B4+C4),0)", "IF(B4+C4=0,0,C4/(B4+C4))"})
    void aLimitOnARatioIsProvenInBothRuns(String ratio) {
        Sheets sheets = withRow(workbook("max", "3*B4+C4"), ">=", "0.6", "0.4", ratio)
                .set("E2", "30")
                .set("F2", "10")
                .set("E3", "5..10")
                .set("D3", "=");
        assertProven(atHalf(sheets, EXACT), 22);
        Run run = maxMin(sheets, EXACT);
        assertThat(run.status()).isEqualTo(Status.OPTIMAL);
        assertThat(run.satisfaction()).isCloseTo(1 / 3.0, within(1e-6));
    }

    /** The best of 3x + 4y in a circle of radius 5 is 25. */
    @ParameterizedTest
    @CsvSource({"'SUMSQ(B4:C4)',25", "'SQRT(SUMPRODUCT(B4:C4,B4:C4))',5"})
    void aQuadraticIsHeldUnderAHardLimit(String formula, String bound) {
        assertProven(atHalf(withRow(workbook("max", "3*B4+4*C4"), "<=", bound, "", formula), EXACT), 25);
    }

    /** Of the whole points with x + y up to 1000, (667, 333) is nearest to (700.2, 366.1). */
    @Test
    void aQuadraticOfWholeNumbersIsProven() {
        Sheets sheets = workbook("min", "SUMXMY2(B4:C4,{700.2,366.1})")
                .set("E3", "1000")
                .set("A5", "Type")
                .set("B5", "integer")
                .set("C5", "integer");
        assertProven(atHalf(sheets, EXACT), 33.2 * 33.2 + 33.1 * 33.1);
    }

    @Test
    void aQuadraticClosesADirectionThatNoLimitDoes() {
        assertProven(atHalf(workbook("max", "5000*B4-B4^2-C4").set("D3", ">="), EXACT), 2500 * 2500);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            max | EXP(B4)+C4 | <= | EXP in Model!G2 is not among the things
            max | B4*C4 | <= | the multiplication in Model!G2 has two factors
            min | B4^2+3*B4*C4+C4^2 | >= | in Model!G2 has two factors
            max | SUMSQ(B4:C4) | <= | SUMSQ in Model!G2
            min | B4+C4+IF(B4>0,5,0) | >= | in Model!G2 needs to know how far its inputs can go. Give a Maximum to "x".
            max | B4/(1+C4) | <= | the division in Model!G2 gives a ratio
            """)
    void whereThereIsNoProofTheCellAndTheFunctionAreNamed(
            String relation, String formula, String limit, String reason) {
        Run run = atHalf(workbook(relation, formula).set("D3", limit), Settings.DEFAULTS);
        assertThat(run.status()).isEqualTo(Status.FEASIBLE);
        assertThat(run.notes()).anyMatch(note -> note.contains(reason));
    }

    @Test
    void theMaximumThatIsAskedForGivesAProof() {
        Sheets sheets = workbook("min", "B4+2*C4+IF(B4>0,5,0)")
                .set("D3", ">=")
                .set("A5", "Maximum")
                .set("B5", "1000");
        assertProven(atHalf(sheets, EXACT), 15);
    }

    /** With x held to 4 by a row, the fee cannot be dodged by stopping just short of it. */
    @Test
    void anEdgeThatARowRulesOutDoesNotWeakenTheProof() {
        Sheets sheets = withRow(workbook("min", "B4+IF(B4>=4,100,0)"), ">=", "4", "", "B4");
        assertProven(atHalf(sheets, EXACT), 104);
    }

    @Test
    void aLimitIsKeptEvenWhereItMakesItsOwnMaxDropOut() {
        Sheets sheets = withRow(workbook("max", "B4+C4-IF(C4>0,20,0)"), "<=", "2", "", "MAX(2,ABS(B4-3))");
        assertProven(atHalf(sheets, EXACT), 5);
    }

    @Test
    void aLimitThatIsLeftOverFromLargeNumbersStillReachesItsEdge() {
        Sheets sheets = workbook("max", "IF(B4>=0.3,100,0)-B4")
                .set("E3", "1000.3")
                .set("A5", "Minimum")
                .set("C5", "1000");
        assertProven(atHalf(sheets, EXACT), 99.7);
    }

    /** 1.003 to the tenth is 1.030408257. */
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            1000*(1+0.001*B4)^10 | 3 | 1030.408257
            B4-IF(1000+0.1*B4>1000.3,100,0) | 10 | 3
            B4-IF(1000+B4/3>1000+2/3,100,0) | 10 | 2
            """)
    void aWholeNumberBesideALargeOneLosesNoValue(String formula, String most, double z) {
        Sheets sheets =
                workbook("max", formula).set("E3", most).set("A5", "Type").set("B5", "integer");
        assertProven(atHalf(sheets, EXACT), z);
    }

    @Test
    void aQuadraticKeepsASmallConstantBesideALargeOne() {
        Sheets sheets =
                withRow(workbook("min", "B4").set("E3", "2000000"), "<=", "-0.1", "", "(B4-1000000)*(B4-1000001)");
        assertThat(atHalf(sheets, EXACT).status()).isNotEqualTo(Status.INFEASIBLE);
    }

    /** Ten are needed. The annealer finds that 9.9999999999 of y pass the row and pay no fee. */
    @Test
    void aRowsToleranceDoesNotDodgeAFee() {
        Sheets sheets = workbook("min", "5*B4+4*C4+IF(C4>=10,30,0)+IF(B4>0,50,0)")
                .set("D3", ">=")
                .set("A5", "Maximum")
                .set("B5", "20")
                .set("C5", "20");
        assertProven(atHalf(sheets, Settings.DEFAULTS), 70);
        assertProven(atHalf(sheets.set("B4", "0").set("C4", "9.9999999999"), EXACT), 70);
    }

    /** Variances of 4 and 12 millionths mix best at 3 to 1, which gives 3 millionths. Within 4 millionths, y can be a half. */
    @Test
    void aVarianceInTinyUnitsIsProvenToAMillionthOfItself() {
        String variance = "0.000004*B4^2+0.000012*C4^2";
        Run least = atHalf(workbook("min", variance).set("D3", "=").set("E3", "1"), EXACT);
        Run held = atHalf(
                withRow(workbook("max", "C4"), "<=", "0.000004", "", variance)
                        .set("D3", "=")
                        .set("E3", "1"),
                Settings.DEFAULTS);
        assertThat(least.status()).isEqualTo(Status.OPTIMAL);
        assertThat(least.z()).isCloseTo(3e-6, within(3e-12));
        assertProven(held, 0.5);
    }

    @Test
    void aConflictNamesOnlyTheAnalystsRows() {
        Sheets sheets = withRow(workbook("max", "B4"), ">=", "12", "", "MAX(B4,C4)");
        Run run = atHalf(sheets, EXACT);
        assertThat(run.status()).isEqualTo(Status.INFEASIBLE);
        assertThat(((Advice.Mend) run.advice()).conflict().rows()).containsExactly("Limit", "Second");
    }

    @Test
    void aRunawayIsProvenAndNamesOnlyTheAnalystsVariables() {
        Run run = atHalf(workbook("max", "2*B4-MAX(0,B4-5)-C4").set("D3", ">="), EXACT);
        assertThat(run.status()).isEqualTo(Status.UNBOUNDED);
        assertThat(run.advice()).isEqualTo(new Advice.Limit(List.of("x")));
    }

    @Test
    void theAnnealerAloneProvesNothing() {
        Run run = atHalf(workbook("max", "MIN(B4,C4)"), Settings.DEFAULTS.withEngine(Engine.ANNEAL));
        assertThat(run.status()).isEqualTo(Status.FEASIBLE);
        assertThat(run.search().exact()).isNull();
    }
}
