package leeway.workbook.read;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.IntStream;
import leeway.graph.Graph;
import leeway.model.Bound;
import leeway.model.Coefficient;
import leeway.model.LeftSide;
import leeway.model.Relation;
import leeway.model.Row;
import leeway.model.Shape;
import leeway.words.Words;
import leeway.workbook.cells.Content;
import leeway.workbook.formula.FormulaRows;
import leeway.workbook.read.Layout.Label;
import leeway.workbook.read.Notation.Form;

/** Reads one objective or constraint. */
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
    Optional<Row> read(Label row) {
        int errorsBefore = cells.findings().errorCount();
        LeftSide left = leftSide(row);
        Field relationField = new Field(
                layout.header().at(row.cell().row(), layout.header().second()),
                () -> "the Relation of " + Words.quoted(row.name()));
        Optional<Relation> relation = cells.attempt(
                () -> Optional.of(cells.keyword(relationField, List.of(Relation.values()))
                        .orElseThrow(() -> relationField.bad("blank", "Enter one."))),
                Optional.empty());
        Optional<Bound> bound = new BoundReader(layout, cells, row).read(relation.orElse(null));
        Shape shape = optional(row, Heading.SHAPE, field -> cells.keyword(field, List.of(Shape.values())))
                .orElse(Shape.LINEAR);
        Optional<Double> threshold = optional(row, Heading.THRESHOLD, this::threshold);
        if (cells.findings().errorCount() > errorsBefore) {
            return Optional.empty();
        }
        if (left.termCount() == 0 && left.formula() == null) {
            cells.findings()
                    .warn(
                            row.cell(),
                            Words.quoted(row.name())
                                    + " does not depend on any variable. Give it coefficients, or a Formula of the cells in the Value row.");
        }
        return Optional.of(
                new Row(row.name(), left, relation.orElseThrow(), bound.orElse(null), shape, threshold.orElse(null)));
    }

    private <T> Optional<T> optional(Label row, Heading heading, Function<Field, Optional<T>> reading) {
        return layout.field(row, heading)
                .flatMap(field -> cells.attempt(() -> reading.apply(field), Optional.<T>empty()));
    }

    private Optional<Double> threshold(Field field) {
        String mend = "Enter a number from 0 to 1, such as 0.8, or leave it blank.";
        cells.refuseDash(field, "the run's threshold");
        Optional<Double> threshold = cells.number(field, mend).map(Quantity::value);
        if (threshold.isPresent() && (threshold.get() < 0 || threshold.get() > 1)) {
            throw field.bad(Words.exact(threshold.get()), mend);
        }
        return threshold;
    }

    private LeftSide leftSide(Label row) {
        Graph.Part part = optional(row, Heading.FORMULA, this::formula).orElse(Graph.Part.of(0, null));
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
            return Optional.of(formulas.compile(field.cell()));
        }
        return cells.number(field, "Enter an Excel formula that starts with =, in a cell whose format is not Text.")
                .map(constant -> Graph.Part.of(constant.value(), null));
    }

    private Coefficient coefficient(Field field, double added) {
        Optional<Notation> typed = cells.notation(field, COEFFICIENTS, COEFFICIENT_FORMS);
        if (typed.isEmpty() && added == 0) {
            return ZERO;
        }
        double[] corners = typed.isEmpty() ? new double[4] : corners(field, typed.get());
        try {
            return new Coefficient(corners[0] + added, corners[1] + added, corners[2] + added, corners[3] + added);
        } catch (IllegalArgumentException outOfOrder) {
            throw field.bad(
                    cells.content(field.cell()).describe(),
                    Double.isFinite(corners[3] - corners[0] + added)
                            ? "Put the numbers in rising order, as in (8; 10; 13), and give a spread without a minus sign."
                            : "Use smaller numbers.");
        }
    }

    private double[] corners(Field field, Notation typed) {
        double first = typed.value(0);
        int count = typed.numbers().size();
        if (typed.form() == Form.PLUS_MINUS) {
            boolean share =
                    typed.numbers().get(1).percent() && !typed.numbers().get(0).percent();
            double spread = typed.value(1) * (share ? Math.abs(first) : 1);
            return new double[] {first - spread, first, first, first + spread};
        } else if (count == 3 || count == 4) {
            return new double[] {first, typed.value(1), typed.value(count - 2), typed.value(count - 1)};
        } else if (count > 1
                || (first < 0
                        && cells.content(field.cell()) instanceof Content.Text text
                        && Notation.couldBeCorners(text.text()))) {
            throw field.bad(
                    cells.content(field.cell()).describe(),
                    "A triangle has three numbers and a trapezoid four, with semicolons between them: (8; 10; 13). For a negative number, use a minus sign.");
        }
        return new double[] {first, first, first, first};
    }
}
