package leeway.workbook.uncertain;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import leeway.edit.Percentages;
import leeway.formula.Calculator;
import leeway.formula.FormulaRows;
import leeway.graph.Affine;
import leeway.graph.Affine.Terms;
import leeway.graph.Circuit;
import leeway.graph.Graph;
import leeway.graph.StartingValues;
import leeway.graph.Substitution;
import leeway.model.Bound;
import leeway.model.LeftSide;
import leeway.model.Row;
import leeway.model.Side;
import leeway.model.UncertainNumber;
import leeway.model.UncertainRow;
import leeway.model.Uncertainty;
import leeway.model.Variable;
import leeway.sheet.Address;
import leeway.sheet.Content;
import leeway.sheet.Findings;
import leeway.words.Words;
import leeway.workbook.entry.BadCell;
import leeway.workbook.entry.CellReader;
import leeway.workbook.entry.Field;
import org.jspecify.annotations.Nullable;

/** Compiles a model's rows once more, with its uncertain cells as further variables. It has a calculator of its own, so it cannot touch the model. */
public final class UncertaintyReader {
    private final CellReader cells;
    private final List<MarkedCell> marked;
    private final List<UncertainNumber> numbers;
    private final int variableCount;
    private final List<Variable> columns;
    private final Calculator fresh;
    private final Calculator drawing;
    private final FormulaRows formulas;
    private final Circuit circuit;

    /** The nodes of the circuit that an uncertain cell reaches. */
    private final BitSet reached = new BitSet();

    private final Map<Integer, UncertainRow> rows = new HashMap<>();

    private UncertaintyReader(
            CellReader cells,
            List<MarkedCell> marked,
            List<UncertainNumber> numbers,
            List<Address> homes,
            List<Variable> variables) {
        this.cells = cells;
        this.marked = marked;
        this.numbers = numbers;
        variableCount = variables.size();
        columns = new ArrayList<>(variables);
        for (UncertainNumber number : numbers) {
            columns.add(new Variable(
                    number.name(),
                    number.range().low(),
                    number.range().high(),
                    false,
                    number.range().centre()));
        }
        List<Address> places = Stream.concat(homes.stream(), marked.stream().map(MarkedCell::cell))
                .toList();

        fresh = cells.calculator().afresh(cells.calculator().changes(), new Findings());
        drawing = fresh.withVariables(places, StartingValues.of(columns), true);
        formulas = new FormulaRows(drawing, places, columns);
        circuit = new Circuit(columns.size());
        reached.set(variableCount, columns.size());
    }

    /** Empty if there are no marked cells, or errors, which are all noted. The variables stand in {@code homes}. */
    public static Optional<UncertaintyReader> of(
            CellReader cells, List<MarkedCell> marked, List<Address> homes, List<Variable> variables) {
        if (marked.isEmpty()) {
            return Optional.empty();
        }
        // The model's own calculator would take a Bound that a range is read from for one that reaches beyond its row.
        Calculator own = cells.calculator().afresh(cells.calculator().changes(), cells.findings());
        CellReader ofRanges =
                cells.using(own.withVariables(homes, StartingValues.of(variables), true), cells.findings());
        List<UncertainNumber> numbers = new RangeReader(ofRanges, homes).read(marked);
        if (numbers.size() < marked.size()) {
            return Optional.empty();
        }
        return Optional.of(new UncertaintyReader(ofRanges, marked, numbers, homes, variables));
    }

    /** Keeps the row if an uncertain cell reaches it. Errors are noted. */
    public void add(int position, Row row, RowCells places, Percentages percentages) {
        cells.attempt(() -> {
            Address bound = row.relation().isObjective() ? null : ifItVaries(places.bound());
            Address deviation = row.relation().isObjective() ? null : ifItVaries(places.deviation());
            LeftSide left = formulas.compile(places.value(), bound).leftSide();
            if (bound != null) {
                left = left.with(
                        left.constant() + Objects.requireNonNull(row.bound()).low(), left.formula());
            }
            LeftSide below = deviationOf(row, Side.LOWER, bound, deviation, percentages);
            LeftSide above = deviationOf(row, Side.UPPER, bound, deviation, percentages);
            if (isReached(left) || below != null || above != null) {
                rows.put(position, new UncertainRow(left, below, above));
            }
        });
    }

