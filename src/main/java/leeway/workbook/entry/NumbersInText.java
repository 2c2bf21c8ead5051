package leeway.workbook.entry;

import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import leeway.formula.Calculator;
import leeway.formula.ReadLog;
import leeway.sheet.Address;
import leeway.sheet.Content;
import leeway.sheet.Findings;
import leeway.words.Words;

/** Warns of text that the model's formulas read, and that looks like a number. */
public final class NumbersInText {
    /** These have a use for text, as a key or to convert it. */
    private static final Pattern TAKES_TEXT = Pattern.compile(
            ".*(LOOKUP|MATCH|VALUE)|(SUM|COUNT|AVERAGE)IFS?|SWITCH|EXACT|LEFT|MID|RIGHT|CONCAT.*|&|=|<>");

    private final Calculator calculator;
    private final Map<Address, Boolean> takesText = new HashMap<>();

    private NumbersInText(Calculator calculator) {
        this.calculator = calculator;
    }

    /** To be called once the model is read. */
    public static void warn(Calculator calculator, Findings findings) {
        NumbersInText numbers = new NumbersInText(calculator);
        Set<Address> seen = new HashSet<>();
        for (ReadLog.TextRead use : calculator.log().textsRead()) {
            if (seen.add(use.cell())) {
                numbers.harmOf(use)
                        .ifPresent(harm -> findings.warn(
                                use.cell(),
                                Words.quoted(use.text()) + " is text to Excel, so the formula in " + use.formula()
                                        + harm));
            }
        }
    }

    private Optional<String> harmOf(ReadLog.TextRead use) {
        if (CellReader.isUncertainNumber(use.text())) {
            return Optional.of(
                    " does not take it for a number, and may count it as 0. Type a plain number. With blocks, give its range on an uncertain line. Otherwise Leeway reads one only as a Bound, or as a coefficient in a variable's column.");
        } else if (!isMeantAsText(use) && CellReader.isPlainNumber(use.text())) {
            return Optional.of(
                    " may not take it for a number: SUM and SUMPRODUCT count it as 0. Unless it is a code or a label, set the cell's format to General and type it again.");
        }
        return Optional.empty();
    }

    /** As a column of product codes is, which formulas look up and never add. */
    private boolean isMeantAsText(ReadLog.TextRead use) {
        return !calculator.log().wasPassedOver(use.text())
                && !isAmongNumbers(use.cell())
                && takesText.computeIfAbsent(
                        use.formula(),
                        formula -> calculator.functionsOf(formula).stream().anyMatch(TAKES_TEXT.asMatchPredicate()));
    }

    private boolean isAmongNumbers(Address cell) {
        return holdsNumber(cell, -1) || holdsNumber(cell, 1);
    }

    private boolean holdsNumber(Address cell, int rowsDown) {
        int row = cell.row() + rowsDown;
        return row >= 0
                && calculator.book().stored(new Address(cell.sheet(), row, cell.column())) instanceof Content.Numeric;
    }
}
