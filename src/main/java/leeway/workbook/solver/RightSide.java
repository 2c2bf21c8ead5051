package leeway.workbook.solver;

import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import leeway.formula.Calculator;
import leeway.formula.Mentions;
import leeway.sheet.Address;
import leeway.sheet.Area;
import leeway.sheet.Content;
import leeway.sheet.page.Entry;
import leeway.sheet.page.Style;

/** The right-hand side of a Solver constraint: a number, a range, a name or a formula. */
final class RightSide {
    /** What one cell of the left-hand side is compared with, as a formula that works on any sheet. */
    record Value(String formula, boolean varies) {}

    private static final Pattern NUMBER = Pattern.compile("-?\\d+(\\.\\d+)?([eE][-+]?\\d{1,2})?");

    private static final int DEEPEST_NAME = 5;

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
        if (whole.isPresent()) {
            return whole.get().absolute();
        }
        return Mentions.replace(text, mention -> mentionSpelledOut(mention, depth));
    }

    private String mentionSpelledOut(String mention, int depth) {
        Optional<Area> area = calculator.resolve(mention, saved.origin());
        if (area.isPresent()) {
            return area.get().absolute();
        }
        Optional<String> definition = saved.definition(mention);
        return definition.isPresent() && depth < DEEPEST_NAME
                ? "(" + spelledOut(definition.get(), depth + 1) + ")"
                : mention;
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

    /** A cell for a number or a formula; blank for the empty text. */
    static Entry entry(String formula) {
        return NUMBER.matcher(formula).matches()
                ? Entry.number(Double.valueOf(formula), Style.GENERAL)
                : Entry.formula(formula);
    }

    Optional<Area> area() {
        return calculator.resolve(formula, saved.origin());
    }

    /** A number or cells, and not a formula. */
    boolean isPlain() {
        return NUMBER.matcher(formula).matches() || area().isPresent();
    }

    boolean varies() {
        return areas(formula).stream().anyMatch(calculator::mayVary);
    }

    /** Whether it can stand beside the whole block, as one value or as a range of its shape. */
    boolean suits(Area left) {
        return area().map(right -> right.isCell()
                        || right.width() == left.width()
                        || (right.width() == left.height() && Math.min(left.width(), left.height()) == 1))
                .orElseGet(() -> !pairsOff() || areas(formula).stream().allMatch(Area::isCell));
    }

    boolean isEmptyCell(Value value) {
        return calculator
                .resolve(value.formula(), saved.origin())
                .filter(area -> area.isCell() && showsNothing(calculator.readOrBlank(area.at(0, 0))))
                .isPresent();
    }

    private static boolean showsNothing(Content content) {
        return content instanceof Content.Blank
                || (content instanceof Content.Text text && text.text().isBlank());
    }

    /** NaN unless it is plain. */
    double numberFor(Area left, int position) {
        String own = valueFor(left, position).formula();
        return NUMBER.matcher(own).matches()
                ? Double.parseDouble(own)
                : calculator
                        .resolve(own, saved.origin())
                        .map(area -> number(area.at(0, 0)))
                        .orElse(Double.NaN);
    }

    double number(Address cell) {
        if (calculator.readOrBlank(cell) instanceof Content.Numeric number) {
            return number.value();
        }
        return calculator.book().stored(cell) instanceof Content.Blank
                        && !calculator.book().isFormula(cell)
                ? 0
                : Double.NaN;
    }

    boolean fits(Area left) {
        return !formula.isEmpty()
                && !formula.contains("#REF!")
                && !formula.contains("{")
                && (!pairsOff()
                        || areas(formula).stream().allMatch(area -> area.isCell() || area.size() == left.size()));
    }

    Value valueFor(Area left, int position) {
        String own = pairsOff() ? Mentions.replace(formula, mention -> partnerIn(mention, left, position)) : formula;
        return new Value(own, areas(own).stream().anyMatch(calculator::mayVary));
    }

    /** The cell of a range that pairs with one of the left-hand side. Any other mention stays as it is. */
    private String partnerIn(String mention, Area left, int position) {
        Area area = calculator.resolve(mention, saved.origin()).orElse(null);
        if (area == null || area.size() != left.size()) {
            return mention;
        }
        return area.at(position / area.width(), position % area.width()).absolute();
    }
}
