package leeway.chance;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import leeway.model.Engine;
import leeway.model.Model;
import leeway.model.Row;
import leeway.reduce.AlphaCut;
import leeway.reduce.Problem;
import leeway.runtime.Budget;
import leeway.runtime.Caps;
import leeway.solve.Answer;
import leeway.solve.Policy;
import leeway.solve.Portfolio;

/**
 * Looks for the best plan of a threshold run that holds in a share of trials. Each round tries a plan, mends the
 * {@link RiskEstimate}, and solves the run again with that held to a limit. It has trials of its own, and never sees those that are reported.
 */
final class ConfidenceSearch {
    /** The rounds close in from the unsafe side, so they aim at this share of the risk that is allowed. */
    private static final double AIM = 0.99;

    /** After so many plans in a row have failed, each round aims lower by this factor, so that one is sure to hold. */
    private static final int PATIENCE = 3;

    private static final double LOWER_AIM = 0.9;
    private static final double HURRIED_AIM = 0.2;

    /** A Confidence of 100% allows the risk of this part of one trial, since no limit can be scaled from 0. */
    private static final double LEAST_RISK_IN_TRIALS = 0.25;

    /** A plan counts as safer if it fails in less than this share of the trials that the safest fails in. */
    private static final double SAFER = 0.99;

    /** A plan that takes this share of the risk that is allowed leaves nothing to gain. */
    private static final double ALL_THE_RISK = 0.975;

    /** A plan must be better by this share of Z to be worth going on for. */
    private static final double LEAST_GAIN = 1e-3;

    /** The search ends after so many rounds that promise no gain, or that find no safer plan. */
    private static final int IDLE_ROUNDS = 2;

    /** A round may take one part in so many of the time that is left. */
    private static final int ROUNDS_AHEAD = 4;

    /** A plan that has been tried, with the share of the search's trials in which it held. */
    record Candidate(double[] values, Engine finder, double loss, double share) {}

    private final AlphaCut problem;
    private final Portfolio portfolio;
    private final DrawnModel model;
    private final Draws draws;
    private final RiskEstimate estimate;
    private final List<Candidate> candidates = new ArrayList<>();

    ConfidenceSearch(AlphaCut problem, Portfolio portfolio, DrawnModel model) {
        this.problem = problem;
        this.portfolio = portfolio;
        this.model = model;
        draws = Draws.toSearch(trialsFor(model), portfolio.settings().seed());
        estimate = new RiskEstimate(model, draws);
    }

    private static int trialsFor(DrawnModel model) {
        boolean isSlow = model.hasSlowFormulas();
        double affordable = isSlow
                ? 0
                : Caps.DRAWS_IN_A_ROUND
                        / (model.numbers().size() + model.sides().size());
        return (int) Math.max(Caps.FEWEST_SEARCH_TRIALS, Math.min(Caps.MOST_SEARCH_TRIALS, affordable));
    }

    /** The best that has been tried and held in this share. */
    Optional<Candidate> best(double target) {
        return candidates.stream()
                .filter(one -> one.share() >= target)
                .min(Comparator.comparingDouble(Candidate::loss));
    }

    Optional<Candidate> safest() {
        return candidates.stream().max(Comparator.comparingDouble(Candidate::share));
    }

    /** Tries a plan of the problem, unless it has been tried. Throws {@link OutOfTime}. */
    void consider(double[] values, Engine finder, Budget budget) {
        if (candidates.stream().noneMatch(one -> Arrays.equals(one.values(), values))) {
            tryOut(values, finder, budget);
        }
    }

    private Overshoots tryOut(double[] values, Engine finder, Budget budget) {
        Overshoots tried = Overshoots.of(model, values, draws, budget);
        candidates.add(new Candidate(values, finder, problem.loss(values), tried.share()));
        return tried;
    }

    /** Goes on from a plan of the problem. {@code isBest} if no plan has a better Z. Throws {@link OutOfTime}. */
    void search(double[] start, Engine finder, boolean isBest, double target, Budget budget) {
        Approach rounds = new Approach(tryOut(start, finder, budget), target);
        boolean isDone = isBest && rounds.lastHolds();
        for (int round = 0; round < Caps.CONFIDENCE_ROUNDS && !isDone; round++) {
            isDone = rounds.next(budget);
        }
    }

