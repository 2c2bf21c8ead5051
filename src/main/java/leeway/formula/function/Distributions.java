package leeway.formula.function;

import static leeway.formula.call.Arguments.require;

import leeway.formula.value.Numbers;
import leeway.formula.value.Unsupported;
import leeway.graph.Operation;
import org.apache.commons.math3.distribution.BetaDistribution;
import org.apache.commons.math3.distribution.BinomialDistribution;
import org.apache.commons.math3.distribution.FDistribution;
import org.apache.commons.math3.distribution.GammaDistribution;
import org.apache.commons.math3.distribution.HypergeometricDistribution;
import org.apache.commons.math3.distribution.IntegerDistribution;
import org.apache.commons.math3.distribution.LogNormalDistribution;
import org.apache.commons.math3.distribution.NormalDistribution;
import org.apache.commons.math3.distribution.PascalDistribution;
import org.apache.commons.math3.distribution.PoissonDistribution;
import org.apache.commons.math3.distribution.RealDistribution;
import org.apache.commons.math3.distribution.TDistribution;
import org.apache.commons.math3.distribution.WeibullDistribution;
import org.apache.commons.math3.exception.MathIllegalArgumentException;
import org.apache.commons.math3.exception.MathIllegalStateException;
import org.apache.commons.math3.special.Erf;
import org.apache.commons.math3.special.Gamma;

/** Probability distributions, from Commons Math. None is ever sampled, so none gets a random generator. */
@SuppressWarnings("NullAway")
final class Distributions {
    private static final double INVERSE_ACCURACY = 1e-14;
    private static final RealDistribution STANDARD = normal(0, 1);

    /** The library's gamma function overflows soon after this, though the true value fits in a number up to 171. */
    private static final double GAMMA_OVERFLOWS = 140;

    private Distributions() {}

    static void define(Library library) {
        normal(library);
        continuous(library);
        sampling(library);
        define(
                library,
                "BINOM.DIST BINOMDIST",
                "vvvv",
                x -> x[0] > x[1] ? Double.NaN : mass(binomial(x[1], x[2]), x[0], x[3]));
        define(
                library,
                "BINOM.INV CRITBINOM",
                "vvv",
                x -> binomial(x[0], x[1]).inverseCumulativeProbability(inside(x[2])));
        define(library, "POISSON.DIST POISSON", "vvv", x -> poisson(x[0], x[1], x[2]));
        define(
                library,
                "NEGBINOM.DIST NEGBINOMDIST",
                "vvv[v",
                x -> mass(new PascalDistribution(null, (int) x[1], x[2]), x[0], x[3]),
                0);
        define(
                library,
                "HYPGEOM.DIST HYPGEOMDIST",
                "vvvv[v",
                x -> mass(new HypergeometricDistribution(null, (int) x[3], (int) x[2], (int) x[1]), x[0], x[4]),
                0);
        define(library, "GAMMA", "v", x -> gamma(x[0]));
        define(library, "GAMMALN GAMMALN.PRECISE", "v", x -> Gamma.logGamma(x[0]));
        define(library, "ERFC ERFC.PRECISE", "v", x -> Erf.erfc(x[0]));
        library.number(
                "ERF ERF.PRECISE",
                "v[v",
                in -> in.has(1) ? Erf.erf(in.number(0), in.number(1)) : Erf.erf(in.number(0)));
    }

    private static void normal(Library library) {
        define(library, "NORM.DIST NORMDIST", "vvvv", x -> value(normal(x[1], x[2]), x[0], x[3]));
        define(library, "NORM.S.DIST NORMSDIST", "v[v", x -> value(STANDARD, x[0], x[1]), 1);
        define(library, "NORM.INV NORMINV", "vvv", x -> inverse(normal(x[1], x[2]), inside(x[0])));
        define(library, "NORM.S.INV NORMSINV", "v", x -> inverse(STANDARD, inside(x[0])));
        define(library, "PHI", "v", x -> STANDARD.density(x[0]));
        define(library, "GAUSS", "v", x -> STANDARD.cumulativeProbability(x[0]) - 0.5);
        define(library, "CONFIDENCE CONFIDENCE.NORM", "vvv", x -> margin(STANDARD, x));
        define(
                library,
                "LOGNORM.DIST LOGNORMDIST",
                "vvv[v",
                x -> x[0] > 0 ? value(new LogNormalDistribution(null, x[1], x[2]), x[0], x[3]) : Double.NaN,
                1);
        define(library, "LOGNORM.INV LOGINV", "vvv", x -> Math.exp(inverse(normal(x[1], x[2]), inside(x[0]))));
    }

    private static void continuous(Library library) {
        define(library, "EXPON.DIST EXPONDIST", "vvv", x -> exponential(x[0], x[1], x[2]));
        define(library, "GAMMA.DIST GAMMADIST", "vvvv", x -> value(gamma(x[1], x[2]), notNegative(x[0]), x[3]));
        define(library, "GAMMA.INV GAMMAINV", "vvv", x -> inverse(gamma(x[1], x[2]), x[0]));
        define(
                library,
                "WEIBULL.DIST WEIBULL",
                "vvvv",
                x -> value(new WeibullDistribution(null, x[1], x[2]), notNegative(x[0]), x[3]));
        define(
                library,
                "BETA.DIST",
                "vvvv[vv",
                x -> value(beta(x), share(x[0], x[4], x[5]), x[3]) / (x[3] == 0 ? x[5] - x[4] : 1),
                0,
                1);
        define(library, "BETADIST", "vvv[vv", x -> value(beta(x), share(x[0], x[3], x[4]), 1), 0, 1);
        define(library, "BETA.INV BETAINV", "vvv[vv", x -> x[3] + (x[4] - x[3]) * inverse(beta(x), inside(x[0])), 0, 1);
    }

