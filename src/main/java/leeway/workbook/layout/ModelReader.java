package leeway.workbook.layout;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import leeway.edit.ModelSource;
import leeway.formula.Calculator;
import leeway.formula.Changes;
import leeway.formula.FormulaRows;
import leeway.graph.Graph;
import leeway.graph.StartingValues;
import leeway.model.Model;
import leeway.model.Uncertainty;
import leeway.model.Variable;
import leeway.result.Outline;
import leeway.sheet.Address;
import leeway.sheet.Findings;
import leeway.workbook.display.PlanDisplay;
import leeway.workbook.display.ShownCells;
import leeway.workbook.entry.CellReader;
import leeway.workbook.entry.NumbersInText;
import leeway.workbook.layout.Layout.Label;
import leeway.workbook.uncertain.RowCells;
import leeway.workbook.uncertain.UncertaintyReader;
import org.jspecify.annotations.Nullable;

/** Reads the model once: as it stands, or with one scenario's changes. */
public final class ModelReader {
    /** The rows of a line, and those of the cells that scenarios change which they were read from. */
    private record ReadLine(List<TypedRow> rows, boolean sound, Set<Address> reach) {}

    private final ModelLayout layout;
    private final CellReader plain;
    private final @Nullable ModelReader unchanged;
    private final Set<Address> changes;
    private final List<Address> homes;
    private final List<Variable> variables = new ArrayList<>();
    private final List<ReadLine> lines = new ArrayList<>();
    private Calculator withVariables;
    private @Nullable Frozen frozen;
    private @Nullable ShownCells shown;
    private @Nullable UncertaintyReader uncertain;

    public ModelReader(ModelLayout layout, CellReader plain) {
        this(layout, plain, null, Set.of());
    }

    private ModelReader(ModelLayout layout, CellReader plain, @Nullable ModelReader unchanged, Set<Address> changes) {
        this.layout = layout;
        this.plain = plain;
        this.unchanged = unchanged;
        this.changes = changes;
        withVariables = plain.calculator();
        homes = layout.homes(plain);
    }

    /** A reader that, once this one has read, works out only what the changes reach. */
    public ModelReader changed(Changes values, Findings findings) {
        return new ModelReader(
                layout,
                plain.using(plain.calculator().changed(values, withVariables, findings), findings),
                this,
                values.cells());
    }

    /** With no variables. */
    public CellReader plain() {
        return plain;
    }

    public List<Address> homes() {
        return homes;
    }

    public Outline outline() {
        Outline places = layout.outline(homes);
        List<TypedRow> rows = rows();
        Set<Integer> percentRows = IntStream.range(0, rows.size())
                .filter(i -> rows.get(i).percentages().bound())
                .boxed()
                .collect(Collectors.toUnmodifiableSet());
        return new Outline(
                places.cells(), places.variableBlocks(), places.rowBlocks(), percentRows, places.shownBlocks());
    }

    /** Empty if there are errors. */
    public Optional<Model> read() {
        Optional<Model> model = readForTheRuns();
        CellReader cells = plain.using(withVariables, plain.findings());
        uncertain = UncertaintyReader.of(cells, layout.marked(cells), homes, variables)
                .orElse(null);
        if (uncertain != null && model.isPresent()) {
            addRowsTo(uncertain, cells);
        }
        return model.filter(unused -> plain.findings().errorCount() == 0);
    }

    private void addRowsTo(UncertaintyReader reader, CellReader cells) {
        List<RowCells> places = layout.rowCells(cells);
        List<TypedRow> rows = rows();
        Set<Integer> settled = Objects.requireNonNull(frozen).settledRows().keySet();
        for (int i = 0; i < rows.size(); i++) {
            if (!settled.contains(i)) {
                reader.add(i, rows.get(i).row(), places.get(i), rows.get(i).percentages());
            }
        }
        reader.warn(layout.variableFields(cells).stream()
                .flatMap(variable -> Stream.of(VariableRow.MINIMUM, VariableRow.MAXIMUM)
                        .flatMap(limit -> variable.field(limit).stream()))
                .toList());
    }

