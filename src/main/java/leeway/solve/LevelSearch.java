package leeway.solve;

import leeway.crisp.Programme;
import leeway.crisp.Solution;
import leeway.reduce.LevelProgramme;
import leeway.reduce.MaxMin;
import leeway.runtime.Caps;
import org.jspecify.annotations.Nullable;

/**
 * Max-min under {@code min}, with curved shapes, fuzzy coefficients or ratios. Those are linear only when they are cut at a
 * fixed level. So each round cuts the rows at a trial level and makes their shortfall least, which gives a plan and shows
 * whether the level can be reached. The next level lies just above the best plan, as in Dinkelbach's (1967) method. Where
 * that is slow, every other round bisects.
 */
final class LevelSearch {
    private static final double FIRST_LEVEL = 0.5;
    private static final int ROUNDS_BEFORE_BISECTING = 5;

    private LevelSearch() {}

    static Answer solve(MaxMin problem, Solver solver, double @Nullable [] start) {
        double level = FIRST_LEVEL;
        Answer answer = at(level, problem, solver, start);
        if (answer.solution() instanceof Solution.Infeasible) {
            // The shortfall is capped, so only at level 0 does this prove that there is no plan.
            level = 0;
            answer = at(level, problem, solver, start);
        }
        if (answer.values() == null) {
            return answer;
        }
        LevelBracket bracket = new LevelBracket(level, answer);
        for (int round = 0;
                round + 1 < Caps.TRIAL_LEVELS
                        && !bracket.isClosed()
                        && !solver.budget().isUp();
                round++) {
            boolean bisects = round >= ROUNDS_BEFORE_BISECTING && round % 2 == 1;
            level = bisects ? bracket.middle() : bracket.justAboveBest();
            answer = at(level, problem, solver, bracket.best().values());
            if (answer.values() == null) {
                break;
            }
            bracket.narrow(level, answer);
        }
        return bracket.best();
    }

    private static Answer at(double level, MaxMin problem, Solver solver, double @Nullable [] start) {
        double[] around = start == null ? new double[problem.model().variables().size()] : start;
        Programme trial = LevelProgramme.trial(level, problem, around).programme();
        return solver.forOneOfSeveral().answer(problem, trial, start, shortfall -> shortfall - level);
    }
}
