package leeway.anneal.invariant;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import leeway.anneal.Annealer;
import leeway.crisp.Column;
import leeway.crisp.Cost;
import leeway.crisp.Programme;
import leeway.graph.Affine;
import leeway.graph.Graph;
import leeway.model.Formula;
import leeway.model.LeftSide;
import leeway.model.Model;
import leeway.model.Outlook;
import leeway.reduce.Formulation;
import leeway.reduce.MaxMin;
import leeway.testing.Models;
import leeway.testing.Sheets;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** After any run of moves and undos, every node is what a fresh calculation gives. */
class PropagatorTest {
    private static final int LABELS = 12;

    /** The labels are A1:A12, from 1 to 6, and the fractions B1:B12. C has the labels' names, and D numbers that may be errors. */
    private static final List<String> FORMULAS = """
            SUMPRODUCT(A1:A12,B1:B12)*0.1
            IF(SUM(B1:B12)>0,1,2)+SUM(B1:B12)^2
            SUMPRODUCT(EXP(60*B1:B12))
            MAX(B1:B12)+MIN(A1:A12,B3)+PRODUCT(B1:B4)
            IFERROR(SUM(D1:D12),-1)
            MAX(D1:D12)
            _xlfn.MAXIFS(M1:M12,A1:A12,A3)
            COUNTIF(A1:A12,3)+SUMIF(A1:A12,2,B1:B12)+AVERAGEIF(A1:A12,"<6",B1:B12)
            COUNTIF(A2:A12,A1)+SUMIFS(B1:B12,A1:A12,A2,B1:B12,">0")
            COUNTIF(B1:B12,"<="&B4)+SUMIF(A1:A12,"<>"&A3,B1:B12)+COUNTIF(D1:D12,">"&B2)
            _xlfn.MAXIFS(B1:B12,A1:A12,A1)-_xlfn.MINIFS(B1:B12,A1:A12,4)
            _xlfn.MAXIFS(D1:D12,A1:A12,">"&A5,B1:B12,"<2")+_xlfn.MINIFS(E1:E12,A1:A12,A7)
            _xlfn.MAXIFS(B1:B12,C1:C12,C2)+COUNTIF(C1:C12,"elm")+(C3=C4)+(C5<>C6)
            COUNTIF(E1:E12,A1)+COUNTIF(E1:E12,"<>"&A2)+COUNTIF(E1:E12,">="&B2)
            INDEX(G1:L6,A1,A2)+INDEX(G1:L6,A3+1,2)+INDEX(B1:B12,A4)+INDEX(G1:L6,ABS(B5)+1,A6)
            IFERROR(MATCH(3,A1:A12,0),99)+MATCH(A12,A1:A12,0)+IFERROR(MATCH(D1,D1:D12,0),50)
            VLOOKUP(A1,G1:L6,3)+ROUNDUP(A2/4,0)+CHOOSE(A3,1,B1,B2,4,5,D6)
            """.lines().toList();

    private static final Model COMPILED = model("");

    /** The joined text makes Leeway work each formula out as it does those of fixed cells. */
    private static final Model EVALUATED = model("VALUE(A1&\"\")*0+");

    private static Model model(String prefix) {
        Sheets sheets = Sheets.model("""
                Name|Relation|Cells|Bound|Minimum|Maximum|Type
                Label|decide|Plan!A1:A12||1|6|integer
                Amount|decide|Plan!B1:B12||-3|3
                Formula|<=|Plan!N1:N%d|1
                """.formatted(FORMULAS.size())).sheet("Plan", "");
        List<String> names = List.of("Ash", "Elm", "ELM", "Oak", "Yew", "Fir");
        List<String> mixed = List.of("1", "'2", "two", "", "3.5", "4");
        for (int row = 1; row <= LABELS; row++) {
            sheets.set("Plan!A" + row, "1")
                    .set("Plan!B" + row, "1")
                    .set("Plan!C" + row, "=INDEX(F1:F6,A%d)".formatted(row))
                    .set("Plan!D" + row, "=SQRT(B%d+2.8)".formatted(row))
                    .set("Plan!M" + row, "=IF(SQRT(B%1$d+2)>1,B%1$d,\"\")".formatted(row))
                    .set("Plan!E" + row, mixed.get(row % 6));
        }
        for (int row = 1; row <= 6; row++) {
            sheets.set("Plan!F" + row, names.get(row - 1));
            for (int column = 0; column < 6; column++) {
                sheets.set("Plan!" + (char) ('G' + column) + row, "" + (row + 0.7 * column * row));
            }
        }
        for (int k = 0; k < FORMULAS.size(); k++) {
            sheets.set("Plan!N" + (k + 1), "=" + prefix + FORMULAS.get(k));
        }
        return sheets.readModel();
    }

