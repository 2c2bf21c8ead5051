package leeway.study;

import java.util.List;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import leeway.model.Variable;
import leeway.study.search.Question;
import leeway.words.Words;

/** Tells of each better plan of a run while the engines are still at work. */
final class BestSoFar {
    private final Question question;
    private final Consumer<String> progress;
    private double least = Double.POSITIVE_INFINITY;

    BestSoFar(Question question, Consumer<String> progress) {
        this.question = question;
        this.progress = progress;
    }

    /** An engine's point may have columns beyond the variables, and whole numbers that are not quite whole. */
    synchronized void see(double[] point) {
        List<Variable> variables = question.model().variables();
        if (point.length < variables.size()) {
            return;
        }
        double[] values = IntStream.range(0, variables.size())
                .mapToDouble(j -> variables.get(j).whole() ? Math.rint(point[j]) : point[j])
                .toArray();
        double loss = question.loss(values);
        if (loss < least && question.isPlan(values)) {
            least = loss;
            progress.accept("best so far: "
                    + (question instanceof Question.Optimise run
                            ? run.row().name() + " "
                                    + Words.number(run.row().leftSide().valueAt(values))
                            : "satisfaction " + Words.percent(question.reported(loss))));
        }
    }
}
