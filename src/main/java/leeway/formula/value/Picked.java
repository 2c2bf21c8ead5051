package leeway.formula.value;

/** A cell that the plan picks. Functions read it as they read a reference, but it has no address. */
public record Picked(Scalar value) implements Table {
    @Override
    public int height() {
        return 1;
    }

    @Override
    public int width() {
        return 1;
    }

    @Override
    public Scalar at(int row, int column) {
        return value;
    }

    @Override
    public int distinctRows() {
        return 1;
    }

    @Override
    public Table part(int row, int column, int rows, int columns) {
        return this;
    }
}
