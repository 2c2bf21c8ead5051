package leeway.piecewise;

import java.util.List;
import java.util.Random;
import java.util.function.DoubleBinaryOperator;
import java.util.function.DoubleUnaryOperator;
import java.util.function.ToDoubleFunction;

/**
 * A formula of the variables in B4, C4 and D4, as Excel text and as Java written from Excel's documentation. Its
 * values are halves and quarters, so the Java is exact. NaN is an error.
 */
record RandomFormula(String text, ToDoubleFunction<double[]> function) {
    double at(double[] plan) {
        return function.applyAsDouble(plan);
    }

    /** With {@code whole} variables, more kinds of formula can be proven, and so are made. */
    static final class Maker {
        private static final int KINDS_FOR_FRACTIONS = 20;
        private static final int KINDS = 26;

        private final Random random;
        private final int variables;
        private final boolean whole;

        Maker(Random random, int variables, boolean whole) {
            this.random = random;
            this.variables = variables;
            this.whole = whole;
        }

        RandomFormula number(int depth) {
            if (depth == 0) {
                return leaf();
            }
            RandomFormula a = number(depth - 1);
            RandomFormula b = number(random.nextInt(depth));
            int kind = random.nextInt(whole ? KINDS : KINDS_FOR_FRACTIONS);
            return kind < 10 ? bent(kind, a, b, depth) : stepped(kind, a, b, depth);
        }

        private RandomFormula bent(int kind, RandomFormula a, RandomFormula b, int depth) {
            return switch (kind) {
                case 0 -> two("(%s+%s)", a, b, Double::sum);
                case 1 -> two("(%s-2*%s)", a, b, (p, q) -> p - 2 * q);
                case 2 -> two("MAX(%s,%s)", a, b, Math::max);
                case 3 -> two("MIN(%s,%s,1.5)", a, b, (p, q) -> Math.min(Math.min(p, q), 1.5));
                case 4 -> one("ABS(%s)", a, Math::abs);
                case 5 -> one("IF(%1$s>1,3*(%1$s-1),1-%1$s)", a, p -> p > 1 ? 3 * (p - 1) : 1 - p);
                case 6 -> one("IF(%1$s<0,-%1$s,IF(%1$s<2,%1$s/2,2*%1$s-3))", a, Maker::brackets);
                case 7 -> two("(%s*%s)", test(depth - 1), a, (p, q) -> p * q);
                default ->
                    branch(test(depth - 1), a, random.nextInt(8) == 0 ? new RandomFormula("NA()", x -> Double.NaN) : b);
            };
        }

        private RandomFormula stepped(int kind, RandomFormula a, RandomFormula b, int depth) {
            return switch (kind) {
                case 10 -> one("SIGN(%s)", a, Math::signum);
                case 11 -> one("INT(%s/2)", a, p -> Math.floor(p / 2));
                case 12 -> one("ROUND(%s/2,0)", a, p -> Math.signum(p) * Math.floor(Math.abs(p) / 2 + 0.5));
                case 13 -> one("ROUNDUP(%s/4,0)", a, p -> Math.signum(p) * Math.ceil(Math.abs(p) / 4));
                case 14 -> one("ROUNDDOWN(%s/2,0)", a, p -> Math.signum(p) * Math.floor(Math.abs(p) / 2));
                case 15 ->
                    random.nextBoolean()
                            ? one("CEILING(%s,2)", a, p -> 2 * Math.ceil(p / 2))
                            : one("FLOOR(%s,0.5)", a, p -> Math.floor(2 * p) / 2);
                case 16 ->
                    random.nextBoolean()
                            ? one("MOD(%s,2)", a, p -> p - 2 * Math.floor(p / 2))
                            : one("MOD(%s,-4)", a, p -> p + 4 * Math.floor(p / -4));
                case 17 -> one("LOOKUP(%s,{-2,0.5,3},{4,-1,2})", a, Maker::tiers);
                case 18 ->
                    new RandomFormula(
                            "IFERROR(" + a.text + "," + b.text + ")", x -> Double.isNaN(a.at(x)) ? b.at(x) : a.at(x));
                case 19 -> new RandomFormula("SUMIF(B4:C4,\">1\")", x -> (x[0] > 1 ? x[0] : 0) + (x[1] > 1 ? x[1] : 0));
                default -> ofWholeNumbers(kind, a, b, depth);
            };
        }

