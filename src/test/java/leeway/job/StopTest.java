package leeway.job;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CopyOnWriteArrayList;
import leeway.model.Engine;
import leeway.result.Run;
import leeway.result.Status;
import leeway.result.WorkbookException;
import leeway.runtime.StopSignal;
import leeway.testing.Models;
import leeway.testing.Sheets;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** What a job tells as it goes, and what it keeps when it is stopped at one of those steps. */
class StopTest {
    @TempDir
    private Path folder;

    private Path fleet() {
        return Sheets.fleet()
                .sheet("Scenarios", "Scenario|Customers / Bound\nBusy|1420")
                .save(folder.resolve("plan.xlsx"));
    }

    private static JobOptions stoppingAt(String step) {
        StopSignal stop = new StopSignal();
        return JobOptions.DEFAULTS.withStop(stop).withProgress(now -> {
            if (now.contains(step)) {
                stop.stop();
            }
        });
    }

    @Test
    void aStopKeepsTheProvenRunAndGivesTheOthersTheBestKnownPlan() {
        WorkbookJob.Saved saved = WorkbookJob.solve(fleet(), stoppingAt("threshold"));
        List<Run> runs = saved.cases().get(0).runs();

        assertThat(runs.get(0).status()).isEqualTo(Status.OPTIMAL);
        assertThat(runs.get(0).satisfaction()).isCloseTo(Models.FLEET_SATISFACTION, within(1e-6));
        assertThat(runs.get(0).search().cutShort()).isFalse();
        assertThat(runs.get(1).status()).isNotIn(Status.OPTIMAL, Status.INFEASIBLE);
        assertThat(runs.get(1).search().cutShort()).isTrue();
        assertThat(Sheets.open(saved.output()).shown("Results")).contains("You stopped the search");
    }

    @Test
    void aStoppedSolveNeverReplacesItsInput() throws IOException {
        Path input = fleet();
        byte[] original = Files.readAllBytes(input);
        JobOptions inPlace = stoppingAt("threshold").withOutput(input, JobOptions.Naming.REPLACING);

        assertThat(WorkbookJob.solve(input, inPlace).output()).hasFileName("plan-solved.xlsx");
        assertThat(input).hasBinaryContent(original);
    }

    @Test
    void aStopBeforeAnyPlanSavesNothing() {
        assertThatThrownBy(() -> WorkbookJob.solve(fleet(), stoppingAt("max-min")))
                .isInstanceOf(CancellationException.class);
        assertThat(folder.resolve("plan-solved.xlsx")).doesNotExist();
    }

    @Test
    void anOutputThatCannotBeWrittenIsRefusedBeforeTheSolving() throws IOException {
        List<String> steps = new CopyOnWriteArrayList<>();
        Path insideAFile = Files.writeString(folder.resolve("note"), "").resolve("out.xlsx");
        JobOptions options =
                JobOptions.DEFAULTS.withProgress(steps::add).withOutput(insideAFile, JobOptions.Naming.REPLACING);

        assertThatThrownBy(() -> WorkbookJob.solve(fleet(), options)).isInstanceOf(WorkbookException.class);
        assertThat(steps).containsExactly("reading");
    }

    @Test
    void progressNamesTheScenarioAndTheBestValueSoFar() {
        List<String> steps = new CopyOnWriteArrayList<>();
        WorkbookJob.solve(
                fleet(),
                JobOptions.DEFAULTS.withProgress(steps::add).withSettings(old -> old.withEngine(Engine.ANNEAL)));

        assertThat(steps)
                .anyMatch(step -> step.matches("scenario 1 of 2, max-min: satisfaction [\\d.]+% so far"))
                .contains("scenario 2 of 2, threshold 0.5")
                .endsWith("saving");
    }
}
