package leeway.workbook.file;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.File;
import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** What Windows does to a save, through a stand-in for its disk. */
class SafeSaveTest {
    private static final byte[] NEW = {1, 2, 3};

    @TempDir
    private Path folder;

    /** Denies the first moves onto plan.xlsx, and keeps marks of origin in files beside their own. */
    private static Disk windows(int denials) {
        AtomicInteger left = new AtomicInteger(denials);
        return new Disk() {
            @Override
            public void move(Path draft, Path target) throws IOException {
                if (target.endsWith("plan.xlsx") && left.getAndDecrement() > 0) {
                    throw new AccessDeniedException(target.toString());
                }
                Files.move(draft, target, StandardCopyOption.REPLACE_EXISTING);
                if (originMark(draft).orElseThrow().exists()) {
                    Files.move(
                            originMark(draft).orElseThrow().toPath(),
                            originMark(target).orElseThrow().toPath());
                }
            }

            @Override
            public void pause(long milliseconds) {}

            @Override
            public Optional<File> originMark(Path file) {
                return Optional.of(new File(file + ".zone"));
            }
        };
    }

    private Path old() throws IOException {
        return Files.writeString(folder.resolve("plan.xlsx"), "old");
    }

    @Test
    void aBriefDenialIsWaitedOut() throws IOException {
        assertThat(SafeSave.write(old(), NEW, null, false, windows(5)))
                .hasFileName("plan.xlsx")
                .hasBinaryContent(NEW);
    }

    @Test
    void aLockedTargetIsLeftAndTheWorkIsKeptUnderTheNextFreeName() throws IOException {
        Files.writeString(folder.resolve("plan-2.xlsx"), "taken");

        assertThat(SafeSave.write(old(), NEW, null, true, windows(1000)))
                .hasFileName("plan-3.xlsx")
                .hasBinaryContent(NEW);
        assertThat(folder.resolve("plan.xlsx")).hasContent("old");
    }

    @Test
    void aNamedTargetThatStaysLockedIsAnError() throws IOException {
        Path target = old();

        assertThatThrownBy(() -> SafeSave.write(target, NEW, null, false, windows(1000)))
                .hasMessageContaining("open in Excel");
        assertThat(folder.toFile().list()).containsExactly("plan.xlsx");
    }

    @Test
    void aCopyKeepsItsMarkOfOrigin() throws IOException {
        Files.writeString(folder.resolve("plan.xlsx.zone"), "ZoneId=3");

        SafeSave.write(folder.resolve("copy.xlsx"), NEW, old(), false, windows(0));

        assertThat(folder.resolve("copy.xlsx.zone")).hasContent("ZoneId=3");
    }
}
