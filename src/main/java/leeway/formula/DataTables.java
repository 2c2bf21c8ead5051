package leeway.formula;

import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.stream.Collectors;
import leeway.formula.value.NotCompilable;
import leeway.formula.value.Scalar;
import leeway.formula.value.Table;
import leeway.formula.value.Unsupported;
import leeway.sheet.Address;
import leeway.sheet.CellFormula;
import leeway.sheet.Content;

/** Works out Excel's what-if tables, as Excel does: the formula at the table's edge, with other values in its input cells. */
final class DataTables {
    private DataTables() {}

    static Scalar value(EvaluationContext context, Address cell, CellFormula.DataTable table) {
        Address above = new Address(cell.sheet(), table.area().firstRow() - 1, cell.column());
        Address beside = new Address(cell.sheet(), cell.row(), table.area().firstColumn() - 1);
        Address rowInput = table.rowInput();
        Address columnInput = table.columnInput();
        if (context.isCompiling()) {
            throw new NotCompilable("a data table");
        } else if (rowInput == null && columnInput == null) {
            throw new Unsupported("it is a data table whose input cell is gone");
        }
        Substitutes outer = context.inputs();
        Map<Address, Content> changes = new HashMap<>();
        Map<Address, Scalar> variables = new HashMap<>(outer.variables());
        Set<Address> watched = new HashSet<>(outer.watched());
        BiConsumer<Address, Address> substitute = (input, source) -> {
            if (input != null) {
                changes.put(input, context.value(source).shown(Content.Display.PLAIN));
                variables.remove(input);
                watched.add(input);
            }
        };
        substitute.accept(rowInput, above);
        substitute.accept(columnInput, beside);
        // The table must not be met again inside itself.
        table.area().cells().forEach(own -> changes.put(own, new Content.Fault("a data table that feeds itself")));
        Address formula = formulaOf(table, above, beside);
        EvaluationContext inner = new EvaluationContext(
                context.saved(),
                new Substitutes(
                        outer.changes().with(changes), watched, variables, outer.variablesMatter(), outer.log()),
                null,
                null);
        CellResult cellResult = inner.watch(one -> one.value = Table.of(inner.value(formula)));
        cellResult.reach =
                cellResult.reach.stream().filter(outer.watched()::contains).collect(Collectors.toUnmodifiableSet());
        context.current().takeIn(cellResult);
        return cellResult.value.at(0) instanceof Scalar.Empty ? Scalar.of(0) : cellResult.value.at(0);
    }

    /** A table of one input has a formula for each line. One of two inputs has it in the corner. */
    private static Address formulaOf(CellFormula.DataTable table, Address above, Address beside) {
        if (table.rowInput() == null) {
            return above;
        } else if (table.columnInput() == null) {
            return beside;
        }
        return new Address(above.sheet(), above.row(), beside.column());
    }
}
