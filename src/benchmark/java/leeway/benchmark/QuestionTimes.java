package leeway.benchmark;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import leeway.testing.Sheets;

/** What the questions add to a whole run of the jar. */
final class QuestionTimes {
    private static final int PROJECTS = 40;
    private static final int PRODUCTS = 6;
    private static final int MONTHS = 12;

    private QuestionTimes() {}

    static void measure() throws IOException, InterruptedException {
        Benchmarks.header("Work|Seconds|Times the plain run");
        Path projects = projects().save(Benchmarks.FOLDER.resolve("projects.xlsx"));
        double plain = seconds(projects, "--alternatives=0");
        Benchmarks.row("40 projects, with steps|%.1f|1", plain);
        for (String flag : List.of("--alternatives=10", "--why-not=yes")) {
            double seconds = seconds(projects, flag);
            Benchmarks.row("The same with `%s`|%.1f|%.1f", flag, seconds, seconds / plain);
        }
        Path months = months().save(Benchmarks.FOLDER.resolve("months.xlsx"));
        Benchmarks.row("Six products over twelve months, with steps|%.1f|", seconds(months, "--alternatives=0"));
    }

    private static double seconds(Path workbook, String flag) throws IOException, InterruptedException {
        return Measured.median(3, Measured.java(), "-jar", Benchmarks.JAR, workbook, flag, "-o", WholeProcesses.OUT)
                .seconds();
    }

    private static Sheets projects() {
        Random random = new Random(1);
        String table = Shipping.lines(PROJECTS, k -> {
            int cost = 200 + 10 * random.nextInt(280);
            return "P%d|0|%d|%d|%d|%d"
                    .formatted(
                            k, cost + 10 * random.nextInt(cost / 15), cost, 1 + random.nextInt(12), random.nextInt(8));
        });
        return Sheets.model("""
                        Name|Relation|Cells|Bound|Deviation|Type
                        Fund|decide|P!B1:B40|||binary
                        NPV|max|=SUMPRODUCT(P!B1:B40,P!C1:C40)
                        Budget|<=|=SUMPRODUCT(P!B1:B40,P!D1:D40)|15000|1500
                        Engineers|<=|=SUMPRODUCT(P!B1:B40,P!E1:E40)|70|10
                        IT staff|<=|=SUMPRODUCT(P!B1:B40,P!F1:F40)|40|6""").sheet("P", table);
    }

    /** A row for each product in each month: what is made, sold and wanted, then the stock, the share served and the month's hours. */
    private static Sheets months() {
        Random random = new Random(1);
        String table = Shipping.lines(PRODUCTS * MONTHS, k -> {
            int row = k + 1;
            String opening = k < PRODUCTS ? "0" : "D" + (row - PRODUCTS);
            return "0|0|%d|=%s+A%3$d-B%3$d|=B%3$d/C%3$d|%4$d"
                    .formatted(300 + random.nextInt(600), opening, row, 20 + 3 * (k % PRODUCTS));
        });
        String hours = Shipping.lines(MONTHS, k -> "=SUM(P!A%d:A%d)".formatted(k * PRODUCTS + 1, (k + 1) * PRODUCTS));
        return Sheets.model("""
                        Name|Relation|Cells|Bound|Deviation|Maximum
                        Make|decide|P!A1:A72
                        Sell|decide|P!B1:B72|||P!C1:C72
                        Margin|max|=SUMPRODUCT(P!B1:B72,P!F1:F72)-SUM(P!D1:D72)
                        Stock|>=|P!D1:D72|0
                        Service|>=|P!E1:E72|0.9|0.2
                        Hours|<=|H!A1:A12|3200|300""").sheet("P", table).sheet("H", hours);
    }
}
