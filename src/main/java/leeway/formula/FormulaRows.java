package leeway.formula;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import leeway.formula.value.NotCompilable;
import leeway.formula.value.Scalar;
import leeway.formula.value.Table;
import leeway.graph.Affine;
import leeway.graph.Graph;
import leeway.graph.Graph.Part;
import leeway.graph.Origin;
import leeway.model.Formula;
import leeway.model.Variable;
import leeway.sheet.Address;
import leeway.sheet.Content;
import org.jspecify.annotations.Nullable;

/** Turns cells that depend on the variables into parts of rows: compiled where that is possible, and else worked out for each plan. */
public final class FormulaRows {
    /** One evaluation of the cells, in the steps of {@link Formula#cost}. */
    private static final int UNCOMPILED_COST = 20_000;

    private final Calculator calculator;
    private final List<Address> cells;
    private final Graph graph;
    private final EvaluationContext compiler;
    private double[] lastPlan = new double[0];
    private Calculator atLastPlan;
    private Origin lastObstacle = Origin.NONE;

    /** {@code calculator} has these cells as its variables. */
    public FormulaRows(Calculator calculator, List<Address> cells, List<Variable> variables) {
        this.calculator = calculator;
        this.cells = cells;
        atLastPlan = calculator;
        graph = new Graph(variables);
        EvaluationContext start = calculator.context();
        compiler = new EvaluationContext(
                start.saved(),
                start.inputs().withVariables(cells, j -> Scalar.of(graph.variable(j)), true),
                start,
                graph);
    }

    /** The cell, less another if one is given. Throws {@link FormulaProblem} if a formula cannot be used. */
    public Part compile(Address cell, @Nullable Address less) {
        calculator.log().noteUse(cell);
        Optional<Affine> value = compiled(cell);
        Optional<Affine> taken = less == null ? Optional.of(Affine.of(0)) : compiled(less);
        if (value.isPresent() && taken.isPresent()) {
            return graph.part(less == null ? value.get() : value.get().minus(taken.get()));
        }
        return Part.of(0, uncompiled(cell, less));
    }

    public List<Variable> variables() {
        return graph.variables();
    }

    private Optional<Affine> compiled(Address cell) {
        CellResult cellResult;
        try {
            cellResult = compiler.watch(one -> one.value = Table.of(compiler.algebra()
                    .map(
                            compiler.value(cell),
                            value -> value instanceof Scalar.Text ? Scalar.ErrorCode.VALUE : value)));
        } catch (NotCompilable obstacle) {
            lastObstacle = new Origin(obstacle.cell().orElse(cell.toString()), String.valueOf(obstacle.getMessage()));
            compiler.saved()
                    .findings()
                    .warn(
                            cell,
                            "the formula depends on " + obstacle.getMessage()
                                    + " that Leeway can only work out slowly, so the search tries far fewer plans. Plainer functions give a faster and surer answer.");
            calculator.context().current().reaches(compiler.inputs().watched());
            calculator.log().noteIncomplete();
            return Optional.empty();
        }
        calculator.context().current().reaches(cellResult.reach);
        if (cellResult.value.at(0) instanceof Scalar.ErrorCode) {
            throw new FormulaProblem(
                    cell,
                    "the formula gives an error or text whatever the variables are. Mend it so that it gives a number.");
        }
        return Optional.of(compiler.algebra().number(cellResult.value.at(0)));
    }

    private Formula uncompiled(Address cell, @Nullable Address less) {
        Origin origin = lastObstacle;
        return new Origin.Uncompiled() {
            @Override
            public Origin origin() {
                return origin;
            }

            @Override
            public double valueAt(double[] values) {
                double[] plan = Arrays.copyOf(values, cells.size());
                return number(cell, plan) - (less == null ? 0 : number(less, plan));
            }

            @Override
            public int cost() {
                return UNCOMPILED_COST;
            }
        };
    }

    private double number(Address cell, double[] plan) {
        Content content = read(cell, plan);
        if (content instanceof Content.Logical truth) {
            return truth.value() ? 1 : 0;
        }
        synchronized (calculator.book()) {
            if (content instanceof Content.Numeric number) {
                return number.value();
            }
            return content instanceof Content.Blank && !calculator.book().isFormula(cell) ? 0 : Double.NaN;
        }
    }

    /** The rows of one plan share their results. The book reads its sheets on demand, so it is the lock. */
    private Content read(Address cell, double[] plan) {
        synchronized (calculator.book()) {
            if (!Arrays.equals(plan, lastPlan)) {
                lastPlan = plan;
                atLastPlan = calculator.withVariables(cells, plan, true);
            }
            return atLastPlan.readOrBlank(cell);
        }
    }
}
