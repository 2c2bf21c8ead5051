package leeway.anneal.chain;

import java.util.Arrays;
import java.util.List;
import leeway.crisp.Constraint;
import leeway.crisp.Cost;
import leeway.graph.Affine.Terms;
import leeway.graph.Graph;
import leeway.numeric.Miss;

/** Where a Metropolis chain stands. It may break constraints, and a trial move costs only the steps and rows that it reaches. */
public final class Position {
    /** A running sum drifts by about this share between refreshes. */
    private static final double DRIFT = 1e-13;

    private final Network network;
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

    public Position(Network network, double[] start) {
        this.network = network;
        width = network.columns.length;
        nodes = Arrays.copyOf(network.programme.nearest(start), network.readers.length);
        sums = new double[network.rows.length];
        longArguments = new double[network.firstArgument[network.steps.length]];
        arguments = Arrays.stream(network.steps)
                .map(step -> step.constants().clone())
                .toArray(double[][]::new);
        dirty = new long[(network.steps.length + Long.SIZE - 1) / Long.SIZE];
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
        Arrays.setAll(sums, i -> network.outputs.get(i).sum(0, nodes));
        cost = network.outputs.get(sums.length).sum(0, nodes);
        settle();
        keep();
    }

    Network network() {
        return network;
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
        double allowed = network.columns[column].nearest(value);
        double step = allowed - nodes[column];
        if (step != 0) {
            columnLog.set(column, allowed);
            passOn(column, step);
        }
        return step;
    }

    private void passOn(int node, double change) {
        int[] outputs = network.toOutputs.places()[node];
        for (int k = 0; k < outputs.length; k++) {
            double rise = network.toOutputs.weights()[node][k] * change;
            if (outputs[k] == sums.length) {
                cost += rise;
            } else {
                sumLog.set(outputs[k], sums[outputs[k]] + rise);
            }
        }
        int[] places = network.toArguments.places()[node];
        for (int k = 0; k < places.length; k++) {
            argumentLog.set(
                    places[k], longArguments[places[k]] + network.toArguments.weights()[node][k] * change);
        }
        for (int reader : network.readers[node]) {
            dirty[reader / Long.SIZE] |= 1L << reader;
        }
        work += 1 + outputs.length + places.length;
    }

    private double valueOf(int s) {
        Graph.Step step = network.steps[s];
        double[] own = arguments[s];
        for (int k = 0; k < own.length; k++) {
            Terms terms = step.arguments()[k];
            if (terms.slots().length <= Network.SHORT_ARGUMENT) {
                own[k] = terms.sum(step.constants()[k], nodes);
                continue;
            }
            int place = network.firstArgument[s] + k;
            if (Double.isNaN(longArguments[place])) {
                // An error in one term spoils the running sum, and may since have gone.
                argumentLog.set(place, terms.sum(step.constants()[k], nodes));
            }
            own[k] = longArguments[place];
        }
        work += network.stepCosts[s];
        return step.valueOf(own);
    }

    /** Brings the formulas and the followers up to date with the moves. Returns false if a formula has no value. */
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
                    valued &= !Double.isNaN(value) || network.toOutputs.places()[width + s].length == 0;
                }
            }
        }
        for (int k = 0; valued && k < network.followers.length; k++) {
            follow(network.followers[k]);
        }
        return valued;
    }

    private void follow(int follower) {
        double least = network.columns[follower].low();
        int[] touched = network.toOutputs.places()[follower];
        for (int k = 0; k < touched.length && touched[k] < sums.length; k++) {
            double weight = network.toOutputs.weights()[follower][k];
            double limit = weight < 0 ? network.rows[touched[k]].high() : network.rows[touched[k]].low();
            double needed = nodes[follower] + (limit - sums[touched[k]]) / weight;
            least = needed > least ? needed : least;
        }
        move(follower, least);
    }

    double cost() {
        double sum = cost;
        List<Cost.Curve> curves = network.programme.cost().curves();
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
        Constraint limits = network.rows[row];
        double tolerance = Miss.DUST / 100 + DRIFT * Math.abs(sum);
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