        private RandomFormula ofWholeNumbers(int kind, RandomFormula a, RandomFormula b, int depth) {
            RandomFormula n = variable();
            return switch (kind) {
                case 20, 21 -> two("(%s*%s)", n, a, (p, q) -> p * q);
                case 22 -> one("(12/%s)", n, p -> p == 0 ? Double.NaN : 12 / p);
                case 23 ->
                    one(
                            "INDEX({5,-2,0.5,7,1,3},%s+4)",
                            n, p -> p < 3 ? new double[] {5, -2, 0.5, 7, 1, 3}[(int) p + 3] : Double.NaN);
                case 24 ->
                    new RandomFormula(
                            "CHOOSE(MOD(" + n.text + ",3)+1," + a.text + "," + b.text + ",2)",
                            x -> new double[] {a.at(x), b.at(x), 2}[Math.floorMod((int) n.at(x), 3)]);
                default ->
                    branch(
                            test(depth - 1),
                            one("(%s^2)", n, p -> p * p),
                            one("MATCH(%s,{2,0,-1,1},0)", n, Maker::place));
            };
        }

        private static double brackets(double value) {
            if (value < 0) {
                return -value;
            }
            return value < 2 ? value / 2 : 2 * value - 3;
        }

        private static double tiers(double value) {
            if (value < 0.5) {
                return value < -2 ? Double.NaN : 4;
            }
            return value < 3 ? -1 : 2;
        }

        private static double place(double value) {
            int place = List.of(2, 0, -1, 1).indexOf((int) value);
            return place < 0 ? Double.NaN : place + 1;
        }

        private RandomFormula test(int depth) {
            RandomFormula a = number(depth);
            RandomFormula b = random.nextBoolean() ? constant() : number(0);
            return switch (random.nextInt(depth > 0 ? 11 : 8)) {
                case 0 -> two("(%s>%s)", a, b, (p, q) -> truth(p > q));
                case 1 -> two("(%s>=%s)", a, b, (p, q) -> truth(p >= q));
                case 2 -> two("(%s<%s)", a, b, (p, q) -> truth(p < q));
                case 3 -> two("(%s<=%s)", a, b, (p, q) -> truth(p <= q));
                case 4 -> two("(%s=%s)", a, b, (p, q) -> truth(p == q));
                case 5 -> two("(%s<>%s)", a, b, (p, q) -> truth(p != q));
                case 6 -> two("(1000.3+0.1*%s>1000.3+%s/10)", a, b, (p, q) -> truth(p > q));
                case 7 -> two("(1+0.001*%s>=1+%s/1000)", a, b, (p, q) -> truth(p >= q));
                case 8 -> two("AND(%s,%s)", test(depth - 1), test(0), Math::min);
                case 9 -> two("OR(%s,%s)", test(depth - 1), test(0), Math::max);
                default -> one("NOT(%s)", test(depth - 1), p -> 1 - p);
            };
        }

        private static double truth(boolean holds) {
            return holds ? 1 : 0;
        }

        private RandomFormula leaf() {
            return switch (random.nextInt(6)) {
                case 0 -> constant();
                case 1 -> two("(%s-%s)", variable(), variable(), (p, q) -> p - q);
                case 2 -> two("(%s/2+%s)", variable(), constant(), (p, q) -> p / 2 + q);
                default -> variable();
            };
        }

        private RandomFormula variable() {
            int j = random.nextInt(variables);
            return new RandomFormula("BCD".charAt(j) + "4", x -> x[j]);
        }

        private RandomFormula constant() {
            double value = (random.nextInt(11) - 4) / 2.0;
            return new RandomFormula("(" + value + ")", x -> value);
        }

        private static RandomFormula branch(RandomFormula test, RandomFormula then, RandomFormula otherwise) {
            return new RandomFormula("IF(" + test.text + "," + then.text + "," + otherwise.text + ")", x -> {
                if (Double.isNaN(test.at(x))) {
                    return Double.NaN;
                }
                return test.at(x) == 1 ? then.at(x) : otherwise.at(x);
            });
        }

        private static RandomFormula one(String pattern, RandomFormula a, DoubleUnaryOperator function) {
            return two(pattern, a, a, (p, q) -> function.applyAsDouble(p));
        }

        private static RandomFormula two(
                String pattern, RandomFormula a, RandomFormula b, DoubleBinaryOperator function) {
            return new RandomFormula(pattern.formatted(a.text, b.text), x -> {
                double p = a.at(x);
                double q = b.at(x);
                return Double.isNaN(p + q) ? Double.NaN : function.applyAsDouble(p, q);
            });
        }
    }
}