    /** Without what only trials need. */
    Optional<Model> readForTheRuns() {
        StartReader startReader = new StartReader(plain);
        List<Optional<Double>> starts = startReader.read(layout.variableFields(plain), homes);
        withVariables = plain.calculator()
                .withVariables(
                        homes,
                        starts.stream().mapToDouble(start -> start.orElse(0.0)).toArray(),
                        layout.hasFormulas(plain.calculator()));
        CellReader cells = plain.using(withVariables, plain.findings());
        // Only now can it be seen whether a Minimum or a Maximum points at cells that the variables choose.
        List<VariableFields> fields = layout.variableFields(cells);
        VariableReader variableReader = new VariableReader(cells);
        List<List<Integer>> orderings = variableReader.orderings(fields);
        int[] groupSizes = new int[starts.size()];
        orderings.forEach(group -> group.forEach(j -> groupSizes[j] = group.size()));
        IntStream.range(0, starts.size())
                .forEach(j -> variables.add(
                        variableReader.read(fields.get(j), starts.get(j).orElse(null), groupSizes[j])));
        FormulaRows formulas = new FormulaRows(withVariables, homes, variables);
        readLines(cells, formulas);
        shown = new ShownCells(layout.shown(cells, formulas), homes, StartingValues.of(variables), plain);
        BitSet ordered = new BitSet();
        orderings.forEach(group -> group.forEach(ordered::set));
        frozen = new Frozen(variables, rows(), ordered, homes, plain.findings());
        startReader.checkTickBoxes(variables);
        NumbersInText.warn(plain.calculator(), plain.findings());
        if (cells.findings().errorCount() > 0 || variables.isEmpty() || lines.isEmpty()) {
            return Optional.empty();
        }
        return Optional.of(new Model(
                frozen.variables(),
                frozen.rowsToSolve().stream().map(TypedRow::row).toList(),
                orderings));
    }

    /** Of the model that was read. */
    public ModelSource source() {
        Uncertainty uncertainty = uncertain == null ? Uncertainty.NONE : uncertain.uncertainty();
        return new WorkbookSource(Objects.requireNonNull(frozen).rowsToSolve(), layout, plain, uncertainty);
    }

    /** Of the model that was read. */
    public PlanDisplay display() {
        return new PlanDisplay(
                Objects.requireNonNull(frozen).settledRows(), Objects.requireNonNull(shown), keeps(rows()));
    }

    /** Whether a cell that this scenario changes went into a figure that is shown or into a trial, or is a variable's value that is kept. */
    public boolean usesApartFromRows(Address changed) {
        int variable = homes.indexOf(changed);
        if (variable < 0) {
            return Objects.requireNonNull(shown).mayHaveRead(changed)
                    || (uncertain != null && uncertain.mayHaveRead(changed));
        }
        return rows().stream()
                .filter(row -> row.keeping() != TypedRow.Keeping.NONE)
                .map(row -> row.row().leftSide())
                .anyMatch(left -> left.formula() != null
                        || IntStream.range(0, left.termCount()).anyMatch(k -> left.variable(k) == variable));
    }

    private static boolean keeps(List<TypedRow> rows) {
        return rows.stream().anyMatch(row -> row.keeping() != TypedRow.Keeping.NONE);
    }

    /** Whether a cell is worked out from the variables of the model that was read. */
    public boolean varies(Address cell) {
        return withVariables.varies(cell);
    }

    private List<TypedRow> rows() {
        return lines.stream().flatMap(line -> line.rows().stream()).toList();
    }

    private void readLines(CellReader cells, FormulaRows formulas) {
        boolean compiledAlike = unchanged != null
                && unchanged.homes.equals(homes)
                && twoValued(unchanged.variables).equals(twoValued(variables));
        for (Label label : layout.rows()) {
            ReadLine earlier =
                    compiledAlike ? Objects.requireNonNull(unchanged).lines.get(lines.size()) : null;
            // A kept value follows the variables' own cells, which the line does not count as read.
            if (earlier != null
                    && earlier.sound()
                    && !keeps(earlier.rows())
                    && Collections.disjoint(earlier.reach(), changes)) {
                lines.add(earlier);
                continue;
            }
            int errorsBefore = cells.findings().errorCount();
            List<TypedRow> read = new ArrayList<>();
            Set<Address> reach = withVariables.reachOf(() -> read.addAll(layout.read(label, cells, formulas)));
            lines.add(new ReadLine(read, cells.findings().errorCount() == errorsBefore, reach));
        }
    }

    /** A formula of such a variable is compiled for just its two values. */
    private static List<Optional<List<Double>>> twoValued(List<Variable> variables) {
        return variables.stream()
                .map(variable -> Optional.of(List.of(variable.minimum(), variable.maximum()))
                        .filter(unused -> Graph.isTwoValued(variable)))
                .toList();
    }
}
