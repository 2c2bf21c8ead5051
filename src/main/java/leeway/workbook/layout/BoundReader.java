package leeway.workbook.layout;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import leeway.edit.Percentages;
import leeway.model.Bound;
import leeway.model.Coefficient;
import leeway.model.Relation;
import leeway.sheet.Content;
import leeway.words.Words;
import leeway.workbook.entry.BadCell;
import leeway.workbook.entry.CellReader;
import leeway.workbook.entry.Estimates;
import leeway.workbook.entry.Field;
import leeway.workbook.entry.Notation;
import leeway.workbook.entry.Notation.Form;
import leeway.workbook.entry.Quantity;
import org.jspecify.annotations.Nullable;

/** Reads the Bound and the Deviation of one row, which only make sense together. */
final class BoundReader {
    private static final String DEVIATIONS =
            "Enter a positive number or a percentage, or leave it blank for a hard constraint. "
                    + "On an = row, 5; 20 allows 5 below and 20 above.";

    private final CellReader cells;
    private final RowFields row;
    private final boolean varies;
    private Percentages percentages = Percentages.NONE;

    /** A Bound that {@code varies} is part of the left-hand side, and leaves 0 here. */
    BoundReader(CellReader cells, RowFields row, boolean varies) {
        this.cells = cells;
        this.row = row;
        this.varies = varies;
    }

    /** Empty if there is none, or there are errors. {@code relation} is null if it could not be read. */
    Optional<Bound> read(@Nullable Relation relation) {
        int errorsBefore = cells.findings().errorCount();
        Optional<Notation> bound =
                varies ? Optional.of(Notation.ZERO) : cells.attempt(() -> bound(relation), Optional.empty());
        Optional<Field> deviationField = row.field(Heading.DEVIATION);
        Optional<Notation> deviation =
                cells.attempt(() -> deviationField.flatMap(field -> deviation(field, relation)), Optional.empty());
        if (cells.findings().errorCount() > errorsBefore || relation == null) {
            return Optional.empty();
        } else if (bound.isEmpty()) {
            deviation
                    .filter(found -> relation.isObjective())
                    .ifPresent(
                            found -> cells.findings()
                                    .error(
                                            deviationField.orElseThrow().cell(),
                                            Words.quoted(row.name())
                                                    + " has a Deviation but no Bound. Enter its goal as the Bound, or clear the Deviation and Leeway derives both."));
            return Optional.empty();
        }
        return cells.attempt(
                () -> Optional.of(combined(bound.get(), deviation.orElse(Notation.ZERO))), Optional.empty());
    }

    /** Those of the Bound that was read. */
    Percentages percentages() {
        return percentages;
    }

    private Optional<Notation> bound(@Nullable Relation relation) {
        boolean needed = relation != null && !relation.isObjective();
        Field field = row.field(Heading.BOUND).orElse(null);
        if (field == null) {
            if (needed) {
                throw new BadCell(
                        row.header(),
                        "there is no Bound column, and a constraint needs one. Add it to the right of Relation.");
            }
            return Optional.empty();
        } else if (!needed) {
            cells.refuseDash(field, "a derived goal");
        }
        Optional<Notation> bound = cells.notation(
                field,
                "Type a number, and put any leeway in the Deviation column. An = row may have a range, such as 90..110.",
                Set.of(Form.NUMBER, Form.RANGE, Form.PLUS_MINUS, Form.CORNERS));
        if (bound.isEmpty() && needed) {
            throw field.bad("blank", "Enter the value at which the row is fully met, even if that is 0.");
        } else if (bound.isPresent() && bound.get().form() == Form.RANGE) {
            checkRange(field, bound.get(), relation);
        }
        return bound;
    }

    private void checkRange(Field field, Notation range, @Nullable Relation relation) {
        String shown = cells.content(field.cell()).describe();
        if (relation != null && relation != Relation.EQUAL) {
            throw field.bad(shown, "Only an = row can have a range. Type one number, or change the Relation to =.");
        } else if (range.value(0) > range.value(1)) {
            throw field.bad(shown, "Put the lower end first, as in 90..110.");
        } else if (range.numbers().get(0).percent() != range.last().percent() && range.value(0) != 0) {
            throw field.bad(shown, "Give both ends a percent sign, or neither.");
        }
    }

    /** One number, or one for each side. Empty for a hard row. */
    private Optional<Notation> deviation(Field field, @Nullable Relation relation) {
        Optional<Notation> typed = cells.notation(field, DEVIATIONS, Set.of(Form.NUMBER, Form.SPREAD, Form.CORNERS));
        List<Quantity> sides = typed.map(Notation::numbers).orElse(List.of());
        if (sides.size() > 2 || sides.stream().anyMatch(side -> side.value() < 0)) {
            throw field.bad(cells.content(field.cell()).describe(), DEVIATIONS);
        } else if (sides.size() == 2 && relation != null && relation != Relation.EQUAL) {
            throw field.bad(
                    cells.content(field.cell()).describe(),
                    "Only an = row has a Deviation on each side. Type one number.");
        }
        if (sides.stream().noneMatch(side -> side.value() > 0)) {
            return Optional.empty();
        }
        return cells.showsPercent(field)
                ? Optional.of(Notation.of(new Quantity(sides.get(0).value(), true)))
                : typed;
    }

    private Bound combined(Notation typed, Notation deviation) {
        Field field = row.field(Heading.BOUND).orElseThrow();
        boolean range = typed.form() == Form.RANGE;
        Coefficient estimate = range || typed.form() == Form.NUMBER ? null : Estimates.of(cells, field, typed, 0);
        double low = estimate == null ? typed.value(0) : estimate.centre();
        double high = range ? typed.value(1) : low;
        boolean inPercent =
                !varies && ((range ? typed.last() : typed.numbers().get(0)).percent() || cells.showsPercent(field));

        double size = inPercent ? 1 : Math.abs(low / 2 + high / 2);
        percentages = percentagesOf(typed, inPercent, deviation, size);
        double below = amount(deviation.numbers().get(0), size);
        double above = amount(deviation.last(), size);
        if (!Double.isFinite(high - low + below + above)) {
            throw field.bad("too large", "Use smaller numbers.");
        }
        return (estimate == null ? new Bound(low, high, 0) : Bound.about(estimate, 0)).withDeviations(below, above);
    }

    private Percentages percentagesOf(Notation bound, boolean boundInPercent, Notation deviation, double size) {
        boolean awaitsPercent = deviation.equals(Notation.ZERO)
                && size > 0
                && row.field(Heading.DEVIATION).filter(this::takesPercent).isPresent();
        boolean spread = bound.form() == Form.PLUS_MINUS && bound.last().percent() && bound.value(0) != 0;
        return new Percentages(
                boundInPercent,
                spread,
                awaitsPercent || isShare(deviation.numbers().get(0)),
                awaitsPercent || isShare(deviation.last()));
    }

    private boolean takesPercent(Field field) {
        return cells.calculator().book().display(field.retyped()) == Content.Display.PERCENT;
    }

    private static boolean isShare(Quantity deviation) {
        return deviation.percent() && deviation.value() > 0;
    }

    private double amount(Quantity deviation, double size) {
        if (isShare(deviation) && size == 0) {
            throw row.field(Heading.DEVIATION)
                    .orElseThrow()
                    .bad(
                            varies
                                    ? "a percentage of a Bound that is blank or depends on the variables"
                                    : "a percentage of a Bound of 0",
                            "Type it as a plain number, in a cell whose format is not Percentage.");
        }
        return deviation.value() * (deviation.percent() ? size : 1);
    }
}
