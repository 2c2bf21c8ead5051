package leeway.benchmark;

import static leeway.benchmark.Shipping.cells;
import static leeway.benchmark.Shipping.lines;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import leeway.sheet.Address;
import leeway.testing.Sheets;

/** Problems of who goes where. */
final class Layouts {
    private static final int SITES = 60;
    private static final int TEAMS = 8;
    private static final int TEAM_SIZE = 6;
    private static final int POINTS = 120;

    static final int[][] FLOWS = symmetric(new Random(1));
    static final int[][] DISTANCES = symmetric(new Random(2));

    private Layouts() {}

    private static int[][] symmetric(Random random) {
        int[][] grid = Family.grid(SITES, SITES, 99, random);
        for (int i = 0; i < SITES; i++) {
            grid[i][i] = 0;
            for (int j = 0; j < i; j++) {
                grid[i][j] = grid[j][i];
            }
        }
        return grid;
    }

    static Family departments() {
        String last = Address.columnName(SITES - 1) + "$" + SITES;
        String plan = lines(
                SITES,
                i -> (i + 1) + "|"
                        + cells(SITES, j -> "=INDEX(Distance!$A$1:$%s,$A%d,$A%d)".formatted(last, i + 2, j + 2)));
        Sheets workbook = Family.ofOrder(SITES, "Plan!A1", "")
                .sheet("Flow", Family.table(FLOWS))
                .sheet("Distance", Family.table(DISTANCES))
                .sheet(
                        "Plan",
                        "=SUMPRODUCT(Flow!A1:%s,B2:%s%d)\n".formatted(last, Address.columnName(SITES), SITES + 1)
                                + plan);
        return new Family(
                "Layout of 60",
                workbook,
                new PlainAnnealer(SITES, new Carrying(), 7000, 1500, List.of(PlainAnnealer.Kind.SWAP)));
    }

    private static final class Carrying implements PlainAnnealer.Judge {
        @Override
        public PlainAnnealer.Score of(int[] sites) {
            double cost = 0;
            for (int i = 0; i < SITES; i++) {
                for (int j = 0; j < SITES; j++) {
                    cost += FLOWS[i][j] * DISTANCES[sites[i]][sites[j]];
                }
            }
            return new PlainAnnealer.Score(cost, 0);
        }

        @Override
        public PlainAnnealer.Score afterSwap(int[] sites, int one, int other, PlainAnnealer.Score before) {
            int rise = 0;
            for (int k = 0; k < SITES; k++) {
                if (k != one && k != other) {
                    rise += (FLOWS[one][k] - FLOWS[other][k])
                            * (DISTANCES[sites[one]][sites[k]] - DISTANCES[sites[other]][sites[k]]);
                }
            }
            return new PlainAnnealer.Score(before.cost() + 2 * rise, 0);
        }
    }

    /** The teams can be exactly level in both skills, since the people were made that way. */
    static Family teams() {
        Random random = new Random(1);
        List<int[]> people = new ArrayList<>();
        while (people.size() < TEAMS * TEAM_SIZE) {
            int[][] team = Family.grid(TEAM_SIZE, 2, POINTS / 3, random);
            if (missOf(List.of(team)) == 0) {
                people.addAll(List.of(team));
            }
        }
        Collections.shuffle(people, random);
        String miss = "=ABS(SUMIF(People!$C$1:$C$48,%1$d,People!$%2$s$1:$%2$s$48)-" + POINTS + ")|";
        Sheets workbook = Sheets.model("""
                        Name|Relation|Cells|Bound|Minimum|Maximum|Type
                        Team|decide|People!C1:C48||1|8|integer
                        Z|min|Teams!A9
                        Size|=|Teams!C1:C8|6
                        """)
                .sheet("People", Family.table(people.toArray(int[][]::new)))
                .sheet(
                        "Teams",
                        lines(
                                        TEAMS,
                                        k -> miss.formatted(k + 1, "A") + miss.formatted(k + 1, "B")
                                                + "=COUNTIF(People!$C$1:$C$48," + (k + 1) + ")")
                                + "=SUM(A1:B8)");
        return new Family(
                "8 level teams",
                workbook,
                new PlainAnnealer(
                        people.size(), order -> imbalance(order, people), 2, 0.4, List.of(PlainAnnealer.Kind.SWAP)));
    }

    private static int missOf(List<int[]> team) {
        int first = 0;
        int second = 0;
        for (int[] person : team) {
            first += person[0];
            second += person[1];
        }
        return Math.abs(first - POINTS) + Math.abs(second - POINTS);
    }

    private static PlainAnnealer.Score imbalance(int[] order, List<int[]> people) {
        int[] totals = new int[2 * TEAMS];
        for (int place = 0; place < order.length; place++) {
            totals[place / TEAM_SIZE] += people.get(order[place])[0];
            totals[TEAMS + place / TEAM_SIZE] += people.get(order[place])[1];
        }
        int miss = 0;
        for (int total : totals) {
            miss += Math.abs(total - POINTS);
        }
        return new PlainAnnealer.Score(miss, 0);
    }
}
