package leeway.ties;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.OptionalDouble;
import java.util.function.Function;
import leeway.crisp.Programme;
import leeway.crisp.Solution;
import leeway.reduce.Form;
import leeway.runtime.Caps;

/**
 * A model in which the earlier priorities stay as good as a plan made them. Where plans jump, several may give a level the
 * same shortfalls on different rows. So the level keeps its shortfalls, and later levels choose which row has which.
 *
 * @param bounds with a variable for each of the {@code shares}, after the model's own
 * @param leavesEveryChoice false if some level had to keep each shortfall on its row, though other rows might take it
 */
record HeldLevels(MembershipBounds bounds, List<ShortfallTiers.Share> shares, boolean leavesEveryChoice) {

    static HeldLevels none(MembershipBounds bounds) {
        return new HeldLevels(bounds, List.of(), true);
    }

    /** With one more level held. {@code solver} is asked only about rows with fuzzy coefficients. */
    HeldLevels and(List<Integer> level, double[] plan, Form form, Function<Programme, Solution> solver) {
        ShortfallTiers tiers = new ShortfallTiers(bounds, level, plan);
        // Without jumps, a plan halfway between two such choices would be evener than both.
        if (!form.jumps() || !tiers.canBeExchanged()) {
            return new HeldLevels(bounds.keeping(level, plan), shares, leavesEveryChoice);
        }
        OptionalDouble mostSpread =
                tiers.shareCount() > Caps.SHORTFALL_SHARES ? OptionalDouble.empty() : tiers.mostSpread(solver);
        if (mostSpread.isEmpty()) {
            return new HeldLevels(bounds.keeping(level, plan), shares, false);
        }
        List<ShortfallTiers.Share> all = new ArrayList<>(shares);
        all.addAll(tiers.shares());
        return new HeldLevels(tiers.holding(mostSpread.getAsDouble()), all, leavesEveryChoice);
    }

    /** A plan of the model, with its shares. Any that it has already are worked out again. */
    double[] completed(double[] plan) {
        double[] values = Arrays.copyOf(plan, bounds.model().variables().size());
        int first = values.length - shares.size();
        for (int k = 0; k < shares.size(); k++) {
            values[first + k] = shares.get(k).at(bounds.shortfall(shares.get(k).row(), plan));
        }
        return values;
    }
}
