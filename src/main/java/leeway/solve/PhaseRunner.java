package leeway.solve;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import leeway.anneal.core.Effort;
import leeway.crisp.Programme;
import leeway.crisp.Solution;
import leeway.model.Engine;
import leeway.reduce.Form;
import leeway.reduce.Formulation;
import leeway.reduce.Problem;
import leeway.reduce.Reduction;
import leeway.runtime.Budget;
import leeway.solve.Policy.Phase;
import leeway.solve.Policy.Timing;
import leeway.solve.Policy.Work;
import org.jspecify.annotations.Nullable;

/** Follows the {@link Policy}'s phases for one problem. Neither engine is told of the other's plans. */
final class PhaseRunner {
    private record Answers(Answer annealed, Answer exact) {}

    private final Reduction reduction;
    private final Problem problem;
    private final Policy.Purpose purpose;
    private final Portfolio portfolio;
    private double @Nullable [] annealerStart;
    private double @Nullable [] exactStart;
    private double @Nullable [] ownValues;

    PhaseRunner(Reduction reduction, Policy.Purpose purpose, Portfolio portfolio) {
        this.purpose = purpose;
        this.reduction = reduction;
        this.portfolio = portfolio;
        problem = reduction.problem();
    }

    /** With no time, the answer has nothing in it. What the exact engine has settled {@code earlier} is not proven again. */
    Answer follow(@Nullable Answer earlier, Budget budget) {
        Form form = reduction.form();
        Answer none = Answer.none(problem, Policy.mayProve(form, portfolio.settings()) ? Engine.EXACT : Engine.ANNEAL);
        if (budget.isUp()) {
            return Answer.joint(form, none, none);
        }
        annealerStart = portfolio.known().startOf(Engine.ANNEAL, problem);
        exactStart = portfolio.known().startOf(Engine.EXACT, problem);
        ownValues = portfolio.known().ownValues();
        Answer proof = Optional.ofNullable(earlier)
                .flatMap(Answer::proof)
                .or(this::metAlready)
                .orElse(none);
        return follow(Policy.phases(form, portfolio.settings(), purpose), proof, budget);
    }

    /** A plan of the exact engine's that meets everything is its proof, as where the two ends of a derived goal are one. */
    private Optional<Answer> metAlready() {
        if (exactStart == null || Arrays.equals(exactStart, ownValues)) {
            return Optional.empty();
        }
        return Optional.of(Answer.of(problem, Solution.Found.unproven(exactStart), Engine.EXACT))
                .filter(Answer::meetsEverything)
                .map(Answer::provenIfItMeetsEverything);
    }

    private Answer follow(List<Phase> phases, Answer proof, Budget budget) {
        try (SecondCore second = new SecondCore(reduction, phases, this::anneal, budget)) {
            Budget proving = second.forProof();
            Answers found = inTurn(phases, proof, proving, budget);
            if (!found.exact().isOpen()) {
                second.stopRival();
            }
            if (second.settles(second.shown())) {
                // Whether the exact engine had got there too must leave no trace.
                return Answer.joint(reduction.form(), second.shown(), Answer.none(problem, Engine.EXACT));
            }
            boolean proofWasCutShort = proving.cutoff() != null;
            if (proofWasCutShort) {
                budget.noteCutShort();
            }
            if (!found.exact().isOpen()) {
                return Answer.joint(reduction.form(), second.shown(), found.exact());
            }
            Optional<Phase> heir = Timing.IN_PLACE_OF_PROOF.in(phases).filter(phase -> proofWasCutShort);
            return withoutProof(found, heir.orElse(null), second, budget);
        }
    }

    private Answers inTurn(List<Phase> phases, Answer proof, Budget proving, Budget budget) {
        Answer exact = proof;
        Answer annealed = Answer.none(problem, Engine.ANNEAL);
        for (Phase phase : phases) {
            if (phase.timing() != Timing.IN_TURN || !exact.isOpen()) {
                continue;
            }
            switch (phase.work()) {
                case CHECK_EACH_ROW, CHECK_LINEAR_ROWS ->
                    exact = conflict(phase.work(), budget.share(phase.share()).aside());
                case PROVE ->
                    exact = portfolio.exact(proving.share(phase.share())).answer(reduction, exactStart);
                default -> annealed = anneal(phase, budget.share(phase.share()));
            }
        }
        return new Answers(annealed, exact);
    }

    /** Waits for the annealing on the second core. The {@code heir} takes the core of an exact engine that has given up. */
    private Answer withoutProof(Answers found, @Nullable Phase heir, SecondCore second, Budget budget) {
        Answer annealed = heir == null ? found.annealed().orLater(second.rival()) : annealInPlaceOfProof(heir, second);
        if (second.rivalWasCutShort()) {
            budget.noteCutShort();
        }
        boolean hasTimeToSpare = budget.secondsLeft() > budget.secondsSpent() * Policy.WORTH_ANOTHER_PROOF;
        Answer exact = found.exact();
        if (heir != null && hasTimeToSpare && !annealed.meetsEverything()) {
            exact = provenAgain(exact, budget);
        }
        return Answer.joint(reduction.form(), annealed, exact);
    }

    private Answer annealInPlaceOfProof(Phase heir, SecondCore second) {
        if (second.forHeir().isUp()) {
            return second.rival();
        }
        Answer own = anneal(heir, second.forHeir());
        if (own.meetsEverything()) {
            second.stopRival();
        }
        return second.rival().orLater(own);
    }

    /** The annealers have settled with time to spare, so the exact engine gets its core again. */
    private Answer provenAgain(Answer earlier, Budget budget) {
        Answer again =
                portfolio.exact(budget).answer(reduction, earlier.values() == null ? exactStart : earlier.values());
        return again.isOpen() && earlier.loss() < again.loss() ? earlier : again;
    }

    private Answer anneal(Phase phase, Budget budget) {
        Effort effort = switch (phase.work()) {
            case ANNEAL_LIGHTLY -> Effort.LIGHT;
            case ANNEAL_BRIEFLY -> Effort.BRIEF;
            case ANNEAL_FOR_ANY_PLAN -> Effort.FEW_SEARCHES.onOneCore();
            default -> fullEffort(phase.timing());
        };
        Solver annealer = portfolio.annealer(effort, budget);
        if (phase.timing() == Timing.IN_PLACE_OF_PROOF) {
            annealer = annealer.withOtherSeed();
        }
        return phase.work() == Work.ANNEAL_AS_PUBLISHED
                ? annealer.asPublished(reduction, ownValues)
                : annealer.answer(reduction, annealerStart);
    }

    private Effort fullEffort(Timing timing) {
        Effort effort = purpose.needsAPlan() ? Effort.FULL.needingAPlan() : Effort.FULL;
        return timing == Timing.IN_TURN ? effort : effort.onOneCore();
    }

    /** Nothing can be proven best, but the linear rows alone may prove that there is no plan. */
    private Answer conflict(Work check, Budget budget) {
        Programme linear = Formulation.linearFloors(problem).programme();
        double[] start = annealerStart;
        Solution solution = linear.plainConflict().orElseGet(Solution.NotFound::new);
        if (check == Work.CHECK_LINEAR_ROWS && linear.height() > 0 && (start == null || !problem.isPlan(start))) {
            solution = portfolio.exact(budget).solve(linear, null);
        }
        if (solution instanceof Solution.Infeasible) {
            return Answer.of(problem, solution, check == Work.CHECK_EACH_ROW ? Engine.ANNEAL : Engine.EXACT);
        }
        return Answer.none(problem, Engine.ANNEAL);
    }
}
