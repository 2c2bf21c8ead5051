package leeway.job;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import leeway.sheet.Book;
import leeway.workbook.layout.ModelSheet;
import leeway.workbook.template.BlocksTemplate;
import leeway.xlsx.file.Disk;
import leeway.xlsx.file.OutputNames;
import leeway.xlsx.file.SafeSave;
import leeway.xlsx.file.SaveTarget;
import leeway.xlsx.file.WorkbookFile;
import org.jspecify.annotations.Nullable;

/** Saves a copy of the analyst's own workbook, with an empty Model sheet added. */
public final class StartJob {
    /** {@code sheet} is the name that the new sheet was given. */
    public record Saved(Path output, String sheet, List<String> warnings) {}

    private StartJob() {}

    /** Whether the workbook has no model of Leeway's, not even one with a misspelt heading. */
    public static boolean needsModel(Path input, @Nullable String password) {
        return ModelSheet.isAbsent(WorkbookFile.read(input, password).open());
    }

    /** {@code named} is null for a free name beside the workbook. No file is ever replaced. */
    public static Saved run(Path input, @Nullable String password, @Nullable Path named) {
        WorkbookFile original = WorkbookFile.read(input, password);
        Path output = named == null ? freeName(input) : named;
        OutputNames.checkExtension(output, original.format());
        SafeSave.refuseExisting(output);
        Book book = original.open();
        String sheet = ModelSheet.freeName(book);
        SafeSave.write(SaveTarget.named(output), BlocksTemplate.addedTo(original, book, sheet), input, Disk.SYSTEM);
        return new Saved(
                output, sheet, ModelSheet.warningOfRival(book, sheet).stream().toList());
    }

    private static Path freeName(Path input) {
        Path name = OutputNames.suffixed(input, ImportJob.SUFFIX);
        for (int number = 2; Files.exists(name); number++) {
            name = OutputNames.suffixed(input, ImportJob.SUFFIX + "-" + number);
        }
        return name;
    }
}
