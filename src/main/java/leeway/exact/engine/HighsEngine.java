package leeway.exact.engine;

import java.io.IOException;
import java.util.Optional;
import leeway.crisp.Basis;
import leeway.crisp.Programme;
import leeway.runtime.Budget;
import org.jspecify.annotations.Nullable;

/** HiGHS, for as long as it works. After a failure it claims nothing, and the Java engine takes over. */
public final class HighsEngine implements LinearEngine {
    private final HighsPool pool;
    private volatile @Nullable String failure;

    public HighsEngine(HighsPool pool) {
        this.pool = pool;
    }

    /** What went wrong, as a clause, if anything has. */
    public Optional<String> failure() {
        return Optional.ofNullable(failure);
    }

    @Override
    public Claim solve(Programme programme, @Nullable Basis start, Precision precision, Budget budget) {
        return ask(
                        new Wire.Request(
                                Wire.Task.SOLVE,
                                programme.relaxed(),
                                start == null ? Basis.NONE : start,
                                new double[0],
                                Sensitivity.Question.NONE,
                                precision,
                                Strategy.PRESOLVED),
                        budget)
                .claim();
    }

    /** Branch and cut, within HiGHS's own tolerances. {@code start} is a valid point, if one is known. */
    public Claim search(
            Programme programme, double @Nullable [] start, Precision precision, Strategy strategy, Budget budget) {
        return ask(
                        new Wire.Request(
                                Wire.Task.SEARCH,
                                programme,
                                Basis.NONE,
                                start == null ? new double[0] : start,
                                Sensitivity.Question.NONE,
                                precision,
                                strategy),
                        budget)
                .claim();
    }

    @Override
    public Optional<Sensitivity.Report> sensitivity(
            Programme programme, Basis optimal, Sensitivity.Question question, Budget budget) {

        Wire.Request request = new Wire.Request(
                Wire.Task.RESPOND, programme, optimal, new double[0], question, Precision.USUAL, Strategy.PRESOLVED);
        Sensitivity.Report report = ask(request, budget).report();
        return report.columns().isEmpty() ? Optional.empty() : Optional.of(report);
    }

    private Wire.Reply ask(Wire.Request request, Budget budget) {
        try {
            if (failure == null && !budget.isUp()) {
                return pool.ask(request, budget);
            }
        } catch (IOException e) {
            failure = pool.isUnusable() ? "could not be started on this computer" : "stopped in the middle of its work";
        }
        return Wire.Reply.NONE;
    }
}
