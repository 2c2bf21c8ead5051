package leeway.benchmark;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import leeway.model.Bound;
import leeway.model.LeftSide;
import leeway.model.Model;
import leeway.model.Relation;
import leeway.model.Row;
import leeway.model.Variable;
import org.apache.poi.ss.usermodel.Sheet;
import org.apache.poi.ss.usermodel.Workbook;
import org.apache.poi.xssf.streaming.SXSSFWorkbook;

/**
 * A seeded production plan: a profit goal and soft resource limits, with 40% of the coefficients filled in.
 *
 * @param rows the coefficients, then the Bound and the Deviation; the first is the profit
 */
record Production(int variables, List<double[]> rows) {
    static Production of(int variables, int limits) {
        Random random = new Random(31L * variables + limits);
        double[] profit = random.doubles(variables + 2, 10, 100).map(Math::rint).toArray();
        List<double[]> rows = new ArrayList<>(List.of(profit));
        for (int i = 0; i < limits; i++) {
            double[] row = new double[variables + 2];
            for (int j = 0; j < variables; j++) {
                row[j] = random.nextDouble() < 0.4 || j % limits == i ? Math.rint(random.nextDouble(10, 100)) / 10 : 0;
            }
            row[variables] = Math.rint(Arrays.stream(row).sum() * random.nextDouble(8, 12));
            row[variables + 1] = Math.rint(row[variables] * random.nextDouble(0.1, 0.3));
            rows.add(row);
        }
        // A goal that no plan reaches in full, so that the best satisfaction lies well inside 0 to 1.
        profit[variables] = 1100.0 * variables;
        profit[variables + 1] = 600.0 * variables;
        return new Production(variables, rows);
    }

    String size() {
        return String.format(Locale.US, "%,d × %,d", variables, rows.size() - 1);
    }

    Model model() {
        return new Model(
                IntStream.range(0, variables)
                        .mapToObj(j -> Variable.continuous("x" + j))
                        .toList(),
                IntStream.range(0, rows.size())
                        .mapToObj(i -> Row.of(
                                "r" + i,
                                LeftSide.of(Arrays.copyOf(rows.get(i), variables)),
                                i == 0 ? Relation.MAXIMISE : Relation.AT_MOST,
                                Bound.of(rows.get(i)[variables], rows.get(i)[variables + 1])))
                        .toList());
    }

    /** The numbers alone, for the peers. */
    Path table() throws IOException {
        return Files.write(
                file(".txt"),
                rows.stream()
                        .map(row ->
                                Arrays.stream(row).mapToObj(Double::toString).collect(Collectors.joining(" ")))
                        .toList());
    }

    Path workbook() throws IOException {
        try (Workbook workbook = new SXSSFWorkbook();
                OutputStream out = Files.newOutputStream(file(".xlsx"))) {
            Sheet sheet = workbook.createSheet("Model");
            org.apache.poi.ss.usermodel.Row header = sheet.createRow(0);
            Stream.of(
                            Stream.of("Name"),
                            IntStream.range(0, variables).mapToObj(j -> "x" + j),
                            Stream.of("Relation", "Bound", "Deviation"))
                    .flatMap(names -> names)
                    .forEach(name ->
                            header.createCell(header.getPhysicalNumberOfCells()).setCellValue(name));
            for (int i = 0; i < rows.size(); i++) {
                org.apache.poi.ss.usermodel.Row line = sheet.createRow(i + 1);
                line.createCell(0).setCellValue("r" + i);
                line.createCell(variables + 1).setCellValue(i == 0 ? "max" : "<=");
                for (int j = 0; j < variables + 2; j++) {
                    if (rows.get(i)[j] != 0) {
                        line.createCell(j < variables ? j + 1 : j + 2).setCellValue(rows.get(i)[j]);
                    }
                }
            }
            workbook.write(out);
        }
        return file(".xlsx");
    }

    private Path file(String extension) {
        return Benchmarks.FOLDER.resolve("production-" + variables + extension);
    }
}
