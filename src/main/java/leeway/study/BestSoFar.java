package leeway.study;

import java.util.List;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import leeway.model.Variable;
import leeway.study.search.Problem;
import leeway.words.Words;

/** Tells of each better plan of a run while the engines are still at work. */
final class BestSoFar {
    private final Problem problem;
    private final Consumer<String> progress;
    private double least = Double.POSITIVE_INFINITY;

    BestSoFar(Problem problem, Consumer<String> progress) {
        this.problem = problem;
        this.progress = progress;
    }

    /** An engine's point may have columns beyond the variables, and whole numbers that are not quite whole. */
    synchronized void see(double[] point) {
        List<Variable> variables = problem.model().variables();
        if (point.length < variables.size()) {
            return;
        }
        double[] values = IntStream.range(0, variables.size())
                .mapToDouble(j -> variables.get(j).whole() ? Math.rint(point[j]) : point[j])
                .toArray();
        double loss = problem.loss(values);
        if (loss < least && problem.isPlan(values)) {
            least = loss;
            progress.accept("best so far: "
                    + (problem instanceof Problem.AlphaCut run
                            ? run.row().name() + " "
                                    + Words.number(run.row().leftSide().valueAt(values))
                            : "satisfaction " + Words.percent(problem.reported(loss))));
        }
    }
}
