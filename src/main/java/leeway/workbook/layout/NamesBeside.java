package leeway.workbook.layout;

import java.util.Optional;
import java.util.regex.Pattern;
import leeway.formula.Calculator;
import leeway.sheet.Address;
import leeway.sheet.Area;
import leeway.sheet.Content;

/** Finds the names that the analyst's own table looks up beside a column of decisions, such as the town beside each stop's number. */
final class NamesBeside {
    private static final Pattern LOOKS_UP = Pattern.compile("INDEX|CHOOSE|[VHX]?LOOKUP");

    private NamesBeside() {}

    /** Their cells, if there is one for each decision. {@code calculator} has every variable at 1. */
    static Optional<Area> of(Area decisions, Calculator calculator) {
        if (decisions.width() > 1 || decisions.isCell()) {
            return Optional.empty();
        }
        int column = decisions.firstColumn() + 1;
        Area beside = new Area(decisions.sheet(), decisions.firstRow(), column, decisions.lastRow(), column);
        return Optional.of(beside).filter(area -> area.cells().stream().allMatch(cell -> isAName(cell, calculator)));
    }

    private static boolean isAName(Address cell, Calculator calculator) {
        return calculator.isFormula(cell)
                && calculator.readOrBlank(cell) instanceof Content.Text
                && calculator.varies(cell)
                && calculator.functionsOf(cell).stream().anyMatch(LOOKS_UP.asMatchPredicate());
    }
}
