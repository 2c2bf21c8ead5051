package leeway.benchmark;

import static leeway.benchmark.Benchmarks.JAR;
import static leeway.benchmark.Shipping.cells;
import static leeway.benchmark.Shipping.lines;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Random;
import java.util.stream.IntStream;
import leeway.testing.Sheets;

/** How well Finish within is kept, on made-up workbooks that would take longer. */
final class Deadlines {
    private Deadlines() {}

    static void measure() throws IOException, InterruptedException {
        Benchmarks.header("Workbook|Finish within|Seconds|Within 1.1 times and a second|Runs with a plan");
        report("Projects, with 5 scenarios", projects(), "auto", 3, 10, 30);
        report("A rugged formula of 2,000 cells", rugged(), "auto", 3, 10);
        report(
                "1,000 scenarios of the truck fleet, annealed",
                WholeProcesses.fleetWithScenarios(1000),
                "anneal",
                5,
                10);
        report("Shipping, 50,000 variables", Shipping.shipping(500), "auto", 7, 10);
    }

    private static void report(String name, Path workbook, String engine, int... deadlines)
            throws IOException, InterruptedException {
        for (int seconds : deadlines) {
            Measured run = Measured.run(
                    Measured.java(), "-jar", JAR, workbook, "--json", "--engine", engine, "--finish-within", seconds);
            JsonNode runs = new ObjectMapper().readTree(run.output()).get("runs");
            long planned = IntStream.range(0, runs.size())
                    .filter(k -> runs.get(k).get("z").isNumber())
                    .count();
            Benchmarks.row(
                    "%s|%d|%.1f|%s|%d of %d",
                    name,
                    seconds,
                    run.seconds(),
                    run.seconds() <= 1.1 * seconds + 1 ? "yes" : "no",
                    planned,
                    runs.size());
        }
    }

    /** 250 yes-or-no projects and 30 budgets, which HiGHS does not prove in minutes. */
    private static Path projects() {
        int count = 250;
        Random random = new Random(1);
        String table = "Name|" + cells(count, j -> "P" + j) + "|Relation|Bound|Deviation\nWorth|"
                + cells(count, j -> "" + (500 + random.nextInt(500))) + "|max\n"
                + lines(30, i -> "Budget " + i + "|" + cells(count, j -> "" + random.nextInt(1000)) + "|<=|30000|1500")
                + "Type|" + cells(count, j -> "binary");
        return Sheets.model(table)
                .sheet(
                        "Scenarios",
                        "Scenario|Budget 0 / Bound\n" + lines(5, k -> "Cut " + k + "|" + (29_000 - 500 * k)))
                .save(Benchmarks.FOLDER.resolve("projects.xlsx"));
    }

    private static Path rugged() {
        return Sheets.model("""
                        Name|Relation|Cells|Bound|Deviation|Maximum
                        Setting|decide|Plan!A1:A200|||10
                        Yield|max|=SUM(Plan!B1:K200)
                        Effort|<=|=SUM(Plan!A1:A200)|600|100
                        """)
                .sheet(
                        "Plan",
                        lines(
                                200,
                                row -> "|"
                                        + cells(
                                                10,
                                                k -> "=SIN(A" + (row + 1) + "*A" + ((row + k + 1) % 200 + 1) + ")")))
                .save(Benchmarks.FOLDER.resolve("rugged.xlsx"));
    }
}
