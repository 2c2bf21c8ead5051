package leeway.workbook.layout;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import leeway.formula.FormulaRows;
import leeway.graph.Graph;
import leeway.model.Coefficient;
import leeway.model.LeftSide;
import leeway.model.Relation;
import leeway.words.Words;
import leeway.workbook.entry.CellReader;
import leeway.workbook.entry.Estimates;
import leeway.workbook.entry.Field;
import leeway.workbook.entry.Notation;
import leeway.workbook.entry.Notation.Form;
import leeway.workbook.layout.Layout.Label;

/** Reads one objective or constraint of a matrix sheet. */
final class RowReader {
    private static final Coefficient ZERO = Coefficient.exactly(0);
    private static final String COEFFICIENTS =
            "Type a number, or an uncertain one such as 10 ± 2 or (8; 10; 13). A blank is 0.";
    private static final Set<Form> COEFFICIENT_FORMS = Set.of(Form.NUMBER, Form.PLUS_MINUS, Form.CORNERS);

    private final Layout layout;
    private final CellReader cells;
    private final FormulaRows formulas;

    RowReader(Layout layout, CellReader cells, FormulaRows formulas) {
        this.layout = layout;
        this.cells = cells;
        this.formulas = formulas;
    }

    /** Empty if the row has errors, which are all noted. */
    Optional<TypedRow> read(Label row) {
        int errorsBefore = cells.findings().errorCount();
        TermsReader terms = new TermsReader(cells, layout.fieldsOf(row));
        Graph.Part part = terms.optional(Heading.FORMULA, this::formula).orElse(Graph.Part.of(0, null));
        LeftSide left = leftSide(row, part);
        Field relationField = new Field(
                layout.header().at(row.cell().row(), layout.header().second()),
                () -> "the Relation of " + Words.quoted(row.name()));
        Optional<Relation> relation = cells.attempt(
                () -> Optional.of(cells.keyword(relationField, List.of(Relation.values()))
                        .orElseThrow(() -> relationField.bad("blank", "Enter one."))),
                Optional.empty());
        Optional<TypedRow> read = terms.read(left, relation.orElse(null), false)
                .filter(unused -> cells.findings().errorCount() == errorsBefore);
        if (read.isPresent() && left.termCount() == 0 && part.isLinearInEffect()) {
            cells.findings()
                    .warn(
                            row.cell(),
                            Words.quoted(row.name())
                                    + " does not depend on any variable. Give it coefficients, or a Formula of the cells in the Value row.");
        }
        return read;
    }

    private LeftSide leftSide(Label row, Graph.Part part) {
        double[] fromFormula = new double[layout.variables().size()];
        IntStream.range(0, part.variables().length)
                .forEach(k -> fromFormula[part.variables()[k]] = part.coefficients()[k]);
        List<Coefficient> coefficients = new ArrayList<>();
        for (Label variable : layout.variables()) {
            Field field = new Field(
                    layout.header().at(row.cell().row(), variable.cell().column()),
                    () -> "the coefficient of " + Words.quoted(variable.name()) + " in " + Words.quoted(row.name()));
            double added = fromFormula[coefficients.size()];
            coefficients.add(cells.attempt(() -> coefficient(field, added), ZERO));
        }
        return LeftSide.of(coefficients).with(part.constant(), part.formula());
    }

    private Optional<Graph.Part> formula(Field field) {
        if (cells.calculator().varies(field.cell())) {
            return Optional.of(formulas.compile(field.cell(), null));
        }
        return cells.number(field, "Enter an Excel formula that starts with =, in a cell whose format is not Text.")
                .map(constant -> Graph.Part.of(constant.value(), null));
    }

    private Coefficient coefficient(Field field, double added) {
        Optional<Notation> typed = cells.notation(field, COEFFICIENTS, COEFFICIENT_FORMS);
        return typed.isEmpty() && added == 0 ? ZERO : Estimates.of(cells, field, typed.orElse(Notation.ZERO), added);
    }
}
