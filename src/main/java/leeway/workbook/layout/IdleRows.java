package leeway.workbook.layout;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import leeway.formula.FormulaRows;
import leeway.graph.Graph;
import leeway.model.Relation;
import leeway.model.Side;
import leeway.sheet.Address;
import leeway.sheet.Findings;
import leeway.words.Words;
import org.jspecify.annotations.Nullable;

/** Finds the members of a block that no plan can meet better or worse, because their Bounds move along with their own cells. */
final class IdleRows {
    private final FormulaRows formulas;
    private final List<String> names = new ArrayList<>();

    IdleRows(FormulaRows formulas) {
        this.formulas = formulas;
    }

    /** {@code difference} is the cell less its {@code movingBound}, if it has one. */
    void check(String name, Address cell, @Nullable Address movingBound, Relation relation, Graph.Part difference) {
        if (relation.isObjective()) {
            return;
        }
        boolean cancels = cell.equals(movingBound) || difference.cancels();
        if (cancels || isOutrun(cell, movingBound, relation, difference)) {
            names.add(name);
        }
    }

    /** Whether the Bound grows with the cell, and at least as fast. */
    private boolean isOutrun(Address cell, @Nullable Address movingBound, Relation relation, Graph.Part difference) {
        return movingBound != null && alwaysHolds(difference, relation) && shareAVariable(cell, movingBound);
    }

    /** As {@code x <= 1.1 * x} does, for every x from 0 up. */
    private boolean alwaysHolds(Graph.Part difference, Relation relation) {
        for (Side side : relation.sides()) {
            if (!difference.isLinearInEffect() || side.sign() * difference.constant() > 0) {
                return false;
            }
            for (int k = 0; k < difference.variables().length; k++) {
                double rate = side.sign() * difference.coefficients()[k];
                boolean mayBeNegative =
                        formulas.variables().get(difference.variables()[k]).minimum() < 0;
                if (rate > 0 || (rate < 0 && mayBeNegative)) {
                    return false;
                }
            }
        }
        return true;
    }

    private boolean shareAVariable(Address cell, Address bound) {
        int[] ofBound = formulas.compile(bound, null).variables();
        return Arrays.stream(formulas.compile(cell, null).variables())
                .anyMatch(j -> Arrays.binarySearch(ofBound, j) >= 0);
    }

    void warn(Findings findings, BlockLine line) {
        if (names.isEmpty()) {
            return;
        }
        List<String> idle =
                names.size() == line.members().size() ? List.of(line.label().name()) : names;
        findings.warn(
                line.label().cell(),
                Words.list(idle.stream().map(Words::quoted).toList(), "and")
                        + " cannot steer the plan, because the same variables stand on both sides. If it is meant to hold cells near the numbers that they have now, paste those elsewhere as values, and make them the Bound.");
    }
}
