package leeway.workbook.formula;

import java.util.List;
import java.util.concurrent.CancellationException;
import leeway.model.Formula;
import leeway.model.LeftSide;
import leeway.workbook.cells.Address;
import leeway.workbook.cells.Content;
import leeway.workbook.cells.Findings;
import org.apache.poi.ss.formula.eval.BoolEval;
import org.apache.poi.ss.formula.eval.NumberEval;
import org.jspecify.annotations.Nullable;

/** Turns cells of the Formula column into parts of rows: compiled where that is possible, and else left to POI. */
public final class FormulaRows {
    /** What a formula adds to a row. {@code formula} is null if it is linear. */
    public record Part(
            double[] coefficients,
            double constant,
            @Nullable Formula formula) {
        double valueAt(double[] values) {
            return LeftSide.of(coefficients).with(constant, formula).valueAt(values);
        }
    }

    /** An evaluation by POI, in the steps of {@link Formula#cost}. */
    private static final int POI_COST = 20_000;

    private final Calculator calculator;
    private final List<Address> variables;
    private final double[] starts;
    private final Findings findings;
    private final Graph graph;
    private final CellCompiler compiler;

    /** {@code calculator} has these variables, at these starting values. */
    public FormulaRows(Calculator calculator, List<Address> variables, double[] starts, Findings findings) {
        this.calculator = calculator;
        this.variables = variables;
        this.starts = starts;
        this.findings = findings;
        graph = new Graph(variables.size());
        compiler = new CellCompiler(calculator, variables, graph);
    }

    /** Throws {@link FormulaProblem} if the formula cannot be used. */
    public Part compile(Address cell) {
        Term.Single term;
        try {
            term = compiler.cell(cell);
        } catch (FormulaProblem | CancellationException passedOn) {
            throw passedOn;
        } catch (RuntimeException uncompiled) {
            // Reading it proves that POI can work it out, or says why not.
            calculator.read(cell);
            findings.warn(
                    cell,
                    "the formula depends on "
                            + (uncompiled instanceof NotCompilable ? uncompiled.getMessage() : "something")
                            + " that Leeway can only work out slowly, so the search tries far fewer plans. Plainer functions give a faster and surer answer.");
            return new Part(new double[variables.size()], 0, byPoi(cell));
        }
        Affine value = new Arithmetic(graph)
                .number(
                        term,
                        fixed -> fixed instanceof NumberEval || fixed instanceof BoolEval
                                ? Values.number(fixed)
                                : Double.NaN);
        if (!Double.isFinite(value.constant())) {
            throw new FormulaProblem(
                    cell,
                    "the formula gives an error or text whatever the variables are. Mend it so that it gives a number.");
        }
        Part part = new Part(graph.linearPart(value), value.constant(), graph.nonLinearPart(value));
        if (!calculator.work(cell).changed) {
            new SavedValues(calculator.parser(), findings).compare(cell, Content.of(part.valueAt(starts)));
        }
        return part;
    }

    /** The formula as POI's evaluator works it out. */
    private Formula byPoi(Address cell) {
        return new Formula() {
            @Override
            public double valueAt(double[] values) {

                synchronized (calculator) {
                    try {
                        Content content =
                                calculator.withVariables(variables, values).read(cell);
                        return content instanceof Content.Numeric || content instanceof Content.Logical
                                ? Values.number(Values.of(content))
                                : Double.NaN;
                    } catch (FormulaProblem notAPlan) {
                        return Double.NaN;
                    }
                }
            }

            @Override
            public int cost() {
                return POI_COST;
            }
        };
    }
}
