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
import leeway.numeric.Residual;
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
    /** That of the problem with no Confidence. */
    private Status unprotectedStatus = Status.NOT_FOUND;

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

    /** Takes over the plan that was found under earlier goals, if it keeps these too. Trials know no goals. */
    public void inherit(ConfidenceRun earlier) {
        if (earlier.chosen != null && problem.isPlan(earlier.chosen.values())) {
            chosen = earlier.chosen;
        }
    }

    private double raised(double share, double standardErrors) {
        return Math.min(1, share + standardErrors * Math.sqrt(confidence * (1 - confidence) / Chance.TRIALS));
    }

    public void search(Budget budget) {
        Answer unprotected = portfolio.answer(problem, Policy.Purpose.GOAL, budget.share(Caps.ONE_OF_SEVERAL));
        double[] start = unprotected.values();
        unprotectedStatus = start == null && unprotected.isUnconfirmed() ? Status.NOT_FOUND : unprotected.status();
        if (start != null) {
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

    /** Takes a plan that was found for something else, if it is better and holds too. {@code ofRuns} are those that will stand beside it. */
    public void review(List<KnownPlans.Known> ofRuns, Budget budget) {
        if (search != null) {
            reviewKnownPlans(search, budget);
        }
        for (KnownPlans.Known known : ofRuns) {
            Candidate other = new Candidate(known.values(), finderOf(known), problem.loss(known.values()), 0);
            if (problem.isPlan(other.values()) && (chosen == null || beats(other, chosen))) {
                chooseIfItHolds(other, budget);
            }
        }
    }

    /** The analyst's own plan has none. */
    private Engine finderOf(KnownPlans.Known known) {
        return Objects.requireNonNullElseGet(known.finder(), this::engine);
    }

    private boolean beats(Candidate one, Candidate other) {
        if (Residual.differ(one.loss(), other.loss())) {
            return one.loss() < other.loss();
        }
        return planOf(one.values()).satisfaction() >= planOf(other.values()).satisfaction();
    }

    private void chooseIfItHolds(Candidate candidate, Budget budget) {
        Chance chance = chanceOf(candidate, budget);
        if (chance != null && chance.holds() >= confidence) {
            chosen = candidate;
        }
    }

    private void reviewKnownPlans(ConfidenceSearch rounds, Budget budget) {
        double loss = chosen == null ? Double.POSITIVE_INFINITY : chosen.loss();
        List<KnownPlans.Known> better = portfolio.known().atHand().stream()
                .filter(known -> problem.loss(known.values()) < loss && problem.isPlan(known.values()))
                .sorted(Comparator.comparingDouble(known -> -problem.loss(known.values())))
                .limit(Caps.PLANS_TRIED_FOR_CONFIDENCE)
                .toList();
        try {
            better.forEach(known -> rounds.consider(known.values(), finderOf(known), budget));
        } catch (OutOfTime cutShort) {
            budget.noteCutShort();
        }
        rounds.best(target).filter(best -> best.loss() < loss).ifPresent(best -> chooseIfItHolds(best, budget));
    }

    private Plan planOf(double[] values) {
        Problem described =
                withGoals.firstObjective().isPresent() ? problem : Problem.ofRun(withGoals, portfolio.settings(), null);
        return Plans.of(described, portfolio.settings(), portfolio.subtotals(), values);
    }

    public Run toRun(double seconds) {
        List<String> notes = new ArrayList<>();
        if (cutoff != null) {
            notes.add(cutoff.noteOnSearch());
        }
        whyNoProof().ifPresent(notes::add);
        Plan plan = chosen == null ? null : planOf(chosen.values());
        Advice advice = plan == null
                ? new Advice.Mend(null, List.of(), null)
                : new Advice.Improve(List.of(), List.of(), "the plan must also hold in trials");
        Safety safety = chosen == null
                ? new Safety(confidence, null, ofSafest, inTheWay())
                : new Safety(confidence, costOf(chosen), null, List.of());
        Run.Search searched = new Run.Search(null, null, List.of(), cutoff != null);
        return new Run(
                problem.threshold(),
                status(),
                engine(),
                plan,
                null,
                seconds,
                searched,
                advice,
                List.copyOf(notes),
                FollowUp.NONE,
                safety);
    }

    private Status status() {
        if (chosen != null) {
            return Status.FEASIBLE;
        }
        return unprotectedStatus == Status.INFEASIBLE ? Status.INFEASIBLE : Status.NOT_FOUND;
    }

    private Engine engine() {
        if (chosen != null) {
            return chosen.finder();
        }
        return portfolio.settings().engine() == Engine.ANNEAL ? Engine.ANNEAL : Engine.EXACT;
    }

    private Optional<String> whyNoProof() {
        if (chosen != null) {
            return Optional.of("The plan cannot be proven best, because it rests on trials.");
        }
        return switch (unprotectedStatus) {
            case INFEASIBLE -> Optional.empty();
            case UNBOUNDED ->
                Optional.of(
                        "The search had no plan to start from, because at the likeliest numbers Z can improve without end. Add a Minimum or a Maximum.");
            case NOT_FOUND ->
                Optional.of(
                        "The search had no plan to start from, because none was found even at the likeliest numbers.");
            case OPTIMAL, FEASIBLE ->
                Optional.of("It cannot be proven that there is no plan, because the search rests on trials.");
        };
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
