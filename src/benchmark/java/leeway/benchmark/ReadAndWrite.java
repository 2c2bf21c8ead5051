package leeway.benchmark;

import java.nio.file.Path;
import java.util.List;
import leeway.model.Model;
import leeway.model.Settings;
import leeway.model.Variable;
import leeway.result.Results;
import leeway.runtime.Worker;
import leeway.study.Study;
import leeway.workbook.ModelWorkbook;
import leeway.workbook.read.WritePlan;
import leeway.workbook.report.Answers;
import leeway.xlsx.file.SafeSave;
import leeway.xlsx.file.WorkbookFile;

/** Reading and writing without the search: the result sheets show a plan of zeros as the analyst's own. */
public final class ReadAndWrite {
    private ReadAndWrite() {}

    public static void main(String[] files) {
        Worker.quietLogs();
        ModelWorkbook workbook = new ModelWorkbook(
                WorkbookFile.read(Path.of(files[0]), null), null, settings -> settings, Study::refusal);
        Model read = workbook.reading().base().model();
        Model model = new Model(
                read.variables().stream()
                        .map(old -> new Variable(old.name(), 0, 1, false, 0.0))
                        .toList(),
                read.rows());
        Results results = Study.unsolved(model, Settings.DEFAULTS);
        SafeSave.write(
                Path.of(files[1]),
                workbook.solved(new Answers(List.of(results), WritePlan.NO, null), List.of())
                        .content());
    }
}
