package leeway.reduce;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.DoubleStream;
import leeway.crisp.Column;
import leeway.crisp.Cost;
import leeway.crisp.Programme;
import leeway.crisp.SharedLevels;
import leeway.export.NamedProgramme;
import leeway.graph.Origin;
import leeway.model.Aggregation;
import leeway.model.Row;
import leeway.model.Side;
import leeway.piecewise.Rewriting;

/** The one linear programme that a run comes to, with the names that the analyst knows. */
public final class RunProgramme {
    /** Solvers take a binary within 1e-5 of 0 for 0, so a big M from here on lets a whole unit through. */
    private static final double LARGE_M = 1e5;

    private final Problem problem;
    private final List<String> columns = new ArrayList<>();
    private final List<String> rows = new ArrayList<>();
    private final List<String> remarks;
    private Programme programme;

    private RunProgramme(Problem problem, Formulation formulation, List<String> remarks) {
        this.problem = problem;
        this.remarks = new ArrayList<>(remarks);
        programme = formulation.programme();
        List<Row> modelRows = problem.model().rows();
        problem.model().variables().forEach(variable -> columns.add(variable.name()));
        formulation
                .origins()
                .forEach(origin -> rows.add(modelRows.get(origin.row()).name()));
        if (problem instanceof MaxMin maxMin && maxMin.aggregation() == Aggregation.MIN) {
            columns.add("shortfall");
        } else if (problem instanceof MaxMin maxMin) {
            maxMin.softRows().forEach(i -> columns.add(modelRows.get(i).name() + " shortfall"));
            if (maxMin.gamma() > 0) {
                columns.add("largest shortfall");
            }
        }
    }

    /** Why the run is not one linear programme, as a clause; empty if it is. */
    public static Optional<String> obstacle(Reduction linearised) {
        Problem problem = linearised.problem();
        Form form = linearised.form();
        if (!form.isProvable()) {
            return Optional.ofNullable(form.obstacle());
        } else if (form.hasSquares()) {
            return Optional.of("it holds a variance or another quadratic, which no set of linear rows can say exactly");
        }
        if (!(problem instanceof MaxMin maxMin)) {
            return Optional.empty();
        }
        String instead = problem.model().firstObjective().isEmpty()
                ? ""
                : ". A threshold run is one programme: add --threshold and a number";
        if (maxMin.levels().size() > 1) {
            return Optional.of("its priorities are solved one after another" + instead);
        } else if (!maxMin.hasLinearMemberships()) {
            return Optional.of(
                    "curved shapes and uncertain coefficients are linear only at a fixed satisfaction" + instead);
        } else if (linearised.formulation() == null) {
            return Optional.of("a ratio with a Deviation is linear only at a fixed satisfaction" + instead);
        }
        return Optional.empty();
    }

    /** The problem must have no {@link #obstacle}. The optimum is its Z or its satisfaction. */
    public static NamedProgramme of(Reduction linearised, List<String> remarks) {
        RunProgramme run =
                new RunProgramme(linearised.problem(), Objects.requireNonNull(linearised.formulation()), remarks);
        if (linearised.rewriting() != null) {
            run.take(linearised.rewriting());
        }
        if (run.programme.hasWholeNumbers()) {
            SharedLevels.of(run.programme).ifPresent(levels -> run.widenTo(levels.programme(), "shortfall level"));
        }
        return run.named();
    }

    private void take(Rewriting rewriting) {
        int ownRows = programme.height();

        rewriting.columnOrigins().stream().skip(columns.size()).forEach(origin -> columns.add(nameOf(origin)));
        rewriting.rowOrigins().stream().skip(rows.size()).forEach(origin -> rows.add(nameOf(origin) + " rule"));
        programme = rewriting.programme();
        remarks.add("Columns and rows that are named after a cell and a function stand for that part of its formula.");
        if (programme.constraints().stream().skip(ownRows).anyMatch(row -> row.largestWeight() > LARGE_M)) {
            remarks.add(
                    "Some of them hold a very large number, from a wide Maximum. A solver's tolerance can then give a false optimum.");
        }
        if (rewriting.hasStrictEdges()) {
            remarks.add(
                    "Exactly on the edge of a step, this programme may take either side, so it can beat what the workbook allows.");
        }
    }

    private static String nameOf(Origin origin) {
        return origin.equals(Origin.NONE)
                ? "formulas"
                : origin.cell() + " " + ObstacleWords.function(origin).replaceFirst("^the ", "");
    }

    private void widenTo(Programme wider, String name) {
        columns.addAll(Collections.nCopies(wider.width() - programme.width(), name));
        rows.addAll(Collections.nCopies(wider.height() - programme.height(), name + " rule"));
        programme = wider;
    }

    private NamedProgramme named() {
        if (problem instanceof AlphaCut run) {
            if (run.row().leftSide().isFuzzy()) {
                remarks.add(
                        "The objective's uncertain coefficients are at this threshold's values, while Z uses their centres.");
            }
            rescaleCost(1, run.side().sign() * run.row().leftSide().constant());
            return new NamedProgramme(programme, columns, rows, run.row().name(), run.side() == Side.LOWER, remarks);
        }
        MaxMin maxMin = (MaxMin) problem;
        if (maxMin.aggregation() == Aggregation.LUKASIEWICZ) {
            remarks.add("An optimum below 0 means a satisfaction of 0.");
        }
        double totalWeight = maxMin.totalWeight();
        rescaleCost(maxMin.isAMean() && totalWeight > 0 ? 1 / totalWeight : 1, -1);
        return new NamedProgramme(programme, columns, rows, "satisfaction", true, remarks);
    }

    /** The formats have no agreed way to write a constant, so it is the cost of a column that is fixed at 1. */
    private void rescaleCost(double factor, double constant) {
        List<Column> all = new ArrayList<>(programme.columns());
        DoubleStream costs = Arrays.stream(programme.cost().weights()).map(cost -> cost * factor);
        if (constant != 0) {
            all.add(new Column(1, 1, false, false));
            columns.add("one");
            costs = DoubleStream.concat(costs, DoubleStream.of(constant));
        }
        programme = new Programme(all, programme.constraints(), Cost.linear(costs.toArray()), List.of());
    }
}
