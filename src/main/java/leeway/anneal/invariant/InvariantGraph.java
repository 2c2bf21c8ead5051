package leeway.anneal.invariant;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;
import leeway.crisp.Column;
import leeway.crisp.Constraint;
import leeway.crisp.Cost;
import leeway.crisp.Programme;
import leeway.graph.Affine.Terms;
import leeway.graph.Graph;
import leeway.graph.Origin;
import leeway.model.Formula;
import org.jspecify.annotations.Nullable;

/**
 * A programme's cost and rows as nodes. The cost comes first and then each row, so a move that is clearly bad can be given
 * up before all is worked out. An auxiliary column is a node too: the least that its rows allow. It never changes, so chains share it.
 */
public final class InvariantGraph {
    /** How a row gives way to an auxiliary column: it holds while the row's own sum plus {@code weight} times that is within its limit. */
    public record Give(int auxiliary, double weight, double limit) {
        /** The least value of the auxiliary at which the row holds. */
        public double neededAt(double sum) {
            return (limit - sum) / weight;
        }

        /** The furthest that the row's own sum may go. */
        public double limitAt(double value) {
            return limit - weight * value;
        }
    }

    static final int NO_ROW = -1;

    private static final int FEW_COLUMNS = 4;

    final int width;

    /** Null for the columns, and for the node after them, which is always 0. */
    final @Nullable Invariant[] nodes;

    final int valueCount;
    final int[] rowNodes;
    final int[] rowOfNode;
    final int costNode;

    /** Where each column's value is read. */
    final int[] columnNodes;

    final Fanout fanout;
    private final @Nullable Give[] gives;
    private final List<Graph.Step> steps;
    private final int[][] fewColumns;

    public InvariantGraph(Programme programme) {
        width = programme.width();
        InvariantBuilder builder = new InvariantBuilder(width);
        StepTranslator formulas = new StepTranslator(programme.columns(), builder);
        double[] costs = programme.cost().weights();
        int ownCost =
                formulas.addOutput(costTerms(programme, false), programme.cost().formula());
        rowNodes = new int[programme.height()];
        gives = new Give[rowNodes.length];
        for (int i = 0; i < rowNodes.length; i++) {
            Constraint row = programme.constraints().get(i);
            gives[i] = giveOf(row, programme);
            rowNodes[i] = formulas.addOutput(ownTerms(row, programme), row.formula());
        }
        columnNodes = IntStream.range(0, costs.length).toArray();
        addAuxiliaries(programme, builder);
        costNode = addRestOfCost(programme, ownCost, builder);
        steps = formulas.steps();

        nodes = builder.build();
        valueCount = builder.valueCount();
        rowOfNode = new int[nodes.length];
        Arrays.fill(rowOfNode, NO_ROW);
        for (int i = 0; i < rowNodes.length; i++) {
            rowOfNode[rowNodes[i]] = i;
        }
        fewColumns = fewColumnsOfRows();
        fanout = new Fanout(nodes, programme.columns());
    }

    private static Terms costTerms(Programme programme, boolean auxiliary) {
        double[] weights = programme.cost().weights();
        int[] columns = IntStream.range(0, weights.length)
                .filter(j -> weights[j] != 0 && programme.columns().get(j).auxiliary() == auxiliary)
                .toArray();
        return new Terms(
                columns, Arrays.stream(columns).mapToDouble(j -> weights[j]).toArray());
    }

    private static Terms ownTerms(Constraint row, Programme programme) {
        int[] own = IntStream.range(0, row.columns().length)
                .filter(k -> !programme.columns().get(row.columns()[k]).auxiliary())
                .toArray();
        return new Terms(
                Arrays.stream(own).map(k -> row.columns()[k]).toArray(),
                Arrays.stream(own).mapToDouble(k -> row.weights()[k]).toArray());
    }

