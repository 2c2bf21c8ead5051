package leeway.desktop;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.nio.file.attribute.FileTime;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Notices that a file has been saved. It looks, because network and synchronised folders send no events. */
final class SaveWatch {
    /** How often to look. A save is noticed at the second look. */
    static final int LOOK_MILLISECONDS = 125;

    private record Version(
            long size, FileTime modified, @Nullable Object key) {}

    private final Path file;
    private Optional<Version> taken;
    private Optional<Version> seen;

    SaveWatch(Path file) {
        this.file = file;
        taken = version();
        seen = taken;
    }

    /** True once for each save, when the file has looked the same twice. In the middle of Excel's save there is no file. */
    boolean wasSaved() {
        Optional<Version> now = version();
        boolean saved = now.isPresent() && now.equals(seen) && !now.equals(taken);
        seen = now;
        if (saved) {
            taken = now;
        }
        return saved;
    }

    private Optional<Version> version() {
        try {
            BasicFileAttributes attributes = Files.readAttributes(file, BasicFileAttributes.class);
            return Optional.of(new Version(attributes.size(), attributes.lastModifiedTime(), attributes.fileKey()));
        } catch (IOException missing) {
            return Optional.empty();
        }
    }
}
