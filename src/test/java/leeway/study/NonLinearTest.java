package leeway.study;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import leeway.Leeway;
import leeway.model.Bound;
import leeway.model.Formula;
import leeway.model.LeftSide;
import leeway.model.Model;
import leeway.model.Relation;
import leeway.model.Row;
import leeway.model.Settings;
import leeway.model.Variable;
import leeway.result.Run;
import leeway.result.Status;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/**
 * Published problems with known optima: from Hock and Schittkowski (1981), from the constrained suite of Liang and
 * others (2006), and the classic functions with many local minima.
 */
class NonLinearTest {
    record Problem(
            String name,
            double optimum,
            double[] lows,
            double[] highs,
            Formula cost,
            List<Formula> atMostZero,
            List<Formula> zero) {
        Model model(Bound goal) {
            List<Row> rows =
                    new ArrayList<>(List.of(Row.of("Cost", LeftSide.of(0).with(0, cost), Relation.MINIMISE, goal)));
            atMostZero.forEach(formula -> rows.add(
                    Row.of("g" + rows.size(), LeftSide.of(0).with(0, formula), Relation.AT_MOST, Bound.of(0, 0))));
            zero.forEach(formula -> rows.add(
                    Row.of("h" + rows.size(), LeftSide.of(0).with(0, formula), Relation.EQUAL, Bound.of(0, 0))));
            return new Model(
                    IntStream.range(0, lows.length)
                            .mapToObj(j -> Variable.continuous("x" + j).between(lows[j], highs[j]))
                            .toList(),
                    rows);
        }

        @Override
        public String toString() {
            return name;
        }
    }

    static Stream<Problem> withManyMinima() {
        return Stream.of(
                boxed(
                        "Rosenbrock in 20",
                        0,
                        20,
                        -5,
                        10,
                        x -> sum(19, j -> 100 * sq(x[j + 1] - x[j] * x[j]) + sq(1 - x[j]))),
                boxed(
                        "Rastrigin in 10",
                        0,
                        10,
                        -4,
                        5.12,
                        x -> sum(10, j -> 10 + sq(x[j] - 1) - 10 * Math.cos(2 * Math.PI * (x[j] - 1)))),
                boxed(
                        "Styblinski-Tang in 20",
                        -39.16616570377 * 20,
                        20,
                        -5,
                        5,
                        x -> sum(20, j -> (sq(sq(x[j])) - 16 * sq(x[j]) + 5 * x[j]) / 2)),
                boxed(
                        "Six-hump camel",
                        -1.0316284535,
                        2,
                        -3,
                        3,
                        x -> (4 - 2.1 * sq(x[0]) + sq(sq(x[0])) / 3) * sq(x[0])
                                + x[0] * x[1]
                                + (4 * sq(x[1]) - 4) * sq(x[1])),
                boxed(
                        "Shubert",
                        -186.7309088,
                        2,
                        -10,
                        10,
                        x -> sum(5, j -> (j + 1) * Math.cos((j + 2) * x[0] + j + 1))
                                * sum(5, j -> (j + 1) * Math.cos((j + 2) * x[1] + j + 1))));
    }

    static Stream<Problem> ofHockAndSchittkowski() {
        return Stream.of(
                new Problem(
                        "HS 80",
                        0.0539498478,
                        new double[] {-2.3, -2.3, -3.2, -3.2, -3.2},
                        new double[] {2.3, 2.3, 3.2, 3.2, 3.2},
                        x -> Math.exp(x[0] * x[1] * x[2] * x[3] * x[4]),
                        List.of(),
                        List.of(
                                x -> sum(5, j -> sq(x[j])) - 10,
                                x -> x[1] * x[2] - 5 * x[3] * x[4],
                                x -> Math.pow(x[0], 3) + Math.pow(x[1], 3) + 1)),
                new Problem(
                        "HS 71",
                        17.0140173,
                        all(4, 1),
                        all(4, 5),
                        x -> x[0] * x[3] * (x[0] + x[1] + x[2]) + x[2],
                        List.of(x -> 25 - x[0] * x[1] * x[2] * x[3]),
                        List.of(x -> sum(4, j -> sq(x[j])) - 40)),
                new Problem(
                        "HS 100",
                        680.6300573,
                        all(7, -10),
                        all(7, 10),
                        x -> sq(x[0] - 10)
                                + 5 * sq(x[1] - 12)
                                + sq(sq(x[2]))
                                + 3 * sq(x[3] - 11)
                                + 10 * Math.pow(x[4], 6)
                                + 7 * sq(x[5])
                                + sq(sq(x[6]))
                                - 4 * x[5] * x[6]
                                - 10 * x[5]
                                - 8 * x[6],
                        List.of(
                                x -> 2 * sq(x[0]) + 3 * sq(sq(x[1])) + x[2] + 4 * sq(x[3]) + 5 * x[4] - 127,
                                        x -> 7 * x[0] + 3 * x[1] + 10 * sq(x[2]) + x[3] - x[4] - 282,
                                x -> 23 * x[0] + sq(x[1]) + 6 * sq(x[5]) - 8 * x[6] - 196,
                                        x -> 4 * sq(x[0])
                                                + sq(x[1])
                                                - 3 * x[0] * x[1]
                                                + 2 * sq(x[2])
                                                + 5 * x[5]
                                                - 11 * x[6]),
                        List.of()));
    }

