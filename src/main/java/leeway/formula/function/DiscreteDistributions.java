package leeway.formula.function;

import static leeway.formula.call.NumberFormulas.formula;
import static leeway.formula.function.Distributions.INVERSE_ACCURACY;
import static leeway.formula.function.Distributions.define;
import static leeway.formula.function.Distributions.inside;
import static leeway.formula.function.Distributions.notNegative;

import leeway.formula.value.Numbers;
import org.apache.commons.math3.distribution.BinomialDistribution;
import org.apache.commons.math3.distribution.HypergeometricDistribution;
import org.apache.commons.math3.distribution.IntegerDistribution;
import org.apache.commons.math3.distribution.PascalDistribution;
import org.apache.commons.math3.distribution.PoissonDistribution;

/** The distributions of counts. */
@SuppressWarnings("NullAway")
final class DiscreteDistributions {
    private DiscreteDistributions() {}

    static void defineAll(Library library) {
        define(
                library,
                "BINOM.DIST BINOMDIST(number_s, trials, probability_s, cumulative)",
                formula((numberS, trials, probabilityS, cumulative) ->
                        numberS > trials ? Double.NaN : mass(binomial(trials, probabilityS), numberS, cumulative)));
        define(
                library,
                "BINOM.INV CRITBINOM(trials, probability_s, alpha)",
                formula((trials, probabilityS, alpha) ->
                        binomial(trials, probabilityS).inverseCumulativeProbability(inside(alpha))));
        define(
                library,
                "POISSON.DIST POISSON(x, mean, cumulative)",
                formula((x, mean, cumulative) -> poisson(x, mean, cumulative)));
        define(
                library,
                "NEGBINOM.DIST NEGBINOMDIST(number_f, number_s, probability_s, [cumulative = 0])",
                formula((numberF, numberS, probabilityS, cumulative) ->
                        mass(new PascalDistribution(null, (int) numberS, probabilityS), numberF, cumulative)));
        define(
                library,
                "HYPGEOM.DIST HYPGEOMDIST(sample_s, number_sample, population_s, number_pop, [cumulative = 0])",
                formula((sampleS, numberSample, populationS, numberPop, cumulative) -> mass(
                        new HypergeometricDistribution(null, (int) numberPop, (int) populationS, (int) numberSample),
                        sampleS,
                        cumulative)));
    }

    private static IntegerDistribution binomial(double trials, double chance) {
        return new BinomialDistribution(null, (int) trials, chance);
    }

    private static double mass(IntegerDistribution distribution, double x, double cumulative) {
        int count = (int) Numbers.floor(notNegative(x));
        return cumulative == 0 ? distribution.probability(count) : distribution.cumulativeProbability(count);
    }

    private static double poisson(double x, double mean, double cumulative) {
        if (mean == 0 && x >= 0) {
            return x < 1 || cumulative != 0 ? 1 : 0;
        }
        return mass(
                new PoissonDistribution(null, mean, INVERSE_ACCURACY, PoissonDistribution.DEFAULT_MAX_ITERATIONS),
                x,
                cumulative);
    }
}
