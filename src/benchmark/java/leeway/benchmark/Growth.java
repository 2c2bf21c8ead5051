package leeway.benchmark;

import static leeway.benchmark.Benchmarks.JAR;
import static leeway.benchmark.Shipping.cells;
import static leeway.benchmark.Shipping.lines;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Random;
import java.util.function.IntFunction;
import leeway.sheet.Address;
import leeway.testing.Sheets;

/** Made-up workbooks whose formulas read the square of their size in cells, each at one size and at ten times that. */
final class Growth {
    private Growth() {}

    static void measure() throws IOException, InterruptedException {
        Benchmarks.header("Workbook|Seconds|At ten times the size|Peak MB|At ten times the size");
        report("A running SUM over 365 days", Growth::runningTotal, 365);
        report("A running SUM over 3,650 days", Growth::runningTotal, 3650);
        report("SUMIF by 500 keys", Growth::manyKeys, 500);
        report("1,600 readers of one add-in cell", Growth::manyReaders, 1600);
        Measured imported = Measured.run(Measured.java(), "-Xmx400m", "-jar", JAR, "import", grid(), "--quiet");
        Benchmarks.row(
                "Importing a grid of 2,500 variables, in 400 MB|%.1f||%.0f|", imported.seconds(), imported.megabytes());
    }

    private static void report(String name, IntFunction<Sheets> workbook, int size)
            throws IOException, InterruptedException {
        Measured small = solved(workbook.apply(size));
        Measured large = solved(workbook.apply(10 * size));
        Benchmarks.row(
                "%s|%.1f|%.1f|%.0f|%.0f", name, small.seconds(), large.seconds(), small.megabytes(), large.megabytes());
    }

    private static Measured solved(Sheets workbook) throws IOException, InterruptedException {
        Path file = workbook.save(Benchmarks.FOLDER.resolve("growth.xlsx"));
        return Measured.run(Measured.java(), "-Xmx2g", "-jar", JAR, file, "--write-plan", "yes", "--quiet");
    }

    /** What has been made by each day must cover what has been sold. */
    private static Sheets runningTotal(int days) {
        Random random = new Random(1);
        return Sheets.model("""
                        Name|Relation|Cells|Bound|Deviation|Maximum
                        Make|decide|Plan!A1:A#|||150
                        Cost|min|=SUMPRODUCT(Plan!A1:A#,Plan!D1:D#)
                        Made|>=|Plan!B1:B#|Plan!C1:C#|20
                        """.replace("#", "" + days))
                .sheet(
                        "Plan",
                        lines(
                                days,
                                day -> "|=SUM($A$1:A%d)|%d|%d"
                                        .formatted(day + 1, 100 * (day + 1), 5 + random.nextInt(10))));
    }

    /** Each shop has five offers, and must buy enough. */
    private static Sheets manyKeys(int keys) {
        Random random = new Random(1);
        int offers = 5 * keys;
        return Sheets.model("""
                        Name|Relation|Cells|Bound|Deviation|Maximum
                        Buy|decide|Offers!A1:A%1$d|||40
                        Cost|min|=SUMPRODUCT(Offers!A1:A%1$d,Offers!C1:C%1$d)
                        Enough|>=|Shops!B1:B%2$d|100|10
                        """.formatted(offers, keys))
                .sheet("Offers", lines(offers, k -> "|Shop " + k % keys + "|" + (5 + random.nextInt(100))))
                .sheet(
                        "Shops",
                        lines(
                                keys,
                                k -> "Shop %d|=SUMIF(Offers!$B$1:$B$%3$d,A%d,Offers!$A$1:$A$%3$d)"
                                        .formatted(k, k + 1, offers)));
    }

    /** The add-in's cell reads as many cells as read it. */
    private static Sheets manyReaders(int count) {
        return Sheets.model("Name|x|Relation|Bound\nZ|1|max\nCap|1|<=|=Data!D1\nValue|0")
                .sheet("Data", lines(count, k -> k + "|=$D$1*A" + (k + 1) + "+Model!$B$4"))
                .saved("Data!D1", "BESSELJ(SUM(A1:A" + count + "),1)", 3);
    }

    private static Path grid() {
        return Sheets.model(lines(50, row -> cells(50, column -> "0")))
                .sheet(
                        "Twice",
                        lines(50, row -> cells(50, column -> "=2*Model!" + Address.columnName(column) + (row + 1))))
                .set("A52", "=SUM(A1:AX50)")
                .name("solver_adj", 0, "Model!$A$1:$AX$50")
                .name("solver_opt", 0, "Model!$A$52")
                .name("solver_typ", 0, "1")
                .name("solver_num", 0, "1")
                .name("solver_lhs1", 0, "Twice!$A$1:$AX$50")
                .name("solver_rel1", 0, "1")
                .name("solver_rhs1", 0, "7")
                .save(Benchmarks.FOLDER.resolve("grid.xlsx"));
    }
}
