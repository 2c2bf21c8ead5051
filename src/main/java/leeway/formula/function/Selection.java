package leeway.formula.function;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import leeway.formula.call.Arguments;
import leeway.formula.value.Algebra;
import leeway.formula.value.Matrix;
import leeway.formula.value.Range;
import leeway.formula.value.Scalar;
import leeway.formula.value.Scalar.ErrorCode;
import leeway.formula.value.Table;
import leeway.formula.value.Value;
import leeway.graph.Affine;
import leeway.graph.Operations;

/** The cells that SUMIF or one of its kin is to total, and the ranges that are tested for each of them. */
record Selection(Arguments in, Table totalled, List<Table> tested, List<Criterion> criteria) {
    private static final Affine NONE = Affine.of(0);
    private static final String COUNT = "count";

    /** {@code tests} are ranges and criteria in turn. */
    static Selection of(Table totalled, Arguments tests) {
        Arguments.require(tests.count() % 2 == 0, ErrorCode.VALUE);
        return new Selection(
                tests,
                totalled,
                IntStream.range(0, tests.count() / 2)
                        .mapToObj(k -> tests.table(2 * k))
                        .toList(),
                IntStream.range(0, tests.count() / 2)
                        .mapToObj(k -> Criterion.of(tests.scalar(2 * k + 1), tests.dates()))
                        .toList());
    }

    /** SUMIF takes only the corner of its last range, and the size of its first. */
    static Selection ofOne(Arguments in) {
        Table tested = in.table("range");
        return of(
                in.has(2) ? in.range(2).part(0, 0, tested.height(), tested.width()) : tested,
                in.with(in.values().subList(0, 2)));
    }

    static Selection ofSeveral(Arguments in) {
        return of(in.table(0), in.from(1));
    }

    /** 1 if every criterion is met at a position, and else 0. */
    Affine passes(int position) {
        Affine all = Affine.of(1);
        for (int k = 0; k < tested.size() && !isZero(all); k++) {
            all = in.algebra()
                    .graph()
                    .product(all, criteria.get(k).indicator(tested.get(k).at(position), in));
        }
        return all;
    }

    List<Table> tables() {
        return Stream.concat(Stream.of(totalled), tested.stream()).toList();
    }

    /** The fewest positions that one criterion leaves, if any is a test for one value in a table that is asked often. */
    private Optional<List<Integer>> candidates() {
        return IntStream.range(0, tested.size())
                .mapToObj(
                        k -> KeyIndex.of(tested.get(k), in.dates()).flatMap(index -> index.candidates(criteria.get(k))))
                .flatMap(Optional::stream)
                .min(Comparator.comparingInt(List::size));
    }

    /** A term of some {@code kind} for each position, which is 0 where the criteria are not met. */
    private Affine sumOver(String kind, IntFunction<Affine> term) {
        Arguments.require(tested.stream().allMatch(totalled::hasShapeOf), ErrorCode.VALUE);
        Optional<Affine> inOrder = totalInOrder(kind, term);
        if (inOrder.isPresent()) {
            return inOrder.get();
        }
        Optional<List<Integer>> candidates = candidates();
        if (candidates.isPresent()) {
            return Affine.sum(candidates.get().stream().map(term::apply).toList());
        } else if (kind.equals(COUNT)
                || !criteria.stream().allMatch(test -> test.operand().isFixed())) {
            // A blank may count, and a test that varies is never asked twice.
            return Totals.sumOver(tables(), term);
        }
        return RunningTotal.over(
                List.of(kind, criteria), tables(), term, in.algebra().graph());
    }

