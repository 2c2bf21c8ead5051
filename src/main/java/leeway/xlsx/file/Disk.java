package leeway.xlsx.file;

import java.io.File;
import java.io.FileInputStream;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.Optional;

/** The few things that a file system does differently on Windows. */
public interface Disk {
    Disk SYSTEM = new Disk() {};

    default void move(Path draft, Path target) throws IOException {
        Files.move(draft, target, StandardCopyOption.ATOMIC_MOVE);
    }

    /** False while another program holds the file for itself alone, as a virus scanner may. */
    default boolean canRead(Path file) {
        try {
            Files.newInputStream(file).close();
            return true;
        } catch (IOException held) {
            return false;
        }
    }

    default void pause(long milliseconds) throws InterruptedException {
        Thread.sleep(milliseconds);
    }

    /** Where a file's mark of origin is kept. Only the old File can name one of NTFS's extra streams. */
    default Optional<File> originMark(Path file) {
        return File.separatorChar == '\\' ? Optional.of(new File(file + ":Zone.Identifier")) : Optional.empty();
    }

    /** The copy of a downloaded workbook stays marked as downloaded, so that Excel keeps its macros blocked. */
    default void copyOriginMark(Path from, Path to) throws IOException {
        Optional<File> mark = originMark(from).filter(File::exists);
        if (mark.isPresent()) {
            try (InputStream in = new FileInputStream(mark.get());
                    OutputStream out = new FileOutputStream(originMark(to).orElseThrow())) {
                in.transferTo(out);
            }
        }
    }
}
