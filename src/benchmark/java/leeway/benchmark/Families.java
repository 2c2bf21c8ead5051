package leeway.benchmark;

import static leeway.benchmark.Shipping.lines;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import leeway.model.Method;
import leeway.model.Model;
import leeway.model.Settings;
import leeway.result.Run;
import leeway.result.Stage;
import leeway.testing.Sheets;

/** Leeway beside a plain annealer on routes, schedules and layouts, over five seeds. */
final class Families {
    private static final int SEEDS = 5;
    private static final int SECONDS = 10;

    private Families() {}

    static void measure() throws IOException, InterruptedException {
        Benchmarks.header(
                "Model|Best found|Leeway|Its moves a second, on a core|A plain annealer|quadratic_assignment");
        report(Layouts.departments(), bySciPy());
        for (Family family : List.of(
                Shops.flowShop(),
                Shops.jobShopAsAnOrder(),
                Shops.jobShopByStartTimes(),
                Vans.withCapacities(),
                Vans.withTimeWindows(),
                Layouts.teams())) {
            report(family, new double[0]);
        }
        System.out.println();
        Benchmarks.header("Invoices that add up to a payment|Median seconds|Worst");
        invoices(25);
        invoices(200);
    }

    private static void report(Family family, double[] bySciPy) {
        Model model = family.workbook().readModel();
        List<Run> runs = runs(model, Settings.DEFAULTS.withMethod(Method.THRESHOLD));
        double[] own = runs.stream()
                .mapToDouble(run -> run.z() == null ? Double.POSITIVE_INFINITY : run.z())
                .toArray();
        double[] plain = LongStream.rangeClosed(1, SEEDS)
                .parallel()
                .mapToDouble(seed -> family.plain().best(seed, SECONDS))
                .toArray();
        double best = Stream.of(own, plain, bySciPy)
                .flatMapToDouble(Arrays::stream)
                .min()
                .orElseThrow();
        Benchmarks.row(
                "%s|%,.0f|%s|%,.0f|%s|%s",
                family.name(), best, gaps(own, best), movesASecond(runs), gaps(plain, best), gaps(bySciPy, best));
    }

    private static List<Run> runs(Model model, Settings settings) {
        return IntStream.rangeClosed(1, SEEDS)
                .mapToObj(seed ->
                        OneSearch.firstRun(model, settings.withSeed(seed).withTimeLimit(SECONDS)))
                .toList();
    }

    /** The median. It counts only the search that is charted, and all of the run's time. */
    private static double movesASecond(List<Run> runs) {
        return runs.stream()
                .mapToDouble(run -> run.search().convergence().stream()
                                .mapToLong(Stage::evaluations)
                                .max()
                                .orElse(0)
                        / run.seconds())
                .sorted()
                .toArray()[SEEDS / 2];
    }

    /** The median and the worst: as shares of the best, or as they are if that is 0. */
    private static String gaps(double[] costs, double best) {
        if (costs.length == 0) {
            return "";
        }
        double[] sorted = Arrays.stream(costs).sorted().toArray();
        return gap(sorted[SEEDS / 2], best) + "; " + gap(sorted[SEEDS - 1], best);
    }

    private static String gap(double cost, double best) {
        if (Double.isInfinite(cost)) {
            return "none";
        }
        return best == 0
                ? String.format(Locale.US, "%.0f", cost)
                : String.format(Locale.US, "%.1f%%", 100 * (cost / best - 1));
    }

    private static double[] bySciPy() throws IOException, InterruptedException {
        Path grids = Files.writeString(
                Benchmarks.FOLDER.resolve("layout.txt"), Family.table(Layouts.FLOWS) + Family.table(Layouts.DISTANCES));
        Measured found = Measured.run("/usr/bin/python3", "src/benchmark/python/layout.py", grids, SEEDS, SECONDS);
        return IntStream.range(0, SEEDS).mapToDouble(found::number).toArray();
    }

    /** Ten of them were paid. */
    private static void invoices(int count) {
        int[] cents = new Random(1).ints(count, 10_000, 500_000).toArray();
        double payment = Arrays.stream(cents).limit(10).sum() / 100.0;
        Model model = Sheets.model(
                        "Name|Relation|Cells|Bound|Type\nPaid|decide|Plan!A1:A%d||binary\nPayment|=|Plan!C1|%s"
                                .formatted(count, payment))
                .sheet("Plan", lines(count, k -> "0|" + cents[k] / 100.0))
                .set("Plan!C1", "=SUMPRODUCT(A1:A%1$d,B1:B%1$d)".formatted(count))
                .readModel();
        double[] seconds = runs(model, Settings.DEFAULTS).stream()
                .mapToDouble(run -> run.plan() == null ? Double.POSITIVE_INFINITY : run.seconds())
                .sorted()
                .toArray();
        Benchmarks.row("%d|%.2f|%.2f", count, seconds[SEEDS / 2], seconds[SEEDS - 1]);
    }
}
