package leeway.workbook.template;

import java.util.function.ToIntFunction;
import leeway.sheet.Address;
import leeway.workbook.layout.Heading;
import leeway.xlsx.file.FileFormat;

/**
 * The live formula that says a row's Relation, Bound and Deviation in words. An analyst may well click on it, so it is kept
 * short. An .xls workbook allows 1,800 bytes and seven levels of functions.
 */
final class ReadsAs {
    private static final String IS_UNKNOWN = "ISNA(MATCH({R},{\"min\",\"max\",\"<=\",\">=\",\"=\"},0))";
    private static final String IS_UPPER = "OR({R}=\"<=\",{R}=\"min\")";
    private static final String IS_PERCENT = "LEFT(CELL(\"format\",{D}))=\"P\"";

    private static final String AIM = """
            IF(LEFT({R})="m",IF({R}="min","as low","as high")&" as possible"&IF({B}="","",", ideally "),
            IF({B}="","needs a Bound",""))""";

    private static final String DIRECTION = """
            IF({R}="=","equal to ",IF({upper},"at most ","at least "))""";

    private static final String BOUND = "IF(COUNT({B})," + shown("{B}") + ",{B})";

    private static final String DEVIATION = """
            IF(AND(COUNT({D}),{percent}),{D}*100&"%",{D})""";

    private static final String LEEWAY = """
            IF(OR({R}="=",COUNT({B},{D})<2,AND({percent},LEFT(CELL("format",{B}))<>"P")),"; off by "&{deviation},
            IF({upper},"; up to "&{above},"; down to "&{below}))""";

    private static final String OF_ROW = """
            IF({unknown},"",{aim}&IF({B}="","",{direction}&{bound})&IF(OR({B}="",{D}="",{D}=0),"",{leeway}&" at a push"))""";

    /**
     * A formula there may stand for a whole range or follow the variables, so the one value that its cell shows is not
     * said. That value may even be an error, and the line sound all the same.
     */
    private static final String OF_BLOCK = """
            IF({R}="decide","decide each cell"&IF(ISBLANK({L}),", none below 0",""),IF({R}="keep",IF({D}="","as it is now","near what it is now"),IF({R}="uncertain","may vary","")))
            &IF(OR({unknown},ISERROR({B}&{D})),"",{aim}&IF({B}="","",{direction}&IF({formula}({B}),"the Bound",{bound}))
            &IF(OR({B}="",{D}="",AND({D}=0,NOT({formula}({D})))),"","; off by "&IF({formula}({D}),"the Deviation",{deviation})&" at a push"))""";

    private ReadsAs() {}

    /** {@code columns} gives the number of each heading's column. */
    static String formula(int row, int relation, ToIntFunction<Heading> columns) {
        return filledIn(OF_ROW, row, relation, columns);
    }

    /** The same for a line of a sheet of blocks. */
    static String ofBlock(int row, int relation, ToIntFunction<Heading> columns, FileFormat format) {
        // An .xls workbook cannot hold ISFORMULA, so there any number is taken for a formula's.
        String isFormula = format == FileFormat.XLS ? "ISNUMBER" : "_xlfn.ISFORMULA";
        return filledIn(OF_BLOCK.replace("{formula}", isFormula), row, relation, columns)
                .replace("{L}", cell(row, columns.applyAsInt(Heading.MINIMUM)));
    }

    private static String cell(int row, int column) {
        return new Address("", row, column).cell();
    }

    private static String filledIn(String formula, int row, int relation, ToIntFunction<Heading> columns) {
        return formula.replace("{aim}", AIM)
                .replace("{direction}", DIRECTION)
                .replace("{bound}", BOUND)
                .replace("{leeway}", LEEWAY)
                .replace("{deviation}", DEVIATION)
                .replace("{above}", shown("{B}+{D}"))
                .replace("{below}", shown("{B}-{D}"))
                .replace("{unknown}", IS_UNKNOWN)
                .replace("{upper}", IS_UPPER)
                .replace("{percent}", IS_PERCENT)
                .replace("{R}", cell(row, relation))
                .replace("{B}", cell(row, columns.applyAsInt(Heading.BOUND)))
                .replace("{D}", cell(row, columns.applyAsInt(Heading.DEVIATION)))
                .replace("\n", "");
    }

    /** FIXED follows the user's own number style, where TEXT would need its codes translated. */
    private static String shown(String number) {
        return "IF(MOD(" + number + ",1),ROUND(" + number + ",13),FIXED(" + number + ",0))";
    }
}
