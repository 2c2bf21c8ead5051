package leeway.workbook.layout;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import leeway.formula.FormulaRows;
import leeway.graph.Graph;
import leeway.graph.StartingValues;
import leeway.model.Coefficient;
import leeway.model.LeftSide;
import leeway.model.Relation;
import leeway.words.Words;
import leeway.workbook.display.ShownCell;
import leeway.workbook.entry.BadCell;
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
        Object word = cells.attempt(
                        () -> Optional.of(cells.keyword(relationField, Role.withRelations(Role.SHOW, Role.KEEP))
                                .orElseThrow(() -> relationField.bad("blank", "Enter one."))),
                        Optional.empty())
                .orElse(null);
        Optional<TypedRow> read;
        if (word == Role.KEEP) {
            read = cells.attempt(() -> kept(row, terms, left), Optional.empty());
        } else {
            read = terms.read(left, word instanceof Relation relation ? relation : null, false);
        }
        if (word == Role.SHOW) {
            cells.findings()
                    .error(
                            relationField.cell(),
                            Words.quoted(row.name())
                                    + " can be a show row only if show is typed here, and not by a formula or a scenario.");
        }
        read = read.filter(unused -> cells.findings().errorCount() == errorsBefore);
        if (read.isPresent() && left.termCount() == 0 && part.isLinearInEffect()) {
            cells.findings()
                    .warn(
                            row.cell(),
                            Words.quoted(row.name())
                                    + " does not depend on any variable. Give it coefficients, or a Formula of the cells in the Value row.");
        }
        return read;
    }

    private Optional<TypedRow> kept(Label row, TermsReader terms, LeftSide left) {
        if (!layout.variableRows().containsKey(VariableRow.VALUE)) {
            throw new BadCell(
                    row.cell(),
                    Words.quoted(row.name())
                            + " keeps what the variables hold now, but the sheet has no Value row. Add a row called Value.");
        }
        return terms.readKept(left, left.valueAt(StartingValues.of(formulas.variables())), row.cell());
    }

    /** With coefficients it is their sum, and otherwise whatever its Formula shows, which may be text. */
    ShownCell shown(Label row) {
        for (Heading heading : List.of(Heading.BOUND, Heading.DEVIATION)) {
            layout.field(row, heading)
                    .filter(field -> !cells.isBlank(field.cell()))
                    .ifPresent(field -> cells.findings()
                            .error(
                                    field.cell(),
                                    Words.quoted(row.name()) + " is only shown, so it has no " + heading
                                            + ". Clear it, or give the row another Relation."));
        }
        Optional<Field> formula = layout.field(row, Heading.FORMULA);
        if (formula.isPresent() && leftSide(row, Graph.Part.of(0, null)).termCount() == 0) {
            return new ShownCell(row.name(), formula.get().cell(), null);
        }
        Graph.Part part = new TermsReader(cells, layout.fieldsOf(row))
                .optional(Heading.FORMULA, this::formula)
                .orElse(Graph.Part.of(0, null));
        return new ShownCell(row.name(), row.cell(), leftSide(row, part));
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
