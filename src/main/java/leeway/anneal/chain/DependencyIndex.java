package leeway.anneal.chain;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import leeway.crisp.Column;
import leeway.crisp.Constraint;
import leeway.crisp.Programme;
import leeway.graph.Affine.Terms;
import leeway.graph.Circuit;
import leeway.graph.Graph;
import leeway.model.Formula;
import org.jspecify.annotations.Nullable;

/** A programme, indexed by what each column and each step of its formulas feeds. It never changes, so chains share it. */
public final class DependencyIndex {
    /** A longer argument is kept up to date as its terms change; a shorter one is quicker to add up again. */
    static final int SHORT_ARGUMENT = 4;

    /** For each node, the places that it is added into, and by what weight. */
    record Fanout(int[][] places, double[][] weights) {
        static Fanout of(int nodes, List<Terms> sums) {
            int[] counts = new int[nodes];
            sums.forEach(sum -> Arrays.stream(sum.slots()).forEach(node -> counts[node]++));
            Fanout fanout = new Fanout(
                    Arrays.stream(counts).mapToObj(int[]::new).toArray(int[][]::new),
                    Arrays.stream(counts).mapToObj(double[]::new).toArray(double[][]::new));
            for (int place = sums.size() - 1; place >= 0; place--) {
                Terms sum = sums.get(place);
                for (int k = 0; k < sum.slots().length; k++) {
                    int node = sum.slots()[k];
                    fanout.places[node][--counts[node]] = place;
                    fanout.weights[node][counts[node]] = sum.weights()[k];
                }
            }
            return fanout;
        }
    }

    public final Programme programme;
    final Column[] columns;
    final Constraint[] rows;
    final Graph.Step[] steps;

    /** Each constraint, and last the cost, as a sum of nodes. */
    final List<Terms> outputs = new ArrayList<>();

    final Fanout toOutputs;

    /** Into the long arguments, which are numbered through all steps. */
    final Fanout toArguments;

    final int[] firstArgument;

    /** For each node, the steps that read it. */
    final int[][] readers;

    final int[] auxiliaries;
    final int[] stepCosts;

    public DependencyIndex(Programme programme) {
        this.programme = programme;
        columns = programme.columns().toArray(Column[]::new);
        rows = programme.constraints().toArray(Constraint[]::new);
        Circuit circuit = new Circuit(columns.length);
        for (Constraint row : rows) {
            outputs.add(joined(new Terms(row.columns(), row.weights()), row.formula(), circuit));
        }
        outputs.add(joined(
                withoutZeros(programme.cost().weights()), programme.cost().formula(), circuit));
        steps = circuit.steps().toArray(Graph.Step[]::new);
        toOutputs = Fanout.of(circuit.size(), outputs);
        firstArgument = new int[steps.length + 1];
        List<Terms> longArguments = new ArrayList<>();
        List<Terms> nodesRead = new ArrayList<>();
        for (int s = 0; s < steps.length; s++) {
            firstArgument[s + 1] = firstArgument[s] + steps[s].arguments().length;
            for (Terms argument : steps[s].arguments()) {
                longArguments.add(argument.slots().length > SHORT_ARGUMENT ? argument : Terms.NONE);
            }
            int[] nodes = read(steps[s]);
            nodesRead.add(new Terms(nodes, new double[nodes.length]));
        }
        toArguments = Fanout.of(circuit.size(), longArguments);
        readers = Fanout.of(circuit.size(), nodesRead).places();
        stepCosts = Arrays.stream(steps)
                .mapToInt(step -> step.operation().cost() + step.arguments().length)
                .toArray();
        auxiliaries = IntStream.range(0, columns.length)
                .filter(j -> columns[j].auxiliary())
                .toArray();
    }

    private static Terms withoutZeros(double[] weights) {
        int[] columns =
                IntStream.range(0, weights.length).filter(j -> weights[j] != 0).toArray();
        return new Terms(
                columns, Arrays.stream(columns).mapToDouble(j -> weights[j]).toArray());
    }

    private static int[] read(Graph.Step step) {
        return Arrays.stream(step.arguments())
                .flatMapToInt(terms -> Arrays.stream(terms.slots()))
                .distinct()
                .toArray();
    }

    private static Terms joined(Terms linear, @Nullable Formula formula, Circuit circuit) {
        Terms more = formula == null ? Terms.NONE : circuit.add(formula);
        return new Terms(
                IntStream.concat(Arrays.stream(linear.slots()), Arrays.stream(more.slots()))
                        .toArray(),
                DoubleStream.concat(Arrays.stream(linear.weights()), Arrays.stream(more.weights()))
                        .toArray());
    }

    boolean isMovable(int column) {
        return !columns[column].auxiliary() && !columns[column].isFixed();
    }

    public int[] fractional() {
        return IntStream.range(0, columns.length)
                .filter(j -> isMovable(j) && !columns[j].whole())
                .toArray();
    }

    /** Columns that first meet in one step, such as the coordinates of a centre. Only groups that have a twin of their size count. */
    public List<int[]> groups() {
        // For each node, the one column that it is worked out from, or -1 if there are several.
        int[] source = new int[readers.length];
        Arrays.setAll(source, node -> node < columns.length ? node : -1);
        Set<List<Integer>> met = new LinkedHashSet<>();
        for (Graph.Step step : steps) {
            int[] sources = Arrays.stream(read(step))
                    .map(node -> source[node])
                    .distinct()
                    .sorted()
                    .toArray();
            source[step.slot()] = sources.length == 1 ? sources[0] : -1;
            if (sources.length > 1
                    && sources[0] >= 0
                    && Arrays.stream(sources).allMatch(j -> isMovable(j) && !columns[j].whole())) {
                met.add(Arrays.stream(sources).boxed().toList());
            }
        }
        boolean apart = met.stream().flatMap(List::stream).distinct().count()
                == met.stream().mapToInt(List::size).sum();
        boolean ofOneSize = met.stream().map(List::size).distinct().count() == 1;
        if (!apart || !ofOneSize || met.size() < 2) {
            return List.of();
        }
        return met.stream()
                .map(group -> group.stream().mapToInt(j -> j).toArray())
                .toList();
    }
}
