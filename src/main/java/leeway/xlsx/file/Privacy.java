package leeway.xlsx.file;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFileAttributeView;
import java.nio.file.attribute.PosixFilePermission;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Keeps what is written from a workbook away from those who may not read that workbook. Windows leaves this to the folder. */
public final class Privacy {
    private Privacy() {}

    /** Gives a file the permissions of {@code like}, less those of whoever may not read {@code origin}. */
    public static void give(Path file, Path like, @Nullable Path origin) throws IOException {
        if (!hasPermissions(file)) {
            return;
        }
        Set<PosixFilePermission> permissions = new HashSet<>(Files.getPosixFilePermissions(like));
        if (origin != null) {
            permissions.removeAll(withheldBy(origin));
        }
        // Some disks, such as a memory stick, refuse any change.
        if (!permissions.equals(Files.getPosixFilePermissions(file))) {
            Files.setPosixFilePermissions(file, permissions);
        }
    }

    /** Null if anyone may read them all. */
    public static @Nullable Path mostPrivate(List<Path> files) {
        return files.stream()
                .filter(file -> !withheldBy(file).isEmpty())
                .max(Comparator.comparingInt(file -> withheldBy(file).size()))
                .orElse(null);
    }

    private static boolean hasPermissions(Path file) {
        return Files.getFileAttributeView(file, PosixFileAttributeView.class) != null;
    }

    private static Set<PosixFilePermission> withheldBy(Path origin) {
        Set<PosixFilePermission> withheld = new HashSet<>();
        if (!hasPermissions(origin)) {
            return withheld;
        }
        try {
            Set<PosixFilePermission> own = Files.getPosixFilePermissions(origin);
            if (!own.contains(PosixFilePermission.GROUP_READ)) {
                withheld.addAll(PosixFilePermissions.fromString("---rwx---"));
            }
            if (!own.contains(PosixFilePermission.OTHERS_READ)) {
                withheld.addAll(PosixFilePermissions.fromString("------rwx"));
            }
        } catch (IOException gone) {
            // A file that is not there withholds nothing.
        }
        return withheld;
    }
}
