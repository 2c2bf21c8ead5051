package leeway.benchmark;

import static leeway.benchmark.Shipping.lines;

import java.util.List;
import java.util.Random;
import leeway.testing.Sheets;

/** 100 customers in one long order. The items past those stand for a return to the depot, which is site 0. */
final class Vans implements PlainAnnealer.Judge {
    private static final int CUSTOMERS = 100;
    private static final int ITEMS = 130;
    private static final int CAPACITY = 200;
    private static final int SERVICE = 100;
    private static final int WINDOW = 150;
    private static final int DAY = 2400;
    private static final double PENALTY = 20;

    private final boolean hasWindows;
    private final int[][] distances = new int[CUSTOMERS + 1][CUSTOMERS + 1];

    /** The demand, and when each site opens and closes. */
    private final int[][] sites = new int[CUSTOMERS + 1][];

    private Vans(boolean hasWindows) {
        this.hasWindows = hasWindows;
        Random random = new Random(1);
        int[][] places = Family.grid(CUSTOMERS + 1, 2, 700, random);
        places[0] = new int[] {350, 350};
        for (int i = 0; i <= CUSTOMERS; i++) {
            for (int j = 0; j <= CUSTOMERS; j++) {
                distances[i][j] =
                        (int) Math.round(Math.hypot(places[i][0] - places[j][0], places[i][1] - places[j][1]));
            }
            int opens = distances[0][i] + random.nextInt(DAY - 2 * distances[0][i] - SERVICE - WINDOW);
            sites[i] = new int[] {1 + random.nextInt(hasWindows ? 30 : 99), opens, opens + WINDOW};
        }
        sites[0] = new int[] {0, 0, DAY};
    }

    static Family withCapacities() {
        return new Vans(false).family("Vans, 100 customers", 100, 3);
    }

    static Family withTimeWindows() {
        return new Vans(true).family("Vans with time windows", 150, 5);
    }

    private Family family(String name, double hot, double cold) {
        String site = "INDEX(Sites!$A$1:$C$101,B%2$d,";
        String line = "|=INDEX(Distance!$A$1:$CW$101,B%1$d,B%2$d)|=IF(B%2$d=1,0,D%1$d+" + site + "1))"
                + "|=IF(B%2$d=1,0,MAX(E%1$d+C%2$d," + site + "2))+" + SERVICE + ")|=E%1$d+C%2$d-" + site + "3)";
        String plan = "=SUM(C2:C132)|1||0|0\n"
                + lines(ITEMS, k -> ("%1$d|=IF(A%2$d<101,A%2$d+1,1)" + line).formatted(k + 1, k + 2))
                + ("|1" + line).formatted(ITEMS + 1, ITEMS + 2);
        String limits = "Load|<=|Plan!D2:D131|" + CAPACITY + (hasWindows ? "\nLate|<=|Plan!F2:F132|0" : "");
        Sheets workbook = Family.ofOrder(ITEMS, "Plan!A1", limits)
                .sheet("Distance", Family.table(distances))
                .sheet("Sites", Family.table(sites))
                .sheet("Plan", plan);
        return new Family(
                name, workbook, new PlainAnnealer(ITEMS, this, hot, cold, List.of(PlainAnnealer.Kind.values())));
    }

    @Override
    public PlainAnnealer.Score of(int[] order) {
        int distance = 0;
        int excess = 0;
        int load = 0;
        int leaves = 0;
        int last = 0;
        for (int place = 0; place <= ITEMS; place++) {
            int site = place < ITEMS && order[place] < CUSTOMERS ? order[place] + 1 : 0;
            int arrives = leaves + distances[last][site];
            distance += distances[last][site];
            load = site == 0 ? 0 : load + sites[site][0];
            leaves = site == 0 ? 0 : Math.max(arrives, sites[site][1]) + SERVICE;
            excess += Math.max(0, load - CAPACITY) + (hasWindows ? Math.max(0, arrives - sites[site][2]) : 0);
            last = site;
        }
        return new PlainAnnealer.Score(distance, PENALTY * excess);
    }
}
