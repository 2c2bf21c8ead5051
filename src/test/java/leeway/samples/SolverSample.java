package leeway.samples;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import leeway.sheet.DefinedName;
import leeway.sheet.page.Entry;
import leeway.sheet.page.Look;
import leeway.sheet.page.Page;
import leeway.workbook.template.Template;
import leeway.xlsx.file.FileFormat;
import leeway.xlsx.file.WorkbookFile;
import leeway.xlsx.write.CellEdits;
import leeway.xlsx.write.Relinks;
import leeway.xlsx.write.WorkbookWriter;

/** The source of the manual's Solver workbook: flour from five mills to twelve towns, with made-up numbers. */
final class SolverSample {
    static final Path FILE = Path.of("sample-workbooks", "from-solver", "flour.xlsx");

    private static final String SHEET = "Flour";
    private static final List<String> MILLS = List.of("Quay", "Ridge", "Ford", "Heath", "Weir");
    private static final double[] CAPACITIES = {420, 300, 260, 380, 340};

    /** A town, its order, and the price of a tonne from each mill. */
    private static final String TOWNS = """
            Alder 150 12 31 27 44 38
            Ash 110 15 26 21 40 36
            Beech 180 22 14 25 35 41
            Birch 90 29 11 24 30 39
            Cedar 160 24 22 10 33 28
            Elm 140 31 27 13 29 22
            Fir 120 38 19 26 21 34
            Hazel 100 45 30 31 15 27
            Holly 170 33 36 18 32 14
            Larch 130 42 41 27 26 12
            Maple 150 19 35 17 43 25
            Oak 120 27 16 19 28 33
            """;

    private SolverSample() {}

    static byte[] workbook() {
        List<Page> pages = List.of(page());
        WorkbookFile plain = new WorkbookFile(FileFormat.XLSX, Template.workbook(pages), null);
        List<DefinedName> saved = Stream.of(
                        "adj Flour!$B$4:$F$15",
                        "opt Flour!$B$19",
                        "typ 2",
                        "val 0",
                        "neg 1",
                        "eng 2",
                        "num 2",
                        "lhs1 Flour!$G$4:$G$15",
                        "rel1 3",
                        "rhs1 Flour!$H$4:$H$15",
                        "lhs2 Flour!$B$16:$F$16",
                        "rel2 1",
                        "rhs2 Flour!$B$17:$F$17")
                .map(part -> new DefinedName("solver_" + part.split(" ")[0], SHEET, part.split(" ")[1]))
                .toList();
        return WorkbookWriter.into(plain, pages, CellEdits.NONE.andRelinks(new Relinks(Map.of(), saved, Map.of())));
    }

    private static Page page() {
        List<String[]> towns = TOWNS.lines().map(line -> line.split(" ")).toList();
        Page page = new Page(SHEET);
        page.paragraph("Tonnes of flour a week, from five mills to twelve towns", Look.TITLE);
        page.paragraph("The numbers are made up. The model is saved as Excel Solver saves one.", Look.TEXT);
        page.header(1, line("Tonnes", MILLS, "Delivered", "Ordered"));
        for (String[] town : towns) {
            int row = page.nextRow() + 1;
            List<Entry> entries = new ArrayList<>(List.of(Entry.text(town[0])));
            MILLS.forEach(mill -> entries.add(Entry.number(0.0, "0.0").as(Look.INPUT)));
            entries.add(Entry.formula("SUM(B" + row + ":F" + row + ")").formatted("0.0"));
            entries.add(Entry.number(Double.valueOf(town[1])));
            page.add(entries);
        }
        page.add(labelled(
                "Milled",
                "BCDEF"
                        .chars()
                        .mapToObj(c ->
                                Entry.formula("SUM(%c4:%c15)".formatted(c, c)).formatted("0.0"))));
        page.add(labelled("Capacity", Arrays.stream(CAPACITIES).mapToObj(Entry::number)));
        page.add();
        page.add(
                Entry.text("Freight").as(Look.STRONG),
                Entry.formula("SUMPRODUCT(B4:F15,B22:F33)").formatted("#,##0").as(Look.STRONG));
        page.add();
        page.header(1, line("Price of a tonne", MILLS));
        towns.forEach(town -> page.add(
                labelled(town[0], Arrays.stream(town).skip(2).map(price -> Entry.number(Double.valueOf(price))))));
        return page;
    }

    private static List<String> line(String first, List<String> middle, String... last) {
        return Stream.of(List.of(first), middle, List.of(last))
                .flatMap(List::stream)
                .toList();
    }

    private static List<Entry> labelled(String label, Stream<Entry> entries) {
        return Stream.concat(Stream.of(Entry.text(label)), entries).toList();
    }
}