    private static Programme programme() {
        return Formulation.floors(MaxMin.byMin(COMPILED, Outlook.OPTIMISTIC)).programme();
    }

    /** Gives a move up at some row. */
    private record Impatient(int atRow) implements Propagator.RowWatcher {
        @Override
        public boolean rowChanged(int row, double before, double after) {
            return row != atRow;
        }

        @Override
        public boolean costChanged(double cost) {
            return true;
        }
    }

    @Test
    void noneOfTheFormulasNeedsTheSlowEvaluator() {
        assertThat(Annealer.slowSteps(COMPILED)).isEmpty();
        assertThat(Annealer.slowSteps(EVALUATED)).hasSameSizeAs(FORMULAS);
    }

    @ParameterizedTest
    @MethodSource("leeway.testing.RandomModels#seeds")
    void nothingDrifts(int seed) {
        Random random = new Random(seed);
        InvariantGraph graph = new InvariantGraph(programme());
        double[] start = new double[2 * LABELS];
        Arrays.fill(start, 1);
        Propagator propagator = new Propagator(graph, start);
        for (int move = 1; move <= 2000; move++) {
            boolean settled = true;
            for (int changes = 1 + random.nextInt(3); settled && changes > 0; changes--) {
                propagator.set(random.nextInt(LABELS), 1 + random.nextInt(6));
                propagator.set(
                        LABELS + random.nextInt(LABELS),
                        random.nextBoolean() ? random.nextDouble(-3, 3) : random.nextInt(3));
                settled = propagator.settle(new Impatient(random.nextInt(8 * FORMULAS.size())));
            }
            if (settled && random.nextBoolean()) {
                propagator.keep();
            } else {
                propagator.undo();
            }
            if (move % 200 == 0) {
                assertThat(propagator.nodeValues())
                        .containsExactly(new Propagator(graph, propagator.point()).nodeValues());
                assertRowsAreAsEvaluated(propagator);
            }
        }
    }

    private static void assertRowsAreAsEvaluated(Propagator propagator) {
        for (int row = 0; row < FORMULAS.size(); row++) {
            LeftSide compiled = COMPILED.rows().get(row).leftSide();
            double expected = EVALUATED.rows().get(row).leftSide().valueAt(propagator.point());
            for (double value :
                    List.of(propagator.row(row) + compiled.constant(), compiled.valueAt(propagator.point()))) {
                assertThat(value)
                        .as("%s at %s", FORMULAS.get(row), Arrays.toString(propagator.point()))
                        .isCloseTo(expected, within(Double.isNaN(expected) ? 0 : 1e-12 * (1 + Math.abs(expected))));
            }
        }
    }

    /** Of 60 by 60 products, two variables reach two rows and two columns. */
    @Test
    void aMoveCostsWhatItChanges() {
        int size = 60;
        Graph formulas = new Graph(Models.variables(size));
        List<Affine> products = new ArrayList<>();
        for (int k = 0; k < size * size; k++) {
            products.add(formulas.product(
                    formulas.variable(k / size), formulas.variable(k % size).plus(Affine.of(1))));
        }
        Cost cost = new Cost(
                new double[size], List.of(), formulas.part(Affine.sum(products)).formula());
        Programme programme =
                new Programme(Collections.nCopies(size, new Column(0, 9, false, false)), List.of(), cost, List.of());
        Propagator propagator = new Propagator(new InvariantGraph(programme), new double[size]);

        propagator.set(3, 2);
        propagator.set(7, 5);
        propagator.settle(new Impatient(-1));

        assertThat(propagator.cost()).isEqualTo(7 * (7 + size));
        assertThat(propagator.work()).isLessThan(2 * 4 * size);
    }

