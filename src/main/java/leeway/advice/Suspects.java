package leeway.advice;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntPredicate;
import leeway.edit.Input;
import leeway.solve.Answer;
import leeway.solve.DerivedGoals;

/** Picks out the Bounds that may have a price. A small change of any other does nothing. */
final class Suspects {
    private Suspects() {}

    static List<Input> among(List<Input> bounds, Slacks slacks, DerivedGoals goals) {
        IntPredicate mayMoveAGoal = rowsBehind(goals);
        return bounds.stream()
                .filter(bound -> mayMatter(bound, slacks, mayMoveAGoal))
                .toList();
    }

    /** A row with room to spare can still move a derived goal, or a formula that reads its Bound. */
    private static boolean mayMatter(Input bound, Slacks slacks, IntPredicate mayMoveAGoal) {
        if (slacks.problem().model().rows().get(bound.firstRow()).bound() == null) {
            return false;
        }
        return bound.reach() == Input.Reach.LINKED
                || bound.rows().stream().anyMatch(row -> slacks.isTight(row) || mayMoveAGoal.test(row));
    }

    /** Those that are at their limits in some plan that the goals rest on. Where threshold 1 has no plan, any row may count. */
    private static IntPredicate rowsBehind(DerivedGoals goals) {
        List<Slacks> ofGoals = new ArrayList<>();
        for (Answer search : goals.searches()) {
            double[] plan = search.values();
            if (plan == null) {
                return row -> true;
            }
            ofGoals.add(new Slacks(search.problem(), plan));
        }
        return row -> ofGoals.stream().anyMatch(one -> one.isTight(row));
    }
}
