package leeway.job;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import leeway.result.WorkbookException;
import leeway.study.Forecast;
import leeway.workbook.solver.SolverImport;
import leeway.xlsx.file.Disk;
import leeway.xlsx.file.OutputNames;
import leeway.xlsx.file.SafeSave;
import leeway.xlsx.file.SaveTarget;
import leeway.xlsx.file.WorkbookFile;
import org.jspecify.annotations.Nullable;

/** Saves a copy of a workbook with its Solver model as a Leeway sheet. */
public final class ImportJob {
    static final String SUFFIX = "-leeway";

    /** {@code warnings} are the import's own, and any about the copy's name. */
    public record Saved(Path output, SolverImport.Imported imported, List<String> warnings) {}

    private ImportJob() {}

    /** The sheets with a saved Solver model; none if the workbook has a model of Leeway's. */
    public static List<String> sheetsToOffer(Path input, @Nullable String password) {
        return SolverImport.sheetsToOffer(WorkbookFile.read(input, password).open());
    }

    /** Of the options, it takes the sheet, the password and the output. */
    public static Saved run(Path input, JobOptions options, boolean blocks) {
        WorkbookFile original = WorkbookFile.read(input, options.password());
        SolverImport.Imported imported = SolverImport.from(original, options.sheet(), blocks, Forecast::refusal);
        List<String> warnings = new ArrayList<>(imported.warnings());
        Path named = options.output();
        SaveTarget target = named == null
                ? SaveTarget.sparing(OutputNames.suffixed(input, SUFFIX), options.password(), warnings::add)
                : SaveTarget.named(named);
        if (OutputNames.isSameFile(input, target.path())) {
            throw new WorkbookException("-o names the workbook itself. Give the copy a name of its own.");
        }
        OutputNames.checkExtension(target.path(), original.format());
        Path output = SafeSave.write(target, imported.content(), input, Disk.SYSTEM);
        target.warningOnceSaved(output).ifPresent(warnings::add);
        return new Saved(output, imported, List.copyOf(warnings));
    }
}
