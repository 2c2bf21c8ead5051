package leeway.anneal.chain;

import java.util.Arrays;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import leeway.anneal.invariant.InvariantGraph;
import leeway.anneal.invariant.Propagator;
import leeway.crisp.Column;
import leeway.crisp.Constraint;
import leeway.crisp.Programme;
import leeway.graph.Affine.Terms;
import leeway.graph.Graph;
import leeway.model.Formula;
import leeway.runtime.Caps;
import org.jspecify.annotations.Nullable;

/** A programme, with its graph and what the moves need to know of it. It never changes, so chains share it. */
public final class SearchSpace {
    /** Rough counts of arithmetic steps. */
    private static final double WORK_OF_ANY_POINT = 60;

    private static final double WORK_OF_TERM = 12;
    private static final double WORK_OF_FORMULA = 10;

    public final Programme programme;
    final InvariantGraph graph;
    final Column[] columns;
    final Constraint[] rows;

    /** For each column, the rows in which it has a linear term, and its weights there. */
    final Terms[] rowsOfColumn;

    public SearchSpace(Programme programme) {
        this.programme = programme;
        graph = new InvariantGraph(programme);
        columns = programme.columns().toArray(Column[]::new);
        rows = programme.constraints().toArray(Constraint[]::new);
        int[] counts = new int[columns.length];
        for (Constraint row : rows) {
            Arrays.stream(row.columns()).forEach(j -> counts[j]++);
        }
        rowsOfColumn = Arrays.stream(counts)
                .mapToObj(count -> new Terms(new int[count], new double[count]))
                .toArray(Terms[]::new);
        for (int i = rows.length - 1; i >= 0; i--) {
            for (int k = 0; k < rows[i].columns().length; k++) {
                int j = rows[i].columns()[k];
                rowsOfColumn[j].slots()[--counts[j]] = i;
                rowsOfColumn[j].weights()[counts[j]] = rows[i].weights()[k];
            }
        }
    }

    /** The nearest allowed point, with its auxiliaries as low as they can be. Null if a formula gives an error there. */
    public double @Nullable [] settled(double[] wish) {
        double[] point = programme.nearest(wish);
        for (List<Integer> group : programme.orderings()) {
            if (group.stream().anyMatch(j -> point[j] != wish[j])) {
                return null;
            }
        }
        Propagator propagator = new Propagator(graph, point);
        boolean hasValues = Double.isFinite(propagator.cost())
                && IntStream.range(0, rows.length).allMatch(i -> Double.isFinite(propagator.row(i)));
        return hasValues ? propagator.point() : null;
    }

    public boolean hasValuesAt(double[] point) {
        return settled(point) != null;
    }

    /** Roughly how many arithmetic steps it takes to work out each row by itself, as a descent does. */
    public double workOfAllRows() {
        Formula objective = programme.cost().formula();
        double work = WORK_OF_ANY_POINT + (objective == null ? 0 : objective.cost());
        for (Constraint row : rows) {
            work += WORK_OF_TERM * row.columns().length / columns.length
                    + (row.formula() == null
                            ? 0
                            : WORK_OF_FORMULA + row.formula().cost());
        }
        return work;
    }

    private static int[] read(Graph.Step step) {
        return Arrays.stream(step.arguments())
                .flatMapToInt(terms -> Arrays.stream(terms.slots()))
                .distinct()
                .toArray();
    }

    /** How many times its first moves a search must make to have tried each combination of whole numbers many times. */
    public double exhaustiveStretch(double firstMoves) {
        double combinations = 1;
        boolean[] ordered = new boolean[columns.length];
        for (List<Integer> group : programme.orderings()) {
            for (int k = 0; k < group.size(); k++) {
                ordered[group.get(k)] = true;
                combinations *= k + 1;
            }
        }
        for (int j = 0; j < columns.length; j++) {
            combinations *= columns[j].whole() && !ordered[j] ? columns[j].high() - columns[j].low() + 1 : 1;
        }
        return Caps.MOVES_FOR_EACH_COMBINATION * combinations / firstMoves;
    }

    boolean hasFormulas() {
        return !graph.steps().isEmpty();
    }

    /** Whether a row limits just a few columns together. */
    boolean isSmallLimit(int row) {
        boolean limits = Double.isFinite(rows[row].low()) || Double.isFinite(rows[row].high());
        return limits && graph.fewColumnsOf(row).length > 1;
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
        int[] source = new int[columns.length + graph.steps().size()];
        Arrays.setAll(source, node -> node < columns.length ? node : -1);
        Set<List<Integer>> met = new LinkedHashSet<>();
        for (Graph.Step step : graph.steps()) {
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
