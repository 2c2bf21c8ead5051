package leeway.chance;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import leeway.advice.Plans;
import leeway.chance.ConfidenceSearch.Candidate;
import leeway.model.Engine;
import leeway.model.LeftSide;
import leeway.model.Model;
import leeway.model.Relation;
import leeway.model.Row;
import leeway.model.Settings;
import leeway.reduce.AlphaCut;
import leeway.reduce.Problem;
import leeway.result.Advice;
import leeway.result.Chance;
import leeway.result.FollowUp;
import leeway.result.Plan;
import leeway.result.Run;
import leeway.result.Safety;
import leeway.result.Status;
import leeway.runtime.Budget;
import leeway.runtime.Caps;
import leeway.runtime.Cutoff;
import leeway.runtime.OutOfTime;
import leeway.solve.Answer;
import leeway.solve.KnownPlans;
import leeway.solve.Policy;
import leeway.solve.Portfolio;
import org.jspecify.annotations.Nullable;

/** The run for a Confidence: the first threshold's, for a plan that must also hold in that share of trials. */
public final class ConfidenceRun {
    /** The search aims so many standard errors of the reported trials above the Confidence, and then further by so many after each miss. */
    private static final double FIRST_MARGIN = 0.25;

    private static final double FURTHER_MARGIN = 1;

    /** Of the time that is left, for one search. The rest is for the reported trials, and for another search if they fall short. */
    private static final double SEARCHING = 0.8;

    private final Model withGoals;
    private final AlphaCut problem;
    private final Portfolio portfolio;
    private final Trials trials;
    private final double confidence;
    private double target;
    private Status statusWithoutPlan = Status.NOT_FOUND;
    private @Nullable ConfidenceSearch search;
    private @Nullable Candidate chosen;
    private @Nullable Chance ofSafest;
    private @Nullable Cutoff cutoff;

    /** The settings must have a Confidence. */
    public ConfidenceRun(Model withGoals, Portfolio portfolio, Trials trials) {
        this.withGoals = withGoals;
        this.portfolio = portfolio;
        this.trials = trials;
        Settings settings = portfolio.settings();
        confidence = Objects.requireNonNull(settings.confidence());
        target = raised(confidence, FIRST_MARGIN);
        Model aimed = withGoals.firstObjective().isPresent()
                ? withGoals
                : withGoals.withRowAdded(Row.of("(any plan)", LeftSide.of(), Relation.MINIMISE, null));
        problem = new AlphaCut(
                aimed,
                settings.outlook(),
                aimed.firstObjective().orElseThrow(),
                settings.thresholds().get(0));
    }

    public boolean isOf(Model model) {
        return withGoals.equals(model);
    }

    private double raised(double share, double standardErrors) {
        return Math.min(1, share + standardErrors * Math.sqrt(confidence * (1 - confidence) / Chance.TRIALS));
    }

    public void search(Budget budget) {
        Answer unprotected = portfolio.answer(problem, Policy.Purpose.GOAL, budget.share(Caps.ONE_OF_SEVERAL));
        double[] start = unprotected.values();
        if (start == null) {
            boolean isProven = unprotected.status() == Status.INFEASIBLE && !unprotected.isUnconfirmed();
            statusWithoutPlan = isProven ? Status.INFEASIBLE : Status.NOT_FOUND;
        } else {
            // Annealing beside each proof would only slow the rounds down.
            Settings settings = portfolio.settings();
            Settings forRounds = unprotected.isOpen() ? settings : settings.withEngine(Engine.EXACT);
            search = new ConfidenceSearch(problem, portfolio.forQuestions(forRounds), trials.model());
            searchFrom(search, new Candidate(start, unprotected.engine(), 0, 0), budget);
        }
        cutoff = budget.cutoff();
    }

    /** The reported trials only pass or fail a finished plan. If they fail it, the search goes on for a safer one. */
    private void searchFrom(ConfidenceSearch rounds, Candidate unprotected, Budget budget) {
        Candidate from = unprotected;
        for (int attempt = 0; attempt < Caps.CONFIDENCE_ATTEMPTS && chosen == null; attempt++) {
            try {
                rounds.search(from.values(), from.finder(), attempt == 0, target, budget.share(SEARCHING));
            } catch (OutOfTime cutShort) {
                budget.noteCutShort();
            }
            Candidate best = rounds.best(target).orElse(null);
            Chance chance = best == null ? null : chanceOf(best, budget);
            if (best == null || chance == null) {
                break;
            } else if (chance.holds() >= confidence) {
                chosen = best;
            } else {
                target = raised(Math.max(target + confidence - chance.holds(), best.share()), FURTHER_MARGIN);
                from = best;
            }
        }
        if (chosen == null) {
            rounds.safest().ifPresent(safest -> settleFor(safest, budget));
        }
    }

