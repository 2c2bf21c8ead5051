package leeway.formula;

import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import leeway.formula.syntax.Syntax;
import leeway.formula.value.Matrix;
import leeway.formula.value.NotCompilable;
import leeway.formula.value.Range;
import leeway.formula.value.Scalar;
import leeway.formula.value.Table;
import leeway.formula.value.Unsupported;
import leeway.sheet.Address;
import leeway.sheet.Area;
import leeway.sheet.Book;
import leeway.sheet.CellFormula;
import leeway.sheet.Content;
import leeway.sheet.Findings;

/** The values that formulas were saved with: a check on Leeway's own, and a stand-in where it has none. */
final class SavedValues {
    /** On numbers alone, these leave no room for two readings. */
    private static final Set<String> PLAIN = Set.of(
            "+",
            "-",
            "*",
            "/",
            "^",
            "%",
            Syntax.NEGATE,
            Syntax.PLUS,
            Syntax.BRACKETS,
            "SUM",
            "SUMPRODUCT",
            "AVERAGE",
            "MIN",
            "MAX",
            "ABS");

    private final Formulas formulas;
    private final Book book;
    private final Findings findings;
    private final Witness witness;

    /** For each formula that has been put to the witness, how Excel contradicts Leeway, if it does. */
    private final Map<Address, Optional<String>> contradictions;

    private final Map<Address, Boolean> readAsArray;

    SavedValues(Book book, Findings findings) {
        this(new Formulas(book), findings, new HashMap<>(), new HashMap<>());
    }

    private SavedValues(
            Formulas formulas,
            Findings findings,
            Map<Address, Optional<String>> contradictions,
            Map<Address, Boolean> readAsArray) {
        this.formulas = formulas;
        book = formulas.book();
        this.findings = findings;
        this.contradictions = contradictions;
        this.readAsArray = readAsArray;
        witness = new Witness(formulas);
    }

    SavedValues reportingTo(Findings other) {
        return new SavedValues(formulas, other, contradictions, readAsArray);
    }

    Formulas formulas() {
        return formulas;
    }

    Findings findings() {
        return findings;
    }

    /** Programs that cannot calculate store nothing, #NAME? for a function that they lack, or a 0 and a request to calculate. */
    static Content trusted(Book book, Address cell) {
        Content saved = book.stored(cell);
        boolean placeholder = saved instanceof Content.Numeric number
                ? number.value() == 0 && book.calculation().pending()
                : saved.equals(new Content.Fault("#NAME?"));
        return placeholder ? Content.blank() : saved;
    }

    /** Warns if the saved value is stale. Throws {@link Unsupported} if it differs and is to be believed. */
    void check(EvaluationContext context, Address cell, CellFormula formula, Table worked) {
        witness.afresh();
        Optional<String> contradiction = contradictions.get(cell);
        if (contradiction == null
                && !context.isCompiling()
                && difference(context, cell, formula, worked).isPresent()) {
            contradiction = examine(context, cell, formula);
            contradictions.put(cell, contradiction);
        }
        if (contradiction != null && contradiction.isPresent()) {
            throw new Unsupported(contradiction.get());
        }
    }

    private record Difference(Address cell, String saved, String worked) {}

    private Optional<Difference> difference(
            EvaluationContext context, Address cell, CellFormula formula, Table worked) {
        Area extent = Formulas.extent(cell, formula);
        for (int k = 0; k < extent.size(); k++) {
            Address one = extent.at(k / extent.width(), k % extent.width());
            Scalar value = context.asDisplayed(one, worked.stretched(k / extent.width(), k % extent.width()));
            if (!witness.agrees(trusted(book, one), value)) {
                return Optional.of(new Difference(
                        one,
                        trusted(book, one).asValue(),
                        value.shown(Content.Display.PLAIN).asValue()));
            }
        }
        return Optional.empty();
    }

    private Optional<String> examine(EvaluationContext context, Address cell, CellFormula formula) {
        witness.afresh();
        Table worked;
        try {
            worked = new Evaluation(formulas, witness, context.algebra(), false, Formulas.extent(cell, formula))
                    .result(formula, readAsArray.getOrDefault(cell, false));
        } catch (Unsupported noWitness) {
            return Optional.empty();
        }
        Difference found = difference(context, cell, formula, worked).orElse(null);
        if (found == null) {
            return Optional.empty();
        } else if (!mayBeStale(cell, formula, worked)) {
            return Optional.of("it gets " + found.worked() + " for "
                    + found.cell().cell() + " where the workbook was saved with " + found.saved());
        }
        findings.warn(
                found.cell(),
                "the formula was saved showing " + found.saved() + ", but works out to " + found.worked()
                        + ", which Leeway uses. The workbook seems to have been saved without being calculated.");
        return Optional.empty();
    }