    /** With one test such as "up to this day", each total goes on from that of the day before. */
    private Optional<Affine> totalInOrder(String kind, IntFunction<Affine> term) {
        Criterion only = criteria.get(0);
        boolean isOneInequality =
                criteria.size() == 1 && !only.comparison().isEquality() && only.operand() instanceof Scalar.Numeric;
        KeyIndex index =
                isOneInequality ? KeyIndex.of(tested.get(0), in.dates()).orElse(null) : null;
        if (index == null || !(totalled instanceof Range range)) {
            return Optional.empty();
        }
        Object key = List.of(kind, only.comparison().passesLesser(), tables());
        RunningTotal totals = range.cells().shared(key, RunningTotal.class, RunningTotal::new);
        int passing = index.countPassing(only, tested.get(0));
        IntFunction<Affine> termInOrder = place -> term.apply(index.inOrder(only, place));
        return Optional.of(
                totals.upTo(passing, termInOrder, range.cells(), in.algebra().graph())
                        .get());
    }

    /** A cell that is not selected is not read, so its error does no harm. */
    Affine sum(String kind, Function<Scalar, Affine> term) {
        return sumOver(kind, position -> {
            Affine passes = passes(position);
            if (passes.isConstant()) {
                return isZero(passes) ? NONE : term.apply(totalled.at(position));
            }
            return in.algebra()
                    .number(in.algebra()
                            .branch(
                                    Algebra.logical(passes),
                                    Algebra.caught(() -> Scalar.of(term.apply(totalled.at(position)))),
                                    Scalar.of(0)));
        });
    }

    Scalar count() {
        return Scalar.of(sumOver(COUNT, this::passes));
    }

    Scalar total() {
        return Scalar.of(sum("total", in.algebra()::addend));
    }

    Scalar average() {
        Affine count = sum(
                "numbers",
                value -> in.algebra()
                        .number(in.algebra()
                                .recover(value, sound -> Scalar.of(sound.isNumber() ? 1 : 0), () -> Scalar.of(0))));
        return Scalar.of(Operators.quotient(in.algebra(), sum("total", in.algebra()::addend), count));
    }

    Value extreme(boolean greatest) {
        Arguments.require(tested.stream().allMatch(totalled::hasShapeOf), ErrorCode.VALUE);
        int size = tables().stream().mapToInt(Table::distinctSize).max().orElseThrow();
        List<Affine> tests = new ArrayList<>();
        List<Scalar> values = new ArrayList<>();
        for (int position :
                candidates().orElseGet(() -> IntStream.range(0, size).boxed().toList())) {
            Affine passes = passes(position);
            if (!isZero(passes)) {
                tests.add(passes);
                values.add(totalled.at(position));
            }
        }
        if (tests.stream().allMatch(test -> test.isConstant() && test.constant() == 1)) {
            Matrix selected = Matrix.column(values.isEmpty() ? List.of(Scalar.Empty.BLANK) : values);
            return Library.get(greatest ? "MAX" : "MIN").apply(in.with(List.of(selected)));
        }
        return extremeOfPassing(greatest, tests, values);
    }

    /** A value that is text or blank is passed over, like one that fails its test. */
    private Scalar extremeOfPassing(boolean greatest, List<Affine> tests, List<Scalar> values) {
        Algebra algebra = in.algebra();
        List<Affine> pairs = new ArrayList<>();
        for (int k = 0; k < tests.size(); k++) {
            Scalar value = values.get(k);
            Affine counts = algebra.number(isCounted(value));
            pairs.add(algebra.graph().product(tests.get(k), counts));
            pairs.add(algebra.numberOrNaN(Algebra.caught(() -> Scalar.of(algebra.addend(value)))));
        }
        return Scalar.of(algebra.graph().apply(new Operations.ExtremeOfPassing(greatest), pairs));
    }

    /** 1 or 0. An error counts, and so makes the result one, but only where its test passes. */
    private Scalar isCounted(Scalar value) {
        if (value.isNumber()) {
            return Scalar.of(1);
        }
        return in.algebra().recover(value, sound -> Scalar.of(sound.isNumber() ? 1 : 0), () -> Scalar.of(1));
    }

    private static boolean isZero(Affine value) {
        return value.isConstant() && value.constant() == 0;
    }
}
