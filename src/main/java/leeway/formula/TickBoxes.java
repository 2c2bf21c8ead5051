package leeway.formula;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import leeway.formula.syntax.Syntax;
import leeway.formula.value.Scalar;
import leeway.formula.value.Unsupported;
import leeway.sheet.Address;
import leeway.sheet.Book;
import leeway.sheet.CellFormula;
import leeway.sheet.Content;
import leeway.sheet.Findings;

/** Variables that hold TRUE or FALSE. A plan gives them 1 or 0, and to Excel 1 is not equal to TRUE. */
public final class TickBoxes {
    /** These may compare any of their arguments with another. */
    private static final Pattern COMPARES = Pattern.compile("=|<>|SWITCH|(SUM|COUNT|AVERAGE|MAX|MIN)IFS?");

    /** These look for their first argument in their second. */
    private static final Pattern SEARCHES = Pattern.compile("X?MATCH|[HVX]?LOOKUP");

    private final Calculator withTicks;
    private final Calculator withNumbers;

    private TickBoxes(Calculator plain, List<Address> boxes) {
        withTicks = filled(plain, boxes, new Content.Logical(true));
        withNumbers = filled(plain, boxes, Content.of(1));
    }

    /** The model's formulas that compare a tick box with TRUE or FALSE. */
    public static List<Address> comparisons(Calculator plain, List<Address> boxes) {
        TickBoxes tickBoxes = new TickBoxes(plain, boxes);
        return Dependents.of(plain, boxes).stream()
                .filter(plain.log()::isUsed)
                .filter(tickBoxes::hasComparison)
                .toList();
    }

    private static Calculator filled(Calculator plain, List<Address> boxes, Content content) {
        Map<Address, Content> values = new HashMap<>();
        boxes.forEach(box -> values.put(box, content));
        return plain.afresh(plain.changes().with(values), new Findings());
    }

    private boolean hasComparison(Address cell) {
        Book book = withTicks.book();
        CellFormula formula = Objects.requireNonNull(book.formula(cell));
        Place place = Place.of(book, cell, formula);
        try {
            for (Syntax node :
                    withTicks.context().saved().formulas().tree(formula).nodes()) {
                List<Syntax> compared = comparedBy(node);
                if (compared.stream().anyMatch(one -> isTruth(one, place))
                        && compared.stream().anyMatch(one -> holdsTickBox(one, place))) {
                    return true;
                }
            }
            return false;
        } catch (Unsupported unreadable) {
            // Such a formula has been refused already.
            return false;
        }
    }

    private static List<Syntax> comparedBy(Syntax node) {
        if (!(node instanceof Syntax.Call call)) {
            return List.of();
        } else if (SEARCHES.matcher(call.name()).matches()) {
            return call.arguments().stream().limit(2).toList();
        }
        return COMPARES.matcher(call.name()).matches() ? call.arguments() : List.of();
    }

    /** Whether it is TRUE or FALSE whatever a plan types into the boxes, or a criterion that asks for one. */
    private boolean isTruth(Syntax operand, Place place) {
        Syntax bare = operand.bare();
        if (bare instanceof Syntax.Constant constant && constant.value() instanceof Scalar value) {
            Content content = value.shown(Content.Display.PLAIN);
            return content instanceof Content.Logical || content.asName().matches("(?i)(=|<>)?(true|false)");
        } else if (bare instanceof Syntax.Call call && call.name().matches("TRUE|FALSE")) {
            return true;
        }
        return cellsOf(bare, place).anyMatch(cell -> withNumbers.readOrBlank(cell) instanceof Content.Logical);
    }

    /** A cell that merely repeats a tick box counts too. */
    private boolean holdsTickBox(Syntax operand, Place place) {
        return cellsOf(operand, place)
                .anyMatch(cell -> withTicks.readOrBlank(cell) instanceof Content.Logical
                        && withNumbers.readOrBlank(cell) instanceof Content.Numeric);
    }

    private Stream<Address> cellsOf(Syntax operand, Place place) {
        return withTicks.evaluated(() -> Optional.of(operand), place).stream().flatMap(withTicks.book()::cellsIn);
    }
}
