package leeway.anneal.chain;

import java.util.Arrays;
import java.util.List;
import leeway.crisp.Constraint;
import leeway.crisp.Cost;
import leeway.graph.Affine.Terms;
import leeway.graph.Graph;
import leeway.numeric.Residual;

/** Where a Metropolis chain stands. It may break constraints, and a trial move costs only the steps and rows that it reaches. */
public final class SearchState {
    /** A running sum drifts by about this share between refreshes. */
    private static final double DRIFT = 1e-13;

    private final DependencyIndex dependencies;
    private final int width;
    private final double[] nodes;
    private final double[] sums;
    private final double[] longArguments;
    private final double[][] arguments;
    private final long[] dirty;
    private final UndoLog columnLog;
    private final UndoLog stepLog;
    private final UndoLog sumLog;
    private final UndoLog argumentLog;
    private double cost;
    private double keptCost;
    private long work;

    public SearchState(DependencyIndex dependencies, double[] start) {
        this.dependencies = dependencies;
        width = dependencies.columns.length;
        nodes = Arrays.copyOf(dependencies.programme.nearest(start), dependencies.readers.length);
        sums = new double[dependencies.rows.length];
        longArguments = new double[dependencies.firstArgument[dependencies.steps.length]];
        arguments = Arrays.stream(dependencies.steps)
                .map(step -> step.constants().clone())
                .toArray(double[][]::new);
        dirty = new long[(dependencies.steps.length + Long.SIZE - 1) / Long.SIZE];
        columnLog = new UndoLog(nodes);
        stepLog = new UndoLog(nodes);
        sumLog = new UndoLog(sums);
        argumentLog = new UndoLog(longArguments);
        refresh();
    }

    /** Works everything out afresh, which sheds the rounding errors of many small updates. */
    void refresh() {
        Arrays.fill(longArguments, Double.NaN);
        for (int s = 0; s < arguments.length; s++) {
            nodes[width + s] = valueOf(s);
        }
        Arrays.setAll(sums, i -> dependencies.outputs.get(i).sum(0, nodes));
        cost = dependencies.outputs.get(sums.length).sum(0, nodes);
        settle();
        keep();
    }

    DependencyIndex dependencies() {
        return dependencies;
    }

    double at(int column) {
        return nodes[column];
    }

    public double[] point() {
        return Arrays.copyOf(nodes, width);
    }

    UndoLog movedColumns() {
        return columnLog;
    }

    UndoLog touchedRows() {
        return sumLog;
    }

    /** A count of what has been worked out so far, which stands in for time. */
    long work() {
        return work;
    }

    /** Moves a column as near to the value as it may go, and returns how far it went. */
    double move(int column, double value) {
        double allowed = dependencies.columns[column].nearest(value);
        double step = allowed - nodes[column];
        if (step != 0) {
            columnLog.set(column, allowed);
            passOn(column, step);
        }
        return step;
    }

    /** Adds a node's change to every sum that it feeds, and marks the steps that read it as dirty. */
    private void passOn(int node, double change) {
        int[] outputs = dependencies.toOutputs.places()[node];
        for (int k = 0; k < outputs.length; k++) {
            double rise = dependencies.toOutputs.weights()[node][k] * change;
            if (outputs[k] == sums.length) {
                cost += rise;
            } else {
                sumLog.set(outputs[k], sums[outputs[k]] + rise);
            }
        }
        int[] places = dependencies.toArguments.places()[node];
        for (int k = 0; k < places.length; k++) {
            argumentLog.set(
                    places[k],
                    longArguments[places[k]] + dependencies.toArguments.weights()[node][k] * change);
        }
        for (int reader : dependencies.readers[node]) {
            dirty[reader / Long.SIZE] |= 1L << reader;
        }
        work += 1 + outputs.length + places.length;
    }

    private double valueOf(int s) {
        Graph.Step step = dependencies.steps[s];
        double[] own = arguments[s];
        for (int k = 0; k < own.length; k++) {
            Terms terms = step.arguments()[k];
            if (terms.slots().length <= DependencyIndex.SHORT_ARGUMENT) {
                own[k] = terms.sum(step.constants()[k], nodes);
                continue;
            }
            int place = dependencies.firstArgument[s] + k;
            if (Double.isNaN(longArguments[place])) {
                // An error in one term spoils the running sum, and may since have gone.
                argumentLog.set(place, terms.sum(step.constants()[k], nodes));
            }
            own[k] = longArguments[place];
        }
        work += dependencies.stepCosts[s];
        return step.valueOf(own);
    }

    /** Brings the formulas and the auxiliaries up to date with the moves. Returns false if a formula has no value. */
    boolean settle() {
        boolean valued = true;
        for (int word = 0; word < dirty.length; word++) {
            while (dirty[word] != 0) {
                int s = word * Long.SIZE + Long.numberOfTrailingZeros(dirty[word]);
                dirty[word] &= dirty[word] - 1;
                double value = valueOf(s);
                double change = value - nodes[width + s];
                if (change != 0) {
                    stepLog.set(width + s, value);
                    passOn(width + s, change);
                    valued &= !Double.isNaN(value) || dependencies.toOutputs.places()[width + s].length == 0;
                }
            }
        }
        for (int k = 0; valued && k < dependencies.auxiliaries.length; k++) {
            follow(dependencies.auxiliaries[k]);
        }
        return valued;
    }

    /** Lowers an auxiliary column as far as its rows allow. */
    private void follow(int auxiliary) {
        double least = dependencies.columns[auxiliary].low();
        int[] touched = dependencies.toOutputs.places()[auxiliary];
        for (int k = 0; k < touched.length && touched[k] < sums.length; k++) {
            double weight = dependencies.toOutputs.weights()[auxiliary][k];
            double limit = weight < 0 ? dependencies.rows[touched[k]].high() : dependencies.rows[touched[k]].low();
            double needed = nodes[auxiliary] + (limit - sums[touched[k]]) / weight;
            if (needed > least) {
                least = needed;
            }
        }
        move(auxiliary, least);
    }

    double cost() {
        double sum = cost;
        List<Cost.Curve> curves = dependencies.programme.cost().curves();
        for (int k = 0; k < curves.size(); k++) {
            sum += curves.get(k).cost().applyAsDouble(nodes[curves.get(k).column()]);
        }
        return sum;
    }

    /** How far a row lies above its limits, or below them if negative. */
    double excess(int row) {
        return excess(row, sums[row]);
    }

    double excess(int row, double sum) {
        Constraint limits = dependencies.rows[row];
        double tolerance = Residual.DUST / 100 + DRIFT * Math.abs(sum);
        if (sum > limits.high() + tolerance) {
            return sum - limits.high();
        }
        return sum < limits.low() - tolerance ? sum - limits.low() : 0;
    }

    double sum(int row) {
        return sums[row];
    }

    void keep() {
        columnLog.keep();
        stepLog.keep();
        sumLog.keep();
        argumentLog.keep();
        keptCost = cost;
    }

    void undo() {
        columnLog.undo();
        stepLog.undo();
        sumLog.undo();
        argumentLog.undo();
        cost = keptCost;
    }
}
