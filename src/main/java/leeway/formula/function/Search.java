package leeway.formula.function;

import java.util.ArrayList;
import java.util.List;
import java.util.TreeSet;
import leeway.formula.call.Arguments;
import leeway.formula.call.BlackBox;
import leeway.formula.value.Algebra;
import leeway.formula.value.Coercion;
import leeway.formula.value.Scalar;
import leeway.formula.value.Scalar.ErrorCode;
import leeway.formula.value.Table;
import leeway.graph.Affine;
import leeway.graph.Meaning;
import leeway.graph.Operations;
import leeway.runtime.Caps;

/**
 * Finds a value in a row or a column.
 *
 * @param halving whether the values are taken to be sorted
 * @param acrossKinds whether numbers rank below text, and text below logical values, as in XLOOKUP and XMATCH. The older
 *     functions pass over values of another kind
 */
record Search(Match match, Order order, boolean halving, boolean acrossKinds) {
    static final Search FIRST_EQUAL = new Search(Match.WILDCARDS, Order.RISING, false, false);
    static final Search SORTED = new Search(Match.OR_SMALLER, Order.RISING, true, false);

    /** What will do if the very value is not there. */
    enum Match {
        OR_SMALLER,
        EXACT,
        OR_LARGER,
        WILDCARDS
    }

    /** How the values are sorted or, if they are not, the way to go through them. */
    enum Order {
        RISING,
        FALLING
    }

    /** The position, counting from 1; 0 if there is none. An error is thrown, or is NaN if it varies. */
    Affine position(Arguments in, Scalar wanted, Table vector) {
        if (wanted instanceof Scalar.Choice && !BlackBox.varies(in.with(List.of(vector)))) {
            return in.algebra().number(in.algebra().map(wanted, option -> Scalar.of(position(in, option, vector))));
        }
        if (isAmongVaryingNumbers(in, wanted, vector)) {
            return firstEqual(in.algebra(), in.algebra().number(wanted), vector);
        }
        return in.algebra()
                .number(BlackBox.number(
                        in.with(List.of(wanted, vector)),
                        meaning(in, wanted, vector),
                        fixed -> Scalar.of(1 + find(Coercion.checked(fixed.scalar(0)), fixed.table(1)))));
    }

    private boolean isAmongVaryingNumbers(Arguments in, Scalar wanted, Table vector) {
        return in.site().compiling()
                && !halving
                && (match == Match.EXACT || match == Match.WILDCARDS)
                && wanted.isNumber()
                && vector.isVector()
                && vector.size() <= Caps.KEYS_TESTED_APART
                && vector.values().stream().allMatch(key -> key.isFixed() || key.isNumber())
                && !vector.values().stream().allMatch(Scalar::isFixed);
    }

    /** With a test for each key, a move costs only the keys that it changes. */
    private Affine firstEqual(Algebra algebra, Affine wanted, Table vector) {
        List<Affine> pairs = new ArrayList<>();
        for (int k = 0; k < vector.size(); k++) {
            if (vector.at(k).isNumber()) {
                pairs.add(Criterion.same(algebra.number(vector.at(k)), wanted, algebra));
                pairs.add(Affine.of(k + 1));
            }
        }
        Affine errorOfWanted = algebra.graph().product(wanted, Affine.of(0));
        return algebra.graph()
                .apply(new Operations.ExtremeOfPassing(order == Order.FALLING), pairs)
                .plus(errorOfWanted);
    }

    /** Among fixed keys, sorted or not, the position can change only at a key. */
    private static Meaning meaning(Arguments in, Scalar wanted, Table keys) {
        if (wanted.isFixed() || !wanted.isNumber() || BlackBox.varies(in.with(List.of(keys)))) {
            return Meaning.Plain.UNKNOWN;
        }
        TreeSet<Double> edges = new TreeSet<>(List.of(0.0));
        for (int k = 0; k < keys.distinctSize(); k++) {
            if (keys.at(k) instanceof Scalar.Numeric key) {
                edges.add(key.value() + 0.0);
            }
        }
        return new Meaning.Steps(edges.stream().mapToDouble(edge -> edge).toArray());
    }

    private int find(Scalar wanted, Table vector) {
        Arguments.require(vector.isVector(), ErrorCode.NOT_AVAILABLE);
        if (!halving) {
            return oneByOne(wanted, vector);
        }
        return byHalving(wanted instanceof Scalar.Empty ? Scalar.of(0) : wanted, vector);
    }

    private boolean isComparable(Scalar value, Scalar wanted) {
        if (value instanceof Scalar.Empty || value instanceof ErrorCode || wanted instanceof Scalar.Empty) {
            return false;
        }
        return acrossKinds || value.getClass() == wanted.getClass();
    }

    private int oneByOne(Scalar wanted, Table vector) {
        int size = vector.distinctSize();
        int best = -1;
        int side = switch (match) {
            case OR_SMALLER -> -1;
            case OR_LARGER -> 1;
            case EXACT, WILDCARDS -> 0;
        };
        for (int step = 0; step < size; step++) {
            int k = order == Order.RISING ? step : size - 1 - step;
            Scalar value = vector.at(k);
            if (!isComparable(value, wanted)) {
                continue;
            }
            if ((match == Match.WILDCARDS && wanted instanceof Scalar.Text text)
                    ? new Wildcards(text.text()).matches(Coercion.text(value))
                    : Coercion.equal(value, wanted)) {
                return k;
            } else if (side != 0
                    && side * Coercion.compare(value, wanted) > 0
                    && (best < 0 || side * Coercion.compare(value, vector.at(best)) < 0)) {
                best = k;
            }
        }
        return best;
    }

    /** Excel's own halving, which passes over values that it cannot compare, so that unsorted data gives what Excel gives. */
    private int byHalving(Scalar wanted, Table vector) {
        int sign = order == Order.RISING ? 1 : -1;
        int before = -1;
        int after = -1;
        int low = 0;
        int high = vector.distinctSize()
                - (vector.distinctRows() < vector.height()
                                && !isComparable(vector.at(vector.distinctSize() - 1), wanted)
                        ? 2
                        : 1);
        while (low <= high) {
            int middle = (low + high) / 2;
            int probe = middle;
            while (probe <= high && !isComparable(vector.at(probe), wanted)) {
                probe++;
            }
            int comparison = probe > high ? 1 : sign * Coercion.compare(vector.at(probe), wanted);
            if (comparison == 0) {
                return endOfRun(wanted, vector, probe, high);
            } else if (comparison < 0) {
                before = probe;
                low = probe + 1;
            } else {
                if (probe <= high) {
                    after = probe;
                }
                high = middle - 1;
            }
        }
        if (match == Match.EXACT) {
            return -1;
        }
        return (match == Match.OR_SMALLER) == (order == Order.RISING) ? before : after;
    }

    private int endOfRun(Scalar wanted, Table vector, int from, int high) {
        int last = from;
        while (last < high
                && isComparable(vector.at(last + 1), wanted)
                && Coercion.equal(vector.at(last + 1), wanted)) {
            last++;
        }
        return last;
    }
}
