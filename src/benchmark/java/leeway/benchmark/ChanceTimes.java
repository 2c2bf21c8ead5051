package leeway.benchmark;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import leeway.Leeway;
import leeway.Options;
import leeway.model.Method;
import leeway.result.Run;
import leeway.testing.Sheets;

/** What trials add to a whole run of the jar, and how near a run for a Confidence comes to the best plan. */
final class ChanceTimes {
    private static final double CONFIDENCE = 0.9;
    private static final int HALVINGS = 200;
    private static final int PAIRS = 15;

    /** Made-up products, each with a cost and a triangle of demand. */
    private record Product(double cost, double low, double likeliest, double high) {
        /** Making less than the High by s falls short with the chance (s / scale)². */
        double scale() {
            return Math.sqrt((high - low) * (high - likeliest));
        }
    }

    private ChanceTimes() {}

    static void measure() throws IOException, InterruptedException {
        Benchmarks.header("Workbook|Seconds without its uncertain lines|They add|The middle half of the pairs");
        Path sample = Path.of("sample-workbooks", "set-ups-and-overtime.xlsx");
        Sheets certain = Sheets.open(sample);
        List.of("A8", "B8", "C8", "E8", "A9", "B9", "C9", "E9").forEach(cell -> certain.set(cell, ""));
        compare("The sample set-ups-and-overtime", certain, Sheets.open(sample));
        compare("1,000 uncertain demands", orders(products(1000), false), orders(products(1000), true));

        System.out.println();
        Benchmarks.header("Products|Seconds|Above the best cost|Holds in");
        for (int count : new int[] {4, 40, 400}) {
            List<Product> products = products(count);
            Path file = orders(products, true).save(Benchmarks.FOLDER.resolve("orders.xlsx"));
            Options options = Options.DEFAULTS.withSettings(
                    usual -> usual.withMethod(Method.THRESHOLD).withConfidence(CONFIDENCE));
            Run run = Leeway.solve(file, options).results().get(0).runs().get(1);
            Benchmarks.row(
                    "%d|%.1f|%.2f%%|%.1f%%",
                    count,
                    run.seconds(),
                    100 * (run.z() / bestCost(products) - 1),
                    100 * run.chance().holds());
        }
    }

    /** The two take turns, since the machine's speed drifts by more than the trials cost. */
    private static void compare(String name, Sheets certain, Sheets uncertain)
            throws IOException, InterruptedException {
        Path without = certain.save(Benchmarks.FOLDER.resolve("certain.xlsx"));
        Path with = uncertain.save(Benchmarks.FOLDER.resolve("uncertain.xlsx"));
        double[] plain = new double[PAIRS];
        double[] added = new double[PAIRS];
        for (int k = 0; k < PAIRS; k++) {
            plain[k] = seconds(without);
            added[k] = seconds(with) - plain[k];
        }
        Arrays.sort(plain);
        Arrays.sort(added);
        Benchmarks.row(
                "%s|%.1f|%.2f|%.2f to %.2f",
                name, plain[PAIRS / 2], added[PAIRS / 2], added[PAIRS / 4], added[3 * PAIRS / 4]);
    }

    private static double seconds(Path file) throws IOException, InterruptedException {
        return Measured.run(
                        Measured.java(), "-jar", Benchmarks.JAR, file, "--confidence=none", "-o", WholeProcesses.OUT)
                .seconds();
    }

    private static List<Product> products(int count) {
        Random random = new Random(1);
        return Stream.generate(() -> 50.0 + random.nextInt(150))
                .map(demand -> new Product(
                        1 + random.nextInt(20),
                        demand - 5 - random.nextInt(20),
                        demand,
                        demand + 20 + random.nextInt(80)))
                .limit(count)
                .toList();
    }

    private static Sheets orders(List<Product> products, boolean isUncertain) {
        String model = """
                Name|Relation|Cells|Bound|Deviation|Low|High
                Make|decide|P!A1:A#
                Cost|min|=SUMPRODUCT(P!A1:A#,P!B1:B#)
                Cover|>=|P!A1:A#|P!D1:D#|5
                """ + (isUncertain ? "Demand|uncertain|P!D1:D#|||P!C1:C#|P!E1:E#" : "");
        String table = products.stream()
                .map(one -> "0|%s|%s|%s|%s".formatted(one.cost(), one.low(), one.likeliest(), one.high()))
                .collect(Collectors.joining("\n"));
        return Sheets.model(model.replace("#", Integer.toString(products.size())))
                .sheet("P", table);
    }

    /** By Lagrange's rule, with the multiplier found by halving. */
    private static double bestCost(List<Product> products) {
        double low = 0;
        double high = 1e9;
        for (int k = 0; k < HALVINGS; k++) {
            double multiplier = (low + high) / 2;
            double holds = products.stream()
                    .mapToDouble(one -> 1 - Math.pow(shortBy(one, multiplier), 2))
                    .reduce(1, (a, b) -> a * b);
            if (holds < CONFIDENCE) {
                low = multiplier;
            } else {
                high = multiplier;
            }
        }
        double multiplier = high;
        return products.stream()
                .mapToDouble(one -> one.cost() * (one.high() - 5 - one.scale() * shortBy(one, multiplier)))
                .sum();
    }

    /** As a share of the product's scale. */
    private static double shortBy(Product product, double multiplier) {
        double saving = product.cost() * product.scale();
        return (Math.hypot(multiplier, saving) - multiplier) / saving;
    }
}
