package leeway.workbook.read;

import java.util.Optional;
import java.util.Set;
import leeway.model.Bound;
import leeway.model.Relation;
import leeway.words.Words;
import leeway.workbook.cells.Content;
import leeway.workbook.read.Layout.Label;
import leeway.workbook.read.Notation.Form;
import org.jspecify.annotations.Nullable;

/** Reads the Bound and the Deviation of one row, which only make sense together. */
final class BoundReader {
    private static final String DEVIATIONS =
            "Enter a positive number or a percentage, or leave it blank for a hard constraint.";

    private final Layout layout;
    private final CellReader cells;
    private final Label row;

    BoundReader(Layout layout, CellReader cells, Label row) {
        this.layout = layout;
        this.cells = cells;
        this.row = row;
    }

    /** Empty if there is none, or there are errors. {@code relation} is null if it could not be read. */
    Optional<Bound> read(@Nullable Relation relation) {
        int errorsBefore = cells.findings().errorCount();
        Optional<Notation> bound = cells.attempt(() -> bound(relation), Optional.empty());
        Optional<Field> deviationField = layout.field(row, Heading.DEVIATION);
        Optional<Quantity> deviation = cells.attempt(() -> deviationField.flatMap(this::deviation), Optional.empty());
        if (cells.findings().errorCount() > errorsBefore || relation == null) {
            return Optional.empty();
        } else if (bound.isEmpty()) {
            deviation.ifPresent(
                    found -> cells.findings()
                            .error(
                                    deviationField.orElseThrow().cell(),
                                    Words.quoted(row.name())
                                            + " has a Deviation but no Bound. Enter its goal as the Bound, or clear the Deviation and Leeway derives both."));
            return Optional.empty();
        }
        return cells.attempt(
                () -> Optional.of(combined(bound.get(), deviation.orElse(new Quantity(0, false)))), Optional.empty());
    }

    private Optional<Notation> bound(@Nullable Relation relation) {
        boolean needed = relation != null && !relation.isObjective();
        Field field = layout.field(row, Heading.BOUND).orElse(null);
        if (field == null) {
            if (needed) {
                throw new BadCell(
                        layout.header()
                                .at(layout.header().row(), layout.header().second()),
                        "there is no Bound column, and a constraint needs one. Add it to the right of Relation.");
            }
            return Optional.empty();
        } else if (!needed) {
            cells.refuseDash(field, "a derived goal");
        }
        Optional<Notation> bound = cells.notation(
                field,
                "Type a number, and put any leeway in the Deviation column. An = row may have a range, such as 90..110.",
                Set.of(Form.NUMBER, Form.RANGE));
        if (bound.isEmpty() && needed) {
            throw field.bad("blank", "Enter the value at which the row is fully met, even if that is 0.");
        } else if (bound.isPresent() && bound.get().form() == Form.RANGE) {
            String shown = cells.content(field.cell()).describe();
            if (relation != null && relation != Relation.EQUAL) {
                throw field.bad(shown, "Only an = row can have a range. Type one number, or change the Relation to =.");
            } else if (bound.get().value(0) > bound.get().value(1)) {
                throw field.bad(shown, "Put the lower end first, as in 90..110.");
            } else if (bound.get().numbers().get(0).percent()
                            != bound.get().numbers().get(1).percent()
                    && bound.get().value(0) != 0) {
                throw field.bad(shown, "Give both ends a percent sign, or neither.");
            }
        }
        return bound;
    }

    /** Empty for a hard row. */
    private Optional<Quantity> deviation(Field field) {
        Optional<Quantity> deviation = cells.notation(field, DEVIATIONS, Set.of(Form.NUMBER, Form.SPREAD))
                .map(found -> found.numbers().get(0));
        if (deviation.isPresent() && deviation.get().value() < 0) {
            throw field.bad(cells.content(field.cell()).describe(), DEVIATIONS);
        }
        return deviation.filter(found -> found.value() > 0);
    }

    private Bound combined(Notation bound, Quantity deviation) {
        Field field = layout.field(row, Heading.BOUND).orElseThrow();
        Quantity high = bound.numbers().get(bound.numbers().size() - 1);
        double low = bound.value(0);
        // A scenario may put a plain 0.85 into a cell that shows percentages.
        boolean inPercent = high.percent()
                || (cells.calculator().book().display(field.cell()) == Content.Display.PERCENT
                        && cells.content(field.cell()) instanceof Content.Numeric);
        double size = deviation.percent() && !inPercent ? Math.abs(low / 2 + high.value() / 2) : 1;
        if (size == 0) {
            throw layout.field(row, Heading.DEVIATION)
                    .orElseThrow()
                    .bad(
                            "a percentage of a Bound of 0",
                            "Type it as a plain number, in a cell whose format is not Percentage.");
        } else if (!Double.isFinite(high.value() - low + deviation.value() * size)) {
            throw field.bad("too large", "Use smaller numbers.");
        }
        return new Bound(low, high.value(), deviation.value() * size);
    }
}
