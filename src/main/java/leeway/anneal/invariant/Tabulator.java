package leeway.anneal.invariant;

import java.nio.DoubleBuffer;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import leeway.crisp.Column;
import leeway.graph.Affine.Terms;
import leeway.graph.Graph;
import leeway.runtime.Caps;
import org.jspecify.annotations.Nullable;

/** Finds the steps that depend on one whole-number column alone, and works each out for all of that column's values. */
final class Tabulator {
    /** Equal tables of one column are equal records. */
    record ColumnTable(int column, double lowest, double[] values) {
        Invariant node() {
            return new Tabulated(column, lowest, values);
        }
    }

    private final List<Column> columns;
    private final Map<Integer, ColumnTable> bySlot = new HashMap<>();

    /** A column of formulas gives one table many times over. */
    private final Map<DoubleBuffer, double[]> distinct = new HashMap<>();

    private double workLeft = Caps.TABULATING_WORK;

    Tabulator(List<Column> columns) {
        this.columns = columns;
    }

    /** Returns whether the step now has a table. */
    boolean add(Graph.Step step) {
        int column = onlyColumnOf(step);
        double work = column < 0
                ? Double.POSITIVE_INFINITY
                : valueCount(column) * (step.operation().cost() + termsOf(step));
        if (work > workLeft) {
            return false;
        }
        workLeft -= work;
        double[][] arguments = new double[step.arguments().length][];
        Arrays.setAll(arguments, k -> sums(step.constants()[k], step.arguments()[k], column));
        double[] values = new double[(int) valueCount(column)];
        double[] given = new double[arguments.length];
        for (int place = 0; place < values.length; place++) {
            for (int k = 0; k < given.length; k++) {
                given[k] = arguments[k][place];
            }
            values[place] = step.valueOf(given);
        }
        bySlot.put(
                step.slot(),
                new ColumnTable(
                        column,
                        columns.get(column).low(),
                        distinct.computeIfAbsent(DoubleBuffer.wrap(values), DoubleBuffer::array)));
        return true;
    }

    @Nullable
    ColumnTable tableOf(int slot) {
        return bySlot.get(slot);
    }

    private static int termsOf(Graph.Step step) {
        return Arrays.stream(step.arguments())
                .mapToInt(terms -> 1 + terms.slots().length)
                .sum();
    }

    private double valueCount(int column) {
        return columns.get(column).high() - columns.get(column).low() + 1;
    }

    /** −1 if there is none, or it has too many values. */
    private int onlyColumnOf(Graph.Step step) {
        int only = -1;
        for (Terms argument : step.arguments()) {
            for (int slot : argument.slots()) {
                int column = columnOf(slot);
                if (column < 0 || (only >= 0 && column != only)) {
                    return -1;
                }
                only = column;
            }
        }
        return only;
    }

    private int columnOf(int slot) {
        if (slot >= columns.size()) {
            ColumnTable table = bySlot.get(slot);
            return table == null ? -1 : table.column();
        }
        Column column = columns.get(slot);
        boolean hasWholeLimits = column.low() == Math.rint(column.low()) && column.high() == Math.rint(column.high());
        return column.whole() && hasWholeLimits && valueCount(slot) <= Caps.VALUES_IN_A_TABLE ? slot : -1;
    }

    private double[] sums(double constant, Terms terms, int column) {
        double[] sums = new double[(int) valueCount(column)];
        Arrays.fill(sums, constant);
        double lowest = columns.get(column).low();
        for (int k = 0; k < terms.slots().length; k++) {
            ColumnTable table = bySlot.get(terms.slots()[k]);
            for (int place = 0; place < sums.length; place++) {
                sums[place] += terms.weights()[k] * (table == null ? lowest + place : table.values()[place]);
            }
        }
        return sums;
    }
}
