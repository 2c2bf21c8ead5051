package leeway.formula.function;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import leeway.formula.value.Range;
import leeway.formula.value.Scalar;
import leeway.formula.value.Table;
import leeway.sheet.DateSystem;
import org.jspecify.annotations.Nullable;

/** Where each value stands in a range that criteria are put to. With it, SUMIF by many keys reads the table once. */
final class KeyIndex {
    /** A smaller range is quicker to read again. */
    private static final int LEAST_SIZE = 64;

    /** Numbers that Excel takes for equal are nearer than this share. */
    private static final double NEAR = 1e-12;

    /** A range that grows down a column is asked only by the few formulas of its own row. An index of each would fill the memory. */
    private static final int LEAST_ASKS = 32;

    private static final class Slot {
        int asks;

        @Nullable
        Supplier<Optional<KeyIndex>> index;
    }

    private final Map<String, List<Integer>> texts = new HashMap<>();

    /** With the texts that read as numbers. */
    private final NavigableMap<Double, List<Integer>> numbers = new TreeMap<>();

    /** The positions of the true numbers, in rising order of those. */
    private final List<Integer> rising = new ArrayList<>();

    /** Empty if the range is not worth it, or some of its values vary. */
    static Optional<KeyIndex> of(Table table, DateSystem dates) {
        if (!(table instanceof Range range) || range.distinctSize() < LEAST_SIZE) {
            return Optional.empty();
        }
        Slot slot = range.cells().shared(range.area(), Slot.class, Slot::new);
        if (++slot.asks >= LEAST_ASKS && slot.index == null) {
            slot.index = range.cells().once(() -> built(range, dates));
        }

        return slot.index == null ? Optional.empty() : slot.index.get();
    }

    private static Optional<KeyIndex> built(Range range, DateSystem dates) {
        KeyIndex index = new KeyIndex();
        List<Scalar> values =
                IntStream.range(0, range.distinctSize()).mapToObj(range::at).toList();
        for (int position = 0; position < values.size(); position++) {
            Scalar value = values.get(position);
            if (!value.isFixed()) {
                return Optional.empty();
            } else if (value instanceof Scalar.Numeric) {
                index.rising.add(position);
            } else if (value instanceof Scalar.Text text) {
                index.texts
                        .computeIfAbsent(folded(text.text()), unused -> new ArrayList<>())
                        .add(position);
                value = Criterion.numberOrText(text.text(), Comparison.EQUAL, dates);
            }
            if (value instanceof Scalar.Numeric number) {
                index.numbers
                        .computeIfAbsent(number.value() + 0.0, unused -> new ArrayList<>())
                        .add(position);
            }
        }
        index.rising.sort(Comparator.comparingDouble(position -> ((Scalar.Numeric) values.get(position)).value()));
        return Optional.of(index);
    }

    /** As {@link String#equalsIgnoreCase} sees it. */
    private static String folded(String text) {
        StringBuilder folded = new StringBuilder();
        text.codePoints()
                .forEach(letter -> folded.appendCodePoint(Character.toLowerCase(Character.toUpperCase(letter))));
        return folded.toString();
    }

    /** Every position that can meet a test for one value, and perhaps a few more. Empty for any other test. */
    Optional<List<Integer>> candidates(Criterion criterion) {
        Stream<Integer> positions;
        if (criterion.comparison() != Comparison.EQUAL) {
            return Optional.empty();
        } else if (criterion.operand() instanceof Scalar.Numeric number) {
            double near = NEAR * Math.abs(number.value());
            positions = numbers.subMap(number.value() - near, true, number.value() + near, true).values().stream()
                    .flatMap(List::stream);
        } else if (criterion.operand() instanceof Scalar.Text text
                && text.text().matches("[^*?~]+")) {
            // One number among them lets the criterion say so, if its own text may be a date.
            positions = Stream.concat(
                    texts.getOrDefault(folded(text.text()), List.of()).stream(),
                    rising.stream().limit(1));
        } else {
            return Optional.empty();
        }
        return Optional.of(positions.sorted().toList());
    }

    /** The position of the number that comes so many places after the first to pass a test such as {@code "<=5"}. */
    int inOrder(Criterion criterion, int place) {
        return rising.get(criterion.comparison().passesLesser() ? place : rising.size() - 1 - place);
    }

    /** How many numbers pass such a test. */
    int countPassing(Criterion criterion, Table range) {
        int passing = 0;
        int failing = rising.size();
        while (passing < failing) {
            int middle = (passing + failing) / 2;
            if (criterion.accepts(range.at(inOrder(criterion, middle)))) {
                passing = middle + 1;
            } else {
                failing = middle;
            }
        }
        return passing;
    }
}