    private static void sampling(Library library) {
        define(library, "T.DIST", "vvv", x -> value(student(x[1]), x[0], x[2]));
        define(library, "T.DIST.RT", "vv", x -> value(student(x[1]), -x[0], 1));
        define(
                library,
                "T.DIST.2T TDIST",
                "vv[v",
                x -> x[2] < 1 || x[2] >= 3
                        ? Double.NaN
                        : Math.floor(x[2]) * value(student(x[1]), -notNegative(x[0]), 1),
                2);
        define(library, "T.INV", "vv", x -> inverse(student(x[1]), inside(x[0])));
        define(library, "T.INV.2T TINV", "vv", x -> x[0] > 1 ? Double.NaN : -inverse(student(x[1]), inside(x[0] / 2)));
        define(library, "CONFIDENCE.T", "vvv", x -> margin(student(x[2] - 1), x));
        define(library, "CHISQ.DIST", "vvv", x -> value(chiSquared(x[1]), notNegative(x[0]), x[2]));
        define(library, "CHISQ.DIST.RT CHIDIST", "vv", x -> Gamma.regularizedGammaQ(Math.floor(x[1]) / 2, x[0] / 2));
        define(library, "CHISQ.INV", "vv", x -> inverse(chiSquared(x[1]), x[0]));
        define(library, "CHISQ.INV.RT CHIINV", "vv", x -> inverse(chiSquared(x[1]), 1 - x[0]));
        define(library, "F.DIST", "vvvv", x -> value(fisher(x), notNegative(x[0]), x[3]));
        define(library, "F.DIST.RT FDIST", "vvv", x -> 1 - value(fisher(x), notNegative(x[0]), 1));
        define(library, "F.INV", "vvv", x -> inverse(fisher(x), x[0]));
        define(library, "F.INV.RT FINV", "vvv", x -> inverse(fisher(x), 1 - x[0]));
    }

    private static void define(Library library, String names, String signature, Operation function, double... usual) {
        library.arithmetic(
                names,
                signature,
                x -> {
                    try {
                        return function.apply(x);
                    } catch (MathIllegalArgumentException outOfRange) {
                        return Double.NaN;
                    } catch (MathIllegalStateException unsettled) {
                        throw new Unsupported("it needs a distribution too far out in its tail");
                    }
                },
                usual);
    }

    private static RealDistribution normal(double mean, double deviation) {
        return new NormalDistribution(null, mean, deviation);
    }

    private static RealDistribution gamma(double shape, double scale) {
        return new GammaDistribution(null, shape, scale, INVERSE_ACCURACY);
    }

    private static RealDistribution chiSquared(double freedom) {
        return gamma(Math.floor(freedom) / 2, 2);
    }

    private static RealDistribution beta(double[] x) {
        require(x[1] > 0 && x[2] > 0);
        return new BetaDistribution(null, x[1], x[2], INVERSE_ACCURACY);
    }

    private static RealDistribution student(double freedom) {
        return new TDistribution(null, Math.floor(freedom), INVERSE_ACCURACY);
    }

    private static RealDistribution fisher(double[] x) {
        return new FDistribution(null, Math.floor(x[1]), Math.floor(x[2]), INVERSE_ACCURACY);
    }

    private static IntegerDistribution binomial(double trials, double chance) {
        return new BinomialDistribution(null, (int) trials, chance);
    }

    private static double value(RealDistribution distribution, double x, double cumulative) {
        return cumulative == 0 ? distribution.density(x) : distribution.cumulativeProbability(x);
    }

    private static double mass(IntegerDistribution distribution, double x, double cumulative) {
        int count = (int) Numbers.floor(notNegative(x));
        return cumulative == 0 ? distribution.probability(count) : distribution.cumulativeProbability(count);
    }

    private static double inverse(RealDistribution distribution, double probability) {
        return distribution.inverseCumulativeProbability(probability);
    }

    private static double margin(RealDistribution distribution, double[] x) {
        require(x[1] > 0 && x[2] >= 1);
        return -inverse(distribution, inside(x[0]) / 2) * x[1] / Math.sqrt(Math.floor(x[2]));
    }

    private static double inside(double probability) {
        require(probability > 0 && probability < 1);
        return probability;
    }

    private static double notNegative(double x) {
        require(x >= 0);
        return x;
    }

    private static double share(double x, double low, double high) {
        require(low <= x && x <= high && low < high);
        return (x - low) / (high - low);
    }

    private static double gamma(double x) {
        return x > GAMMA_OVERFLOWS ? Math.exp(Gamma.logGamma(x)) : Gamma.gamma(x);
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

    private static double exponential(double x, double lambda, double cumulative) {
        if (x < 0 || lambda <= 0) {
            return Double.NaN;
        }
        return cumulative == 0 ? lambda * Math.exp(-lambda * x) : -Math.expm1(-lambda * x);
    }
}
