package leeway.benchmark;

import java.nio.file.Path;
import java.util.concurrent.TimeUnit;
import leeway.crisp.Tableau;
import leeway.model.Formula;
import leeway.model.Outlook;
import leeway.reduce.AlphaCut;
import leeway.reduce.Formulation;
import leeway.runtime.Budget;
import leeway.runtime.Worker;
import leeway.testing.Sheets;
import leeway.xlsx.file.WorkbookFile;
import org.apache.poi.ss.usermodel.Cell;
import org.apache.poi.ss.usermodel.FormulaEvaluator;
import org.apache.poi.ss.usermodel.Workbook;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;

/** The two things that a search does millions of times: a formula's evaluation, and a change of axes. */
@State(Scope.Thread)
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.MICROSECONDS)
public class InnerLoops {
    private final double[] point = {30, 30};
    private Formula compiled;
    private FormulaEvaluator poi;
    private Cell variable;
    private Cell formula;
    private Tableau tableau;

    @Setup
    public void prepare() {
        Worker.quietLogs();
        WorkbookFile file = WorkbookFile.read(Path.of("sample-workbooks", "depot-siting.xlsx"), null);
        compiled = Sheets.read(file)
                .reading()
                .base()
                .model()
                .rows()
                .get(0)
                .leftSide()
                .formula();
        Workbook workbook =
                Sheets.open(Path.of("sample-workbooks", "depot-siting.xlsx")).workbook();
        poi = workbook.getCreationHelper().createFormulaEvaluator();
        variable = workbook.getSheet("Model").getRow(18).getCell(1);
        formula = workbook.getSheet("Model").getRow(3).getCell(14);
        if (Math.abs(formulaByPoi() - compiled.valueAt(point)) > 1e-9) {
            throw new IllegalStateException("The two evaluations differ.");
        }
        tableau = new Tableau(
                Formulation.floors(new AlphaCut(Production.of(500, 250).model(), Outlook.OPTIMISTIC, 0, 1))
                        .programme(),
                Budget.in(1e6),
                Tableau.NOISE);
    }

    @Benchmark
    public double formulaCompiled() {
        point[0] = 61 - point[0];
        return compiled.valueAt(point);
    }

    @Benchmark
    public double formulaByPoi() {
        point[0] = 61 - point[0];
        variable.setCellValue(point[0]);
        poi.notifyUpdateCell(variable);
        return poi.evaluate(formula).getNumberValue();
    }

    @Benchmark
    public void swapOfAxesAt500By250() {
        tableau.pivot(0, 0);
    }
}
