package leeway.formula;

import static leeway.formula.FormulaBook.CELL;
import static leeway.formula.FormulaBook.valueOf;
import static leeway.formula.FormulaBook.workbook;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import leeway.formula.function.Library;
import leeway.graph.Graph;
import leeway.model.Variable;
import leeway.sheet.Address;
import leeway.sheet.Area;
import leeway.sheet.Book;
import leeway.sheet.Content;
import leeway.sheet.Findings;
import leeway.testing.Sheets;
import org.apache.poi.ss.SpreadsheetVersion;
import org.apache.poi.ss.usermodel.Name;
import org.apache.poi.ss.util.AreaReference;
import org.apache.poi.xssf.usermodel.XSSFSheet;
import org.apache.poi.xssf.usermodel.XSSFTable;
import org.apache.poi.xssf.usermodel.XSSFWorkbook;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvFileSource;
import org.junit.jupiter.params.provider.CsvSource;

/** What formulas come to. No expected value here was made by Leeway. */
class ExcelRulesTest {
    private static void assertNear(double value, double expected) {
        assertThat(value).isCloseTo(expected, within(Double.isNaN(expected) ? 0 : 1e-8 * (1 + Math.abs(expected))));
    }

    private static double numberIn(Content content) {
        return content instanceof Content.Numeric number ? number.value() : Double.NaN;
    }

    @ParameterizedTest
    @CsvFileSource(resources = "/formulas-by-libreoffice.tsv", delimiter = '\t', quoteCharacter = '`')
    void aFormulaIsWhatLibreOfficeMakesOfItFixedOrCompiled(String formula, double saved, double elsewhere) {
        List<Address> cells = Area.parse("D", "H1:H6").cells();
        double[] plan = {2.5, 7, -1, 3, 1, 0};
        Calculator calculator = Calculator.of(workbook(formula).book(), new Findings())
                .withVariables(cells, new double[] {1, 2, 3, 4, 0, 1}, true);

        assertNear(numberIn(calculator.read(CELL)), saved);
        assertNear(numberIn(calculator.withVariables(cells, plan, true).read(CELL)), elsewhere);
        if (calculator.varies(CELL) && !Double.isNaN(saved)) {
            Graph.Part part = new FormulaRows(calculator, cells, Collections.nCopies(6, Variable.continuous("x")))
                    .compile(CELL, null);
            double linear = IntStream.range(0, part.variables().length)
                    .mapToDouble(k -> part.coefficients()[k] * plan[part.variables()[k]])
                    .sum();
            assertNear(
                    part.constant()
                            + linear
                            + (part.formula() == null ? 0 : part.formula().valueAt(plan)),
                    elsewhere);
        }
    }

