package leeway.benchmark;

import static leeway.benchmark.Benchmarks.JAR;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import leeway.testing.Sheets;
import org.apache.poi.ss.usermodel.Sheet;
import org.apache.poi.ss.usermodel.Workbook;
import org.apache.poi.xssf.streaming.SXSSFWorkbook;
import org.apache.poi.xssf.usermodel.XSSFWorkbook;

/** What a user waits for: the jar from start to exit, with default settings. */
final class WholeProcesses {
    static final Path FLEET = Path.of("sample-workbooks", "truck-fleet.xlsx");
    static final Path OUT = Benchmarks.FOLDER.resolve("out.xlsx");

    private WholeProcesses() {}

    /** The truck fleet, beside a made-up sales history of two million cells. */
    static void besideAHistory() throws IOException, InterruptedException {
        Benchmarks.header("Truck fleet, in a 256 MB heap|Seconds|Peak MB");
        for (String use : List.of("alone", "beside it", "summing a column of it")) {
            Measured run = Measured.median(
                    3,
                    Measured.java(),
                    "-Xmx256m",
                    "-jar",
                    JAR,
                    use.equals("alone") ? FLEET : withHistory(use.startsWith("summing")),
                    "-o",
                    OUT);
            Benchmarks.row("%s|%.2f|%.0f", use, run.seconds(), run.megabytes());
        }
    }

    private static Path withHistory(boolean summed) throws IOException {
        Path file = Benchmarks.FOLDER.resolve("history.xlsx");
        Sheets fleet = Sheets.open(FLEET);
        try (Workbook workbook = new SXSSFWorkbook((XSSFWorkbook) fleet.workbook());
                OutputStream out = Files.newOutputStream(file)) {
            Sheet history = workbook.createSheet("History");
            Random random = new Random(1);
            for (int row = 0; row < 200_000; row++) {
                org.apache.poi.ss.usermodel.Row line = history.createRow(row);
                IntStream.range(0, 10)
                        .forEach(column -> line.createCell(column)
                                .setCellValue(column == 0 ? 0.007 : random.nextInt(100_000) / 100.0));
            }
            if (summed) {
                fleet.set("H6", "=SUM(History!A:A)");
            }
            workbook.write(out);
        }
        return file;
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
        Benchmarks.header("Truck fleets, in a 64 MB heap|Seconds|Peak MB|Times one");
        double one = 0;
        for (int count : List.of(1, 200, 2000)) {
            Path folder = folderOf(count);
            Measured run = Measured.median(
                    count > 1 ? 1 : 3,
                    Measured.java(),
                    "-Xmx64m",
                    "-jar",
                    JAR,
                    count == 1 ? folder.resolve("0.xlsx") : folder,
                    "--quiet");
            if (count == 1) {
                one = run.seconds();
            }
            Benchmarks.row("%,d|%.2f|%.0f|%.1f", count, run.seconds(), run.megabytes(), run.seconds() / one);
        }
    }

    static Path folderOf(int fleets) throws IOException {
        Path folder = Files.createDirectories(Benchmarks.FOLDER.resolve("batch-" + fleets));
        for (int k = 0; k < fleets; k++) {
            Files.copy(FLEET, folder.resolve(k + ".xlsx"), StandardCopyOption.REPLACE_EXISTING);
        }
        return folder;
    }

    static void tenTimesTheScenarios() throws IOException, InterruptedException {
        Benchmarks.header("Scenarios of the truck fleet|Seconds|Peak MB");
        for (int count : List.of(100, 1000)) {
            Measured run = Measured.run(
                    Measured.java(), "-Xmx512m", "-jar", JAR, fleetWithScenarios(count), "-o", OUT, "--quiet");
            Benchmarks.row("%,d|%.2f|%.0f", count, run.seconds(), run.megabytes());
        }
    }

    static Path fleetWithScenarios(int count) {
        String scenarios = Shipping.lines(count, k -> "Case " + k + "|" + (1300 + k / 10.0));
        return Sheets.fleet()
                .sheet("Scenarios", "Scenario|Customers / Bound\n" + scenarios)
                .save(Benchmarks.FOLDER.resolve("scenarios.xlsx"));
    }
}