    private void settleFor(Candidate safest, Budget budget) {
        ofSafest = chanceOf(safest, budget);
        if (ofSafest != null && ofSafest.holds() >= confidence) {
            chosen = safest;
        }
    }

    private @Nullable Chance chanceOf(Candidate candidate, Budget budget) {
        return trials.of(planOf(candidate.values()), budget.withGrace());
    }

    /** Takes a plan that was found for something else, if it is better and holds too. */
    public void review(Budget budget) {
        ConfidenceSearch rounds = search;
        if (rounds == null) {
            return;
        }
        double loss = chosen == null ? Double.POSITIVE_INFINITY : chosen.loss();
        List<KnownPlans.Known> better = portfolio.known().atHand().stream()
                .filter(known ->
                        known.finder() != null && problem.loss(known.values()) < loss && problem.isPlan(known.values()))
                .sorted(Comparator.comparingDouble(known -> -problem.loss(known.values())))
                .limit(Caps.PLANS_TRIED_FOR_CONFIDENCE)
                .toList();
        try {
            better.forEach(known -> rounds.consider(known.values(), Objects.requireNonNull(known.finder()), budget));
        } catch (OutOfTime cutShort) {
            budget.noteCutShort();
        }
        Candidate best = rounds.best(target).filter(one -> one.loss() < loss).orElse(null);
        Chance chance = best == null ? null : chanceOf(best, budget);
        if (chance != null && chance.holds() >= confidence) {
            chosen = best;
        }
    }

    private Plan planOf(double[] values) {
        Problem described =
                withGoals.firstObjective().isPresent() ? problem : Problem.ofRun(withGoals, portfolio.settings(), null);
        return Plans.of(described, portfolio.settings(), portfolio.subtotals(), values);
    }

    public Run toRun(double seconds) {
        List<String> notes = new ArrayList<>();
        if (cutoff != null) {
            notes.add(cutoff.cause() + " cut the search short. To search for longer, " + cutoff.remedy() + ".");
        }
        Run.Search searched = new Run.Search(null, null, List.of(), cutoff != null);
        if (chosen == null) {
            if (statusWithoutPlan != Status.INFEASIBLE) {
                notes.add("It cannot be proven that there is no plan, because the search rests on trials.");
            }
            Engine engine = portfolio.settings().engine() == Engine.ANNEAL ? Engine.ANNEAL : Engine.EXACT;
            Advice none = new Advice.Mend(null, List.of(), null);
            Safety safety = new Safety(confidence, null, ofSafest, inTheWay());
            return new Run(
                    problem.threshold(),
                    statusWithoutPlan,
                    engine,
                    null,
                    null,
                    seconds,
                    searched,
                    none,
                    notes,
                    FollowUp.NONE,
                    safety);
        }
        notes.add("The plan cannot be proven best, because it rests on trials.");
        Advice none = new Advice.Improve(List.of(), List.of(), "the plan must also hold in trials");
        Safety safety = new Safety(confidence, costOf(chosen), null, List.of());
        Plan plan = planOf(chosen.values());
        return new Run(
                problem.threshold(),
                Status.FEASIBLE,
                chosen.finder(),
                plan,
                null,
                seconds,
                searched,
                none,
                notes,
                FollowUp.NONE,
                safety);
    }

    private @Nullable Double costOf(Candidate safe) {
        double[] unprotected =
                portfolio.answer(problem, Policy.Purpose.GOAL, Budget.in(0)).values();
        if (unprotected == null || withGoals.firstObjective().isEmpty()) {
            return null;
        }
        LeftSide z = problem.row().leftSide();
        return problem.side().sign() * (z.valueAt(safe.values()) - z.valueAt(unprotected));
    }

    private List<String> inTheWay() {
        Optional<Candidate> safest = search == null ? Optional.empty() : search.safest();
        return safest.stream()
                .flatMap(candidate -> Plans.rowsAtTheirLimits(problem, candidate.values()).stream())
                .filter(row -> !portfolio.subtotals().isAdded(row))
                .toList();
    }
}
