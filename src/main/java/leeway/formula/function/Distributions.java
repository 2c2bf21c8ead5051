package leeway.formula.function;

import static leeway.formula.call.Arguments.require;
import static leeway.formula.call.NumberFormulas.formula;

import leeway.formula.value.Unsupported;
import leeway.graph.Operation;
import org.apache.commons.math3.distribution.BetaDistribution;
import org.apache.commons.math3.distribution.FDistribution;
import org.apache.commons.math3.distribution.GammaDistribution;
import org.apache.commons.math3.distribution.LogNormalDistribution;
import org.apache.commons.math3.distribution.NormalDistribution;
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
    static final double INVERSE_ACCURACY = 1e-14;
    private static final RealDistribution STANDARD = normal(0, 1);

    /** The library's gamma function overflows soon after this, though the true value fits in a number up to 171. */
    private static final double GAMMA_OVERFLOWS = 140;

    private Distributions() {}

    static void define(Library library) {
        normal(library);
        continuous(library);
        sampling(library);
        DiscreteDistributions.defineAll(library);
        define(library, "GAMMA(x)", formula(x -> gamma(x)));
        define(library, "GAMMALN GAMMALN.PRECISE(x)", formula(x -> Gamma.logGamma(x)));
        define(library, "ERFC ERFC.PRECISE(x)", formula(x -> Erf.erfc(x)));
        library.number(
                "ERF ERF.PRECISE(lower_limit, [upper_limit])",
                in -> in.has("upper_limit")
                        ? Erf.erf(in.number("lower_limit"), in.number("upper_limit"))
                        : Erf.erf(in.number("lower_limit")));
    }

    private static void normal(Library library) {
        define(
                library,
                "NORM.DIST NORMDIST(x, mean, standard_dev, cumulative)",
                formula((x, mean, standardDev, cumulative) -> value(normal(mean, standardDev), x, cumulative)));
        define(
                library,
                "NORM.S.DIST NORMSDIST(z, [cumulative = 1])",
                formula((z, cumulative) -> value(STANDARD, z, cumulative)));
        define(
                library,
                "NORM.INV NORMINV(probability, mean, standard_dev)",
                formula((probability, mean, standardDev) -> inverse(normal(mean, standardDev), inside(probability))));
        define(
                library,
                "NORM.S.INV NORMSINV(probability)",
                formula(probability -> inverse(STANDARD, inside(probability))));
        define(library, "PHI(x)", formula(x -> STANDARD.density(x)));
        define(library, "GAUSS(z)", formula(z -> STANDARD.cumulativeProbability(z) - 0.5));
        define(
                library,
                "CONFIDENCE CONFIDENCE.NORM(alpha, standard_dev, size)",
                formula((alpha, standardDev, size) -> margin(STANDARD, alpha, standardDev, size)));
        define(
                library,
                "LOGNORM.DIST LOGNORMDIST(x, mean, standard_dev, [cumulative = 1])",
                formula((x, mean, standardDev, cumulative) ->
                        x > 0 ? value(new LogNormalDistribution(null, mean, standardDev), x, cumulative) : Double.NaN));
        define(
                library,
                "LOGNORM.INV LOGINV(probability, mean, standard_dev)",
                formula((probability, mean, standardDev) ->
                        Math.exp(inverse(normal(mean, standardDev), inside(probability)))));
    }

    private static void continuous(Library library) {
        define(
                library,
                "EXPON.DIST EXPONDIST(x, lambda, cumulative)",
                formula((x, lambda, cumulative) -> exponential(x, lambda, cumulative)));
        define(
                library,
                "GAMMA.DIST GAMMADIST(x, alpha, beta, cumulative)",
                formula((x, alpha, beta, cumulative) -> value(gamma(alpha, beta), notNegative(x), cumulative)));
        define(
                library,
                "GAMMA.INV GAMMAINV(probability, alpha, beta)",
                formula((probability, alpha, beta) -> inverse(gamma(alpha, beta), probability)));
        define(
                library,
                "WEIBULL.DIST WEIBULL(x, alpha, beta, cumulative)",
                formula((x, alpha, beta, cumulative) ->
                        value(new WeibullDistribution(null, alpha, beta), notNegative(x), cumulative)));
        define(
                library,
                "BETA.DIST(x, alpha, beta, cumulative, [a = 0], [b = 1])",
                formula((x, alpha, beta, cumulative, a, b) ->
                        value(beta(alpha, beta), share(x, a, b), cumulative) / (cumulative == 0 ? b - a : 1)));
        define(
                library,
                "BETADIST(x, alpha, beta, [a = 0], [b = 1])",
                formula((x, alpha, beta, a, b) -> value(beta(alpha, beta), share(x, a, b), 1)));
        define(
                library,
                "BETA.INV BETAINV(probability, alpha, beta, [a = 0], [b = 1])",
                formula((probability, alpha, beta, a, b) ->
                        a + (b - a) * inverse(beta(alpha, beta), inside(probability))));
    }

    private static void sampling(Library library) {
        define(
                library,
                "T.DIST(x, deg_freedom, cumulative)",
                formula((x, degFreedom, cumulative) -> value(student(degFreedom), x, cumulative)));
        define(library, "T.DIST.RT(x, deg_freedom)", formula((x, degFreedom) -> value(student(degFreedom), -x, 1)));
        define(
                library,
                "T.DIST.2T TDIST(x, deg_freedom, [tails = 2])",
                formula((x, degFreedom, tails) -> tails < 1 || tails >= 3
                        ? Double.NaN
                        : Math.floor(tails) * value(student(degFreedom), -notNegative(x), 1)));
        define(
                library,
                "T.INV(probability, deg_freedom)",
                formula((probability, degFreedom) -> inverse(student(degFreedom), inside(probability))));
        define(
                library,
                "T.INV.2T TINV(probability, deg_freedom)",
                formula((probability, degFreedom) ->
                        probability > 1 ? Double.NaN : -inverse(student(degFreedom), inside(probability / 2))));
        define(
                library,
                "CONFIDENCE.T(alpha, standard_dev, size)",
                formula((alpha, standardDev, size) -> margin(student(size - 1), alpha, standardDev, size)));
        define(
                library,
                "CHISQ.DIST(x, deg_freedom, cumulative)",
                formula((x, degFreedom, cumulative) -> value(chiSquared(degFreedom), notNegative(x), cumulative)));
        define(
                library,
                "CHISQ.DIST.RT CHIDIST(x, deg_freedom)",
                formula((x, degFreedom) -> Gamma.regularizedGammaQ(Math.floor(degFreedom) / 2, x / 2)));
        define(
                library,
                "CHISQ.INV(probability, deg_freedom)",
                formula((probability, degFreedom) -> inverse(chiSquared(degFreedom), probability)));
        define(
                library,
                "CHISQ.INV.RT CHIINV(probability, deg_freedom)",
                formula((probability, degFreedom) -> inverse(chiSquared(degFreedom), 1 - probability)));
        define(
                library,
                "F.DIST(x, deg_freedom1, deg_freedom2, cumulative)",
                formula((x, degFreedom1, degFreedom2, cumulative) ->
                        value(fisher(degFreedom1, degFreedom2), notNegative(x), cumulative)));
        define(
                library,
                "F.DIST.RT FDIST(x, deg_freedom1, deg_freedom2)",
                formula((x, degFreedom1, degFreedom2) ->
                        1 - value(fisher(degFreedom1, degFreedom2), notNegative(x), 1)));
        define(
                library,
                "F.INV(probability, deg_freedom1, deg_freedom2)",
                formula((probability, degFreedom1, degFreedom2) ->
                        inverse(fisher(degFreedom1, degFreedom2), probability)));
        define(
                library,
                "F.INV.RT FINV(probability, deg_freedom1, deg_freedom2)",
                formula((probability, degFreedom1, degFreedom2) ->
                        inverse(fisher(degFreedom1, degFreedom2), 1 - probability)));
    }

    static void define(Library library, String declaration, Operation function) {
        library.arithmetic(declaration, x -> {
            try {
                return function.apply(x);
            } catch (MathIllegalArgumentException outOfRange) {
                return Double.NaN;
            } catch (MathIllegalStateException unsettled) {
                throw new Unsupported("it needs a distribution too far out in its tail");
            }
        });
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

    private static RealDistribution beta(double alpha, double beta) {
        require(alpha > 0 && beta > 0);
        return new BetaDistribution(null, alpha, beta, INVERSE_ACCURACY);
    }

    private static RealDistribution student(double freedom) {
        return new TDistribution(null, Math.floor(freedom), INVERSE_ACCURACY);
    }

    private static RealDistribution fisher(double freedom1, double freedom2) {
        return new FDistribution(null, Math.floor(freedom1), Math.floor(freedom2), INVERSE_ACCURACY);
    }

    private static double value(RealDistribution distribution, double x, double cumulative) {
        return cumulative == 0 ? distribution.density(x) : distribution.cumulativeProbability(x);
    }

    private static double inverse(RealDistribution distribution, double probability) {
        return distribution.inverseCumulativeProbability(probability);
    }

    private static double margin(RealDistribution distribution, double alpha, double standardDev, double size) {
        require(standardDev > 0 && size >= 1);
        return -inverse(distribution, inside(alpha) / 2) * standardDev / Math.sqrt(Math.floor(size));
    }

    static double inside(double probability) {
        require(probability > 0 && probability < 1);
        return probability;
    }

    static double notNegative(double x) {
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

    private static double exponential(double x, double lambda, double cumulative) {
        if (x < 0 || lambda <= 0) {
            return Double.NaN;
        }
        return cumulative == 0 ? lambda * Math.exp(-lambda * x) : -Math.expm1(-lambda * x);
    }
}
