package leeway.study;

import java.util.List;
import leeway.advice.TradeOffs;
import leeway.model.Model;
import leeway.reduce.AlphaCut;
import leeway.result.TradeOff;
import leeway.runtime.Budget;
import leeway.solve.Answer;
import leeway.solve.DerivedGoals;
import leeway.solve.Policy;
import leeway.solve.Portfolio;
import org.jspecify.annotations.Nullable;

/** The trade-off of the unchanged model. It is traced again whenever new goals or a later plan outdate it. */
final class TradeOffUnderWay {
    static final TradeOff NONE = new TradeOff(List.of(), null, null);

    private final Portfolio portfolio;
    private final Model typed;
    private final boolean isWanted;
    private final Allowance time;
    private @Nullable TradeOffs traced;

    TradeOffUnderWay(Portfolio portfolio, boolean isWanted) {
        this.portfolio = portfolio;
        this.isWanted = isWanted;
        typed = portfolio.subtotals().widened();
        time = new Allowance(portfolio.settings().timeLimit());
    }

    /** Null if there is to be no trade-off. */
    private @Nullable AlphaCut strictProblem(DerivedGoals goals) {
        boolean lacksGoals = goals.failure() != null && DerivedGoals.areNeeded(typed, false);
        if (!isWanted || typed.firstObjective().isEmpty() || lacksGoals) {
            return null;
        }
        return new AlphaCut(
                goals.model(),
                portfolio.settings().outlook(),
                typed.firstObjective().getAsInt(),
                1);
    }

    void trace(DerivedGoals goals, Budget turn) {
        AlphaCut strict = strictProblem(goals);
        if (strict == null) {
            traced = null;
            return;
        }
        portfolio.progress().begin("trade-off");
        double share = DerivedGoals.areNeeded(typed, false) ? Policy.restingOn(goals) : 1;
        traced = time.spend(turn, share, budget -> TradeOffs.of(strict, portfolio, budget));
    }

    boolean isOutdated(DerivedGoals goals) {
        if (traced == null) {
            return strictProblem(goals) != null;
        }
        return !traced.strict().equals(strictProblem(goals)) || traced.areBeaten(portfolio);
    }

    List<Answer> searches() {
        return traced == null ? List.of() : traced.searches();
    }

    TradeOff curve() {
        return traced == null ? NONE : traced.curve();
    }
}
