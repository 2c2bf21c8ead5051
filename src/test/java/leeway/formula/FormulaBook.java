package leeway.formula;

import leeway.sheet.Address;
import leeway.sheet.Content;
import leeway.sheet.Findings;
import leeway.testing.Sheets;

/** A workbook with one formula, and made-up data for it on the sheet D. */
final class FormulaBook {
    static final Address CELL = new Address("Model", 2, 19);
    private static final String DATA = """
            0|12|North|5|0.5|46082|3|1||a|b|a
            1|-3|South|5|0.25|46090|x|2||1|10|>1
            2|7.25|West|1|0.75|46096||3||2|20
            4.5|0|Zürich|8|0.1|46112|-2|4||3|40
            7|2|north|2.5|1|46140|y|0
            9|3|East|3|0.5|46387|6|1
            """;

    private FormulaBook() {}

    static Sheets workbook(String formula) {
        return Sheets.model("")
                .sheet("D", DATA)
                .name("Costs", -1, "D!$D$1:$D$6")
                .unsaved("T3", formula);
    }

    static Content valueOf(Sheets workbook) {
        return Calculator.of(workbook.book(), new Findings()).read(CELL);
    }
}
