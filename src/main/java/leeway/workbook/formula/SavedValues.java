package leeway.workbook.formula;

import java.util.regex.Pattern;
import leeway.words.Words;
import leeway.workbook.cells.Address;
import leeway.workbook.cells.Content;
import leeway.workbook.cells.Findings;

/** The values that formulas were saved with: a check on Leeway's own, and a stand-in where it has none. */
record SavedValues(Parser parser, Findings findings) {
    private static final Pattern LINK = Pattern.compile("\\[[^]]+][^!\\[(,+*/]*!");

    /** Programs that cannot calculate store nothing, or a 0 and a request to calculate on opening. */
    Content trusted(Address cell) {
        Content saved = parser.book().stored(cell);
        return saved instanceof Content.Numeric number
                        && number.value() == 0
                        && parser.book().workbook().getForceFormulaRecalculation()
                ? Content.blank()
                : saved;
    }

    /** Warns if a number was worked out that the analyst did not see when they saved the workbook. */
    void compare(Address cell, Content worked) {
        if (trusted(cell) instanceof Content.Numeric saved
                && worked instanceof Content.Numeric fresh
                && Math.abs(saved.value() - fresh.value()) > 1e-9 * (1 + Math.abs(saved.value()))) {
            findings.warn(
                    cell,
                    "the formula was saved showing " + Words.exact(saved.value()) + ", but works out to "
                            + Words.exact(fresh.value())
                            + ", which Leeway uses. Press F9 in Excel, check the cell and save.");
        }
    }

    /** The saved value of a formula that cannot be worked out, with a warning. */
    Content standIn(Address cell) {
        Content saved = trusted(cell);
        if (saved instanceof Content.Blank) {
            throw problem(
                    cell, "it was saved without a value. Open the workbook in Excel and save it, or type the number.");
        }
        findings.warn(cell, trouble(cell) + ". Its saved value, " + saved.describe() + ", is used.");
        return saved;
    }

    /** For a formula that cannot be worked out, and whose saved value will not do either. */
    FormulaProblem problem(Address cell, String why) {
        return new FormulaProblem(cell, trouble(cell) + ", and " + why);
    }

    private String trouble(Address cell) {
        String formula = parser.text(cell);
        return LINK.matcher(formula).find()
                ? "the formula links to another workbook, which Leeway never opens"
                : "Leeway cannot work out the formula "
                        + Words.quoted("=" + formula.replaceAll("_xl(fn|pm|ws)\\.", ""));
    }
}
