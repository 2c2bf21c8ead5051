package leeway.exact.engine;

import java.util.Optional;
import leeway.crisp.Basis;
import leeway.crisp.Programme;
import leeway.crisp.Tableau;
import leeway.runtime.Budget;
import leeway.runtime.OutOfTime;
import org.jspecify.annotations.Nullable;

/** The simplex method on a dense tableau: at once for a small programme, and for any that fits when HiGHS cannot run. */
public final class JavaEngine implements LinearEngine {
    @Override
    public Claim solve(Programme programme, @Nullable Basis start, Precision precision, Budget budget) {
        try {
            return Tableau.fits(programme)
                    ? new Simplex(programme, start, precision, budget).optimise(budget)
                    : Claim.NONE;
        } catch (OutOfTime unfinished) {
            return Claim.NONE;
        }
    }

    @Override
    public Optional<Sensitivity.Report> sensitivity(
            Programme programme, Basis optimal, Sensitivity.Question question, Budget budget) {
        try {
            return Tableau.fits(programme)
                    ? new Sensitivity(programme, new Simplex(programme, optimal, Precision.USUAL, budget))
                            .report(question, early -> {}, budget)
                    : Optional.empty();
        } catch (OutOfTime unfinished) {
            return Optional.empty();
        }
    }
}
