package leeway.study;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;
import leeway.crisp.Deadline;
import leeway.model.Bound;
import leeway.model.Model;
import leeway.model.Outlook;
import leeway.model.Row;
import leeway.result.Status;
import leeway.study.search.Answer;
import leeway.study.search.Planner;
import leeway.study.search.Question;
import org.jspecify.annotations.Nullable;

/**
 * Goals for the objectives that have no Bound: fully met at the optimum for threshold 0, and at membership 0 at the
 * worst value that the objective takes at any of the optima for threshold 0 and for the highest threshold.
 *
 * @param model with the goals filled in, or as it was if they could not be derived
 * @param proven whether every optimum behind the goals is proven
 * @param failure the answer without a plan that stopped the derivation, if one did
 */
record DerivedGoals(
        Model model,
        List<Integer> rows,
        boolean proven,
        @Nullable Answer failure) {
    static DerivedGoals none(Model model) {
        return new DerivedGoals(model, List.of(), true, null);
    }

    static List<Integer> missingFrom(Model model) {
        return IntStream.range(0, model.rows().size())
                .filter(i -> model.rows().get(i).bound() == null)
                .boxed()
                .toList();
    }

    static DerivedGoals derive(Model model, Outlook outlook, Planner planner, Deadline deadline) {
        List<Integer> missing = missingFrom(model);
        boolean crisp = model.rows().stream()
                .noneMatch(row -> row.isSoft() || row.leftSide().isFuzzy());
        List<double[]> optima = new ArrayList<>();
        Map<Integer, Double> bests = new HashMap<>();
        boolean proven = true;
        int solvesLeft = missing.size() * (crisp ? 1 : 2);
        for (int objective : missing) {
            for (double threshold : crisp ? new double[] {0} : new double[] {0, 1}) {
                Question.Optimise question = new Question.Optimise(model, outlook, objective, threshold);
                Answer answer = planner.answer(question, Planner.Purpose.GOAL, deadline.share(1.0 / solvesLeft));
                if (answer.values() == null && threshold == 1 && answer.status() != Status.UNBOUNDED) {
                    Answer highest = planner.answer(
                            Question.Satisfy.highestThresholdOf(question),
                            Planner.Purpose.GOAL,
                            deadline.share(0.5 / solvesLeft));
                    proven &= highest.status() == Status.OPTIMAL;
                    question = new Question.Optimise(
                            model, outlook, objective, Objects.requireNonNullElse(TradeOffs.levelOf(highest), 0.0));
                    answer = planner.answer(question, Planner.Purpose.GOAL, deadline.share(1.0 / solvesLeft));
                }
                // With several objectives, the others' values at this optimum matter, so its ties are broken.
                double[] values =
                        (missing.size() > 1 ? planner.breakTies(answer, false, deadline.share(0.3)) : answer).values();
                if (values == null) {
                    return new DerivedGoals(model, List.of(), false, answer);
                }
                proven &= answer.status() == Status.OPTIMAL;
                optima.add(values);
                bests.putIfAbsent(objective, question.row().leftSide().valueAt(values));
                solvesLeft--;
            }
        }
        Model derived = model;
        for (Map.Entry<Integer, Double> best : bests.entrySet()) {
            derived =
                    derived.withRow(best.getKey(), withGoal(model.rows().get(best.getKey()), best.getValue(), optima));
        }
        return new DerivedGoals(derived, missing, proven, null);
    }

    private static Row withGoal(Row row, double best, List<double[]> optima) {
        int sign = row.relation().sides().get(0).sign();
        double deviation = optima.stream()
                .mapToDouble(values -> sign * (row.leftSide().valueAt(values) - best))
                .max()
                .orElse(0);
        boolean endsMeet = deviation <= 1e-8 * Math.abs(best) + 1e-11;
        return row.withBound(endsMeet ? Bound.of(best + sign * deviation, 0) : Bound.of(best, deviation));
    }
}
