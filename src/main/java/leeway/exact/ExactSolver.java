package leeway.exact;

import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import leeway.crisp.Deadline;
import leeway.crisp.Programme;
import leeway.crisp.Solution;
import org.jspecify.annotations.Nullable;

/** Solves linear programmes, with or without whole numbers. Each starts from the last one of its shape. */
public final class ExactSolver {
    private record Size(int width, int height) {}

    private final Map<Size, Basis> bases = new HashMap<>();

    /** Solves a programme with no formulas, curves or orderings. {@code start} is a valid point, if one is known. */
    public Solution solve(Programme programme, double @Nullable [] start, Deadline deadline) {
        LinearAnswer relaxed = linear(programme.relaxed(), deadline);
        return programme.hasWholeNumbers()
                ? BranchAndBound.solve(programme, relaxed, start, deadline)
                : relaxed.solution();
    }

    /** The optimum of a programme without whole numbers, ready to be asked what its limits cost. */
    public Optional<Sensitivity> sensitivity(Programme programme, Deadline deadline) {
        LinearAnswer answer = linear(programme.relaxed(), deadline);
        return answer.solution() instanceof Solution.Found found && Double.isFinite(found.bound())
                ? Optional.of(new Sensitivity(answer))
                : Optional.empty();
    }

    private LinearAnswer linear(Programme programme, Deadline deadline) {
        Size size = new Size(programme.width(), programme.height());
        LinearAnswer answer = LinearAnswer.solve(programme, bases.get(size), deadline);
        bases.put(size, answer.vertex().basis());
        return answer;
    }
}
