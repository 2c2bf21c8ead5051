package leeway.benchmark;

import static leeway.benchmark.Shipping.cells;
import static leeway.benchmark.Shipping.lines;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import leeway.sheet.Address;
import leeway.testing.Sheets;

/** Problems of what each machine does when. */
final class Shops {
    private static final int MACHINES = 10;
    private static final int FLOW_JOBS = 50;
    private static final int JOBS = 10;
    private static final int STEPS = JOBS * MACHINES;
    private static final int[][] FLOW_TIMES = Family.grid(FLOW_JOBS, MACHINES, 99, new Random(1));
    private static final int[][] TIMES = Family.grid(JOBS, MACHINES, 99, new Random(2));
    private static final int[][] ROUTES = routes(new Random(3));
    private static final PlainAnnealer BY_ORDER =
            new PlainAnnealer(STEPS, Shops::jobShopSpan, 20, 2, List.of(PlainAnnealer.Kind.INSERT));

    private Shops() {}

    private static int[][] routes(Random random) {
        int[][] routes = new int[JOBS][];
        Arrays.setAll(
                routes,
                job -> random.ints(1, MACHINES + 1).distinct().limit(MACHINES).toArray());
        return routes;
    }

    static Family flowShop() {
        String plan = lines(
                FLOW_JOBS,
                k -> (k + 1) + "||"
                        + cells(
                                MACHINES,
                                machine -> "=MAX(%s%d,%s%d)+INDEX(Times!$A$1:$J$50,$A%4$d,%d)"
                                        .formatted(
                                                Address.columnName(machine + 2),
                                                k + 1,
                                                Address.columnName(machine + 1),
                                                k + 2,
                                                machine + 1)));
        Sheets workbook = Family.ofOrder(FLOW_JOBS, "Plan!L51", "")
                .sheet("Times", Family.table(FLOW_TIMES))
                .sheet("Plan", "Job\n" + plan);
        return new Family(
                "Flow shop, 50 × 10",
                workbook,
                new PlainAnnealer(FLOW_JOBS, Shops::flowShopSpan, 8, 1, List.of(PlainAnnealer.Kind.INSERT)));
    }

    private static PlainAnnealer.Score flowShopSpan(int[] order) {
        int[] free = new int[MACHINES];
        for (int job : order) {
            int ready = 0;
            for (int machine = 0; machine < MACHINES; machine++) {
                ready = Math.max(ready, free[machine]) + FLOW_TIMES[job][machine];
                free[machine] = ready;
            }
        }
        return new PlainAnnealer.Score(free[MACHINES - 1], 0);
    }

    /** Each item of the order is a job's turn to take its next step. */
    static Family jobShopAsAnOrder() {
        String line = "%1$d|=ROUNDUP(A%2$d/10,0)|=COUNTIF(B$2:B%2$d,B%2$d)|=INDEX(Routes!$A$1:$J$10,B%2$d,C%2$d)"
                + "|=MAX(_xlfn.MAXIFS(E$1:E%1$d,B$1:B%1$d,B%2$d),_xlfn.MAXIFS(E$1:E%1$d,D$1:D%1$d,D%2$d))"
                + "+INDEX(Times!$A$1:$J$10,B%2$d,C%2$d)";
        Sheets workbook = Family.ofOrder(STEPS, "Plan!F1", "")
                .sheet("Times", Family.table(TIMES))
                .sheet("Routes", Family.table(ROUTES))
                .sheet(
                        "Plan",
                        "Turn|Job|Step|Machine|End|=MAX(E2:E101)\n" + lines(STEPS, k -> line.formatted(k + 1, k + 2)));
        return new Family("Job shop, 10 × 10, as an order", workbook, BY_ORDER);
    }

    private static PlainAnnealer.Score jobShopSpan(int[] order) {
        int[] steps = new int[JOBS];
        int[] jobFree = new int[JOBS];
        int[] machineFree = new int[MACHINES + 1];
        int span = 0;
        for (int turn : order) {
            int job = turn / MACHINES;
            int machine = ROUTES[job][steps[job]];
            jobFree[job] = Math.max(jobFree[job], machineFree[machine]) + TIMES[job][steps[job]++];
            machineFree[machine] = jobFree[job];
            span = Math.max(span, jobFree[job]);
        }
        return new PlainAnnealer.Score(span, 0);
    }

    static Family jobShopByStartTimes() {
        StringBuilder overlaps = new StringBuilder();
        for (int one = 0; one < STEPS; one++) {
            for (int other = 0; other < one; other++) {
                if (ROUTES[one / MACHINES][one % MACHINES] == ROUTES[other / MACHINES][other % MACHINES]) {
                    overlaps.append(
                            "=MIN(End!%1$s-Start!%2$s,End!%2$s-Start!%1$s)\n".formatted(cellOf(one), cellOf(other)));
                }
            }
        }
        Sheets workbook = Sheets.model("""
                        Name|Relation|Cells|Bound|Maximum|Type
                        Start|decide|Start!A1:J10||5000|integer
                        Z|min|End!A11
                        In turn|<=|End!A1:I10|Start!B1:J10
                        Overlap|<=|Overlap!A1:A450|0
                        """)
                .sheet("Times", Family.table(TIMES))
                .sheet("Start", Family.table(new int[JOBS][MACHINES]))
                .sheet(
                        "End",
                        lines(
                                        JOBS,
                                        job -> cells(
                                                MACHINES,
                                                step -> "=Start!%1$s+Times!%1$s"
                                                        .formatted(cellOf(job * MACHINES + step))))
                                + "=MAX(A1:J10)")
                .sheet("Overlap", overlaps.toString());
        return new Family("The same, by start times", workbook, BY_ORDER);
    }

    private static String cellOf(int step) {
        return Address.columnName(step % MACHINES) + (step / MACHINES + 1);
    }
}
