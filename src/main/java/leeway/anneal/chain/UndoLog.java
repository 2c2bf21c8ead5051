package leeway.anneal.chain;

/** The entries of an array that a trial move has touched, with the values that they had before. */
final class UndoLog {
    private final double[] values;
    private final double[] before;
    private final boolean[] touched;
    private final int[] order;
    private int size;

    UndoLog(double[] values) {
        this.values = values;
        before = new double[values.length];
        touched = new boolean[values.length];
        order = new int[values.length];
    }

    void set(int index, double value) {
        if (!touched[index]) {
            touched[index] = true;
            before[index] = values[index];
            order[size++] = index;
        }
        values[index] = value;
    }

    int size() {
        return size;
    }

    int entry(int position) {
        return order[position];
    }

    boolean isTouched(int index) {
        return touched[index];
    }

    double before(int index) {
        return before[index];
    }

    void keep() {
        while (size > 0) {
            touched[order[--size]] = false;
        }
    }

    void undo() {
        for (int k = 0; k < size; k++) {
            values[order[k]] = before[order[k]];
        }
        keep();
    }
}
