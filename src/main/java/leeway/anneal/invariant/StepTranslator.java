package leeway.anneal.invariant;

import java.nio.DoubleBuffer;
import java.nio.IntBuffer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.stream.IntStream;
import leeway.crisp.Column;
import leeway.graph.Affine.Terms;
import leeway.graph.Circuit;
import leeway.graph.Graph;
import leeway.graph.Meaning;
import leeway.graph.Operation;
import leeway.graph.Operations;
import leeway.graph.Origin;
import leeway.model.Formula;
import org.jspecify.annotations.Nullable;

/** Picks the quickest kind of node for each step of some formulas. */
final class StepTranslator {
    private static final int NOT_YET = -1;
    private static final int NO_MATCH = -1;

    private final int width;
    private final InvariantBuilder builder;
    private final Circuit circuit;
    private final Tabulator tabulator;
    private final RunningByKey running;

    /** For each step of the circuit. One that its readers may have no need of gets its node only when it is asked for. */
    private final List<Integer> nodeOfStep = new ArrayList<>();

    private final Set<Origin> slowSteps = new LinkedHashSet<>();

    StepTranslator(List<Column> columns, InvariantBuilder builder) {
        this.builder = builder;
        width = columns.size();
        circuit = new Circuit(width);
        tabulator = new Tabulator(columns);
        running = new RunningByKey(builder);
    }

    List<Graph.Step> steps() {
        return circuit.steps();
    }

    List<Origin> slowSteps() {
        return List.copyOf(slowSteps);
    }

    /** A node of its own for some columns and a formula. */
    int addOutput(Terms linear, @Nullable Formula formula) {
        Terms slots = circuit.add(linear, formula);
        while (nodeOfStep.size() < steps().size()) {
            Graph.Step step = steps().get(nodeOfStep.size());
            boolean canWait = tabulator.add(step) || step.operation() instanceof Operations.GridPlace || isMatch(step);
            nodeOfStep.add(canWait ? NOT_YET : nodeOf(step));
        }
        return builder.addOwnSum(inNodes(slots));
    }

    private int nodeAt(int slot) {
        if (slot < width) {
            return slot;
        }
        int position = slot - width;
        if (nodeOfStep.get(position) == NOT_YET) {
            Tabulator.ColumnTable table = tabulator.tableOf(slot);
            nodeOfStep.set(
                    position, table == null ? nodeOf(steps().get(position)) : builder.shared(table, table::node));
        }
        return nodeOfStep.get(position);
    }

    private Terms inNodes(Terms slots) {
        return isCount(slots)
                ? counted(slots)
                : new Terms(Arrays.stream(slots.slots()).map(this::nodeAt).toArray(), slots.weights());
    }

    /** Whether it is a long sum of tests for one value that varies. */
    private boolean isCount(Terms sum) {
        int[] slots = sum.slots();
        return slots.length > Invariants.ShortSum.MOST_TERMS
                && Arrays.stream(slots).allMatch(slot -> slot >= width && isMatch(steps().get(slot - width)))
                && Arrays.stream(slots)
                                .map(slot -> nodeOfArgument(steps().get(slot - width), 1))
                                .distinct()
                                .count()
                        == 1;
    }

    private Terms counted(Terms sum) {
        List<Graph.Step> tests = Arrays.stream(sum.slots())
                .mapToObj(slot -> steps().get(slot - width))
                .toList();
        int sought = nodeOfArgument(tests.get(0), 1);
        Optional<Terms> runningCount = runningCount(sum, tests, sought);
        if (runningCount.isPresent()) {
            return runningCount.get();
        }
        Terms totals = Terms.NONE;
        for (int first = 0; first < tests.size(); first += Matching.MOST_TOGETHER) {
            int end = Math.min(tests.size(), first + Matching.MOST_TOGETHER);
            int[] matchings = matchingsOf(tests.subList(first, end), sought);
            double[] weights = Arrays.copyOfRange(sum.weights(), first, end);
            Object key = List.of(IntBuffer.wrap(matchings), DoubleBuffer.wrap(weights));
            int total = builder.shared(key, () -> new Matching.Total(matchings, weights));
            totals = totals.followedBy(new Terms(new int[] {total}, new double[] {1}));
        }
        return totals;
    }