    static Stream<Problem> ofLiangAndOthers() {
        return Stream.of(
                new Problem(
                        "g06",
                        -6961.8138756,
                        new double[] {13, 0},
                        all(2, 100),
                        x -> Math.pow(x[0] - 10, 3) + Math.pow(x[1] - 20, 3),
                        List.of(x -> 100 - sq(x[0] - 5) - sq(x[1] - 5), x -> sq(x[0] - 6) + sq(x[1] - 5) - 82.81),
                        List.of()),
                new Problem(
                        "g08",
                        -0.0958250414,
                        all(2, 0),
                        all(2, 10),
                        x -> -Math.pow(Math.sin(2 * Math.PI * x[0]), 3)
                                * Math.sin(2 * Math.PI * x[1])
                                / (Math.pow(x[0], 3) * (x[0] + x[1])),
                        List.of(x -> sq(x[0]) - x[1] + 1, x -> 1 - x[0] + sq(x[1] - 4)),
                        List.of()),
                new Problem(
                        "g10",
                        7049.2480205,
                        new double[] {100, 1000, 1000, 10, 10, 10, 10, 10},
                        new double[] {1e4, 1e4, 1e4, 1e3, 1e3, 1e3, 1e3, 1e3},
                        x -> x[0] + x[1] + x[2],
                        List.of(
                                x -> 0.0025 * (x[3] + x[5]) - 1,
                                x -> 0.0025 * (x[4] + x[6] - x[3]) - 1,
                                x -> 0.01 * (x[7] - x[4]) - 1,
                                x -> -x[0] * x[5] + 833.33252 * x[3] + 100 * x[0] - 83_333.333,
                                x -> -x[1] * x[6] + 1250 * x[4] + x[1] * x[3] - 1250 * x[3],
                                x -> -x[2] * x[7] + 1_250_000 + x[2] * x[4] - 2500 * x[4]),
                        List.of()));
    }

    @ParameterizedTest
    @MethodSource({"withManyMinima", "ofHockAndSchittkowski", "ofLiangAndOthers"})
    void bothVariantsReachTheKnownOptimumAndClaimNoProof(Problem problem) {
        double size = Math.max(1, Math.abs(problem.optimum()));
        // The goal lies half of its Deviation beyond the optimum.
        List<Run> runs = Leeway.solve(
                        problem.model(Bound.of(problem.optimum() - size / 2, size)),
                        Settings.DEFAULTS.withSeed(Integer.getInteger("seeds", 1)))
                .runs();
        assertThat(runs).extracting(Run::status).containsOnly(Status.FEASIBLE);
        assertThat(runs.get(1).z()).isCloseTo(problem.optimum(), within(1e-5 * size));
        assertThat(runs.get(0).satisfaction()).isCloseTo(0.5, within(1e-5));
    }

    private static Problem boxed(String name, double optimum, int size, double low, double high, Formula cost) {
        return new Problem(name, optimum, all(size, low), all(size, high), cost, List.of(), List.of());
    }

    private static double[] all(int size, double value) {
        return DoubleStream.generate(() -> value).limit(size).toArray();
    }

    private static double sum(int count, IntToDoubleFunction term) {
        double sum = 0;
        for (int j = 0; j < count; j++) {
            sum += term.applyAsDouble(j);
        }
        return sum;
    }

    private static double sq(double value) {
        return value * value;
    }
}
