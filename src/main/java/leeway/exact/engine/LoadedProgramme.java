package leeway.exact.engine;

import leeway.runtime.Budget;

/** A programme inside an engine, at a basis, in the programme's own units. */
interface LoadedProgramme {
    /** Goes on from the present basis. */
    Claim optimise(Budget budget);

    void limitConstraint(int constraint, double low, double high);

    /** How each of {@link Basis#basics} changes when the non-basic constraints move by these amounts. */
    double[] edge(double[] moves);
}
