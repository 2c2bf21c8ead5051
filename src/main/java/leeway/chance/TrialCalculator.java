package leeway.chance;

import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.List;
import java.util.stream.Stream;
import leeway.graph.Affine;
import leeway.graph.Affine.Terms;
import leeway.graph.Circuit;
import leeway.graph.Graph;
import leeway.model.Variable;

/** Works out one plan's rows in one trial after another. The plan is folded in first, so a trial costs only what the numbers reach. */
final class TrialCalculator {
    /** A trial adds a row's terms up in another order, and less exactly, than the recheck of a plan does. */
    private static final double TOLERANCES = 8;

    private record Sum(double constant, Terms terms) {}

    /** A number that the plan makes use of. */
    record Input(int position, DrawnNumber number, Draws.Stream stream) {}

    private final DrawnModel model;
    private final Graph graph;
    private final Circuit circuit;
    private final Sum[] rows;
    private final Sum[] deviations;
    private final double[] tolerances;
    private final Input[] inputs;
    private final double[] percentiles;
    private final double[][] arguments;
    private final double[] nodes;

    /** By position in the model. Those that no number reaches stay 0. */
    private final double[] values;

    private boolean hasError;

    TrialCalculator(DrawnModel model, double[] plan, Draws draws) {
        this.model = model;
        int count = model.numbers().size();
        graph = new Graph(Collections.nCopies(count, Variable.continuous("drawn")));
        circuit = new Circuit(count);
        DrawnModel.View view = model.new View(graph, j -> Affine.of(plan[j]), graph::variable);
        rows = model.reachedRows().stream().map(i -> sumOf(view.valueOf(i))).toArray(Sum[]::new);
        deviations = model.sides().stream()
                .map(rowSide -> sumOf(view.deviationOf(rowSide)))
                .toArray(Sum[]::new);
        tolerances = model.sides().stream()
                .mapToDouble(rowSide ->
                        TOLERANCES * model.model().rows().get(rowSide.row()).toleranceAt(plan))
                .map(tolerance -> Double.isFinite(tolerance) ? tolerance : 0)
                .toArray();
        inputs = usedNumbers().stream()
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

    private BitSet usedNumbers() {
        BitSet used = new BitSet();
        Stream<Terms> ofSums =
                Stream.concat(Arrays.stream(rows), Arrays.stream(deviations)).map(Sum::terms);
        Stream<Terms> ofSteps = circuit.steps().stream().flatMap(step -> Arrays.stream(step.arguments()));
        Stream.concat(ofSums, ofSteps)
                .forEach(terms -> Arrays.stream(terms.slots()).forEach(used::set));
        return used.get(0, model.numbers().size());
    }

    void calculate(int trial) {
        for (int k = 0; k < inputs.length; k++) {
            percentiles[k] = inputs[k].stream().percentileIn(trial);
            nodes[inputs[k].position()] = inputs[k].number().at(percentiles[k]);
        }
        for (int s = 0; s < arguments.length; s++) {
            Graph.Step step = circuit.steps().get(s);
            for (int k = 0; k < arguments[s].length; k++) {
                arguments[s][k] = step.arguments()[k].sum(step.constants()[k], nodes);
            }
            nodes[step.slot()] = step.valueOf(arguments[s]);
        }
        hasError = false;
        for (int k = 0; k < rows.length; k++) {
            double value = valueOf(rows[k]);
            hasError |= !Double.isFinite(value);
            values[model.reachedRows().get(k)] = value;
        }
    }

    private double valueOf(Sum sum) {
        return sum.terms().sum(sum.constant(), nodes);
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
    double missOf(int position) {
        DrawnModel.RowSide rowSide = model.sides().get(position);
        double miss = rowSide.side().sign()
                * (values[rowSide.row()] - model.boundOf(rowSide).on(rowSide.side()));
        return Double.isFinite(miss) ? miss - tolerances[position] : Double.NaN;
    }

    /** The same, beyond its Deviation. */
    double overshootOf(int position) {
        return missOf(position) - valueOf(deviations[position]);
    }
}
