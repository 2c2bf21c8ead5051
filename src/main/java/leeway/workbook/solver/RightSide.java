package leeway.workbook.solver;

import java.util.List;
import java.util.Optional;
import leeway.workbook.cells.Area;
import leeway.workbook.formula.Calculator;
import leeway.workbook.formula.Mentions;

/** The right-hand side of a Solver constraint: a number, a range, a name or a formula. */
final class RightSide {
    /** What one cell of the left-hand side is compared with, as a formula that works on any sheet. */
    record Value(String formula, boolean varies) {}

    private final SavedModel saved;
    private final Calculator calculator;
    private final String formula;

    RightSide(SavedModel saved, Calculator calculator, String typed) {
        this.saved = saved;
        this.calculator = calculator;
        formula = spelledOut(typed.replaceFirst("^\"(-?[\\d.]+)\"$", "$1"), 0);
    }

    /** With each name replaced by what it stands for, since a name may be private to Solver's sheet. */
    private String spelledOut(String text, int depth) {
        Optional<Area> whole = calculator.resolve(text, saved.origin());
        return whole.map(Area::absolute)
                .orElseGet(() -> Mentions.replace(
                        text,
                        mention -> calculator
                                .resolve(mention, saved.origin())
                                .map(Area::absolute)
                                .or(() -> saved.definition(mention)
                                        .filter(unused -> depth < 5)
                                        .map(inner -> "(" + spelledOut(inner, depth + 1) + ")"))
                                .orElse(mention)));
    }

    private List<Area> areas(String text) {
        return Mentions.in(text).stream()
                .flatMap(mention -> calculator.resolve(mention, saved.origin()).stream())
                .toList();
    }

    /** Without a function to total them, ranges pair off with the left-hand side cell by cell. */
    private boolean pairsOff() {
        return !Mentions.callsFunction(formula);
    }

    boolean fits(Area left) {
        return !formula.isEmpty()
                && !formula.contains("#REF!")
                && !formula.contains("{")
                && (!pairsOff()
                        || areas(formula).stream().allMatch(area -> area.isCell() || area.size() == left.size()));
    }

    Value valueFor(Area left, int position) {
        String own = !pairsOff()
                ? formula
                : Mentions.replace(
                        formula,
                        mention -> calculator
                                .resolve(mention, saved.origin())
                                .map(area -> area.size() == left.size()
                                        ? area.at(position / area.width(), position % area.width())
                                                .absolute()
                                        : mention)
                                .orElse(mention));
        return new Value(own, areas(own).stream().anyMatch(calculator::mayVary));
    }
}
