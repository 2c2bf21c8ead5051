package leeway.chance;

import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import leeway.chance.Sums.Sum;
import leeway.graph.Affine;
import leeway.graph.Affine.Terms;
import leeway.graph.Circuit;
import leeway.graph.Graph;
import leeway.model.Variable;

/** Works out one plan's rows in one trial after another. The plan is folded in first, so a trial costs only what the numbers reach. */
final class TrialCalculator {
    /** A trial adds a row's terms up in another order, and less exactly, than the recheck of a plan does. */
    private static final double TOLERANCES = 8;

    /** One of the model's sides, with all that a trial asks of it at hand. */
    private record Limit(int row, int sign, double bound, double tolerance) {}

    /** A number that the plan makes use of. */
    record Input(int position, DrawnNumber number, Draws.Stream stream) {}

    private final Graph graph;
    private final Circuit circuit;
    private final Sums rows;
    private final Sums deviations;
    private final int[] rowPositions;
    private final Limit[] limits;
    private final Input[] inputs;
    private final double[] percentiles;
    private final double[][] arguments;
    private final double[] nodes;

    /** By position in the model. Those that no number reaches stay 0. */
    private final double[] values;

    private double[] deviationValues = {};
    private boolean hasError;

    TrialCalculator(DrawnModel model, double[] plan, Draws draws) {

        int count = model.numbers().size();
        graph = new Graph(Collections.nCopies(count, Variable.continuous("drawn")));
        circuit = new Circuit(count);
        DrawnModel.View view = model.new View(graph, j -> Affine.of(plan[j]), graph::variable);
        rows = new Sums(
                model.reachedRows().stream().map(i -> sumOf(view.valueOf(i))).toList());
        deviations = new Sums(model.sides().stream()
                .map(side -> sumOf(view.deviationOf(side)))
                .toList());
        rowPositions = model.reachedRows().stream().mapToInt(i -> i).toArray();
        limits = model.sides().stream().map(side -> limitOf(side, model, plan)).toArray(Limit[]::new);
        inputs = usedNumbers(count).stream()
                .mapToObj(k -> new Input(
                        k,
                        model.numbers().get(k),
                        draws.streamOf(model.numbers().get(k).key())))
                .toArray(Input[]::new);
        percentiles = new double[inputs.length];
        arguments =
                circuit.steps().stream().map(step -> step.constants().clone()).toArray(double[][]::new);
        nodes = new double[circuit.size()];
        values = new double[model.model().rows().size()];
    }

    private Sum sumOf(Affine value) {
        Graph.Part part = graph.part(value);
        return new Sum(part.constant(), circuit.add(new Terms(part.variables(), part.coefficients()), part.formula()));
    }

    private Limit limitOf(DrawnModel.RowSide side, DrawnModel model, double[] plan) {
        double tolerance = TOLERANCES * model.model().rows().get(side.row()).toleranceAt(plan);
        return new Limit(
                side.row(),
                side.side().sign(),
                model.boundOf(side).on(side.side()),
                Double.isFinite(tolerance) ? tolerance : 0);
    }

    private BitSet usedNumbers(int count) {
        BitSet used = new BitSet();
        IntStream.concat(rows.slots(), deviations.slots()).forEach(used::set);
        circuit.steps().stream()
                .flatMap(step -> Arrays.stream(step.arguments()))
                .forEach(terms -> Arrays.stream(terms.slots()).forEach(used::set));
        return used.get(0, count);
    }

    void calculate(int trial) {
        for (int k = 0; k < inputs.length; k++) {
            percentiles[k] = inputs[k].stream().percentileIn(trial);
            nodes[inputs[k].position()] = inputs[k].number().at(percentiles[k]);
        }
        for (int s = 0; s < arguments.length; s++) {
            Graph.Step step = circuit.steps().get(s);
            step.fillArguments(nodes, arguments[s]);
            nodes[step.slot()] = step.valueOf(arguments[s]);
        }
        deviationValues = deviations.at(nodes);
        double[] reached = rows.at(nodes);
        hasError = false;
        for (int k = 0; k < reached.length; k++) {
            hasError |= !Double.isFinite(reached[k]);
            values[rowPositions[k]] = reached[k];
        }
    }

    List<Input> inputs() {
        return List.of(inputs);
    }

    /** Of one of the {@link #inputs}. */
    double percentileOf(int input) {
        return percentiles[input];
    }

    boolean hasError() {
        return hasError;
    }

    /** Of a row that the numbers reach. */
    double valueOf(int row) {
        return values[row];
    }

    /** How far one of the model's sides is past its Bound. It is met at 0 or below, and NaN stands for an error. */
    double missOf(int side) {
        Limit limit = limits[side];
        double miss = limit.sign() * (values[limit.row()] - limit.bound());
        return Double.isFinite(miss) ? miss - limit.tolerance() : Double.NaN;
    }

    /** The same, beyond its Deviation. */
    double overshootOf(int side) {
        return missOf(side) - deviationValues[side];
    }
}
