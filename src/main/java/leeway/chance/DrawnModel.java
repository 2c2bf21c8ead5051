package leeway.chance;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.IntFunction;
import leeway.graph.Affine;
import leeway.graph.Graph;
import leeway.graph.Origin;
import leeway.graph.Substitution;
import leeway.model.Bound;
import leeway.model.Coefficient;
import leeway.model.LeftSide;
import leeway.model.Model;
import leeway.model.Relation;
import leeway.model.Row;
import leeway.model.Side;
import leeway.model.UncertainNumber;
import leeway.model.UncertainRow;
import leeway.model.Uncertainty;
import org.jspecify.annotations.Nullable;

/** A model as formulas of both its variables and its uncertain numbers: those that are marked, and then those that are typed as fuzzy. */
final class DrawnModel {
    /** One side of a constraint that the numbers reach. */
    record RowSide(int row, Side side) {}

    private final Model model;
    private final Uncertainty uncertainty;
    private final List<DrawnNumber> numbers = new ArrayList<>();
    private final List<Integer> reachedRows = new ArrayList<>();
    private final List<RowSide> sides = new ArrayList<>();

    /** For each row, where its fuzzy coefficients start among the numbers. Its fuzzy Bound follows them. */
    private final int[] firstTyped;

    DrawnModel(Model model, Uncertainty uncertainty) {
        this.model = model;
        this.uncertainty = uncertainty;
        addMarked();
        firstTyped = new int[model.rows().size()];
        for (int i = 0; i < firstTyped.length; i++) {
            firstTyped[i] = numbers.size();
            addTyped(i);
            if (numbers.size() > firstTyped[i] || uncertainty.rows().containsKey(i)) {
                addReached(i);
            }
        }
    }

    private void addMarked() {
        Map<String, Integer> leaders = new HashMap<>();
        for (UncertainNumber number : uncertainty.numbers()) {
            String group = number.group();
            int key = group == null ? numbers.size() : leaders.computeIfAbsent(group, unused -> numbers.size());
            numbers.add(new DrawnNumber(Objects.requireNonNullElse(group, number.name()), key, number.range()));
        }
    }

    /** A key tells the number's place, so a scenario that makes one more number fuzzy leaves the others' draws alone. */
    private void addTyped(int position) {
        Row row = model.rows().get(position);
        LeftSide left = row.leftSide();
        long keyOfRow = (position + 1L) << Integer.SIZE;
        for (int k = 0; left.isFuzzy() && k < left.termCount(); k++) {
            if (left.coefficient(k).isFuzzy()) {
                String name = model.variables().get(left.variable(k)).name() + " in " + row.name();
                numbers.add(new DrawnNumber(name, keyOfRow + 1 + left.variable(k), left.coefficient(k)));
            }
        }
        Coefficient estimate = estimateOf(row);
        if (estimate != null) {
            numbers.add(new DrawnNumber("Bound of " + row.name(), keyOfRow, estimate));
        }
    }

    private static @Nullable Coefficient estimateOf(Row row) {
        return row.bound() == null || row.relation().isObjective()
                ? null
                : row.bound().estimate();
    }

    private void addReached(int position) {
        reachedRows.add(position);
        Relation relation = model.rows().get(position).relation();
        if (!relation.isObjective()) {
            relation.sides().forEach(side -> sides.add(new RowSide(position, side)));
        }
    }

    Model model() {
        return model;
    }

    List<DrawnNumber> numbers() {
        return numbers;
    }

    List<Integer> reachedRows() {
        return reachedRows;
    }

    List<RowSide> sides() {
        return sides;
    }

    boolean hasSlowFormulas() {
        return uncertainty.rows().values().stream()
                .anyMatch(row -> row.leftSide().formula() instanceof Origin.Uncompiled);
    }

    Bound boundOf(RowSide rowSide) {
        return Objects.requireNonNull(model.rows().get(rowSide.row()).bound());
    }

    /** The model in a graph, with something in the place of each variable and of each number. */
    final class View {
        private final Graph graph;
        private final IntFunction<Affine> variables;
        private final IntFunction<Affine> drawn;
        private final Substitution substitution;

        View(Graph graph, IntFunction<Affine> variables, IntFunction<Affine> drawn) {
            this.graph = graph;
            this.variables = variables;
            this.drawn = drawn;
            int own = model.variables().size();
            substitution = new Substitution(
                    graph,
                    own + uncertainty.numbers().size(),
                    j -> j < own ? variables.apply(j) : drawn.apply(j - own));
        }

        /** Less how far its Bound has moved, so that it can be held against the likeliest Bound. */
        Affine valueOf(int position) {
            Row row = model.rows().get(position);
            LeftSide left = row.leftSide();
            UncertainRow marked = uncertainty.rows().get(position);
            List<Affine> addends = new ArrayList<>(List.of(substitution.of(marked == null ? left : marked.leftSide())));
            int number = firstTyped[position];
            for (int k = 0; left.isFuzzy() && k < left.termCount(); k++) {
                if (left.coefficient(k).isFuzzy()) {
                    Affine offCentre = drawn.apply(number++)
                            .minus(Affine.of(left.coefficient(k).centre()));
                    addends.add(graph.product(offCentre, variables.apply(left.variable(k))));
                }
            }
            Coefficient estimate = estimateOf(row);
            if (estimate != null) {
                addends.add(Affine.of(estimate.centre()).minus(drawn.apply(number)));
            }
            return Affine.sum(addends);
        }

        Affine deviationOf(RowSide rowSide) {
            UncertainRow marked = uncertainty.rows().get(rowSide.row());
            LeftSide moving = null;
            if (marked != null) {
                moving = rowSide.side() == Side.UPPER ? marked.deviationAbove() : marked.deviationBelow();
            }
            return moving == null ? Affine.of(boundOf(rowSide).deviationOn(rowSide.side())) : substitution.of(moving);
        }

        /** How far a side goes beyond its Deviation. */
        Affine overshootOf(RowSide rowSide) {
            Affine above =
                    valueOf(rowSide.row()).minus(Affine.of(boundOf(rowSide).on(rowSide.side())));
            return above.times(rowSide.side().sign()).minus(deviationOf(rowSide));
        }
    }
}