    /** A line often counts itself too, which is a test of its own. */
    private Optional<Terms> runningCount(Terms sum, List<Graph.Step> tests, int sought) {
        int[] keys = keysOf(tests);
        int earlier = keys[keys.length - 1] == sought ? keys.length - 1 : keys.length;
        List<Operand> weights = Arrays.stream(sum.weights(), 0, earlier)
                .mapToObj(builder::constant)
                .toList();
        OptionalInt total = running.nodeOf(
                RunningByKey.Kind.TOTAL, tests.get(0).operation(), Arrays.copyOf(keys, earlier), weights, sought);
        if (total.isEmpty()) {
            return Optional.empty();
        } else if (earlier == keys.length) {
            return Optional.of(new Terms(new int[] {total.getAsInt()}, new double[] {1}));
        }
        int itself = nodeAt(sum.slots()[earlier]);
        return Optional.of(new Terms(new int[] {total.getAsInt(), itself}, new double[] {1, sum.weights()[earlier]}));
    }

    private int[] keysOf(List<Graph.Step> tests) {
        return tests.stream().mapToInt(test -> nodeOfArgument(test, 0)).toArray();
    }

    private Operand operandOf(Graph.Step step, int argument) {
        return builder.operand(step.constants()[argument], inNodes(step.arguments()[argument]));
    }

    private int nodeOfArgument(Graph.Step step, int argument) {
        return builder.asNode(operandOf(step, argument));
    }

    /** The step whose bare value an argument is. */
    private Graph.@Nullable Step sourceOf(Graph.Step step, int argument) {
        Terms terms = step.arguments()[argument];
        boolean isBare = step.constants()[argument] == 0 && terms.slots().length == 1 && terms.weights()[0] == 1;
        return isBare && terms.slots()[0] >= width ? steps().get(terms.slots()[0] - width) : null;
    }

    private int nodeOf(Graph.Step step) {
        Operation operation = step.operation();
        Graph.Step source = sourceOf(step, 0);
        if (operation instanceof Operations.Listed cells
                && source != null
                && source.operation() instanceof Operations.GridPlace place) {
            int row = nodeOfArgument(source, 0);
            int column = nodeOfArgument(source, 1);
            return builder.shared(
                    List.of(cells, place, row, column), () -> new Invariants.GridCell(place, cells, row, column));
        } else if (isComparison(step)) {
            int left = nodeOfArgument(step, 0);
            int right = nodeOfArgument(step, 1);
            return builder.shared(
                    List.of(operation, left, right), () -> new Invariants.Compared(operation, left, right));
        } else if (operation instanceof Operations.ExtremeOfPassing extreme) {
            return extremeOfPassing(step, extreme.greatest());
        }
        List<Operand> operands = IntStream.range(0, step.arguments().length)
                .mapToObj(k -> operandOf(step, k))
                .toList();
        if (step.meaning() == Meaning.Plain.GREATEST || step.meaning() == Meaning.Plain.LEAST) {
            return builder.addExtreme(step.meaning() == Meaning.Plain.GREATEST, operands);
        } else if (operation.cost() >= Operation.SLOW) {
            slowSteps.add(step.origin());
        }
        return builder.shared(List.of(operation, operands), () -> plainNode(step, operands));
    }

    private static Invariant plainNode(Graph.Step step, List<Operand> operands) {
        if (step.meaning() == Meaning.Plain.SELECT) {
            return new Invariants.Chosen(operands);
        } else if (step.meaning() == Meaning.Plain.PRODUCT) {
            return new Invariants.Multiplied(operands.get(0), operands.get(1));
        }
        return new Invariants.Called(step.operation(), operands);
    }