    /** By hand, from the rules in Microsoft's documentation, where LibreOffice 7.4 lacks the function or departs from them. */
    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            D!A1:A6*10 | 20
            SUM(D!A1:A6*10) | 20
            SUM(ABS({-1,-2})) | 3
            SUMPRODUCT(COLUMN(D!B1:D1)) | 9
            SUMPRODUCT(--(D!G:G="")) | 1048571
            COUNTIF(D!G1:G6,"*") | 2
            COUNTIF(D!C1:C6,"Zurich") | 0
            COUNTIF(D!A1:A6,D!Z1) | 1
            WEEKNUM(DATE(2025,12,31),2) | 53
            -2^2+2^3^2 | 68
            0.1+0.2-0.3 | 0
            ROUND(2.675,2) | 2.68
            IF(0,1,)+5 | 5
            _xlfn.LET(_xlpm.a,D!A1:A3,_xlpm.b,_xlpm.a*2,SUM(_xlpm.b)) | 6
            _xlfn.LAMBDA(_xlpm.x,_xlpm.y,_xlpm.x-_xlpm.y)(7,2) | 5
            _xlfn.REDUCE(1,{2,3,4},_xlfn.LAMBDA(_xlpm.p,_xlpm.x,_xlpm.p*_xlpm.x)) | 24
            SUM(_xlfn.SCAN(0,{1,2,3},_xlfn.LAMBDA(_xlpm.p,_xlpm.x,_xlpm.p+_xlpm.x))) | 10
            MAX(_xlfn.BYROW(D!A1:B3,_xlfn.LAMBDA(_xlpm.r,SUM(_xlpm.r)))) | 12
            SUM(_xlfn.MAP(D!A1:A3,D!D1:D3,_xlfn.LAMBDA(_xlpm.x,_xlpm.y,MAX(_xlpm.x,_xlpm.y)))) | 12
            SUM(_xlfn.XLOOKUP({"West","East","Mars"},D!C1:C6,D!A1:A6,100)) | 111
            _xlfn.XLOOKUP("north",D!C1:C6,D!A1:A6,,0,-1) | 7
            _xlfn.XLOOKUP(4,D!B1:B6,D!A1:A6,,1) | 2
            SUM(_xlfn.XLOOKUP("S*",D!C1:C6,D!A1:B6,,2)) | -2
            _xlfn.XMATCH(5,D!A1:A6,-1,2) | 4
            _xlfn.XMATCH(1,(D!D1:D6=5)*(D!B1:B6<0)) | 2
            SUM(_xlfn._xlws.FILTER(D!A1:A6,D!B1:B6>2)) | 11
            SUM(_xlfn.SEQUENCE(2,3,10,-1)) | 45
            ROWS(_xlfn.UNIQUE(D!C1:C6)) | 5
            SUM(_xlfn.TAKE(_xlfn._xlws.SORT(D!B1:B6,,-1),2)) | 19.25
            INDEX(_xlfn.SORTBY(D!A1:A6,D!B1:B6),1) | 1
            SUM(_xlfn.DROP(_xlfn.VSTACK(D!A1:A2,{5;6}),1)) | 12
            SUM(_xlfn.CHOOSECOLS(D!A1:D2,-1,1)) | 11
            _xlfn.AGGREGATE(15,6,D!A1:A6/(D!B1:B6<5),2) | 4.5
            _xlfn.TEXTAFTER("a-b-c","-",-1)&COLUMNS(_xlfn.TEXTSPLIT("a,b",",")) | "c2"
            TEXT(1794000,"$#,0") | "$1,794,000"
            SUM(Model:D!A4) | 4.5
            INDIRECT("D!R4C1",FALSE) | 4.5
            SUM((D!A2~D!A3)) | 3
            "x"+1 | #VALUE!
            VLOOKUP("Mars",D!C1:D6,2,FALSE) | #N/A
            SUM(D!A1:A2 D!B1:B2) | #NULL!
            """)
    void aFormulaFollowsExcelsOwnRules(String formula, String shown) {
        assertThat(valueOf(workbook(formula)).describe().replace(shown.startsWith("\"") ? "\n" : ",", ""))
                .isEqualTo(shown);
    }

    @Test
    void aNameIsTheSheetsOwnFirstAndMovesWithItsCell() {
        Sheets workbook = workbook("Cap+D!Cap*10+Beside*100+SUM(INDIRECT(\"Costs\"))*1000+Twice(0.25)")
                .name("Cap", -1, "D!$A$2")
                .name("Cap", 0, "D!$A$3")
                .name("Beside", -1, "D!$D1");
        Name lambda = workbook.workbook().createName();
        lambda.setNameName("Twice");
        lambda.setRefersToFormula("987654");
        Book book = workbook.edited("xl/workbook.xml", "987654", "_xlfn.LAMBDA(_xlpm.x,2*_xlpm.x)")
                .open();

        assertThat(Calculator.of(book, new Findings()).read(CELL)).isEqualTo(Content.of(2 + 10 + 100 + 24_500 + 0.5));
    }

    @Test
    void aTablesColumnsAreKnownByName() {
        Sheets workbook = workbook("SUM(Stock[b])+Stock[[#This Row],[a]]+ROWS(Stock[#All])/10");
        XSSFTable table = ((XSSFSheet) workbook.workbook().getSheet("D"))
                .createTable(new AreaReference("J1:K4", SpreadsheetVersion.EXCEL2007));
        table.setName("Stock");
        table.setDisplayName("Stock");

        assertThat(valueOf(workbook)).isEqualTo(Content.of(72.4));
    }

    @Test
    void theWorkbooksOwnSettingsCount() {
        Sheets dates = workbook("DATE(1904,1,3)");
        ((XSSFWorkbook) dates.workbook()).getCTWorkbook().getWorkbookPr().setDate1904(true);
        Sheets rounded = workbook("A1*800").set("A1", "=1/30").format("A1", "0.00");
        ((XSSFWorkbook) rounded.workbook()).getCTWorkbook().addNewCalcPr().setFullPrecision(false);
        Book iso = workbook("D!F1")
                .edited("xl/worksheets/sheet2.xml", "t=\"n\"[^>]*><v>46082.0", "t=\"d\"><v>2026-03-01T12:00:00")
                .open();

        assertThat(valueOf(dates)).isEqualTo(Content.of(2));
        assertThat(valueOf(rounded)).isEqualTo(Content.of(24));
        assertThat(Calculator.of(iso, new Findings()).read(CELL)).isEqualTo(Content.of(46_082.5));
    }

    @ParameterizedTest
    @CsvSource({"9,false,23.5", "109,false,21.5", "9,true,21.5"})
    void aSubtotalLeavesOutFilteredRowsAndOtherSubtotals(int code, boolean filtered, double total) {
        Sheets workbook = workbook("SUBTOTAL(" + code + ",D!A1:A7)").set("D!A7", "=SUBTOTAL(9,A1:A6)");
        XSSFSheet data = (XSSFSheet) workbook.workbook().getSheet("D");
        data.getRow(2).setZeroHeight(true);
        if (filtered) {
            data.getCTWorksheet().addNewAutoFilter().addNewFilterColumn().addNewFilters();
        }

        assertThat(valueOf(workbook)).isEqualTo(Content.of(total));
    }

    @Test
    void anArrayFormulaFillsItsCellsAndIsKnownByItsFirst() {
        Book book = workbook("SUM(_xlfn.ANCHORARRAY(A1))+A2")
                .unsaved("A1", "D!A2:A3*10")
                .edited("xl/worksheets/sheet1.xml", "<f>D!A2", "<f t=\"array\" ref=\"A1:A2\">D!A2")
                .open();

        assertThat(Calculator.of(book, new Findings()).read(CELL)).isEqualTo(Content.of(50));
    }

    @Test
    void theManualListsEveryFunction() throws IOException {
        List<String> listed =
                List.of(Files.readString(Path.of("docs", "formulas.md")).split("[^A-Z0-9.]+|\\.\\s"));

        assertThat(listed)
                .containsAll(Library.names().stream()
                        .filter(name -> name.matches("[A-Z].*") && !name.equals("ANCHORARRAY"))
                        .toList());
    }
}
