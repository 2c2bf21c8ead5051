package leeway.formula.function;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.TreeMap;
import java.util.function.IntFunction;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import leeway.formula.value.Cells;
import leeway.formula.value.Range;
import leeway.formula.value.Table;
import leeway.graph.Affine;
import leeway.graph.Graph;
import leeway.sheet.Area;

/** The sums of the first so many of some terms. Each goes on from the longest before it, so a column of running totals costs its length. */
final class RunningTotal {
    /** A shorter range is quicker to add up again. */
    private static final int LEAST_LENGTH = 32;

    /** After so many sums, one that is shorter than another shows that the lengths are falling. */
    private static final int FALLING_ASKS = 3;

    /** What a running total keeps of a range as it grows: the row or the column at one end. */
    private record Key(Object function, boolean fromLast, boolean downwards, List<Area> ends) {}

    private final NavigableMap<Integer, Supplier<Affine>> byLength = new TreeMap<>(Map.of(0, () -> Affine.of(0)));

    /**
     * The sum of a term for each place of some tables, as {@link Totals#sumOver} gives it. {@code function} says which term it is.
     * Empty rows at the end are left out, so the term must be 0 for those.
     */
    static Affine over(Object function, List<Table> tables, IntFunction<Affine> term, Graph graph) {
        Table first = tables.get(0);
        if (!(first instanceof Range range)
                || !tables.stream().allMatch(table -> table instanceof Range && first.hasShapeOf(table))) {
            return Totals.sumOver(tables, term);
        }
        int height = tables.stream().mapToInt(Table::distinctRows).max().orElseThrow();
        int width = first.width();
        boolean downwards = height >= width;
        int length = Math.max(height, width);
        if (length < LEAST_LENGTH) {
            return Totals.sumOver(tables, term);
        }
        IntFunction<Affine> line = k -> Affine.sum(IntStream.range(0, Math.min(height, width))
                .mapToObj(across -> term.apply(downwards ? k * width + across : across * width + k))
                .toList());
        RunningTotal fromFirst =
                range.cells().shared(keyOf(function, tables, downwards, 0), RunningTotal.class, RunningTotal::new);
        RunningTotal fromLast = range.cells()
                .shared(keyOf(function, tables, downwards, length - 1), RunningTotal.class, RunningTotal::new);
        // A1:A40 may be followed by A1:A41 or by A2:A40. It is not known yet which end stays, so a sum is kept under
        // both.
        boolean growsBackwards = fromLast.byLength.size() > fromFirst.byLength.size();
        Supplier<Affine> sum = growsBackwards
                ? fromLast.upTo(length, k -> line.apply(length - 1 - k), range.cells(), graph)
                : fromFirst.upTo(length, line, range.cells(), graph);
        (growsBackwards ? fromFirst : fromLast).byLength.putIfAbsent(length, sum);
        return graph.read(sum.get());
    }

    private static Key keyOf(Object function, List<Table> ranges, boolean downwards, int end) {
        List<Area> ends = ranges.stream()
                .map(table -> ((Range) table).area())
                .map(area -> downwards ? area.part(end, 0, 1, area.width()) : area.part(0, end, area.height(), 1))
                .toList();
        return new Key(function, end > 0, downwards, ends);
    }

    Supplier<Affine> upTo(int length, IntFunction<Affine> term, Cells cells, Graph graph) {
        int known = Objects.requireNonNull(byLength.floorKey(length));
        // Where the sums are asked for from the longest down, each of the shorter ones will be wanted.
        boolean keepsEvery = byLength.size() > FALLING_ASKS && byLength.higherKey(length) != null;
        while (known < length) {
            int from = known;
            int to = keepsEvery ? known + 1 : length;
            Supplier<Affine> before = Objects.requireNonNull(byLength.get(from));
            Supplier<Affine> longer = cells.once(() -> {
                List<Affine> addends = new ArrayList<>(List.of(before.get()));
                IntStream.range(from, to).mapToObj(term).forEach(addends::add);
                return graph.running(Affine.sum(addends));
            });
            byLength.put(to, longer);
            known = to;
        }
        return Objects.requireNonNull(byLength.get(length));
    }
}