    private boolean mayBeStale(Address cell, CellFormula formula, Table worked) {
        boolean plain = !witness.readText()
                && worked.at(0) instanceof Scalar.Numeric
                && PLAIN.containsAll(new Precedents(formulas, cell, formula).functions());
        return plain
                || book.calculation().manual()
                || book.calculation().pending()
                || book.isScripted()
                || book.formulaCells(cell.sheet())
                        .map(book::stored)
                        .allMatch(saved -> saved instanceof Content.Numeric number
                                ? number.value() == 0
                                : saved instanceof Content.Blank);
    }

    /** Which reading of a disputed IF the analyst saw. It is settled once, from the workbook as it was saved. */
    boolean readsAsArray(EvaluationContext context, Address cell, Scalar asCell, Scalar asArray) {
        if (!readAsArray.containsKey(cell)) {
            if (context.isCompiling()) {
                throw new NotCompilable("an IF over a range");
            }
            witness.afresh();
            boolean cellFits = !(asCell instanceof Scalar.ErrorCode) && witness.agrees(trusted(book, cell), asCell);
            if (cellFits == witness.agrees(trusted(book, cell), asArray)) {
                throw new Unsupported(
                        "it has an IF over a range that Excel works out in full only in an array formula (entered with Ctrl+Shift+Enter)");
            }
            readAsArray.put(cell, !cellFits);
        }
        return readAsArray.getOrDefault(cell, false);
    }

    /** The saved value of a formula that cannot be worked out, provided that nothing can change it. */
    Table standIn(EvaluationContext context, Address cell, CellFormula formula, String why) {
        String trouble = "Leeway cannot work out this formula, because " + why;
        Area extent = Formulas.extent(cell, formula);
        Precedents precedents = new Precedents(formulas, cell, formula);
        precedents.functions().forEach(function -> Volatility.refuse(function, cell));
        for (Area area : precedents.areas()) {
            area.part(0, 0, new Range(area, context).distinctRows(), area.width()).cells().stream()
                    .filter(read -> !extent.contains(read))
                    .forEach(read -> touch(context, read));
        }
        CellResult cellResult = context.current();
        if (!precedents.isComplete()) {
            cellResult.reaches(context.inputs().watched());
        }
        String may = precedents.isComplete() ? ". It depends on " : ". It may depend on ";
        if (cellResult.varies || (!precedents.isComplete() && context.inputs().variablesMatter())) {
            throw new FormulaProblem(
                    cell,
                    trouble + may
                            + "the variables, so its saved value will not do. Write it with other functions, or paste as a value the part that is fixed.");
        } else if (context.inputs().changes().containsAny(cellResult.reach)) {
            throw new FormulaProblem(
                    cell,
                    trouble + may
                            + "a cell that is changed, so its saved value will not do. Write it with other functions, or change this cell itself.");
        } else if (extent.cells().stream().anyMatch(one -> trusted(book, one) instanceof Content.Blank)) {
            throw new FormulaProblem(
                    cell,
                    trouble
                            + ", and it was saved without a value. Open the workbook in Excel and save it, or type the number.");
        }
        findings.warn(
                cell,
                trouble
                        + (extent.isCell()
                                ? ". Its saved value, " + trusted(book, cell).asValue() + ", is used."
                                : ". The saved values of " + extent.corners() + " are used."));
        return Matrix.of(
                extent.height(),
                extent.width(),
                (row, column) -> trusted(book, extent.at(row, column)) instanceof Content.Fault fault
                        ? Scalar.ErrorCode.of(fault.code()).orElse(Scalar.ErrorCode.VALUE)
                        : Scalar.of(trusted(book, extent.at(row, column))));
    }

    /** Reads a cell only to learn what it depends on. */
    private static void touch(EvaluationContext context, Address cell) {
        try {
            context.value(cell);
        } catch (Unsupported unreadableConstant) {
            // It has been noted, and depends on nothing.
        }
    }
}
