package leeway.benchmark;

import static leeway.benchmark.Benchmarks.JAR;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;

/** Whole processes with default settings, each run in turn with Apache POI merely opening and saving one such workbook. */
final class Targets {
    private static final Path LAUNCHER = Path.of("target", "bundle", "image", "bin", "leeway");
    private static final Path OUT = Benchmarks.FOLDER.resolve("out");

    private Targets() {}

    static void measure() throws IOException, InterruptedException {
        Benchmarks.header("Work|By|Seconds|Peak MB|POI's seconds|Times POI");
        Path production = Production.of(1000, 500).workbook();
        Path shipping = Shipping.shipping(500);
        compare("Truck fleet", WholeProcesses.FLEET, WholeProcesses.FLEET, 21);
        compare("1,000 × 500, dense", production, production, 5);
        compare("Shipping, 100 × 500 in blocks", shipping, shipping, 5);
        compare("A folder of 200 truck fleets", WholeProcesses.folderOf(200), WholeProcesses.FLEET, 3);
    }

    private static void compare(String name, Path work, Path workbook, int pairs)
            throws IOException, InterruptedException {
        inPairs(name + "|jar", workbook, pairs, Measured.java(), "-jar", JAR, work, "--out-dir", OUT);
        if (Files.exists(LAUNCHER)) {
            inPairs(name + "|bundle", workbook, pairs, LAUNCHER, work, "--out-dir", OUT);
        }
    }

    private static void inPairs(String label, Path workbook, int pairs, Object... command)
            throws IOException, InterruptedException {
        record Pair(Measured ours, Measured floor) {
            double ratio() {
                return ours.seconds() / floor.seconds();
            }
        }
        String classes = "target/benchmark-classes" + File.pathSeparator + JAR;
        List<Pair> all = new ArrayList<>();
        while (all.size() < pairs) {
            Measured ours = Measured.run(command);
            all.add(new Pair(
                    ours,
                    Measured.run(
                            Measured.java(),
                            "-cp",
                            classes,
                            Floor.class.getName(),
                            workbook,
                            OUT.resolve("floor.xlsx"))));
        }
        all.sort(Comparator.comparingDouble(Pair::ratio));
        Pair median = all.get(pairs / 2);
        Benchmarks.row(
                "%s|%.2f|%.0f|%.2f|%.2f",
                label,
                median.ours().seconds(),
                median.ours().megabytes(),
                median.floor().seconds(),
                median.ratio());
    }
}
