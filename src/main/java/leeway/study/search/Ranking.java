package leeway.study.search;

import java.util.ArrayList;
import java.util.List;
import leeway.model.Engine;
import leeway.model.Model;
import leeway.model.Row;
import leeway.result.Status;
import leeway.runtime.Deadline;

/**
 * A run from its first search to its last tie. With priorities, each level is made as good as it can be, and keeps its
 * memberships while the next is.
 *
 * @param answer the last level's
 * @param priced the question that prices belong to: the first level that is not fully met
 * @param proven whether every level before the last is proven, ties and all
 * @param searches each level's answer, before its ties were broken
 */
public record Ranking(
        Answer answer, List<Answer> searches, Question priced, boolean proven, boolean cutShort, boolean tiesCutShort) {
    /** Where each tie is a search of unknown length, they get no more than this many seconds. */
    private static final double TIE_SECONDS = 10;

    private static final double FULLY_MET = 1 - 1e-9;

    public static Ranking of(Question question, boolean pursueObjective, Planner planner, Deadline deadline) {
        if (question instanceof Question.Satisfy satisfy && satisfy.levels().size() > 1) {
            return byLevels(satisfy, pursueObjective, planner, deadline);
        }
        return single(question, pursueObjective, planner, deadline);
    }

    private static Ranking byLevels(
            Question.Satisfy whole, boolean pursueObjective, Planner planner, Deadline deadline) {
        List<Integer> levels = whole.levels();
        Model model = whole.model();
        Question priced = null;
        boolean proven = true;
        boolean cutShort = false;
        List<Answer> searches = new ArrayList<>();
        double[] earlierPlan = null;
        for (int k = 0; ; k++) {
            boolean last = k + 1 == levels.size();
            Question.Satisfy level =
                    new Question.Satisfy(model, whole.outlook(), whole.aggregation(), false, levels.get(k));
            Ranking step = single(level, last && pursueObjective, planner, deadline.share(1.0 / (levels.size() - k)));
            if (earlierPlan != null && step.answer.values() == null) {
                step = step.fallingBackOn(earlierPlan, searches.get(k - 1).engine());
            }
            searches.addAll(step.searches);
            double[] plan = step.answer.values();
            priced = priced != null || (!last && plan != null && level.satisfaction(plan) > FULLY_MET) ? priced : level;
            cutShort |= step.cutShort || (!last && step.tiesCutShort);
            if (last || plan == null) {
                return new Ranking(
                        step.answer, searches, priced == null ? level : priced, proven, cutShort, step.tiesCutShort);
            }
            earlierPlan = plan;
            proven &= step.answer.status() == Status.OPTIMAL && !step.tiesCutShort;
            model = new Floors(
                            model,
                            whole.outlook(),
                            model.rows().stream().mapToDouble(level::floorOf).toArray())
                    .keeping(level.softRows(), plan)
                    .floored();
        }
    }

    /** The floors come from that plan, so it keeps them. They may leave a sliver so thin that no search finds it. */
    private Ranking fallingBackOn(double[] plan, Engine finder) {
        Answer kept = answer.overruledBy(plan, finder);
        return new Ranking(kept, List.of(kept), priced, proven, cutShort, tiesCutShort);
    }

    private static Ranking single(Question question, boolean pursueObjective, Planner planner, Deadline deadline) {
        Model model = question.model();
        boolean searched = model.hasWholeNumbers() || !model.isLinear();
        boolean mayTie = model.rows().stream().anyMatch(Row::isSoft);
        Deadline search = deadline.share(searched && mayTie ? 0.9 : 1);
        Answer answer = planner.answer(question, Planner.Purpose.RUN, search);
        Deadline ties = deadline.share(searched ? Math.min(1, TIE_SECONDS / deadline.secondsLeft()) : 1);
        return new Ranking(
                planner.breakTies(answer, pursueObjective, ties),
                List.of(answer),
                question,
                true,
                search.cutWorkShort(),
                ties.cutWorkShort());
    }

    /** For a run that could not be made. */
    public static Ranking failed(Answer failure) {
        return new Ranking(failure, List.of(), failure.question(), true, false, false);
    }
}
