package leeway.formula.value;

import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;

/** A range or an array. */
public sealed interface Table extends Value permits Range, Matrix, Picked {
    int height();

    int width();

    Scalar at(int row, int column);

    /** The rows after these repeat the last of them, so a whole column costs only its filled part. */
    int distinctRows();

    Table part(int row, int column, int rows, int columns);

    /** A single value counts as a table of one. */
    static Table of(Value value) {
        if (value instanceof Table table) {
            return table;
        } else if (value instanceof Scalar scalar) {
            return new Matrix(1, 1, new Scalar[] {scalar});
        }
        throw Scalar.ErrorCode.VALUE.raised();
    }

    default boolean isSingle() {
        return height() == 1 && width() == 1;
    }

    default boolean isVector() {
        return height() == 1 || width() == 1;
    }

    default boolean hasShapeOf(Table other) {
        return height() == other.height() && width() == other.width();
    }

    default int size() {
        return Matrix.checkedSize(height(), width());
    }

    default int distinctSize() {
        return Matrix.checkedSize(distinctRows(), width());
    }

    /** Counting row by row. */
    default Scalar at(int position) {
        return at(position / width(), position % width());
    }

    default Table row(int row) {
        return part(row, 0, 1, width());
    }

    default Table column(int column) {
        return part(0, column, height(), 1);
    }

    /** Row by row. */
    default List<Scalar> values() {
        return IntStream.range(0, size()).mapToObj(this::at).toList();
    }

    /** Row by row, but without a repeated end that is all blanks. */
    default List<Scalar> filledValues() {
        int last = distinctRows() - 1;
        boolean endsBlank = IntStream.range(0, width()).allMatch(column -> at(last, column) == Scalar.Empty.BLANK);
        return IntStream.range(0, endsBlank ? distinctSize() : size())
                .mapToObj(this::at)
                .toList();
    }

    /** As an array formula reads it: a single row or column is repeated as far as it is needed. */
    default Scalar stretched(int row, int column) {
        int r = height() == 1 ? 0 : row;
        int c = width() == 1 ? 0 : column;
        return r < height() && c < width() ? at(r, c) : Scalar.ErrorCode.NOT_AVAILABLE;
    }

    default Matrix transposed() {
        return Matrix.of(width(), height(), (row, column) -> at(column, row));
    }

    default Matrix map(UnaryOperator<Scalar> change) {
        return Matrix.of(height(), width(), distinctRows(), (row, column) -> change.apply(at(row, column)));
    }
}
