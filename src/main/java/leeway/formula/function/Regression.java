package leeway.formula.function;

import static leeway.formula.call.Arguments.require;
import static leeway.formula.function.Mathematics.divided;

import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import leeway.formula.call.Arguments;
import leeway.formula.call.BlackBox;
import leeway.formula.value.Coercion;
import leeway.formula.value.Matrix;
import leeway.formula.value.Scalar;
import leeway.formula.value.Scalar.ErrorCode;
import leeway.formula.value.Table;
import leeway.formula.value.Unsupported;
import leeway.formula.value.Value;
import leeway.graph.Affine;
import org.apache.commons.math3.linear.DecompositionSolver;
import org.apache.commons.math3.linear.LUDecomposition;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.linear.QRDecomposition;
import org.apache.commons.math3.linear.RealMatrix;
import org.apache.commons.math3.linear.RealVector;

/** Correlation, lines of best fit, and the algebra of matrices. */
final class Regression {
    /** A column that adds less than this share to the others is taken to repeat them. */
    private static final double COLLINEAR = 1e-12;

    /** The places at which two lists both hold a number. */
    private record Pairs(double[] y, double[] x) {
        /** The lists are a function's last two arguments. */
        static Pairs of(Arguments in) {
            int first = in.count() - 2;
            List<Scalar> ys = in.table(first).values();
            List<Scalar> xs = in.table(first + 1).values();
            require(xs.size() == ys.size(), ErrorCode.NOT_AVAILABLE);
            int[] both = IntStream.range(0, xs.size())
                    .filter(k -> Stream.of(Coercion.checked(ys.get(k)), Coercion.checked(xs.get(k)))
                            .allMatch(Scalar::isNumber))
                    .toArray();
            Function<List<Scalar>, double[]> numbers = all -> Arrays.stream(both)
                    .mapToDouble(k -> Coercion.number(all.get(k), in.dates()))
                    .toArray();
            return new Pairs(numbers.apply(ys), numbers.apply(xs));
        }

        static double scatter(double[] a, double[] b) {
            double meanA = Statistics.mean(a);
            double meanB = Statistics.mean(b);
            return IntStream.range(0, a.length)
                    .mapToDouble(k -> (a[k] - meanA) * (b[k] - meanB))
                    .sum();
        }

        double covariance(int freedomLost) {
            return divided(scatter(x, y), x.length - freedomLost);
        }

        double correlation() {
            return divided(scatter(x, y), Math.sqrt(scatter(x, x) * scatter(y, y)));
        }

        double slope() {
            return divided(scatter(x, y), scatter(x, x));
        }

        double intercept() {
            return Statistics.mean(y) - slope() * Statistics.mean(x);
        }

        double standardError() {
            return Math.sqrt(divided(Math.max(0, scatter(y, y) - slope() * scatter(x, y)), x.length - 2));
        }
    }

    private Regression() {}

    static void define(Library library) {
        library.number(
                "CORREL PEARSON(array1 as array, array2 as array)",
                in -> Pairs.of(in).correlation());
        library.number(
                "RSQ(known_ys as array, known_xs as array)",
                in -> Math.pow(Pairs.of(in).correlation(), 2));
        library.number(
                "COVAR COVARIANCE.P(array1 as array, array2 as array)",
                in -> Pairs.of(in).covariance(0));
        library.number(
                "COVARIANCE.S(array1 as array, array2 as array)",
                in -> Pairs.of(in).covariance(1));
        library.number(
                "SLOPE(known_ys as array, known_xs as array)",
                in -> Pairs.of(in).slope());
        library.number(
                "INTERCEPT(known_ys as array, known_xs as array)",
                in -> Pairs.of(in).intercept());
        library.number(
                "STEYX(known_ys as array, known_xs as array)",
                in -> Pairs.of(in).standardError());
        library.compiled("FORECAST FORECAST.LINEAR(x, known_ys as array, known_xs as array)", in -> {
            if (BlackBox.varies(in.from(1))) {
                return BlackBox.number(in, Regression::forecast);
            }
            return forecast(in);
        });
        library.fixed("LINEST(known_ys as array, [known_xs as array], [const], [stats])", in -> estimate(in, false));
        library.fixed("LOGEST(known_ys as array, [known_xs as array], [const], [stats])", in -> estimate(in, true));
        library.fixed(
                "TREND(known_ys as array, [known_xs as array], [new_xs as array], [const])", in -> trend(in, false));
        library.fixed(
                "GROWTH(known_ys as array, [known_xs as array], [new_xs as array], [const])", in -> trend(in, true));
        library.number("MDETERM(array as array)", in -> decomposed(in).getDeterminant());
        library.fixed("MINVERSE(array as array)", in -> {
            DecompositionSolver solver = decomposed(in).getSolver();
            require(solver.isNonSingular());
            RealMatrix inverse = solver.getInverse();
            return Matrix.of(
                    inverse.getRowDimension(),
                    inverse.getRowDimension(),
                    (row, column) -> Scalar.of(inverse.getEntry(row, column)));
        });
    }

