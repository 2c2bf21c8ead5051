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
import leeway.result.Outline;
import leeway.workbook.cells.Address;
import leeway.workbook.cells.Content;
import leeway.workbook.cells.Findings;
import leeway.workbook.formula.Calculator;
import leeway.workbook.formula.FormulaRows;
import leeway.workbook.read.Layout.Label;
import org.jspecify.annotations.Nullable;

/** Reads the model once: as it stands, or with one scenario's changes. */
final class ModelReader {
    /** The rows of a line, and those of the cells that scenarios change which they were read from. */
    private record ReadLine(List<Row> rows, boolean sound, Set<Address> reach) {}

    private final ModelLayout layout;
    private final CellReader plain;
    private final @Nullable ModelReader unchanged;
    private final Set<Address> changes;
    private final List<Address> homes;
    private final List<Variable> variables = new ArrayList<>();
    private final List<ReadLine> lines = new ArrayList<>();
    private Calculator withVariables;

    ModelReader(ModelLayout layout, CellReader plain) {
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

    Outline outline() {
        return layout.outline(homes);
    }

    /** Empty if there are errors. */
    Optional<Model> read() {
        List<VariableFields> fields = layout.variableFields(plain);
        VariableReader startReader = new VariableReader(plain);
        List<Optional<Double>> starts = IntStream.range(0, fields.size())
                .mapToObj(j ->
                        homes.isEmpty() ? Optional.<Double>empty() : startReader.start(fields.get(j), homes.get(j)))
                .toList();
        withVariables = plain.calculator()
                .withVariables(
                        homes,
                        starts.stream().mapToDouble(start -> start.orElse(0.0)).toArray(),
                        layout.hasFormulas(plain.calculator().book()));
        CellReader cells = plain.using(withVariables, plain.findings());
        VariableReader variableReader = new VariableReader(cells);
        List<List<Integer>> orderings = variableReader.orderings(fields);
        int[] groupSizes = new int[starts.size()];
        orderings.forEach(group -> group.forEach(j -> groupSizes[j] = group.size()));
        IntStream.range(0, starts.size())
                .forEach(j -> variables.add(
                        variableReader.read(fields.get(j), starts.get(j).orElse(null), groupSizes[j])));
        readLines(cells, new FormulaRows(withVariables, homes, variables));
        return cells.findings().errorCount() > 0 || variables.isEmpty() || lines.isEmpty()
                ? Optional.empty()
                : Optional.of(new Model(
                        variables,
                        lines.stream().flatMap(line -> line.rows().stream()).toList(),
                        orderings));
    }

    private void readLines(CellReader cells, FormulaRows formulas) {
        boolean compiledAlike = unchanged != null
                && unchanged.homes.equals(homes)
                && twoValued(unchanged.variables).equals(twoValued(variables));
        for (Label label : layout.rows()) {
            ReadLine earlier =
                    compiledAlike ? Objects.requireNonNull(unchanged).lines.get(lines.size()) : null;
            if (earlier != null && earlier.sound() && Collections.disjoint(earlier.reach(), changes)) {
                lines.add(earlier);
                continue;
            }
            int errorsBefore = cells.findings().errorCount();
            List<Row> read = new ArrayList<>();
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