    /** The rounds towards one target. */
    private final class Approach {
        private final double target;
        private final double allowedRisk;
        private Overshoots last;
        private int failuresInARow;
        private int idleRounds;
        private boolean roundsAreSlow;

        Approach(Overshoots first, double target) {
            this.target = target;
            last = first;
            allowedRisk = Math.max(RiskCurve.riskOf(target), LEAST_RISK_IN_TRIALS / draws.trials());
        }

        boolean lastHolds() {
            return last.share() >= target;
        }

        /** Returns whether the search is over. */
        boolean next(Budget budget) {
            failuresInARow = lastHolds() ? 0 : failuresInARow + 1;
            // What a lowered aim finds does not show that nothing better is to be had.
            boolean aimsLower = lowering() < 1;
            double aim = allowedRisk * AIM * lowering();
            estimate.learnFrom(last, aim, budget);
            Answer answer = within(limitFor(last, aim), aim, budget.turn(ROUNDS_AHEAD));
            roundsAreSlow |= budget.secondsSpent() > budget.secondsLeft() / ROUNDS_AHEAD;
            double[] plan = answer.values();
            if (plan == null || (!lastHolds() && Arrays.equals(plan, last.plan()))) {
                return (best(target).isPresent() && !aimsLower) || seekSafety(aim, budget);
            }
            if (!aimsLower && promisesNoGain(plan, target)) {
                idleRounds++;
            }
            last = tryOut(plan, answer.engine(), budget);
            boolean takesAllTheRisk = lastHolds() && RiskCurve.riskOf(last.share()) >= ALL_THE_RISK * allowedRisk;
            return idleRounds >= IDLE_ROUNDS || (takesAllTheRisk && !aimsLower);
        }

        /** With few rounds to come, some plan that holds matters more than a good one. */
        private double lowering() {
            if (roundsAreSlow && best(target).isEmpty()) {
                return Math.pow(HURRIED_AIM, failuresInARow);
            }
            return Math.pow(LOWER_AIM, Math.max(0, failuresInARow - PATIENCE));
        }

        /** For when the limit on the risk leaves no new plan. Returns whether the search is over. */
        private boolean seekSafety(double aim, Budget budget) {
            double leastFailing = 1 - safest().orElseThrow().share();
            last = safer(last, aim, budget);
            if (!(1 - last.share() < SAFER * leastFailing)) {
                idleRounds++;
            }
            return idleRounds >= IDLE_ROUNDS;
        }
    }

    private boolean promisesNoGain(double[] plan, double target) {
        return best(target)
                .filter(best -> problem.loss(plan) >= best.loss() - LEAST_GAIN * Math.abs(best.loss()))
                .isPresent();
    }

    /** Sides that fail in the same trials make the sum of their risks too large. It is scaled by how far off it was for the last plan. */
    private double limitFor(Overshoots tried, double aim) {
        double risk = RiskCurve.riskOf(tried.share());
        double estimated = estimate.riskAt(tried.plan());
        if (!(estimated > 0 && risk > 0 && risk < RiskCurve.MOST_RISK)) {
            return aim;
        }
        double scaled = aim * Math.min(estimated / risk, model.sides().size());
        // A plan that is far too safe says little of those at the limit.
        return risk < aim / 2 ? Math.max(aim, scaled) : scaled;
    }

    private Answer within(double total, double mostOfEach, Budget budget) {
        Model limited = problem.model();
        for (Row limit : estimate.limits(total, mostOfEach)) {
            limited = limited.withRowAdded(limit);
        }
        return portfolio.answer(problem.withModel(limited), Policy.Purpose.GOAL, budget);
    }

    /** The trials of the plan with the least estimated risk, or the {@code last} ones if there is none. */
    private Overshoots safer(Overshoots last, double aim, Budget budget) {
        estimate.learnFrom(last, Math.max(aim, Math.min(RiskCurve.MOST_RISK, RiskCurve.riskOf(last.share()))), budget);
        Model aimed = problem.model().withRowAdded(estimate.least());
        Problem least = new AlphaCut(aimed, problem.outlook(), aimed.rows().size() - 1, problem.threshold());
        Answer answer = portfolio.answer(least, Policy.Purpose.GOAL, budget.turn(ROUNDS_AHEAD));
        double[] plan = answer.values();
        return plan == null ? last : tryOut(plan, answer.engine(), budget);
    }
}
