package leeway.workbook.display;

import java.util.List;
import leeway.formula.Calculator;
import leeway.formula.FormulaProblem;
import leeway.result.Shown;
import leeway.sheet.Address;
import leeway.sheet.Content;
import leeway.workbook.entry.CellReader;

/** Works out the cells of the {@code show} lines for any plan. It has a calculator of its own, so they cannot touch the model. */
public final class ShownCells {
    private final List<ShownCell> cells;
    private final List<Address> homes;

    /** With the variables at their starting values. It lends each plan the cells that do not vary. */
    private final Calculator atStart;

    /** A cell that can never be worked out is noted as an error. */
    public ShownCells(List<ShownCell> cells, List<Address> homes, double[] starts, CellReader plain) {
        this.cells = cells;
        this.homes = homes;
        Calculator own = plain.calculator().afresh(plain.calculator().changes(), plain.findings());
        atStart = own.withVariables(homes, starts, true);
        CellReader reader = plain.using(atStart, plain.findings());
        cells.forEach(shown -> reader.attempt(() -> {
            reader.content(shown.cell());
        }));
    }

    public boolean isEmpty() {
        return cells.isEmpty();
    }

    /** Whether a cell that the scenario changes may have gone into them. */
    public boolean mayHaveRead(Address changed) {
        return cells.stream().anyMatch(shown -> shown.cell().equals(changed))
                || atStart.log().mayHaveReadChange(changed);
    }

    public List<Shown> at(double[] plan) {
        // The annealer works formulas out under the same lock.
        synchronized (atStart.book()) {
            Calculator calculator = atStart.withVariables(homes, plan, true);
            return cells.stream()
                    .map(cell -> shown(cell.name(), contentOf(cell, plan, calculator)))
                    .toList();
        }
    }

    private static Content contentOf(ShownCell shown, double[] plan, Calculator calculator) {
        if (shown.sum() != null) {
            double value = shown.sum().valueAt(plan);
            return Double.isFinite(value) ? Content.of(value) : new Content.Fault("#VALUE!");
        }
        try {
            return calculator.read(shown.cell());
        } catch (FormulaProblem onlyForThisPlan) {
            return new Content.Text("(Leeway cannot work this out)");
        }
    }

    private Shown shown(String name, Content content) {
        String text = content instanceof Content.Blank
                ? ""
                : content.asName(atStart.book().calculation().dates());
        if (!(content instanceof Content.Numeric number)) {
            return new Shown(name, Shown.Kind.TEXT, null, text);
        }
        Shown.Kind kind = switch (number.display()) {
            case PLAIN -> Shown.Kind.NUMBER;
            case PERCENT -> Shown.Kind.PERCENTAGE;
            case DATE -> Shown.Kind.DATE;
        };
        return new Shown(name, kind, number.value(), text);
    }
}
