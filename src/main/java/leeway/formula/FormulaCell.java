package leeway.formula;

import java.util.function.UnaryOperator;
import leeway.formula.value.Scalar;
import leeway.formula.value.Table;
import leeway.formula.value.Unsupported;
import leeway.graph.Affine;
import leeway.sheet.Address;
import leeway.sheet.CellFormula;

/** One cell's formula, about to be worked out afresh and held against the value that was saved with it. */
record FormulaCell(EvaluationContext context, Address cell, CellFormula formula) {
    Table result() {
        SavedValues saved = context.saved();
        try {
            Table result = formula instanceof CellFormula.DataTable table
                    ? Table.of(DataTables.value(context, cell, table))
                    : evaluated(saved);
            saved.check(context, cell, formula, result);
            return withSum(result, context.algebra().graph()::running);
        } catch (Unsupported gap) {
            return saved.standIn(context, cell, formula, String.valueOf(gap.getMessage()));
        }
    }

    private Table evaluated(SavedValues saved) {
        Evaluation evaluation = new Evaluation(
                saved.formulas(), context, context.algebra(), context.isCompiling(), Formulas.extent(cell, formula));
        Table result = evaluation.result(formula, false);
        if (evaluation.wasDisputed()) {
            Table asArray = evaluation.result(formula, true);
            if (saved.readsAsArray(context, cell, result.at(0), asArray.at(0))) {
                result = asArray;
            }
        }
        if (evaluation.wasLinked()) {
            saved.findings()
                    .warn(
                            cell,
                            "the formula links to another workbook, which Leeway never opens. The values that were saved from it are used.");
        }
        return result;
    }

    /** The result with a {@code change} to its number, if it is one number that varies. */
    static Table withSum(Table result, UnaryOperator<Affine> change) {
        if (result.isSingle() && result.at(0) instanceof Scalar.Varying number && !number.logical()) {
            return Table.of(Scalar.of(change.apply(number.value())));
        }
        return result;
    }
}
