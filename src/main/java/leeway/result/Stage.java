package leeway.result;

/**
 * The search at the end of one temperature. Values are satisfaction in a max-min run and the objective in a threshold
 * run, and NaN while there is none.
 *
 * @param evaluations the moves tried so far
 */
public record Stage(double temperature, double current, double best, double acceptance, long evaluations) {}
