package leeway.formula.value;

import java.util.List;
import leeway.words.Words;

/** An array. {@code cells} holds its distinct rows, one after another. */
public record Matrix(int height, int width, Scalar[] cells) implements Table {
    private static final long LARGEST = 25_000_000;

    /** The value at each place. */
    @FunctionalInterface
    public interface Filler {
        Scalar at(int row, int column);
    }

    public static Matrix of(int height, int width, Filler filler) {
        return of(height, width, height, filler);
    }

    public static Matrix of(int height, int width, int distinctRows, Filler filler) {
        if (height < 1 || width < 1) {
            throw Scalar.ErrorCode.CALC.raised();
        }
        Scalar[] cells = new Scalar[checkedSize(distinctRows, width)];
        for (int k = 0; k < cells.length; k++) {
            cells[k] = filler.at(k / width, k % width);
        }
        return new Matrix(height, width, cells);
    }

    public static Matrix column(List<Scalar> values) {
        return of(values.size(), 1, (row, column) -> values.get(row));
    }

    static int checkedSize(int height, int width) {
        if ((long) height * width > LARGEST) {
            throw new Unsupported("it needs an array of more than " + Words.count(LARGEST, "value"));
        }
        return height * width;
    }

    @Override
    public Scalar at(int row, int column) {
        return cells[Math.min(row, distinctRows() - 1) * width + column];
    }

    @Override
    public int distinctRows() {
        return cells.length / width;
    }

    @Override
    public Table part(int row, int column, int rows, int columns) {
        return of(rows, columns, Math.max(1, Math.min(rows, distinctRows() - row)), (r, c) -> at(row + r, column + c));
    }
}
