package leeway.study;

import java.util.List;
import java.util.function.BiConsumer;
import leeway.runtime.Budget;
import leeway.runtime.Caps;
import leeway.solve.Policy;

/** Takes a workbook's models through the rounds of work together, so that a late scenario is not starved by an early one. */
public final class Rounds {

    private final List<Study> studies;
    private final Budget budget;

    /** Whether Finish within is less than all the Time limits come to. */
    private final boolean isTimeShort;

    private Rounds(List<Study> studies, Budget budget) {
        this.studies = studies;
        this.budget = studies.stream().anyMatch(Study::hasTrials) ? budget.share(Policy.BEFORE_TRIALS) : budget;
        isTimeShort = studies.get(0).settings().finishWithin()
                < studies.stream().mapToDouble(Study::mostSeconds).sum();
    }

    /** The unchanged model comes first. Afterwards, each study has its results. */
    public static void solve(List<Study> studies, Budget budget) {
        new Rounds(studies, budget).solve();
    }

    private void solve() {
        Study unchanged = studies.get(0);

        if (isTimeShort) {
            inTurns(studies, budget.share(Policy.FIRST_PLANS), Study::securePlans);
        }
        Budget forBestPlans = budget.share(Policy.forBestPlans(unchanged.model(), unchanged.settings()));
        inTurns(studies, forBestPlans, Study::search);
        if (forBestPlans.secondsLeft() > 0) {
            // What the quick ones have left goes to those that were cut short.
            inTurns(wantingTime(), forBestPlans, Study::search);
        }
        // A run with no plan comes before any trade-off or advice.
        inTurns(wantingTime(), budget.share(Caps.ALL_BUT_THE_LAST_STEP), Study::securePlans);
        inTurns(studies, budget.share(Policy.CONFIDENCE), Study::seekConfidence);
        unchanged.traceTradeOff(budget.share(Policy.TRADE_OFF));
        review(Caps.SEARCHING_REVIEWS);
        unchanged.askQuestions(budget.share(Policy.QUESTIONS));
        review(1);
        inTurns(studies, budget, Study::advise);
        // Advice solves models too, and its plans count like any other.
        if (review(1)) {
            inTurns(studies, budget, Study::advise);
        }
        // A review may have changed the goals that these rest on.
        inTurns(studies, budget.share(Caps.ONE_OF_SEVERAL), Study::seekConfidence);
        unchanged.traceFront(budget);
    }

    private List<Study> wantingTime() {
        return studies.stream().filter(Study::wantsTime).toList();
    }

    private static void inTurns(List<Study> waiting, Budget round, BiConsumer<Study, Budget> work) {
        for (int k = 0; k < waiting.size(); k++) {
            double left = waiting.size() - k;
            work.accept(waiting.get(k), round.turn(k == 0 ? Math.min(left, 1 / Policy.UNCHANGED_MODEL) : left));
        }
    }

    /** Goes on until no known plan beats any result. Only so many passes may search. Returns whether anything changed. */
    private boolean review(int searchingPasses) {
        Budget round = budget.share(Policy.REVIEW);
        // Either is empty. They differ in the setting that a note then names.
        Budget noTime = isTimeShort ? round.share(0) : round.part(0);
        for (int pass = 0; pass < searchingPasses + Caps.COMPARING_REVIEWS; pass++) {
            boolean changed = false;
            for (int k = 0; k < studies.size(); k++) {
                changed |= studies.get(k).review(pass < searchingPasses ? round.turn(studies.size() - k) : noTime);
            }
            if (!changed) {
                return pass > 0;
            }
        }
        return true;
    }
}
