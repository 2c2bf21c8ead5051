package leeway.benchmark;

import static leeway.benchmark.Benchmarks.JAR;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Random;
import java.util.TreeSet;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import leeway.sheet.Address;
import leeway.testing.Sheets;

/** Made-up models in blocks: a shipping plan, and a stock that each week carries to the next. */
final class Shipping {
    private static final int PLANTS = 100;
    private static final Path PRICES = Benchmarks.FOLDER.resolve("prices.txt");

    private Shipping() {}

    static void measure() throws IOException, InterruptedException {
        Measured ours = Measured.run(Measured.java(), "-Xmx1g", "-jar", JAR, shipping(500), "--json");
        Measured highs = Measured.run("/usr/bin/python3", "src/benchmark/python/shipping.py", PRICES);
        JsonNode line = new ObjectMapper().readTree(ours.output());
        Benchmarks.header("Variables|Status|Seconds|Peak MB|Z|HiGHS's Z|HiGHS's seconds|Times HiGHS");
        Benchmarks.row(
                "50,000|%s|%.1f|%.0f|%.2f|%.2f|%.3f|%.0f",
                new TreeSet<>(line.findValuesAsText("status")),
                ours.seconds(),
                ours.megabytes(),
                line.at("/runs/1/z").asDouble(),
                highs.number(0),
                highs.number(1),
                ours.seconds() / highs.number(1));
        Benchmarks.header("Reading|Seconds for 5,000 variables|For 50,000");
        Benchmarks.row("Shipping|%.1f|%.1f", reading(shipping(50)), reading(shipping(500)));
        Benchmarks.row("Running stock|%.1f|%.1f", reading(stock(50)), reading(stock(500)));
    }

    private static double reading(Path workbook) throws IOException, InterruptedException {
        return Measured.run(Measured.java(), "-Xmx1g", "-jar", JAR, "check", workbook, "--quiet")
                .seconds();
    }

    static String lines(int count, IntFunction<String> line) {
        return IntStream.range(0, count).mapToObj(line).collect(Collectors.joining("\n", "", "\n"));
    }

    static String cells(int count, IntFunction<String> cell) {
        return IntStream.range(0, count).mapToObj(cell).collect(Collectors.joining("|"));
    }

    static Path shipping(int shops) throws IOException {
        Random random = new Random(1);
        String prices = lines(PLANTS, plant -> cells(shops, shop -> "" + (100 + random.nextInt(3900)) / 100.0));
        Files.writeString(PRICES, prices.replace('|', ' '));
        String last = Address.columnName(shops - 1);
        String sent = Address.columnName(shops);
        return Sheets.model("Name|Relation|Cells|Bound|Deviation\nShip|decide|Plan!A1:" + last + PLANTS
                        + "\nFreight|min|=SUMPRODUCT(Plan!A1:" + last + PLANTS + ",Prices!A1:" + last + PLANTS
                        + ")\nSupply|<=|Plan!" + sent + "1:" + sent + PLANTS + "|" + 95.0 * shops / PLANTS
                        + "|'20%\nDemand|>=|Plan!A101:" + last + "101|100")
                .sheet(
                        "Plan",
                        lines(PLANTS, row -> "|".repeat(shops) + "=SUM(A" + (row + 1) + ":" + last + (row + 1) + ")")
                                + cells(
                                        shops,
                                        shop -> "=SUM(" + Address.columnName(shop) + "1:" + Address.columnName(shop)
                                                + PLANTS + ")"))
                .sheet("Prices", prices)
                .save(Benchmarks.FOLDER.resolve("shipping-" + shops + ".xlsx"));
    }

    /** Each product has a column of 100 weeks. */
    private static Path stock(int products) {
        String table = "A2:" + Address.columnName(products - 1) + "101";
        return Sheets.model("Name|Relation|Cells|Bound\nMake|decide|Make!" + table + "\nHolding|min|=SUM(Stock!" + table
                        + ")\nStock|>=|Stock!" + table + "|0")
                .sheet("Make", "")
                .sheet(
                        "Stock",
                        "\n"
                                + lines(
                                        100,
                                        week -> cells(
                                                products,
                                                product -> "=" + Address.columnName(product) + (week + 1) + "+Make!"
                                                        + Address.columnName(product) + (week + 2) + "-10")))
                .save(Benchmarks.FOLDER.resolve("stock-" + products + ".xlsx"));
    }
}
