package leeway.workbook.read;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import leeway.graph.Graph;
import leeway.model.Model;
import leeway.model.Row;
import leeway.model.Variable;
import leeway.workbook.cells.Address;
import leeway.workbook.cells.Content;
import leeway.workbook.cells.Findings;
import leeway.workbook.formula.Calculator;
import leeway.workbook.formula.FormulaRows;
import leeway.workbook.read.Layout.Label;
import org.jspecify.annotations.Nullable;

/** Reads the model once: as it stands, or with one scenario's changes. */
final class ModelReader {
    /** A row, and those of the cells that scenarios change which it was read from. */
    private record ReadRow(Optional<Row> row, Set<Address> reach) {}

    private final Layout layout;
    private final CellReader plain;
    private final @Nullable ModelReader unchanged;
    private final Set<Address> changes;
    private final List<Address> homes;
    private final List<Variable> variables = new ArrayList<>();
    private final List<ReadRow> rows = new ArrayList<>();
    private Calculator withVariables;

    ModelReader(Layout layout, CellReader plain) {
        this(layout, plain, null, Set.of());
    }

    private ModelReader(Layout layout, CellReader plain, @Nullable ModelReader unchanged, Set<Address> changes) {
        this.layout = layout;
        this.plain = plain;
        this.unchanged = unchanged;
        this.changes = changes;
        withVariables = plain.calculator();
        homes = new VariableReader(layout, plain).homes();
    }

    /** A reader that, once this one has read, works out only what the changes reach. */
    ModelReader changed(Map<Address, Content> values, Findings findings) {
        return new ModelReader(
                layout,
                plain.using(plain.calculator().changed(values, withVariables, findings), findings),
                this,
                values.keySet());
    }

    /** With no variables. */
    CellReader plain() {
        return plain;
    }

    List<Address> homes() {
        return homes;
    }

    /** Empty if there are errors. */
    Optional<Model> read() {
        VariableReader startReader = new VariableReader(layout, plain);
        List<Optional<Double>> starts = IntStream.range(0, layout.variables().size())
                .mapToObj(j -> homes.isEmpty()
                        ? Optional.<Double>empty()
                        : startReader.start(layout.variables().get(j), homes.get(j)))
                .toList();
        boolean anyFormula = layout.rows().stream()
                .flatMap(row -> layout.field(row, Heading.FORMULA).stream())
                .anyMatch(field -> plain.calculator().book().isFormula(field.cell()));
        withVariables = plain.calculator()
                .withVariables(
                        homes,
                        starts.stream().mapToDouble(start -> start.orElse(0.0)).toArray(),
                        anyFormula);
        CellReader cells = plain.using(withVariables, plain.findings());
        VariableReader variableReader = new VariableReader(layout, cells);
        List<List<Integer>> orderings = variableReader.orderings();
        int[] groupSizes = new int[starts.size()];
        orderings.forEach(group -> group.forEach(j -> groupSizes[j] = group.size()));
        IntStream.range(0, starts.size())
                .forEach(j -> variables.add(variableReader.read(
                        layout.variables().get(j), starts.get(j).orElse(null), groupSizes[j])));
        readRows(new RowReader(layout, cells, new FormulaRows(withVariables, homes, variables)));
        return cells.findings().errorCount() > 0 || variables.isEmpty() || rows.isEmpty()
                ? Optional.empty()
                : Optional.of(new Model(
                        variables,
                        rows.stream().map(read -> read.row().orElseThrow()).toList(),
                        orderings));
    }

    private void readRows(RowReader reader) {
        boolean compiledAlike = unchanged != null
                && unchanged.homes.equals(homes)
                && twoValued(unchanged.variables).equals(twoValued(variables));
        for (Label label : layout.rows()) {
            ReadRow earlier =
                    compiledAlike ? Objects.requireNonNull(unchanged).rows.get(rows.size()) : null;
            if (earlier != null && earlier.row().isPresent() && Collections.disjoint(earlier.reach(), changes)) {
                rows.add(earlier);
                continue;
            }
            List<Row> read = new ArrayList<>();
            Set<Address> reach = withVariables.reachOf(() -> reader.read(label).ifPresent(read::add));
            rows.add(new ReadRow(read.stream().findFirst(), reach));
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
