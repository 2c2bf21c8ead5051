package leeway.testing;

import java.util.List;
import java.util.stream.IntStream;
import leeway.Leeway;
import leeway.model.Bound;
import leeway.model.Engine;
import leeway.model.LeftSide;
import leeway.model.Method;
import leeway.model.Model;
import leeway.model.Relation;
import leeway.model.Row;
import leeway.model.Settings;
import leeway.model.Shape;
import leeway.model.Variable;
import leeway.result.Run;

/** Models that several tests share. */
public final class Models {
    /** The optima of the truck fleet, as HiGHS solves its crisp equivalents. */
    public static final double FLEET_SATISFACTION = 0.42816064;

    public static final double FLEET_COST = 3_985_919.68;

    private Models() {}

    /** The example of Ribeiro and Moura Pires (1999). */
    public static Model truckFleet() {
        return new Model(
                variables(4),
                List.of(
                        row("Cost", Relation.MINIMISE, 3_700_000, 500_000, 41_400, 44_300, 48_100, 49_100),
                        row("Quantity", Relation.AT_LEAST, 180, 10, 0.84, 1.44, 2.16, 2.4),
                        row("Customers", Relation.AT_LEAST, 1400, 100, 16, 16, 16, 16),
                        row("Small trucks", Relation.AT_LEAST, 12, 6, 1)));
    }

    public static List<Variable> variables(int count) {
        return IntStream.rangeClosed(1, count)
                .mapToObj(j -> Variable.continuous("x" + j))
                .toList();
    }

    public static Model of(int variables, Row... rows) {
        return new Model(variables(variables), List.of(rows));
    }

    public static Row row(String name, Relation relation, double bound, double deviation, double... coefficients) {
        return Row.of(name, LeftSide.of(coefficients), relation, Bound.of(bound, deviation));
    }

    public static Row objective(String name, Relation relation, double... coefficients) {
        return Row.of(name, LeftSide.of(coefficients), relation, null);
    }

    public static Row shaped(Row row, Shape shape) {
        return new Row(row.name(), row.leftSide(), row.relation(), row.bound(), shape, row.threshold());
    }

    public static Model whole(Model model) {
        return new Model(
                model.variables().stream()
                        .map(old -> new Variable(old.name(), old.minimum(), old.maximum(), true, null))
                        .toList(),
                model.rows());
    }

    public static Run maxMin(Model model, Settings settings) {
        return Leeway.solve(model, settings.withMethod(Method.MAX_MIN)).runs().get(0);
    }

    public static Run threshold(Model model, Settings settings, double threshold) {
        return Leeway.solve(model, settings.withMethod(Method.THRESHOLD).withThresholds(List.of(threshold)))
                .runs()
                .get(0);
    }

    public static Settings using(Engine engine) {
        return Settings.DEFAULTS.withEngine(engine);
    }
}
