package leeway.edit;

import java.util.List;

/** One cell that holds a Bound or a Deviation. The members of a block may share it.
 * It is a key in maps, and equals only itself: a record would compare thousands of rows each time.
 */
public final class Input {
    public enum Kind {
        BOUND,
        DEVIATION
    }

    /** What changes when the cell is retyped. */
    public enum Reach {
        /** Its own rows, and nothing else. */
        OWN_ROWS,
        /** Its own rows, which are hard only while it is 0. Retyping leaves out the leeway that they would gain. */
        SOFTENS_OWN_ROWS,
        /** Other parts of the model read it too. */
        LINKED,
        /** No number can be typed in its place, as in a Bound that depends on the variables. */
        NOT_TYPED
    }

    private final Kind kind;
    private final List<String> names;
    private final List<Integer> rows;
    private final Reach reach;

    /** {@code name} is that of its row, or of the block whose members share it. */
    public Input(Kind kind, String name, List<Integer> rows, Reach reach) {
        this(kind, List.of(name), rows, reach);
    }

    /** For a cell that several lines repeat, with a name for each. */
    public Input(Kind kind, List<String> names, List<Integer> rows, Reach reach) {
        this.kind = kind;
        this.names = List.copyOf(names);
        this.rows = List.copyOf(rows);
        this.reach = reach;
    }

    public Kind kind() {
        return kind;
    }

    public String name() {
        return names.get(0);
    }

    public List<String> names() {
        return names;
    }

    public List<Integer> rows() {
        return rows;
    }

    public int firstRow() {
        return rows.get(0);
    }

    /** Whether it can be said exactly what a new number would bring. */
    public boolean canBePriced() {
        return reach == Reach.OWN_ROWS || reach == Reach.LINKED;
    }

    public Reach reach() {
        return reach;
    }
}