    private @Nullable Address ifItVaries(@Nullable Address cell) {
        if (cell == null || !drawing.varies(cell)) {
            return null;
        } else if (drawing.read(cell) instanceof Content.Text) {
            throw new BadCell(
                    cell,
                    "the text is put together from an uncertain cell, so trials cannot follow it. Make the formula give one number.");
        }
        drawing.log().noteUse(cell);
        return cell;
    }

    /** Null if it is the same in every trial. A percentage is a share of the Bound as it is drawn. */
    private @Nullable LeftSide deviationOf(
            Row row, Side side, @Nullable Address bound, @Nullable Address deviation, Percentages percentages) {
        boolean isShare = percentages.inDeviation(side) && !percentages.bound();
        Bound likeliest = row.bound();
        if (likeliest == null
                || (deviation == null && !(isShare && bound != null && likeliest.deviationOn(side) > 0))) {
            return null;
        }
        Graph graph = new Graph(columns);
        Substitution copy = new Substitution(graph, columns.size(), graph::variable);
        double unit = percentages.deviationUnit(likeliest, side);
        Affine typed = deviation == null
                ? Affine.of(likeliest.deviationOn(side) / unit)
                : copy.of(formulas.compile(deviation, null).leftSide());
        Affine size = Affine.of(unit);
        if (isShare && bound != null) {
            Affine drawn = copy.of(formulas.compile(bound, null).leftSide());
            size = graph.greatest(List.of(drawn, drawn.times(-1)));
        }
        return graph.part(graph.greatest(List.of(Affine.of(0), graph.product(typed, size))))
                .leftSide();
    }

    private boolean isReached(LeftSide left) {
        int known = circuit.steps().size();
        Terms sum = circuit.add(Terms.of(left), left.formula());
        for (Graph.Step step : circuit.steps().subList(known, circuit.steps().size())) {
            reached.set(step.slot(), Arrays.stream(step.arguments()).anyMatch(this::readsAReachedNode));
        }
        return readsAReachedNode(sum);
    }

    private boolean readsAReachedNode(Terms terms) {
        return Arrays.stream(terms.slots()).anyMatch(reached::get);
    }

    /** Warns of what trials will pass over, once the rows are added. {@code limits} are the variables' Minimums and Maximums. */
    public void warn(List<Field> limits) {
        for (MarkedCell first :
                MarkedCell.linesWithNone(marked, one -> drawing.log().mayHaveUsed(one.cell()))) {
            cells.findings()
                    .warn(
                            first.lineCell(),
                            "no goal or limit reads the cells of " + Words.quoted(first.line())
                                    + ", so drawing them changes nothing.");
        }
        limits.stream()
                .filter(limit -> drawing.varies(limit.cell()))
                .findFirst()
                .ifPresent(
                        limit -> cells.findings()
                                .warn(
                                        limit.retyped(),
                                        limit.role().get()
                                                + " is uncertain, but trials test only limits that have a line. To have it tested, give it a line with <= or >=."));
        warnOfFormulas();
    }

    private void warnOfFormulas() {
        List<Address> typed = marked.stream()
                .map(MarkedCell::cell)
                .filter(cell -> !fresh.isFormula(cell))
                .toList();
        double[] likeliest = IntStream.range(0, marked.size())
                .filter(k -> !fresh.isFormula(marked.get(k).cell()))
                .mapToDouble(k -> numbers.get(k).range().centre())
                .toArray();
        Calculator ofTyped = fresh.withVariables(typed, likeliest, true);
        marked.stream()
                .filter(one -> fresh.isFormula(one.cell()) && ofTyped.varies(one.cell()))
                .findFirst()
                .ifPresent(
                        one -> cells.findings()
                                .warn(
                                        one.cell(),
                                        Words.quoted(one.name())
                                                + " is worked out from another uncertain cell, but trials draw it from its own range. To have it follow its formula, do not mark it."));
    }

    /** Whether a cell that the scenario changes may have gone into a trial. */
    public boolean mayHaveRead(Address changed) {
        return drawing.log().mayHaveReadChange(changed)
                || cells.calculator().log().mayHaveReadChange(changed);
    }

    public Uncertainty uncertainty() {
        return new Uncertainty(numbers, rows);
    }
}
