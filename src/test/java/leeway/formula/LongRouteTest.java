package leeway.formula;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import leeway.model.Model;
import leeway.model.Row;
import leeway.testing.Sheets;
import org.junit.jupiter.api.Test;

/** Many rows that hang on one chain of formulas, and many lookups in one table. */
class LongRouteTest {
    private static final int STOPS = 400;
    private static final int SITES = 5;

    private static int distance(int from, int to) {
        return 10 * from + to;
    }

    /** Column A is the site of each stop. Column B is the time of leaving it, which is never before 40 times its number. */
    private static Model route() {
        StringBuilder distances = new StringBuilder();
        for (int from = 1; from <= SITES; from++) {
            for (int to = 1; to <= SITES; to++) {
                distances.append(distance(from, to)).append(to < SITES ? "|" : "\n");
            }
        }
        StringBuilder plan = new StringBuilder("1|0");
        for (int row = 2; row <= STOPS + 1; row++) {
            plan.append("\n1|=MAX(B%1$d+INDEX(Distance!$A$1:$E$5,A%1$d,A%2$d),%3$d)"
                    .formatted(row - 1, row, 40 * (row - 1)));
        }
        return Sheets.model("""
                        Name|Relation|Cells|Bound|Minimum|Maximum|Type
                        Site|decide|Plan!A2:A401||1|5|integer
                        Leaves|<=|Plan!B2:B401|100000
                        Last|min|Plan!B401""")
                .sheet("Distance", distances.toString())
                .sheet("Plan", plan.toString())
                .readModel();
    }

    @Test
    void everyRowOfALongChainIsRightWhileThreadsAskAboutOtherPlans() {
        List<Row> legs = route().rows().stream()
                .filter(row -> !row.relation().isObjective())
                .toList();
        assertThat(legs).hasSize(STOPS);

        IntStream.range(0, 24).parallel().forEach(seed -> {
            double[] sites =
                    new Random(seed).ints(STOPS, 1, SITES + 1).asDoubleStream().toArray();
            int time = 0;
            int last = 1;
            for (int stop = 0; stop < STOPS; stop++) {
                time = Math.max(time + distance(last, (int) sites[stop]), 40 * (stop + 1));
                last = (int) sites[stop];
                assertThat(legs.get(stop).leftSide().valueAt(sites)).isEqualTo(time);
            }
        });
    }

    @Test
    void lookupsInOneTableKeepTheirOwnFixedRowOrColumn() {
        Model model = Sheets.model("Name|x|y|Relation|Bound|Deviation|Formula\nZ|||min\nValue|1|2")
                .sheet("Data", "1|2|3\n10|20|30\n100|200|300")
                .set(
                        "G2",
                        "=INDEX(Data!A1:C3,1,B3)+INDEX(Data!A1:C3,2,B3)+INDEX(Data!A1:C3,B3,1)+INDEX(Data!A1:C3,B3,C3)")
                .readModel();

        assertThat(model.rows().get(0).leftSide().valueAt(new double[] {3, 2})).isEqualTo(3 + 30 + 100 + 200);
    }
}
