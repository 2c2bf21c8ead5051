package leeway.testing;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import leeway.model.Bound;
import leeway.model.Coefficient;
import leeway.model.LeftSide;
import leeway.model.Model;
import leeway.model.Relation;
import leeway.model.Row;
import leeway.model.Shape;
import leeway.model.Variable;

/** Seeded models of every awkward kind: with no plan, unbounded, degenerate and badly scaled. */
public final class RandomModels {
    private RandomModels() {}

    /** Seeds from 1. Set the property {@code seeds} for a longer hunt. */
    public static IntStream seeds() {
        return IntStream.rangeClosed(1, Integer.getInteger("seeds", 20));
    }

    /** Small whole coefficients make ties and degenerate corners common. */
    public static Model linear(long seed) {
        Random random = new Random(seed * 7919);
        int width = 2 + random.nextInt(9);
        double[] units = random.doubles(width)
                .map(u -> seed % 3 == 0 ? Math.pow(10, Math.rint(8 * u - 4)) : 1)
                .toArray();
        double[] inside = random.ints(width, 0, 6).asDoubleStream().toArray();
        List<Variable> variables = new ArrayList<>();
        for (int j = 0; j < width; j++) {
            variables.add(Variable.continuous("x" + j)
                    .between(
                            random.nextInt(8) == 0 ? Double.NEGATIVE_INFINITY : 0,
                            random.nextInt(4) == 0 ? Double.POSITIVE_INFINITY : 10 / units[j]));
        }
        List<Row> rows = new ArrayList<>();
        for (int i = 0, height = 2 + random.nextInt(9); i < height; i++) {
            double scale = seed % 3 == 0 ? Math.pow(10, random.nextInt(9) - 3) : 1;
            double[] coefficients = new double[width];
            double sum = 0;
            for (int j = 0; j < width; j++) {
                int plain = random.nextInt(3) == 0 ? 0 : random.nextInt(8) - 2;
                coefficients[j] = plain * units[j] * scale;
                sum += plain * inside[j];
            }
            Relation relation = Relation.values()[i == 0 ? random.nextInt(2) : 2 + random.nextInt(5) / 2];
            int stride = seed % 4 == 0 ? 6 : 1;
            double push = i == 0 ? 25 : random.nextInt(3) * stride;
            double deviation = i == 0 ? 60 : random.nextInt(3) * 3;
            rows.add(Models.row(
                    "r" + i,
                    relation,
                    scale * (sum - relation.sides().get(0).sign() * push),
                    scale * deviation,
                    coefficients));
        }
        return new Model(variables, rows);
    }

    /** Three variables from -2 to 4, with shapes, ranges, row thresholds and fuzzy coefficients mixed at random. */
    public static Model everything(long seed, boolean whole) {
        Random random = new Random(seed * 104_729);
        List<Variable> variables = IntStream.range(0, 3)
                .mapToObj(j -> new Variable("x" + j, random.nextInt(6) == 0 ? -2 : 0, 4, whole, null))
                .toList();
        List<Row> rows = new ArrayList<>();
        for (int i = 0; i < 4; i++) {
            List<Coefficient> coefficients = random.ints(3, -1, 7)
                    .mapToObj(centre -> seed % 2 == 0 && random.nextInt(3) == 0
                            ? new Coefficient(centre - 1, centre, centre + random.nextInt(2) * 0.25, centre + 0.5)
                            : Coefficient.exactly(centre))
                    .toList();
            Relation relation = Relation.values()[i == 0 ? 1 : 2 + random.nextInt(4) * 2 / 3];
            double bound = i == 0 ? 26 : 6 + random.nextInt(10);
            rows.add(new Row(
                    "r" + i,
                    LeftSide.of(coefficients),
                    relation,
                    new Bound(
                            bound,
                            relation == Relation.EQUAL ? bound + random.nextInt(3) : bound,
                            i == 0 ? 30 : 4 + random.nextInt(9)),
                    seed % 3 == 0 ? Shape.LINEAR : Shape.values()[random.nextInt(4)],
                    i > 0 && random.nextInt(8) == 0 ? 0.7 : null));
        }
        return new Model(variables, rows);
    }
}