    private static boolean isComparison(Graph.Step step) {
        return step.meaning() == Meaning.Plain.COMPARISON && step.arguments().length == 2;
    }

    /** Whether a step tests a key for being equal to a value that varies. */
    private static boolean isMatch(Graph.@Nullable Step step) {
        return step != null && step.operation() instanceof Operations.Match && step.arguments()[1].slots().length > 0;
    }

    private int extremeOfPassing(Graph.Step step, boolean greatest) {
        int count = step.arguments().length / 2;
        int[] sought = IntStream.range(0, count)
                .mapToObj(k -> sourceOf(step, 2 * k))
                .mapToInt(test -> test != null && isMatch(test) ? nodeOfArgument(test, 1) : NO_MATCH)
                .distinct()
                .toArray();
        boolean byKeys = sought.length == 1 && sought[0] != NO_MATCH;
        OptionalInt runningExtreme = byKeys ? runningExtreme(step, greatest, sought[0]) : OptionalInt.empty();
        if (runningExtreme.isPresent()) {
            return builder.addExtremeOrZero(greatest, List.of(builder.operand(0, 1, runningExtreme.getAsInt())));
        }
        int most = byKeys ? Matching.MOST_TOGETHER : Extreme.MOST_OPERANDS;
        List<Operand> ofGroups = new ArrayList<>();
        for (int first = 0; first < count; first += most) {
            int[] group = IntStream.range(first, Math.min(count, first + most)).toArray();
            int leaf = byKeys ? amongMatching(step, group, greatest, sought[0]) : amongPassing(step, group, greatest);
            ofGroups.add(builder.operand(0, 1, leaf));
        }
        return builder.addExtremeOrZero(greatest, ofGroups);
    }

    private OptionalInt runningExtreme(Graph.Step step, boolean greatest, int sought) {
        int[] pairs = IntStream.range(0, step.arguments().length / 2).toArray();
        List<Graph.Step> tests = testsOf(step, pairs);
        RunningByKey.Kind kind = greatest ? RunningByKey.Kind.GREATEST : RunningByKey.Kind.LEAST;
        return running.nodeOf(kind, tests.get(0).operation(), keysOf(tests), valuesOf(step, pairs), sought);
    }

    private List<Graph.Step> testsOf(Graph.Step step, int[] pairs) {
        return Arrays.stream(pairs)
                .mapToObj(k -> Objects.requireNonNull(sourceOf(step, 2 * k)))
                .toList();
    }

    private List<Operand> valuesOf(Graph.Step step, int[] pairs) {
        return Arrays.stream(pairs).mapToObj(k -> operandOf(step, 2 * k + 1)).toList();
    }

    private int amongPassing(Graph.Step step, int[] pairs, boolean greatest) {
        int[] tests = Arrays.stream(pairs).map(k -> nodeOfArgument(step, 2 * k)).toArray();
        List<Operand> values = valuesOf(step, pairs);
        return builder.add(() -> new Extreme.AmongPassing(greatest, tests, values));
    }

    private int amongMatching(Graph.Step step, int[] pairs, boolean greatest, int sought) {
        int[] matchings = matchingsOf(testsOf(step, pairs), sought);
        List<Operand> values = valuesOf(step, pairs);
        return builder.add(() -> new Extreme.AmongMatching(greatest, matchings, values));
    }

    private int[] matchingsOf(List<Graph.Step> tests, int sought) {
        Operation test = tests.get(0).operation();
        IntStream.Builder nodes = IntStream.builder();
        for (int first = 0; first < tests.size(); first += Matching.MOST_KEYS) {
            int[] keys = keysOf(tests.subList(first, Math.min(tests.size(), first + Matching.MOST_KEYS)));
            nodes.add(builder.shared(
                    List.of(test, sought, IntBuffer.wrap(keys)), () -> new Matching(test, sought, keys)));
        }
        return nodes.build().toArray();
    }
}
