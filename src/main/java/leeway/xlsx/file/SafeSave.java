package leeway.xlsx.file;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.ClosedByInterruptException;
import java.nio.channels.FileChannel;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ThreadLocalRandom;
import leeway.result.WorkbookException;
import leeway.words.Words;
import org.jspecify.annotations.Nullable;

/** Saves a file so that, whenever the process stops, the target is wholly the old file or wholly the new one. */
public final class SafeSave {
    /** A virus scanner holds a new file for a moment. These come to three seconds. */
    private static final int MOVE_ATTEMPTS = 20;

    private static final long PAUSE_MILLISECONDS = 150;

    private SafeSave() {}

    private static void checkWritable(Path target) {
        Path folder = target.toAbsolutePath().getParent();
        if (Files.exists(target) && !Files.isRegularFile(target)) {
            throw refusal(target, "That is a folder or a device. Name a file.");
        } else if (folder == null || !Files.isDirectory(folder)) {
            throw refusal(target, "Its folder does not exist. Create the folder, or choose another.");
        } else if (Files.exists(target) && !Files.isWritable(target)) {
            throw refusal(target, "It is read-only, or open in Excel. Close it or choose another name, and try again.");
        }
    }

    /** Refuses a target that a save would fail on, before time is spent on solving. Only trying shows that on a network drive. */
    public static void checkBeforeWork(SaveTarget target) {
        Path file = target.path();
        checkWritable(file);
        try {
            Path place = Files.exists(file) ? file.toRealPath() : file.toAbsolutePath();
            Files.delete(Files.createFile(draftBeside(place)));
            if (!target.mayRename() || !Files.exists(file)) {
                openAndClose(file);
            }
        } catch (IOException e) {
            throw refusal(file, mend(e));
        }
    }

    /** It fails for a file that Excel holds on Windows, and for a name that the disk cannot have. */
    private static void openAndClose(Path file) throws IOException {
        try {
            FileChannel.open(file, StandardOpenOption.WRITE).close();
        } catch (NoSuchFileException notYetThere) {
            // Its name is good, at least.
        }
    }

    private static Path draftBeside(Path file) {
        return file.resolveSibling(
                ".leeway-" + Long.toHexString(ThreadLocalRandom.current().nextLong()) + ".tmp");
    }

    public static void makeFolder(Path folder) {
        try {
            Files.createDirectories(folder);
        } catch (IOException e) {
            throw refusal(folder, "That folder could not be made. Choose another folder.");
        }
    }

    public static void write(Path target, byte[] content) {
        write(SaveTarget.named(target), content, null, Disk.SYSTEM);
    }

    /**
     * Saves a file, and returns where.
     *
     * @param origin the workbook that this is a copy of, if any
     */
    public static Path write(SaveTarget wanted, byte[] content, @Nullable Path origin, Disk disk) {
        Path target = wanted.path();
        checkWritable(target);
        try {
            Path file = Files.exists(target) ? target.toRealPath() : target.toAbsolutePath();
            Path draft = draftBeside(file);
            try {
                writeDraft(draft, file, origin, content);
                if (origin != null) {
                    disk.copyOriginMark(origin, draft);
                }
                return moved(draft, file, wanted, disk)
                        .map(target::resolveSibling)
                        .orElse(target);
            } finally {
                Files.deleteIfExists(draft);
            }
        } catch (ClosedByInterruptException | InterruptedException e) {
            throw new CancellationException("Leeway was interrupted.");
        } catch (IOException e) {
            throw refusal(target, mend(e));
        }
    }

    /** The other name that it was given, if it had to be. */
    private static Optional<Path> moved(Path draft, Path file, SaveTarget target, Disk disk)
            throws IOException, InterruptedException {
        for (int attempt = 1; attempt <= MOVE_ATTEMPTS; attempt++) {
            try {
                if (Files.exists(file) && !disk.canRead(file)) {
                    throw new AccessDeniedException(file.toString());
                }
                // A lock may be that of a save which is under way, so this is asked before every attempt.
                if (target.isReplaceable()) {
                    disk.move(draft, file);
                    return Optional.empty();
                } else if (target.mayRename()) {
                    break;
                }
                throw refusal(
                        target.path(),
                        "It was saved again while Leeway was at work, so it is left as it is. Solve again, or choose another name.");
            } catch (FileSystemException denied) {
                if (attempt == MOVE_ATTEMPTS && !target.mayRename()) {
                    throw denied;
                }
                disk.pause(PAUSE_MILLISECONDS);
            }
        }
        Path free = OutputNames.nextFree(file);
        disk.move(draft, free);
        return Optional.of(free.getFileName());
    }

    private static void writeDraft(Path draft, Path file, @Nullable Path origin, byte[] content) throws IOException {
        try (FileChannel channel = FileChannel.open(draft, StandardOpenOption.CREATE_NEW, StandardOpenOption.WRITE)) {
            Privacy.give(draft, Files.exists(file) ? file : draft, origin);
            ByteBuffer buffer = ByteBuffer.wrap(content);
            while (buffer.hasRemaining()) {
                channel.write(buffer);
            }
            channel.force(true);
        }
    }

    private static String mend(IOException failure) {
        if (failure instanceof FileSystemException refused) {
            return (refused.getReason() == null
                            ? "Access was denied"
                            : "The system says "
                                    + Words.quoted(refused.getReason().strip()))
                    + ". If the file is open in Excel, close it. If the folder is read-only or the disk is full, choose another folder.";
        }
        return "The system says " + Words.quoted(String.valueOf(failure.getMessage()))
                + ". If the disk is full, free some space or choose another folder.";
    }

    private static WorkbookException refusal(Path target, String mend) {
        return new WorkbookException(
                WorkbookException.Reason.CANNOT_WRITE,
                target + " could not be written, and nothing was changed. " + mend);
    }

    /** For a new workbook, which must take the place of none. */
    public static void refuseExisting(Path file) {
        if (Files.exists(file)) {
            throw new WorkbookException(file + " exists already, and is left as it is. Choose another name.");
        }
    }
}
