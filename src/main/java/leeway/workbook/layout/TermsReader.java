package leeway.workbook.layout;

import java.util.List;
import java.util.Optional;
import java.util.function.DoublePredicate;
import java.util.function.Function;
import leeway.edit.Percentages;
import leeway.model.Bound;
import leeway.model.LeftSide;
import leeway.model.Relation;
import leeway.model.Row;
import leeway.model.Shape;
import leeway.sheet.Address;
import leeway.words.Words;
import leeway.workbook.entry.BadCell;
import leeway.workbook.entry.CellReader;
import leeway.workbook.entry.Field;
import leeway.workbook.entry.Quantity;
import org.jspecify.annotations.Nullable;

/** Reads what a row asks of its left-hand side: the columns that a matrix sheet and a sheet of blocks share. */
final class TermsReader {
    private final CellReader cells;
    private final RowFields row;

    TermsReader(CellReader cells, RowFields row) {
        this.cells = cells;
        this.row = row;
    }

    /** Empty if there are errors, which are all noted. {@code relation} is null if it could not be read. */
    Optional<TypedRow> read(LeftSide left, @Nullable Relation relation, boolean boundVaries) {
        int errorsBefore = cells.findings().errorCount();
        BoundReader boundReader = new BoundReader(cells, row, boundVaries);
        Optional<Bound> bound = boundReader.read(relation);
        return row(left, relation, bound.orElse(null), errorsBefore)
                .map(read -> new TypedRow(
                        read,
                        row.line(),
                        TypedRow.Cell.of(row.field(Heading.BOUND), cells),
                        TypedRow.Cell.of(row.field(Heading.DEVIATION), cells),
                        boundReader.percentages(),
                        TypedRow.Keeping.NONE));
    }

    /** An equation whose Bound is what the left-hand side comes to now. {@code cell} is the one that is kept. */
    Optional<TypedRow> readKept(LeftSide left, double now, Address cell) {
        int errorsBefore = cells.findings().errorCount();
        row.field(Heading.BOUND).filter(field -> !cells.isBlank(field.cell())).ifPresent(field -> {
            throw new BadCell(
                    field.retyped(),
                    Words.quoted(row.line())
                            + " keeps what its cells hold now, so it has no Bound. Clear the Bound, or change the Relation to =.");
        });
        if (!Double.isFinite(now)) {
            throw new BadCell(
                    cell,
                    Words.quoted(row.name())
                            + " is an error now, so there is no value to keep. Mend the cell, or leave it out.");
        }
        BoundReader boundReader = new BoundReader(cells, row, false);
        Bound bound = boundReader.readKept(now, cell);
        Percentages percentages = boundReader.percentages();
        TypedRow.Keeping keeping = boundReader.hasDeviation() ? TypedRow.Keeping.NEAR : TypedRow.Keeping.FROZEN;
        TypedRow.Cell deviation = TypedRow.Cell.of(row.field(Heading.DEVIATION), cells);
        return row(left, Relation.EQUAL, bound, errorsBefore)
                .map(read -> new TypedRow(read, row.line(), TypedRow.Cell.NOT_TYPED, deviation, percentages, keeping));
    }

    private Optional<Row> row(LeftSide left, @Nullable Relation relation, @Nullable Bound bound, int errorsBefore) {
        Shape shape = optional(Heading.SHAPE, field -> cells.keyword(field, List.of(Shape.values())))
                .orElse(Shape.LINEAR);
        Optional<Double> threshold = optional(Heading.THRESHOLD, this::threshold);
        Optional<Double> weight = optional(Heading.WEIGHT, this::weight);
        Optional<Integer> priority = optional(Heading.PRIORITY, this::priority);
        // An error that was noted before is not counted again, so a missing Bound is looked for too.
        if (cells.findings().errorCount() > errorsBefore
                || relation == null
                || (bound == null && !relation.isObjective())) {
            return Optional.empty();
        }
        return Optional.of(new Row(
                row.name(),
                left,
                relation,
                bound,
                shape,
                threshold.orElse(null),
                weight.orElse(1.0),
                priority.orElse(null)));
    }

    <T> Optional<T> optional(Heading heading, Function<Field, Optional<T>> reading) {
        return row.field(heading).flatMap(field -> cells.attempt(() -> reading.apply(field), Optional.<T>empty()));
    }

    private Optional<Double> threshold(Field field) {
        cells.refuseDash(field, "the run's threshold");
        return number(
                field,
                "Enter a number from 0 to 1, such as 0.8, or leave it blank.",
                value -> value >= 0 && value <= 1);
    }

    private Optional<Double> weight(Field field) {
        return number(
                field,
                "Enter a number above 0, such as 2 for a row that matters twice as much. A blank is 1.",
                value -> value > 0);
    }

    private Optional<Integer> priority(Field field) {
        return number(
                        field,
                        "Enter a whole number from 1, which comes first. A blank comes last.",
                        value -> value >= 1 && value <= Integer.MAX_VALUE && value == Math.rint(value))
                .map(Double::intValue);
    }

    private Optional<Double> number(Field field, String mend, DoublePredicate allowed) {
        Optional<Double> number = cells.number(field, mend).map(Quantity::value);
        if (number.isPresent() && !allowed.test(number.get())) {
            throw field.bad(Words.exact(number.get()), mend);
        }
        return number;
    }
}
