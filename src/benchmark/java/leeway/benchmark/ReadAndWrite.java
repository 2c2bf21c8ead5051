package leeway.benchmark;

import java.nio.file.Path;
import java.util.List;
import leeway.Leeway;
import leeway.model.Engine;
import leeway.model.Method;
import leeway.model.Model;
import leeway.model.Settings;
import leeway.model.Variable;
import leeway.result.Results;
import leeway.runtime.Worker;
import leeway.testing.Sheets;
import leeway.workbook.ModelWorkbook;
import leeway.workbook.read.WritePlan;
import leeway.workbook.report.Answers;
import leeway.xlsx.file.SafeSave;
import leeway.xlsx.file.WorkbookFile;

/** Reading and writing without the search: every variable is fixed at zero. */
public final class ReadAndWrite {
    private ReadAndWrite() {}

    public static void main(String[] files) {
        Worker.quietLogs();
        ModelWorkbook workbook = Sheets.read(WorkbookFile.read(Path.of(files[0]), null));
        Model read = workbook.reading().base().model();
        Model model = new Model(
                read.variables().stream()
                        .map(old -> new Variable(old.name(), 0, 0, false, null))
                        .toList(),
                read.rows());
        Results results = Leeway.solve(
                model, Settings.DEFAULTS.withMethod(Method.THRESHOLD).withEngine(Engine.EXACT));
        SafeSave.write(
                Path.of(files[1]),
                workbook.solved(new Answers(List.of(results), WritePlan.NO, null), List.of())
                        .content());
    }
}
