package leeway.solve;

import java.util.List;
import java.util.Objects;
import java.util.concurrent.Callable;
import java.util.function.BiFunction;
import java.util.function.Supplier;
import leeway.model.Engine;
import leeway.reduce.Reduction;
import leeway.runtime.Background;
import leeway.runtime.Budget;
import leeway.solve.Policy.Phase;
import leeway.solve.Policy.Timing;

/** The annealing that goes on beside the exact engine: first the phase that is shown, and then the proof's rival. */
final class SecondCore implements AutoCloseable {
    private final Reduction reduction;
    private final Race race;
    private final Budget proving;
    private final Budget ofShown;
    private final Budget ofRival;
    private final Budget ofHeir;
    private final Supplier<Answer> shown;
    private final Supplier<Answer> rival;

    /** Starts those of the phases that are for the second core. */
    SecondCore(Reduction reduction, List<Phase> phases, BiFunction<Phase, Budget, Answer> annealer, Budget budget) {
        this.reduction = reduction;
        proving = budget.aside();
        race = new Race(reduction, proving, Policy.exactEnginesSeconds(budget.secondsLeft()));
        ofShown = budget.aside();
        ofRival = budget.aside().watchedBy(race::hearFromAnnealer);
        ofHeir = budget.aside();
        Supplier<Answer> none = () -> Answer.none(reduction.problem(), Engine.ANNEAL);
        shown = Timing.BESIDE
                .in(phases)
                .map(phase -> started(() -> show(phase, annealer)))
                .orElse(none);
        rival = Timing.BESIDE_UNTIL_PROVEN
                .in(phases)
                .map(phase -> started(() -> compete(phase, annealer)))
                .orElse(shown);
    }

    private static Supplier<Answer> started(Callable<Answer> work) {
        return new Background<>(work)::result;
    }

    private Answer show(Phase phase, BiFunction<Phase, Budget, Answer> annealer) {
        Answer answer = annealer.apply(phase, ofShown.share(phase.share()));
        if (settles(answer)) {
            proving.stop();
        }
        return answer;
    }

    private Answer compete(Phase phase, BiFunction<Phase, Budget, Answer> annealer) {
        Answer earlier = shown.get();
        if (settles(earlier) || ofRival.isUp()) {
            return earlier;
        }
        Answer answer = earlier.orLater(annealer.apply(phase, ofRival.share(phase.share())));
        if (cannotBeBettered(answer)) {
            ofHeir.stop();
            race.endExactsTurn(ofRival);
        }
        return answer;
    }

    private boolean cannotBeBettered(Answer answer) {
        return answer.meetsEverything() && !reduction.problem().dodgesAStep(Objects.requireNonNull(answer.values()));
    }

    /** Whether a shown answer leaves the exact engine nothing to do. */
    boolean settles(Answer answer) {
        return reduction.form().anyPlanWillDo() && cannotBeBettered(answer);
    }

    /** The exact engine's time, which ends early if it gets nowhere. */
    Budget forProof() {
        return proving.watchedBy(race::hearFromExact);
    }

    /** The time of the annealing that takes its place. */
    Budget forHeir() {
        return ofHeir;
    }

    Answer shown() {
        return shown.get();
    }

    /** The better of the shown answer and the rival's, once that has ended. */
    Answer rival() {
        return rival.get();
    }

    void stopRival() {
        ofRival.stop();
    }

    boolean rivalWasCutShort() {
        return ofRival.cutoff() != null;
    }

    @Override
    public void close() {
        ofShown.stop();
        ofRival.stop();
    }
}
