package leeway.workbook.entry;

import leeway.model.Coefficient;
import leeway.sheet.Content;

/** Makes an uncertain number of what was typed for a coefficient or a Bound. */
public final class Estimates {
    private Estimates() {}

    /** {@code added} shifts it as a whole. */
    public static Coefficient of(CellReader cells, Field field, Notation typed, double added) {
        double[] corners = corners(cells, field, typed);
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

    private static double[] corners(CellReader cells, Field field, Notation typed) {
        double first = typed.value(0);
        int count = typed.numbers().size();
        if (typed.form() == Notation.Form.PLUS_MINUS) {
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
