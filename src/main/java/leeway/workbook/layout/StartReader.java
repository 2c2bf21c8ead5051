package leeway.workbook.layout;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import leeway.formula.TickBoxes;
import leeway.model.Variable;
import leeway.sheet.Address;
import leeway.sheet.Content;
import leeway.words.Words;
import leeway.workbook.entry.CellReader;
import leeway.workbook.entry.Field;
import leeway.workbook.entry.Quantity;

/** Reads the starting values from the variables' own cells. */
final class StartReader {
    private final CellReader plain;

    /** The cells that hold TRUE or FALSE, by the position of their variable. */
    private final Map<Integer, Address> tickBoxes = new LinkedHashMap<>();

    StartReader(CellReader plain) {
        this.plain = plain;
    }

    /** {@code homes} is empty if the variables have no cells. */
    List<Optional<Double>> read(List<VariableFields> variables, List<Address> homes) {
        if (homes.isEmpty()) {
            return Collections.nCopies(variables.size(), Optional.empty());
        }
        List<Optional<Double>> starts = new ArrayList<>();
        for (int j = 0; j < variables.size(); j++) {
            int position = j;
            starts.add(plain.attempt(
                    () -> start(position, variables.get(position), homes.get(position)), Optional.empty()));
        }
        return starts;
    }

    private Optional<Double> start(int position, VariableFields variable, Address home) {
        Content shown = plain.calculator().readOrBlank(home);
        if (shown instanceof Content.Logical ticked) {
            tickBoxes.put(position, home);
            return Optional.of(ticked.value() ? 1.0 : 0.0);
        } else if (plain.calculator().isFormula(home) && !variable.block().isEmpty()) {
            // Solver types over such a formula, whatever it gives.
            return shown instanceof Content.Numeric number ? Optional.of(number.value()) : Optional.empty();
        }
        Field field = new Field(home, () -> "the Value of " + Words.quoted(variable.name()));
        return plain.number(field, "Type a number, or leave it blank.").map(Quantity::value);
    }

    /** To be called once the rows are read. */
    void checkTickBoxes(List<Variable> variables) {
        if (tickBoxes.isEmpty()) {
            return;
        }
        for (Address formula : TickBoxes.comparisons(plain.calculator(), List.copyOf(tickBoxes.values()))) {
            plain.findings()
                    .error(
                            formula,
                            "the formula compares a tick box with TRUE or FALSE, but a plan puts 1 or 0 there, which Excel takes for neither. "
                                    + "Use the cell by itself, as in IF(B2, 5, 0) or SUMPRODUCT(B2:B9*C2:C9).");
        }
        for (Map.Entry<Integer, Address> box : tickBoxes.entrySet()) {
            Variable variable = variables.get(box.getKey());
            if (!variable.whole() || variable.maximum() > 1) {
                plain.findings()
                        .warn(
                                box.getValue(),
                                "the cell is a tick box, but " + Words.quoted(variable.name())
                                        + " may take other values than 1 and 0. For a yes or a no, set its Type to binary.");
                return;
            }
        }
    }
}
