package leeway.xlsx.file;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.File;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicInteger;
import leeway.Leeway;
import leeway.Options;
import leeway.Outcome;
import leeway.testing.Sheets;
import leeway.workbook.template.Template;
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
        assertThat(SafeSave.write(SaveTarget.named(old()), NEW, null, windows(5)))
                .hasFileName("plan.xlsx")
                .hasBinaryContent(NEW);
    }

    @Test
    void aLockedTargetIsLeftAndTheWorkIsKeptUnderTheNextFreeName() throws IOException {
        Files.writeString(folder.resolve("plan-2.xlsx"), "taken");

        assertThat(SafeSave.write(ours(), NEW, null, windows(1000)))
                .hasFileName("plan-3.xlsx")
                .hasBinaryContent(NEW);
        assertThat(Stamp.isOn(folder.resolve("plan.xlsx"), null)).isTrue();
    }

    @Test
    void aNamedTargetThatStaysLockedIsAnError() throws IOException {
        Path target = old();

        assertThatThrownBy(() -> SafeSave.write(SaveTarget.named(target), NEW, null, windows(1000)))
                .hasMessageContaining("open in Excel");
        assertThat(folder.toFile().list()).containsExactly("plan.xlsx");
    }

    @Test
    void aCopyKeepsItsMarkOfOrigin() throws IOException {
        Files.writeString(folder.resolve("plan.xlsx.zone"), "ZoneId=3");

        SafeSave.write(SaveTarget.named(folder.resolve("copy.xlsx")), NEW, old(), windows(0));

        assertThat(folder.resolve("copy.xlsx.zone")).hasContent("ZoneId=3");
    }

    private SaveTarget ours() throws IOException {
        return SaveTarget.sparing(Files.write(folder.resolve("plan.xlsx"), Template.blank()), null, warning -> {});
    }

    /** The lock that is waited for is that of Excel's own save. */
    @Test
    void whatIsSavedWhileALockIsWaitedForIsKept() throws IOException {
        SaveTarget target = ours();
        Disk excelSaves = new Disk() {
            @Override
            public void move(Path draft, Path to) throws IOException {
                if (Stamp.isOn(to, null)) {
                    Files.writeString(to, "edited");
                    throw new AccessDeniedException(to.toString());
                }
                Files.move(draft, to, StandardCopyOption.REPLACE_EXISTING);
            }
        };

        assertThatThrownBy(() -> SafeSave.write(target.withoutRenaming(), NEW, null, excelSaves))
                .hasMessageContaining("saved again");
        assertThat(target.path()).hasContent("edited");
    }

    @Test
    void anEditOfTheSolvedCopyDuringASolveIsKept() {
        Path plan = Sheets.fleet().save(folder.resolve("plan.xlsx"));
        Path solved = Leeway.solve(plan, Options.DEFAULTS).output();
        Options editing =
                Options.DEFAULTS.withProgress(step -> Sheets.model("mine").save(solved));

        Outcome outcome = Leeway.solve(plan, Options.DEFAULTS.withProgress(step -> {
            if (step.equals("saving")) {
                Sheets.model("mine").save(solved);
            }
        }));

        assertThat(outcome.output()).hasFileName("plan-solved-2.xlsx");
        assertThat(outcome.warnings()).singleElement().asString().contains("saved by another program meanwhile");
        assertThat(Sheets.open(solved).sheetNames()).containsExactly("Model");
        Sheets.fleet().save(solved);
        assertThatThrownBy(() -> Leeway.solve(plan, editing.withOutput(solved))).hasMessageContaining("saved again");
        assertThat(Sheets.open(solved).shown("Model")).isEqualTo("mine\n");
    }

    /** While it is held, the file does not even look like Leeway's own. */
    @Test
    void aFileThatCannotBeReadForAMomentIsWaitedFor() throws IOException {
        SaveTarget target = ours();
        Files.writeString(target.path(), "held");
        AtomicInteger looks = new AtomicInteger();
        Disk scanned = new Disk() {
            @Override
            public boolean canRead(Path file) {
                return looks.incrementAndGet() > 3;
            }

            @Override
            public void pause(long milliseconds) {
                try {
                    Files.write(target.path(), Template.blank());
                } catch (IOException e) {
                    throw new UncheckedIOException(e);
                }
            }
        };

        assertThat(SafeSave.write(target, NEW, null, scanned))
                .hasFileName("plan.xlsx")
                .hasBinaryContent(NEW);
    }
}
