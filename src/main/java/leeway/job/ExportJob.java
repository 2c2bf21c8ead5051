package leeway.job;

import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.function.Function;
import leeway.export.LpFormat;
import leeway.export.MpsFormat;
import leeway.export.NamedProgramme;
import leeway.result.WorkbookException;
import leeway.study.RunExport;
import leeway.workbook.read.Reading;
import leeway.xlsx.file.Disk;
import leeway.xlsx.file.OutputNames;
import leeway.xlsx.file.SafeSave;
import leeway.xlsx.file.SaveTarget;

/** Saves one run of a workbook as a file that other solvers read. */
public final class ExportJob {
    private ExportJob() {}

    /** With {@code atThreshold}, the settings name the run's threshold. Otherwise it is the max-min run. Returns the workbook's warnings. */
    public static List<String> run(Path input, JobOptions options, boolean atThreshold, Path output) {
        Function<NamedProgramme, String> format = formatOf(output);
        SafeSave.checkBeforeWork(SaveTarget.named(output));
        WorkbookJob job = WorkbookJob.read(input, options);
        if (OutputNames.isSameFile(input, output)) {
            throw new WorkbookException("-o names the workbook itself. Give the export a name of its own.");
        }
        Reading.Case base = job.reading().base();
        List<Double> thresholds = base.settings().thresholds();
        if (atThreshold && thresholds.size() != 1) {
            throw new WorkbookException("A file holds one run. Give --threshold one number.");
        }
        NamedProgramme named = RunExport.of(base.model(), base.settings(), atThreshold ? thresholds.get(0) : null);
        SafeSave.write(
                SaveTarget.named(output), format.apply(named).getBytes(StandardCharsets.UTF_8), input, Disk.SYSTEM);
        return job.warnings();
    }

    private static Function<NamedProgramme, String> formatOf(Path output) {
        String name = output.toString().toLowerCase(Locale.ROOT);
        if (name.endsWith(".lp")) {
            return LpFormat::of;
        } else if (name.endsWith(".mps")) {
            return MpsFormat::of;
        }
        throw new WorkbookException("-o must name a file that ends in .lp or .mps.");
    }
}
