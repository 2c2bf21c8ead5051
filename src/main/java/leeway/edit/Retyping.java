package leeway.edit;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.UnaryOperator;
import leeway.model.Bound;
import leeway.model.Coefficient;
import leeway.model.Model;
import leeway.model.Outlook;
import leeway.model.Row;
import leeway.model.Side;

/** Retypes cells of one model, and moves along whatever would move in the workbook. */
public final class Retyping {
    /** A limit is linear in its cell, so any small step gives its rate. This one loses few digits. */
    private static final double STEP_SHARE = 0x1p-8;

    private static final MathContext RATE_DIGITS = new MathContext(12);

    private final Model model;
    private final ModelSource source;
    private final UnaryOperator<Model> widening;
    private final List<Input> bounds = new ArrayList<>();
    private final Map<Integer, Input> boundOfRow = new HashMap<>();
    private final Map<Integer, Input> deviationOfRow = new HashMap<>();

    /** {@code model} is as it was typed, with no derived goals. {@code widening} adds what it has gained since it was read. */
    public Retyping(Model model, ModelSource source, UnaryOperator<Model> widening) {
        this.widening = widening;
        this.model = model;
        this.source = source;
        for (Input input : source.inputs()) {
            if (input.kind() == Input.Kind.BOUND) {
                bounds.add(input);
                input.rows().forEach(row -> boundOfRow.put(row, input));
            } else {
                input.rows().forEach(row -> deviationOfRow.put(row, input));
            }
        }
    }

    public Model model() {
        return model;
    }

    /** Every cell that holds a Bound, in the order of the rows. */
    public List<Input> bounds() {
        return bounds;
    }

    /** Those that can be retyped, under the name of their line. */
    public Map<String, List<Input>> boundsByLine() {
        Map<String, List<Input>> lines = new LinkedHashMap<>();
        for (Input input : bounds) {
            if (input.reach() != Input.Reach.NOT_TYPED) {
                lines.computeIfAbsent(source.lineOf(input.firstRow()), unused -> new ArrayList<>())
                        .add(input);
            }
        }
        return lines;
    }

    /** Empty for an objective with no goal of its own, and for a Bound that is not a typed number. */
    public Optional<Input> typedBound(int row) {
        return Optional.ofNullable(boundOfRow.get(row)).filter(input -> input.reach() != Input.Reach.NOT_TYPED);
    }

    /** The row must have a Bound. */
    public Input deviation(int row) {
        return Objects.requireNonNull(deviationOfRow.get(row));
    }

    public Percentages percentages(int row) {
        return source.percentages(row);
    }

    /** Whether any of the input's rows has a leeway that grows and shrinks with its Bound. */
    public boolean leewayFollows(Input input) {
        return input.rows().stream()
                .anyMatch(row -> percentages(row)
                        .follow(Objects.requireNonNull(model.rows().get(row).bound())));
    }

    /** The Bound of the input's first row. */
    public Bound boundOf(Input input) {
        return Objects.requireNonNull(model.rows().get(input.firstRow()).bound());
    }

    /** The number that the cell holds now for one side. */
    public double typed(Input input, Side side) {
        Bound bound = boundOf(input);
        if (input.kind() == Input.Kind.BOUND) {
            return bound.on(side);
        }
        return bound.deviationOn(side) / percentages(input.firstRow()).deviationUnit(bound, side);
    }

    /** A natural measure for changes of the cell, in its own units. It is above 0. */
    public double scale(Input input) {
        Bound bound = boundOf(input);
        double size = Math.max(
                Math.max(Math.abs(bound.low()), Math.abs(bound.high())),
                Math.max(bound.deviation(), bound.deviationAbove()));
        double scale = size > 0 ? size : 1;
        return input.kind() == Input.Kind.BOUND
                ? scale
                : scale / percentages(input.firstRow()).deviationUnit(bound, Side.UPPER);
    }

    /** How fast one side's limit moves with an edit, when a share {@code used} of the row's leeway is taken. */
    public double limitRate(int row, Edit edit, Side side, double used, Outlook outlook) {
        Bound before = Objects.requireNonNull(model.rows().get(row).bound());
        double step = STEP_SHARE * scale(edit.input());
        Bound after = edited(row, before, edit.times(step));
        double rate = (after.limit(side, used, outlook) - before.limit(side, used, outlook)) / step;
        return BigDecimal.valueOf(rate).round(RATE_DIGITS).doubleValue();
    }

    /** The model once all of the edits are typed in. Empty if it would then be refused. */
    public Optional<Model> after(List<Edit> edits) {
        Map<Input, Double> linked = new LinkedHashMap<>();
        List<Edit> others = new ArrayList<>();
        for (Edit edit : edits) {
            if (edit.input().reach() == Input.Reach.LINKED) {
                linked.put(edit.input(), typed(edit.input(), Side.UPPER) + edit.high());
            } else {
                others.add(edit);
            }
        }
        Optional<Model> reread =
                linked.isEmpty() ? Optional.of(model) : source.reread(linked).map(widening);
        return reread.filter(found -> found.rows().size() == model.rows().size())
                .flatMap(found -> applied(others, found));
    }

    private Optional<Model> applied(List<Edit> edits, Model start) {
        List<Row> rows = new ArrayList<>(start.rows());
        for (Edit edit : edits) {
            for (int i : edit.input().rows()) {
                Bound before = rows.get(i).bound();
                if (before == null) {
                    return Optional.empty();
                }
                Bound after = edited(i, before, edit);
                // A percentage of a Bound of 0 is an error, or leaves the row hard.
                if (percentages(i).follow(before) && after.low() + after.high() == 0) {
                    return Optional.empty();
                }
                rows.set(i, rows.get(i).withBound(after));
            }
        }
        return Optional.of(new Model(start.variables(), rows, start.orderings()));
    }

    private Bound edited(int row, Bound bound, Edit edit) {
        Percentages percentages = percentages(row);
        double low = typed(edit.input(), Side.LOWER) + edit.low();
        double high = typed(edit.input(), Side.UPPER) + edit.high();
        if (edit.input().kind() == Input.Kind.DEVIATION) {
            return bound.withDeviations(
                    Math.max(0, low) * percentages.deviationUnit(bound, Side.LOWER),
                    Math.max(0, high) * percentages.deviationUnit(bound, Side.UPPER));
        }
        Coefficient estimate = bound.estimate();
        Bound moved = estimate == null
                ? new Bound(low, high, 0)
                : Bound.about(centredAt(low, estimate, percentages.spread()), 0);
        return moved.withDeviations(
                followed(bound, moved, percentages, Side.LOWER), followed(bound, moved, percentages, Side.UPPER));
    }

    private static double followed(Bound before, Bound after, Percentages percentages, Side side) {
        if (before.deviationOn(side) == 0) {
            return 0;
        }
        return before.deviationOn(side)
                / percentages.deviationUnit(before, side)
                * percentages.deviationUnit(after, side);
    }

    private static Coefficient centredAt(double centre, Coefficient estimate, boolean spreadFollows) {
        double old = estimate.centre();
        double stretch = spreadFollows ? Math.abs(centre / old) : 1;
        return new Coefficient(
                centre + stretch * (estimate.low() - old),
                centre + stretch * (estimate.coreLow() - old),
                centre + stretch * (estimate.coreHigh() - old),
                centre + stretch * (estimate.high() - old));
    }
}