    private static @Nullable Give giveOf(Constraint row, Programme programme) {
        for (int k = 0; k < row.columns().length; k++) {
            double weight = row.weights()[k];
            double limit = weight < 0 ? row.high() : row.low();
            if (programme.columns().get(row.columns()[k]).auxiliary() && weight != 0 && Double.isFinite(limit)) {
                return new Give(row.columns()[k], weight, limit);
            }
        }
        return null;
    }

    private void addAuxiliaries(Programme programme, InvariantBuilder builder) {
        Map<Integer, List<Operand>> needs = new TreeMap<>();
        for (int i = 0; i < gives.length; i++) {
            Give give = gives[i];
            if (give != null) {
                needs.computeIfAbsent(give.auxiliary(), unused -> new ArrayList<>())
                        .add(builder.operand(give.limit() / give.weight(), -1 / give.weight(), rowNodes[i]));
            }
        }
        for (int j = 0; j < width; j++) {
            if (programme.columns().get(j).auxiliary()) {
                List<Operand> floors = new ArrayList<>(needs.getOrDefault(j, List.of()));
                floors.add(builder.constant(programme.low(j)));
                Operand needed = builder.operand(0, 1, builder.addExtreme(true, floors));
                columnNodes[j] = builder.addExtreme(false, List.of(needed, builder.constant(programme.high(j))));
            }
        }
    }

    private int addRestOfCost(Programme programme, int ownCost, InvariantBuilder builder) {
        Terms ofAuxiliaries = costTerms(programme, true);
        Terms rest = new Terms(
                Arrays.stream(ofAuxiliaries.slots()).map(j -> columnNodes[j]).toArray(), ofAuxiliaries.weights());
        List<Cost.Curve> curves = programme.cost().curves();
        if (rest.slots().length == 0 && curves.isEmpty()) {
            return ownCost;
        }
        int[] parts = new int[curves.size() + 1];
        parts[curves.size()] = ownCost;
        for (int k = 0; k < curves.size(); k++) {
            Cost.Curve curve = curves.get(k);
            Operand column = builder.operand(0, 1, columnNodes[curve.column()]);
            parts[k] = builder.add(() -> new Invariants.Called(x -> curve.cost().applyAsDouble(x[0]), List.of(column)));
        }
        double[] ones = new double[parts.length];
        Arrays.fill(ones, 1);
        return builder.addOwnSum(rest.followedBy(new Terms(parts, ones)));
    }

    private int[][] fewColumnsOfRows() {
        // One more than a few stands for any more.
        int[][] behind = new int[nodes.length][];
        for (int position = 0; position < nodes.length; position++) {
            Invariant node = nodes[position];
            if (node == null) {
                behind[position] = position < width ? new int[] {position} : new int[0];
            } else {
                behind[position] = Arrays.stream(node.inputs())
                        .flatMap(input -> Arrays.stream(behind[input]))
                        .distinct()
                        .limit(FEW_COLUMNS + 1)
                        .toArray();
            }
        }
        return Arrays.stream(rowNodes)
                .mapToObj(node -> behind[node].length > FEW_COLUMNS ? new int[0] : behind[node])
                .toArray(int[][]::new);
    }

    /** The columns that a row depends on, but for its auxiliary. Empty if there are more than a few. */
    public int[] fewColumnsOf(int row) {
        return fewColumns[row];
    }

    /** Null for a row that has no auxiliary. */
    public @Nullable Give giveOf(int row) {
        return gives[row];
    }

    /** Whether the cost is known before any row is. */
    public boolean costComesFirst() {
        return rowNodes.length == 0 || costNode < rowNodes[0];
    }

    /** Where the steps come from that call the evaluator for each plan. */
    public static List<Origin> slowSteps(List<Column> columns, List<Formula> formulas) {
        StepTranslator translator = new StepTranslator(columns, new InvariantBuilder(columns.size()));
        formulas.forEach(formula -> translator.addOutput(Terms.NONE, formula));
        return translator.slowSteps();
    }

    /** Those of the formulas, each after the steps that it reads. */
    public List<Graph.Step> steps() {
        return steps;
    }
}