    /** The keys fill several nodes, and more than one long. */
    @Test
    void aLongRangeIsMatchedAgainstAValueThatVaries() {
        int size = 150;
        Formula formula = Sheets.model("""
                        Name|Relation|Cells|Bound|Minimum|Maximum|Type
                        Key|decide|P!A1:A150||1|4|integer
                        Z|min|P!C1""")
                .sheet(
                        "P",
                        IntStream.rangeClosed(1, size).mapToObj(k -> "1|" + k).collect(Collectors.joining("\n")))
                .unsaved("P!C1", "1000*COUNTIF(A2:A150,A1)+_xlfn.MAXIFS(B2:B150,A2:A150,A1)")
                .readModel()
                .rows()
                .get(0)
                .leftSide()
                .formula();
        Programme programme = new Programme(
                Collections.nCopies(size, new Column(1, 4, true, false)),
                List.of(),
                new Cost(new double[size], List.of(), formula),
                List.of());
        Random random = new Random(1);
        double[] keys = random.ints(size, 1, 5).asDoubleStream().toArray();
        Propagator propagator = new Propagator(new InvariantGraph(programme), keys);
        for (int move = 0; move < 300; move++) {
            int changed = move % 10 == 0 ? 0 : random.nextInt(size);
            keys[changed] = 1 + random.nextInt(4);
            propagator.set(changed, keys[changed]);
            propagator.settle(new Impatient(-1));
            propagator.keep();

            int[] matches =
                    IntStream.range(1, size).filter(k -> keys[k] == keys[0]).toArray();
            assertThat(propagator.cost()).isEqualTo(1000 * matches.length + matches[matches.length - 1] + 1);
        }
    }

    /** Each line counts the earlier ones with its key, and starts when the last of those has ended. */
    @Test
    void resultsThatRunDownAColumnFollowTheirKeys() {
        int size = 40;
        Sheets sheets = Sheets.model("""
                Name|Relation|Cells|Bound|Minimum|Maximum|Type
                Key|decide|P!A2:A41||1|5|integer
                Z|min|P!E1""").sheet("P", "Key|Turn|End|Least");
        for (int row = 2; row <= size + 1; row++) {
            sheets.set("P!A" + row, "1")
                    .unsaved("P!B" + row, "COUNTIF(A$2:A%1$d,A%1$d)".formatted(row))
                    .unsaved("P!C" + row, "_xlfn.MAXIFS(C$1:C%2$d,A$1:A%2$d,A%1$d)+%1$d*B%1$d".formatted(row, row - 1))
                    .unsaved("P!D" + row, "_xlfn.MINIFS(C$1:C%2$d,A$1:A%2$d,A%1$d)".formatted(row, row - 1));
        }
        LeftSide z = sheets.unsaved("P!E1", "SUM(C2:C41)+1000*SUM(D2:D41)")
                .readModel()
                .rows()
                .get(0)
                .leftSide();
        InvariantGraph graph = new InvariantGraph(new Programme(
                Collections.nCopies(size, new Column(1, 5, true, false)),
                List.of(),
                new Cost(new double[size], List.of(), z.formula()),
                List.of()));
        assertThat(graph.nodes).hasAtLeastOneElementOfType(RunningByKey.Continued.class);
        Random random = new Random(1);
        double[] keys = random.ints(size, 1, 6).asDoubleStream().toArray();
        Propagator propagator = new Propagator(graph, keys);

        for (int move = 0; move < 500; move++) {
            propagator.set(random.nextInt(size), 1 + random.nextInt(5));
            propagator.settle(new Impatient(-1));
            if (random.nextBoolean()) {
                propagator.keep();
            } else {
                propagator.undo();
            }
            assertThat(propagator.cost() + z.constant()).isEqualTo(runningTotalsOf(propagator.point()));
        }
    }

    private static double runningTotalsOf(double[] keys) {
        int[] turns = new int[6];
        double[] ends = new double[6];
        double[] firstEnds = new double[6];
        double total = 0;
        for (int line = 0; line < keys.length; line++) {
            int key = (int) keys[line];
            turns[key]++;
            ends[key] += (line + 2) * turns[key];
            total += ends[key] + 1000 * firstEnds[key];
            if (turns[key] == 1) {
                firstEnds[key] = ends[key];
            }
        }
        return total;
    }
}
