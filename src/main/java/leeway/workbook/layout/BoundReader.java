package leeway.workbook.layout;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import leeway.edit.Percentages;
import leeway.model.Bound;
import leeway.model.Relation;
import leeway.sheet.Address;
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

    private static final String IS_ZERO =
            " is 0, so a Deviation that is a percentage leaves it hard. For some leeway, give it a Deviation that is a plain number.";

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
        Optional<Notation> bound = Optional.of(Notation.ZERO);
        if (!varies) {
            bound = cells.attempt(() -> bound(relation), Optional.empty());
        }
        Field deviationField = row.field(Heading.DEVIATION).orElse(null);
        Optional<Notation> deviation = Optional.empty();
        if (deviationField != null) {
            deviation = cells.attempt(() -> deviation(deviationField, relation), Optional.empty());
        }
        if (cells.findings().errorCount() > errorsBefore || relation == null) {
            return Optional.empty();
        }
        if (bound.isPresent()) {
            Notation typedBound = bound.get();
            Notation typedDeviation = deviation.orElse(Notation.ZERO);
            return cells.attempt(() -> Optional.of(combined(typedBound, typedDeviation)), Optional.empty());
        }
        if (deviationField != null && deviation.isPresent() && relation.isObjective()) {
            String message = Words.quoted(row.name())
                    + " has a Deviation but no Bound. Enter its goal as the Bound, or clear the Deviation and Leeway derives both.";
            cells.findings().error(deviationField.cell(), message);
        }
        return Optional.empty();
    }

    /** For a {@code keep} line, whose Bound is what a cell holds. */
    Bound readKept(double now, Address cell) {
        Notation deviation = typedDeviation().orElse(Notation.ZERO);
        boolean inPercent = cells.calculator().book().display(cell) == Content.Display.PERCENT;
        double size = inPercent ? 1 : Math.abs(now);
        percentages = percentagesOf(Notation.ZERO, inPercent, deviation, size);
        Quantity below = deviation.numbers().get(0);
        Quantity above = deviation.last();
        if (size == 0 && (isShare(below) || isShare(above))) {
            cells.findings().warn(cell, Words.quoted(row.name()) + IS_ZERO);
        }
        return Bound.of(now, 0)
                .withDeviations(
                        below.value() * (below.percent() ? size : 1), above.value() * (above.percent() ? size : 1));
    }

    /** Of a {@code keep} line. */
    boolean hasDeviation() {
        return typedDeviation().isPresent();
    }

    private Optional<Notation> typedDeviation() {
        return row.field(Heading.DEVIATION).flatMap(field -> deviation(field, Relation.EQUAL));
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
        cells.warnIfRepeatsEmpty(field, "Type the number there.");
        Optional<Notation> bound = cells.notation(
                field,
                "Type a number, and put any leeway in the Deviation column. An = row may have a range, such as 90..110.",
                Set.of(Form.NUMBER, Form.RANGE, Form.PLUS_MINUS, Form.CORNERS));
        if (bound.isEmpty() && needed) {
            return Optional.of(repeatedBlank(field));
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
        Bound hard = withoutDeviation(field, typed);
        Quantity leading =
                typed.form() == Form.RANGE ? typed.last() : typed.numbers().get(0);
        boolean inPercent = !varies && (leading.percent() || cells.showsPercent(field));

        // A Deviation of 5% is five points on a Bound in percent, and otherwise a share of the Bound's middle.
        double size = inPercent ? 1 : Math.abs(hard.low() / 2 + hard.high() / 2);
        percentages = percentagesOf(typed, inPercent, deviation, size);
        double below = amount(deviation.numbers().get(0), size);
        double above = amount(deviation.last(), size);
        if (!Double.isFinite(hard.high() - hard.low() + below + above)) {
            throw field.bad("too large", "Use smaller numbers.");
        }
        return hard.withDeviations(below, above);
    }

    private Bound withoutDeviation(Field field, Notation typed) {
        return switch (typed.form()) {
            case NUMBER -> new Bound(typed.value(0), typed.value(0), 0);
            case RANGE -> new Bound(typed.value(0), typed.value(1), 0);
            default -> Bound.about(Estimates.of(cells, field, typed, 0), 0);
        };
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

    /** A Bound that shows nothing is refused, unless it only repeats another cell. */
    private Notation repeatedBlank(Field field) {
        Address origin = cells.originOf(field.cell());
        if (origin.equals(field.cell())) {
            throw field.bad("blank", "Enter the value at which the row is fully met, even if that is 0.");
        }
        cells.findings()
                .warn(
                        field.cell(),
                        field.role().get() + " repeats " + origin
                                + ", which shows nothing, so it counts as 0. Type the number there.");
        return Notation.ZERO;
    }

    private double amount(Quantity deviation, double size) {
        if (isShare(deviation) && size == 0) {
            refuseOrWarnOfZeroBound();
        }
        return deviation.value() * (deviation.percent() ? size : 1);
    }

    /** One Deviation serves all of a block's members, so there it cannot be mended for just one. */
    private void refuseOrWarnOfZeroBound() {
        Field bound = row.field(Heading.BOUND).orElseThrow();
        boolean moves = cells.calculator().varies(bound.cell());
        boolean isOfBlock = bound.from() != null;
        if (moves || !isOfBlock) {
            throw row.field(Heading.DEVIATION)
                    .orElseThrow()
                    .bad(
                            moves
                                    ? "a percentage of a Bound that depends on the variables"
                                    : "a percentage of a Bound of 0",
                            "Type it as a plain number, in a cell whose format is not Percentage.");
        }
        cells.findings().warn(bound.cell(), bound.role().get() + IS_ZERO);
    }
}
