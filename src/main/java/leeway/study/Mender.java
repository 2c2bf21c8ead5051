package leeway.study;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import leeway.crisp.Column;
import leeway.crisp.Deadline;
import leeway.crisp.Programme;
import leeway.crisp.Solution;
import leeway.model.Bound;
import leeway.model.Row;
import leeway.model.Side;
import leeway.model.Variable;
import leeway.numeric.Miss;
import leeway.result.Advice;
import leeway.result.Change;
import leeway.result.Conflict;
import leeway.result.Status;
import leeway.study.search.Answer;
import leeway.study.search.Formulation;
import leeway.study.search.Planner;
import leeway.study.search.Question;

/** Says why a run has no plan, and what would give it one. */
final class Mender {
    private record Stretch(int row, Side side, int column) {}

    private Mender() {}

    static Advice advise(Answer answer, Planner planner, Deadline deadline) {
        Question question = answer.question();
        if (answer.solution() instanceof Solution.Unbounded unbounded) {
            List<Variable> variables = question.model().variables();
            return new Advice.Limit(IntStream.range(0, variables.size())
                    .filter(j -> unbounded.ray()[j] != 0)
                    .mapToObj(j -> variables.get(j).name())
                    .toList());
        }
        Double lower = null;
        if (question instanceof Question.Optimise run && run.threshold() > 0) {
            lower = TradeOffs.levelOf(planner.answer(
                    Question.Satisfy.highestThresholdOf(run), Planner.Purpose.ADVICE, deadline.share(0.3)));
            lower = lower != null && lower < run.threshold() ? lower : null;
        }
        List<Change> changes = leastChanges(question, planner, deadline.share(0.4));
        Conflict conflict =
                answer.status() == Status.INFEASIBLE ? new ConflictFinder(question, planner, deadline).find() : null;
        return new Advice.Mend(conflict, changes, lower);
    }

    /** A feasibility relaxation: the changes of Bound that give a plan and add up to the least, each as a share of its Bound. */
    private static List<Change> leastChanges(Question question, Planner planner, Deadline deadline) {
        List<Stretch> stretches = new ArrayList<>();
        if (!(planner.solve(question, oneSigned -> elastic(oneSigned, stretches), deadline)
                instanceof Solution.Found found)) {
            return List.of();
        }
        List<Change> changes = new ArrayList<>();
        for (Stretch stretch : stretches) {
            Row row = question.model().rows().get(stretch.row());
            Bound bound = Objects.requireNonNull(row.bound());
            double amount = found.point()[stretch.column()];
            double used = Formulation.usedAtFloor(question, stretch.row());
            double end = bound.on(stretch.side());
            if (amount > Miss.FRACTION * size(bound, stretch.side())) {
                changes.add(new Change(
                        row.name(),
                        end,
                        end + stretch.side().sign() * amount,
                        used > 0 ? bound.deviationOn(stretch.side()) + amount / used : null));
            }
        }
        return List.copyOf(changes);
    }

    private static Programme elastic(Question question, List<Stretch> stretches) {
        Formulation formulation = new Formulation(question);
        for (int i = 0; i < question.model().rows().size(); i++) {
            Row row = question.model().rows().get(i);
            Bound bound = row.bound();
            double used = Formulation.usedAtFloor(question, i);
            if (bound == null) {
                formulation.hold(i, used);
                continue;
            }
            for (Side side : row.relation().sides()) {
                int column = formulation.addColumn(Column.follower(0, Double.POSITIVE_INFINITY), 1 / size(bound, side));
                formulation.add(formulation.cut(i, side, used).plus(column, -side.sign()), i, used);
                stretches.add(new Stretch(i, side, column));
            }
        }
        return formulation.programme();
    }

    private static double size(Bound bound, Side side) {
        double size = Math.max(Math.abs(bound.on(side)), bound.deviationOn(side));
        return size > 0 ? size : 1;
    }
}
