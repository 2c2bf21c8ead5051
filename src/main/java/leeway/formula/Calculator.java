package leeway.formula;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import leeway.formula.syntax.Syntax;
import leeway.formula.value.Range;
import leeway.formula.value.Scalar;
import leeway.formula.value.Unsupported;
import leeway.sheet.Address;
import leeway.sheet.Area;
import leeway.sheet.Book;
import leeway.sheet.CellFormula;
import leeway.sheet.Content;
import leeway.sheet.Findings;
import org.jspecify.annotations.Nullable;

/** Works out cells, with some of them replaced by a scenario's values and by the variables. */
public final class Calculator {

    private final EvaluationContext context;
    private final Formulas formulas;

    /** The unchanged model with its variables, whose fixed cells a scenario need not work out again. */
    private final @Nullable EvaluationContext unchanged;

    private Calculator(EvaluationContext context, @Nullable EvaluationContext unchanged) {
        this.context = context;
        this.unchanged = unchanged;
        formulas = context.saved().formulas();
    }

    /** The workbook as it stands, with no variables. */
    public static Calculator of(Book book, Findings findings) {
        return new Calculator(
                new EvaluationContext(
                        new SavedValues(book, findings),
                        Substitutes.withoutVariables(Changes.NONE, Set.of(), new ReadLog()),
                        null,
                        null),
                null);
    }

    /** The same, noting from now on which of these cells each formula reads. */
    public Calculator watching(Set<Address> cells) {
        return cells.isEmpty()
                ? this
                : new Calculator(
                        new EvaluationContext(
                                context.saved(),
                                Substitutes.withoutVariables(Changes.NONE, cells, new ReadLog()),
                                null,
                                null),
                        null);
    }

    /** With other values in some watched cells. {@code withVariables} is this calculator once it was given its variables. */
    public Calculator changed(Changes changes, Calculator withVariables, Findings findings) {
        return new Calculator(
                new EvaluationContext(
                        context.saved().reportingTo(findings),
                        Substitutes.withoutVariables(changes, context.inputs().watched(), log().forScenario()),
                        context,
                        null),
                withVariables.context);
    }

    /** The workbook with these changes and no variables. It shares no results with this calculator. */
    public Calculator afresh(Changes changes, Findings findings) {
        Substitutes inputs = Substitutes.withoutVariables(changes, changes.cells(), new ReadLog());
        return new Calculator(new EvaluationContext(context.saved().reportingTo(findings), inputs, null, null), null);
    }

    public Changes changes() {
        return context.inputs().changes();
    }

    public ReadLog log() {
        return context.inputs().log();
    }

    /** The same cells, with these as the variables. They {@code matter} unless they are only starting values. */
    public Calculator withVariables(List<Address> cells, double[] point, boolean matter) {
        Substitutes inputs = context.inputs().withVariables(cells, j -> Scalar.of(point[j]), matter);
        EvaluationContext lender = lenderFor(inputs);
        return new Calculator(new EvaluationContext(context.saved(), inputs, lender, null), null);
    }

    /** A context with the same variables, whose fixed cells need not be worked out again. */
    private @Nullable EvaluationContext lenderFor(Substitutes inputs) {
        boolean ownFits = context.inputs().hasSameVariables(inputs);
        if (ownFits && !inputs.variables().isEmpty()) {
            return context;
        }
        if (unchanged != null && unchanged.inputs().hasSameVariables(inputs)) {
            return unchanged;
        }
        return ownFits ? context : null;
    }

    EvaluationContext context() {
        return context;
    }

    public Book book() {
        return formulas.book();
    }

    /** Does some reading, and gives the watched cells that it depended on. */
    public Set<Address> reachOf(Runnable reading) {
        return context.watch(unused -> reading.run()).reach;
    }

    /** What the cell would show. Throws {@link FormulaProblem} if that cannot be known. */
    public Content read(Address cell) {
        if (context.inputs().variables().containsKey(cell) || isFormula(cell)) {
            return context.value(cell).shown(display(cell));
        }
        context.note(cell);
        Content changed = changes().values().get(cell);
        if (changed instanceof Content.Numeric number && book().display(cell) == Content.Display.PERCENT) {
            return new Content.Numeric(number.value(), Content.Display.PERCENT);
        }
        return changed == null ? book().stored(cell) : changed;
    }

