package leeway.workbook.layout;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import leeway.graph.Affine.Terms;
import leeway.graph.Circuit;
import leeway.graph.Graph;
import leeway.graph.StartingValues;
import leeway.model.LeftSide;
import leeway.model.Row;
import leeway.model.Variable;
import leeway.sheet.Address;
import leeway.sheet.Findings;
import leeway.words.ModelWords;
import leeway.words.Words;

/** What {@code keep} lines with no Deviation make of a model: the variables that they freeze, and the rows that this settles. */
final class Frozen {
    /** Excel Solver leaves whole numbers this far off. */
    private static final double SOLVER_PRECISION = 1e-6;

    private final List<Variable> variables;
    private final List<TypedRow> rows;
    private final BitSet frozen = new BitSet();
    private final BitSet settled = new BitSet();

    /** What has happened stands, even outside a variable's limits. {@code homes} are the variables' cells. */
    Frozen(List<Variable> typed, List<TypedRow> rows, BitSet ordered, List<Address> homes, Findings findings) {
        this.rows = rows;
        variables = new ArrayList<>(typed);
        for (TypedRow row : rows) {
            LeftSide left = row.row().leftSide();
            if (row.keeping() == TypedRow.Keeping.FROZEN && left.termCount() == 1 && left.formula() == null) {
                frozen.set(left.variable(0));
            }
        }
        double[] starts = StartingValues.of(typed);
        frozen.stream().forEach(j -> {
            Variable variable = typed.get(j);
            double value = variable.whole() ? Math.rint(starts[j]) : starts[j];
            // Formulas of such a variable are compiled for just the values that it may take.
            boolean hasFewValues = Graph.isTwoValued(variable) || ordered.get(j);
            if (Math.abs(value - starts[j]) > SOLVER_PRECISION || (hasFewValues && !variable.allows(value))) {
                findings.error(
                        homes.get(j),
                        Words.quoted(variable.name()) + " is frozen at " + Words.exact(starts[j]) + ", but it must be "
                                + ModelWords.range(variable)
                                + ". Type such a number, or leave the cell out of the keep line.");
            } else {
                // A count that is frozen at 0 or 1 must not pass for a yes-or-no decision.
                boolean staysWhole = variable.whole() && (hasFewValues || value < 0 || value > 1);
                variables.set(j, new Variable(variable.name(), value, value, staysWhole, variable.start()));
            }
        });
        if (rows.stream().anyMatch(row -> row.keeping() == TypedRow.Keeping.FROZEN)) {
            findSettled();
        }
    }

    private void findSettled() {
        Circuit circuit = new Circuit(variables.size());
        List<Terms> sums = rows.stream()
                .map(typed -> typed.row().leftSide())
                .map(left -> circuit.add(Terms.of(left), left.formula()))
                .toList();
        BitSet fixed = (BitSet) frozen.clone();
        for (Graph.Step step : circuit.steps()) {
            fixed.set(step.slot(), Arrays.stream(step.arguments()).allMatch(terms -> readsOnly(terms, fixed)));
        }
        // A frozen total leaves its parts free, but settles any limit on that same total.
        Set<List<Double>> frozenSums = IntStream.range(0, rows.size())
                .filter(i -> rows.get(i).keeping() == TypedRow.Keeping.FROZEN)
                .mapToObj(i -> keyOf(sums.get(i)))
                .collect(Collectors.toSet());
        for (int i = 0; i < rows.size(); i++) {
            boolean isLimit =
                    !rows.get(i).row().relation().isObjective() && sums.get(i).slots().length > 0;
            boolean isOnAFrozenSum =
                    rows.get(i).keeping() != TypedRow.Keeping.FROZEN && frozenSums.contains(keyOf(sums.get(i)));
            settled.set(i, isLimit && (isOnAFrozenSum || readsOnly(sums.get(i), fixed)));
        }
    }

    private static List<Double> keyOf(Terms sum) {
        return DoubleStream.concat(Arrays.stream(sum.slots()).asDoubleStream(), Arrays.stream(sum.weights()))
                .boxed()
                .toList();
    }

    private static boolean readsOnly(Terms terms, BitSet nodes) {
        return Arrays.stream(terms.slots()).allMatch(nodes::get);
    }

    List<Variable> variables() {
        return variables;
    }

    /** With a stand-in for each that is settled. */
    List<TypedRow> rowsToSolve() {
        return IntStream.range(0, rows.size())
                .mapToObj(i -> settled.get(i) ? rows.get(i).settled() : rows.get(i))
                .toList();
    }

    /** As they were typed, by position. */
    Map<Integer, Row> settledRows() {
        Map<Integer, Row> found = new TreeMap<>();
        settled.stream().forEach(i -> found.put(i, rows.get(i).row()));
        return found;
    }
}