    private static Scalar forecast(Arguments in) {
        Affine x = in.affine("x");
        Pairs known = Pairs.of(in);
        return Scalar.of(x.times(known.slope()).plus(Affine.of(known.intercept())));
    }

    private static RealMatrix matrix(Table table) {
        RealMatrix matrix = MatrixUtils.createRealMatrix(table.height(), table.width());
        for (int k = 0; k < table.size(); k++) {
            require(Coercion.checked(table.at(k)) instanceof Scalar.Numeric, ErrorCode.VALUE);
            matrix.setEntry(k / table.width(), k % table.width(), ((Scalar.Numeric) table.at(k)).value());
        }
        return matrix;
    }

    private static LUDecomposition decomposed(Arguments in) {
        require(in.table("array").height() == in.table("array").width(), ErrorCode.VALUE);
        return new LUDecomposition(matrix(in.table("array")), Double.MIN_NORMAL);
    }

    private static Table known(Arguments in) {
        Table y = in.table("known_ys");
        return in.has("known_xs")
                ? in.table("known_xs")
                : Matrix.of(y.height(), y.width(), (row, column) -> Scalar.of(row * y.width() + column + 1));
    }

    /** One observation to a row, however the analyst has laid them out. */
    private static RealMatrix observations(Arguments in, Table x) {
        if (known(in).hasShapeOf(in.table("known_ys"))) {
            return matrix(Matrix.column(x.values()));
        }
        return matrix(in.table("known_ys").width() == 1 ? x : x.transposed());
    }

    /** A slope for each predictor, and then the intercept. */
    private static RealVector fit(Arguments in, boolean logarithms, boolean withIntercept) {
        RealMatrix x = observations(in, known(in));
        RealVector y = matrix(Matrix.column(in.table("known_ys").values())).getColumnVector(0);
        require(x.getRowDimension() == y.getDimension(), ErrorCode.REFERENCE);
        RealMatrix design = MatrixUtils.createRealMatrix(
                        x.getRowDimension(), x.getColumnDimension() + (withIntercept ? 1 : 0))
                .scalarAdd(1);
        design.setSubMatrix(x.getData(), 0, 0);
        DecompositionSolver solver = new QRDecomposition(design, COLLINEAR * design.getNorm()).getSolver();
        if (design.getRowDimension() < design.getColumnDimension() || !solver.isNonSingular()) {
            throw new Unsupported("it fits a line to columns that repeat one another");
        }
        RealVector fit = solver.solve(logarithms ? y.map(Math::log) : y);
        return withIntercept ? fit : fit.append(0);
    }

    private static Value estimate(Arguments in, boolean logarithms) {
        if (in.truth("stats", false)) {
            throw new Unsupported("it asks for the statistics of a regression");
        }
        RealVector fit = fit(in, logarithms, !in.has("const") || in.truth("const", true));
        int slopes = fit.getDimension() - 1;
        return Matrix.of(1, slopes + 1, (row, column) -> {
            double value = fit.getEntry(column < slopes ? slopes - 1 - column : slopes);
            return Scalar.of(logarithms ? Math.exp(value) : value);
        });
    }

    private static Value trend(Arguments in, boolean logarithms) {
        RealVector fit = fit(in, logarithms, !in.has("const") || in.truth("const", true));
        Table wanted = in.has("new_xs") ? in.table("new_xs") : known(in);
        RealMatrix x = observations(in, wanted);
        require(x.getColumnDimension() + 1 == fit.getDimension(), ErrorCode.REFERENCE);
        int width = known(in).hasShapeOf(in.table("known_ys"))
                        || in.table("known_ys").width() > 1
                ? wanted.width()
                : 1;
        return Matrix.of(x.getRowDimension() / width, width, (row, column) -> {
            double value = x.getRowVector(row * width + column).append(1).dotProduct(fit);
            return Scalar.of(logarithms ? Math.exp(value) : value);
        });
    }
}