    /** Whether the cell holds a formula, once the changes are made. */
    public boolean isFormula(Address cell) {
        return !changes().values().containsKey(cell) && book().isFormula(formulaCell(cell));
    }

    /** The functions and operators in a cell's formula. */
    public Set<String> functionsOf(Address cell) {
        CellFormula formula = book().formula(cell);
        return formula == null ? Set.of() : new Precedents(formulas, cell, formula).functions();
    }

    /** Where the cell's formula stands: in the cell itself, unless a change gives it another's. */
    public Address formulaCell(Address cell) {
        return changes().formulas().getOrDefault(cell, cell);
    }

    private Content.Display display(Address cell) {
        boolean lentAsPercent = book().display(formulaCell(cell)) == Content.Display.PERCENT;
        return lentAsPercent ? Content.Display.PERCENT : book().display(cell);
    }

    /** Whether the cell is a formula that is shown as a percentage. */
    public boolean isFormulaInPercent(Address cell) {
        return isFormula(cell) && display(cell) == Content.Display.PERCENT;
    }

    /** What the cell would show; blank if that cannot be known. */
    public Content readOrBlank(Address cell) {
        try {
            return read(cell);
        } catch (FormulaProblem unknown) {
            return Content.blank();
        }
    }

    /** Whether the cell is a variable or is worked out from one. Throws {@link FormulaProblem} if that cannot be known. */
    public boolean varies(Address cell) {
        Map<Address, Scalar> variables = context.inputs().variables();
        return variables.containsKey(cell)
                || (!variables.isEmpty() && isFormula(cell) && context.watch(unused -> read(cell)).varies);
    }

    /** False only if it is known that no cell of the area varies. */
    public boolean mayVary(Area area) {
        try {
            return area.part(0, 0, new Range(area, context).distinctRows(), area.width()).cells().stream()
                    .anyMatch(this::varies);
        } catch (FormulaProblem unknown) {
            return true;
        }
    }

    /** The cells that a cell's formula is a plain reference to, directly or by a defined name. */
    public Optional<Area> target(Address pointer) {
        context.note(pointer);
        Address cell = formulaCell(pointer);
        CellFormula formula = isFormula(pointer) ? book().formula(cell) : null;
        if (formula == null || !Formulas.extent(cell, formula).at(0, 0).equals(cell)) {
            return Optional.empty();
        }
        return located(
                () -> Optional.of(formulas.tree(formula).bare())
                        .filter(tree -> !(tree instanceof Syntax.Call call)
                                || Syntax.REFERENCE_OPERATORS.contains(call.name())
                                || call.name().equals("TRIMRANGE")),
                Place.of(book(), cell, formula));
    }

    /** The cells that a reference or a name stands for, as seen from a cell. */
    public Optional<Area> resolve(String reference, Address from) {
        return located(() -> Optional.of(formulas.parsed(reference)), Place.of(book(), from));
    }

    /** Cells that the variables choose between are no plain reference. */
    private Optional<Area> located(Supplier<Optional<Syntax>> reference, Place place) {
        List<Area> found = new ArrayList<>();
        CellResult cellResult =
                context.watch(unused -> evaluated(reference, place).ifPresent(found::add));
        context.current().reaches(cellResult.reach);
        return cellResult.varies ? Optional.empty() : found.stream().findFirst();
    }

    Optional<Area> evaluated(Supplier<Optional<Syntax>> reference, Place place) {
        try {
            Evaluation evaluation = new Evaluation(formulas, context, context.algebra(), false, Area.of(place.cell()));
            return reference
                    .get()
                    .map(tree -> evaluation.value(tree, new Scope(place, Scope.Mode.ARRAY, Map.of())))
                    .flatMap(value -> value instanceof Range range && !evaluation.wasLinked()
                            ? Optional.of(range.area())
                            : Optional.empty());
        } catch (Unsupported | FormulaProblem notAReference) {
            return Optional.empty();
        }
    }
}
