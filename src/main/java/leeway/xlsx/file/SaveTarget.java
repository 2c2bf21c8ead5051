package leeway.xlsx.file;

import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Where a file is to be saved, and what may be replaced there. Solving takes a while, and the analyst may save work of
 * their own under that name meanwhile.
 */
public final class SaveTarget {
    private record Version(long modified, long size) {
        static Version of(Path file) {
            return new Version(file.toFile().lastModified(), file.toFile().length());
        }
    }

    private final Path path;
    private final BooleanSupplier replaceable;
    private final boolean mayRename;

    private SaveTarget(Path path, BooleanSupplier replaceable, boolean mayRename) {
        this.path = path;
        this.replaceable = replaceable;
        this.mayRename = mayRename;
    }

    /** The analyst chose the name, so the file may be replaced as it is now. */
    public static SaveTarget named(Path path) {
        Version seen = Version.of(path);
        return new SaveTarget(path, () -> Version.of(path).equals(seen), false);
    }

    /** Leeway chose the name, so only a file of its own may be replaced. Any other leads to a numbered name. */
    public static SaveTarget sparing(Path wanted, @Nullable String password, Consumer<String> warn) {
        Path chosen = OutputNames.sparing(wanted, password, warn);
        return new SaveTarget(chosen, () -> Stamp.isOn(chosen, password), true);
    }

    /** The same, but refused where it would have to take another name at the last moment. */
    public SaveTarget withoutRenaming() {
        return new SaveTarget(path, replaceable, false);
    }

    public Path path() {
        return path;
    }

    boolean mayRename() {
        return mayRename;
    }

    /** Whether a save at this moment would lose nobody's work. */
    boolean isReplaceable() {
        return Files.notExists(path) || replaceable.getAsBoolean();
    }

    /** A warning, if the file was saved under another name than this, or in place of one that seems to be open. */
    public Optional<String> warningOnceSaved(Path saved) {
        if (saved.equals(path)) {
            return signOfBeingOpen()
                    .map(sign -> path
                            + " seems to be open in a spreadsheet program, which still shows the old workbook. Close it there without saving, and open it again. If it is open nowhere, delete "
                            + sign.getFileName() + ".");
        }
        String why = isReplaceable() || !Disk.SYSTEM.canRead(path)
                ? " is locked, perhaps because it is open in Excel, so "
                : " was saved by another program meanwhile, so it is left alone and ";
        return Optional.of(path + why + saved.getFileName() + " is written.");
    }

    /** Only Windows locks an open file. Elsewhere Excel and LibreOffice put a file beside it, which a crash leaves behind. */
    private Optional<Path> signOfBeingOpen() {
        if (File.separatorChar == '\\') {
            return Optional.empty();
        }
        Path name = path.getFileName();
        return Stream.of("~$" + name, ".~lock." + name + "#")
                .map(path::resolveSibling)
                .filter(Files::exists)
                .findFirst();
    }
}
