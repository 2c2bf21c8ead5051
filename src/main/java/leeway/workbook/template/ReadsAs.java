package leeway.workbook.template;

import java.util.function.IntFunction;
import java.util.function.ToIntFunction;
import leeway.sheet.Address;
import leeway.workbook.layout.Heading;
import leeway.xlsx.file.FileFormat;

/** The live formula that says a row in the words of {@link leeway.words.ModelWords#asks}. */
final class ReadsAs {
    private static final String FORMULA = """
            IF(TRIM({R})="","",IF(AND({B}="",NOT({objective})),"needs a Bound",
            IF({objective},IF({upper},"as low","as high")&" as possible"&IF({B}="","",", ideally "),"")
            &IF({B}="","",IF(TRIM({R})="=",IF(ISNUMBER(FIND("..",{B})),"from ","exactly "),IF({upper},"at most ","at least "))
            &IF(ISNUMBER({B}),{bound},SUBSTITUTE({B},".."," to "))
            &IF({hard},"",IF(ISNUMBER(FIND(";",{D})),"; "&TRIM(SUBSTITUTE({D},";"," below or "))&" above",IF(TRIM({R})="=","; give or take "&IF(AND(ISNUMBER({B}),ISNUMBER({D})),{leeway},{typed}),
            IF(AND(ISNUMBER({B}),ISNUMBER({D})),IF({upper},"; up to ","; down to ")&{limit},"; off by "&{typed})))&" at a push"))
            &IF({uncertain},"; some coefficients are uncertain",
            IF(AND({B}<>"",{hard},COUNTIF({B},"*±*")+COUNTIF({B},"*;*")+COUNTIF({B},"*+*-*")=0),"; no leeway",""))
            &IF(ISNUMBER({T}),"; met to at least "&ROUND({T}*100,2)&"%","")
            &IF(OR({S}="",{S}="linear"),"","; "&{S}&" shape")
            &IF(AND(ISNUMBER({W}),{W}<>1),"; weight "&{W},"")&IF(ISNUMBER({P}),"; priority "&{P},"")))""";
    private static final String UNCERTAIN = "COUNTIF({C},\"*±*\")+COUNTIF({C},\"*;*\")+COUNTIF({C},\"*+*-*\")>0";

    /**
     * A formula there may stand for a whole range or follow the variables, so the one value that its cell shows is not
     * said. That value may even be an error, and the line sound all the same.
     */
    private static final String OF_BLOCK = """
            IF(ISERROR({B}&{D}&{L}&{U}&{K}),"as the cells that it points to say",
            IF(TRIM({R})="decide","decide each: "&IF(LEFT({K},3)="bin","0 or 1",IF(LEFT({K},3)="all","a place in one order",
            IF(OR(LEFT({K},3)="int",LEFT({K},5)="whole"),"a whole number",IF(OR({K}="",LEFT({K},4)="cont"),"any number","a number of the type in "&{K}))
            &IF({formula}({L})," from what the Minimum gives",IF({L}="none",", even below 0,"," from "&IF({L}="",0,{L})))
            &IF({formula}({U})," up to what the Maximum gives",IF(OR({U}="",{U}="none")," with no maximum"," up to "&{U})))),
            IF(OR({formula}({B}),AND({B}<>"",{formula}({D}))),
            IF({objective},IF({upper},"as low","as high")&" as possible, ideally ","")&IF(TRIM({R})="=","exactly",IF({upper},"at most","at least"))
            &" what the Bound gives; "&IF(AND({hard},NOT({formula}({D}))),"no leeway","off by the Deviation at a push"),
            {limit line})))""";

    private static final String DEVIATION = "{D}*IF(" + isPercent("{D}") + ">" + isPercent("{B}") + ",ABS({B}),1)";

    private ReadsAs() {}

    /** {@code columns} gives the number of each heading's column. */
    static String formula(int row, int relation, ToIntFunction<Heading> columns) {
        String coefficients = cell(row, 1) + ":" + cell(row, relation);
        return filledIn(FORMULA.replace("{uncertain}", UNCERTAIN.replace("{C}", coefficients)), row, relation, columns);
    }

    /** The same for a line of a sheet of blocks. */
    static String ofBlock(int row, int relation, ToIntFunction<Heading> columns, FileFormat format) {
        // An .xls workbook cannot hold ISFORMULA, so there any number is taken for a formula's.
        String isFormula = format == FileFormat.XLS ? "ISNUMBER" : "_xlfn.ISFORMULA";
        String formula = OF_BLOCK.replace("{formula}", isFormula)
                .replace("{limit line}", FORMULA.replace("{uncertain}", "FALSE"));
        return filledIn(formula, row, relation, columns)
                .replace("{L}", cell(row, columns.applyAsInt(Heading.MINIMUM)))
                .replace("{U}", cell(row, columns.applyAsInt(Heading.MAXIMUM)))
                .replace("{K}", cell(row, columns.applyAsInt(Heading.TYPE)));
    }

    private static String cell(int row, int column) {
        return new Address("", row, column).cell();
    }

    private static String filledIn(String formula, int row, int relation, ToIntFunction<Heading> columns) {
        IntFunction<String> cell = column -> cell(row, column);
        return formula.replace("\n", "")
                .replace("{bound}", shown("{B}"))
                .replace("{leeway}", shown(DEVIATION))
                .replace("{limit}", shown("{B}+IF({upper},1,-1)*" + DEVIATION))
                .replace("{typed}", "IF(AND(ISNUMBER({D})," + isPercent("{D}") + "),{D}*100&\"%\",{D})")
                .replace("{hard}", "OR({D}=\"\",{D}=0)")
                .replace("{objective}", "LEFT(TRIM({R}))=\"m\"")
                .replace("{upper}", "ISNUMBER(FIND(LEFT(LOWER(TRIM({R})),4),\"mini =<= ≤ at m\"))")
                .replace("{R}", cell.apply(relation))
                .replace("{B}", cell.apply(columns.applyAsInt(Heading.BOUND)))
                .replace("{D}", cell.apply(columns.applyAsInt(Heading.DEVIATION)))
                .replace("{W}", cell.apply(columns.applyAsInt(Heading.WEIGHT)))
                .replace("{P}", cell.apply(columns.applyAsInt(Heading.PRIORITY)))
                .replace("{T}", cell.apply(columns.applyAsInt(Heading.THRESHOLD)))
                .replace("{S}", cell.apply(columns.applyAsInt(Heading.SHAPE)));
    }

    /** FIXED follows the user's own number style, where TEXT would need its codes translated. */
    private static String shown(String number) {
        return "IF(ROUND(" + number + ",9)=ROUND(" + number + ",0),FIXED(" + number + ",0),ROUND(" + number + ",9))";
    }

    private static String isPercent(String cell) {
        return "ISNUMBER(FIND(\"P\",CELL(\"format\"," + cell + ")))";
    }
}
