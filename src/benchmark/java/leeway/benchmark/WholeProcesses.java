package leeway.benchmark;

import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.List;
import java.util.TreeSet;

/** What a user waits for: the jar from start to exit, with default settings. */
final class WholeProcesses {
    static final Path FLEET = Path.of("sample-workbooks", "truck-fleet.xlsx");
    private static final String JAR = "target/leeway.jar";
    private static final Path OUT = Benchmarks.FOLDER.resolve("out.xlsx");

    private WholeProcesses() {}

    static void againstTheFloor() throws IOException, InterruptedException {
        Benchmarks.header("Workbook, in a 1 GB heap|Status|Seconds|Peak MB|Floor seconds|Floor MB|Times the floor");
        compare("Truck fleet", FLEET, 9);
        for (Production plan : List.of(Production.of(200, 100), Production.of(1000, 500))) {
            compare(plan.size(), plan.workbook(), 3);
        }
    }

    private static void compare(String name, Path workbook, int times) throws IOException, InterruptedException {
        Measured ours = Measured.median(times, Measured.java(), "-Xmx1g", "-jar", JAR, workbook, "-o", OUT, "--json");
        Measured floor = Measured.median(
                times,
                Measured.java(),
                "-Xmx1g",
                "-cp",
                "target/benchmark-classes" + File.pathSeparator + JAR,
                Floor.class.getName(),
                workbook,
                OUT);
        Benchmarks.row(
                "%s|%s|%.2f|%.0f|%.2f|%.0f|%.2f",
                name,
                String.join(
                        ", ",
                        new TreeSet<>(new ObjectMapper().readTree(ours.output()).findValuesAsText("status"))),
                ours.seconds(),
                ours.megabytes(),
                floor.seconds(),
                floor.megabytes(),
                ours.seconds() / floor.seconds());
    }

    static void tenTimesTheCells() throws IOException, InterruptedException {
        Benchmarks.header("Variables × rows|Seconds|Peak MB");
        for (Production plan : List.of(Production.of(632, 316), Production.of(2000, 1000))) {
            Measured run = Measured.median(
                    3,
                    Measured.java(),
                    "-cp",
                    System.getProperty("java.class.path"),
                    ReadAndWrite.class.getName(),
                    plan.workbook(),
                    OUT);
            Benchmarks.row("%s|%.2f|%.0f", plan.size(), run.seconds(), run.megabytes());
        }
    }

    static void batches() throws IOException, InterruptedException {
        Benchmarks.header("Truck fleets, in a 512 MB heap|Seconds|Peak MB|Times one");
        double one = 0;
        for (int count : List.of(1, 200, 2000)) {
            Path folder = Files.createDirectories(Benchmarks.FOLDER.resolve("batch-" + count));
            for (int k = 0; k < count; k++) {
                Files.copy(FLEET, folder.resolve(k + ".xlsx"), StandardCopyOption.REPLACE_EXISTING);
            }
            Measured run = Measured.median(
                    count > 200 ? 1 : 3,
                    Measured.java(),
                    "-Xmx512m",
                    "-jar",
                    JAR,
                    count == 1 ? folder.resolve("0.xlsx") : folder,
                    "--quiet");
            one = count == 1 ? run.seconds() : one;
            Benchmarks.row("%,d|%.2f|%.0f|%.1f", count, run.seconds(), run.megabytes(), run.seconds() / one);
        }
    }
}
