package leeway.exact.engine;

import java.util.Optional;
import leeway.crisp.Basis;
import leeway.crisp.Programme;
import leeway.runtime.Budget;
import org.jspecify.annotations.Nullable;

/** Solves linear programmes, with any whole numbers taken as fractions. */
public interface LinearEngine {
    Claim solve(Programme programme, @Nullable Basis start, Precision precision, Budget budget);

    /** The response of an optimum to each shift; empty if they could not all be worked out. */
    Optional<Sensitivity.Report> sensitivity(
            Programme programme, Basis optimal, Sensitivity.Question question, Budget budget);
}
