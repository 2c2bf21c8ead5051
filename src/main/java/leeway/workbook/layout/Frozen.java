package leeway.workbook.layout;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.stream.IntStream;
import leeway.graph.Affine.Terms;
import leeway.graph.Circuit;
import leeway.graph.Graph;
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
        double[] starts = startsOf(typed);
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
                variables.set(j, variable.between(value, value));
            }
        });
        if (!frozen.isEmpty()) {
            findSettled();
        }
    }

    /** A blank cell counts as 0. */
    static double[] startsOf(List<Variable> variables) {
        return variables.stream()
                .mapToDouble(variable -> Objects.requireNonNullElse(variable.start(), 0.0))
                .toArray();
    }

    private void findSettled() {
        Circuit circuit = new Circuit(variables.size());
        List<Terms> sums = rows.stream()
                .map(typed -> {
                    LeftSide left = typed.row().leftSide();
                    int[] slots = IntStream.range(0, left.termCount())
                            .map(left::variable)
                            .toArray();
                    return circuit.add(new Terms(slots, new double[slots.length]), left.formula());
                })
                .toList();
        BitSet fixed = (BitSet) frozen.clone();
        for (Graph.Step step : circuit.steps()) {
            fixed.set(step.slot(), Arrays.stream(step.arguments()).allMatch(terms -> readsOnly(terms, fixed)));
        }
        for (int i = 0; i < rows.size(); i++) {
            boolean isLimit = !rows.get(i).row().relation().isObjective();
            settled.set(i, isLimit && sums.get(i).slots().length > 0 && readsOnly(sums.get(i), fixed));
        }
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
