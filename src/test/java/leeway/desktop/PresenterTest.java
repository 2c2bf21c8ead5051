package leeway.desktop;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import leeway.batch.ExitStatus;
import leeway.batch.WorkbookSummary;
import leeway.result.Results;
import leeway.result.Status;
import leeway.testing.Sheets;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class PresenterTest implements Presenter.View {
    @TempDir
    private Path folder;

    private final List<Screen> screens = new CopyOnWriteArrayList<>();
    private final ExecutorService worker = Executors.newSingleThreadExecutor();
    private final Presenter presenter = new Presenter(this, worker);

    @Override
    public void show(Screen screen) {
        screens.add(screen);
    }

    @Override
    public void busy(String step) {
        if (step.matches("threshold 0.5: Value of all [1-9].* so far.*")) {
            presenter.stop();
        }
    }

    @AfterEach
    void close() {
        worker.shutdownNow();
    }

    private <T> T settled(Class<T> kind) throws Exception {
        presenter.look();
        presenter.look();
        worker.submit(() -> {}).get();
        return kind.cast(screens.get(screens.size() - 1));
    }

    private Path opened(Sheets workbook) {
        Path file = workbook.save(folder.resolve("plan.xlsx"));
        presenter.open(List.of(file));
        return file;
    }

    @Test
    void itFollowsExcelsWayOfSavingAndNotItsOwnOutput() throws Exception {
        Path file = opened(Sheets.fleet());
        assertThat(settled(Screen.Answer.class).shown().satisfaction()).isCloseTo(0.428161, within(1e-6));
        int shown = screens.size();
        Path draft = Sheets.fleet().set("G4", "1350").save(folder.resolve("A1B2C3"));
        Files.delete(file);
        settled(Screen.Answer.class);
        assertThat(screens).hasSize(shown);
        Files.move(draft, file);
        assertThat(settled(Screen.Answer.class).shown().satisfaction()).isCloseTo(0.576328, within(1e-6));
        Sheets.fleet().set("G4", "many").save(file);
        assertThat(settled(Screen.Refused.class).errors())
                .singleElement()
                .asString()
                .startsWith("Model!G4");
        assertThat(folder.toFile().list()).containsExactlyInAnyOrder("plan.xlsx", "plan-solved.xlsx");
    }

    @Test
    void theAnswerShowsWhenTheCopyCannotBeWritten() throws Exception {
        Files.createDirectory(folder.resolve("plan-solved.xlsx"));
        opened(Sheets.fleet());
        Screen.Answer answer = settled(Screen.Answer.class);
        assertThat(answer.copy()).isNull();
        assertThat(answer.warnings()).singleElement().asString().startsWith("The answer is only here.");
    }

    /** At threshold 0 the fleet costs 3,864,975, by HiGHS. */
    @Test
    void theSlidersPlanCanBeKept() throws Exception {
        opened(Sheets.model(Sheets.FLEET + "Value"));
        settled(Screen.Answer.class);
        presenter.slide(0.9);
        presenter.slide(0);
        assertThat(settled(Screen.Answer.class).shown().z()).isCloseTo(3_864_975, within(0.01));
        presenter.keep();
        Sheets kept = Sheets.open(settled(Screen.Answer.class).copy().file());
        assertThat(kept.shown("Results")).contains("The plan of Threshold 0 is written", "Threshold 0|6|");
        assertThat(kept.shown("Convergence")).contains("Thresholds|0.5; 0\n", "Write plan|0\n");
        assertThat(kept.cell("B6").getNumericCellValue()).isCloseTo(6, within(1e-9));
    }

    @Test
    void aSolverModelIsOfferedAndImportedAsBlocks() throws Exception {
        presenter.open(
                List.of(Files.copy(Path.of("src/test/resources/solver-model.xlsx"), folder.resolve("old.xlsx"))));
        presenter.importSolverModel(settled(Screen.Offer.class).sheets().get(0));
        Screen.Answer answer = settled(Screen.Answer.class);
        assertThat(answer.copy().file()).hasFileName("old-leeway-solved.xlsx");
        assertThat(answer.results().outline().variableBlocks()).isNotEmpty();
    }

    @Test
    void theSliderSavesNothingAndDoesNotSaySo() throws Exception {
        opened(Sheets.fleet());
        Screen.Answer saved = settled(Screen.Answer.class);
        assertThat(saved.status()).startsWith("Saved plan-solved.xlsx at ");
        presenter.slide(0.9);
        Screen.Answer slid = settled(Screen.Answer.class);
        assertThat(slid.status()).doesNotContain("Saved").contains("not in the solved copy");
        assertThat(slid.copy()).isEqualTo(saved.copy());
    }

    @Test
    void oldErrorsAreMarkedWhileTheMendedWorkbookIsSolved() throws Exception {
        Path file = opened(Sheets.fleet().set("G4", "many"));
        settled(Screen.Refused.class);
        screens.clear();
        Sheets.fleet().save(file);
        settled(Screen.Answer.class);
        assertThat(screens.get(0)).isInstanceOf(Screen.Outdated.class);
    }

    @Test
    void aScenarioCanBeViewedButItsPlanNotKept() throws Exception {
        opened(Sheets.model(Sheets.FLEET + "Value").sheet("Scenarios", "Scenario|Customers / Bound\nQuiet|1350"));
        Results quiet = settled(Screen.Answer.class).cases().get(1);
        presenter.view(quiet, quiet.runs().get(0));
        presenter.keep();
        Screen.Answer answer = settled(Screen.Answer.class);
        assertThat(answer.shown().satisfaction()).isCloseTo(0.576328, within(1e-6));
        assertThat(Sheets.open(answer.copy().file()).shown("Results")).doesNotContain("is written");
    }

    @Test
    void aWorkbookWithNoModelIsOfferedOneButAMisspeltHeadingIsAnError() throws Exception {
        opened(Sheets.model("Week|Demand\n1|120"));
        assertThat(settled(Screen.Offer.class).sheets()).isEmpty();
        presenter.addModel();
        Path copy = settled(Screen.Waiting.class).file();
        assertThat(copy).hasFileName("plan-leeway.xlsx");
        assertThat(Sheets.open(copy).sheetNames())
                .containsExactly("Model", "Model (Leeway)", "Settings", "Scenarios", "Help");
        opened(Sheets.fleet().set("F1", "Relaton"));
        assertThat(settled(Screen.Refused.class).errors())
                .singleElement()
                .asString()
                .startsWith("Model!F1");
    }

    /** A market split, which no solver proves in minutes. */
    @Test
    void stopKeepsTheBestPlanAndCallsItUnproven() throws Exception {
        Random random = new Random(1);
        Function<IntFunction<Object>, String> across = entry ->
                IntStream.range(0, 70).mapToObj(entry).map(String::valueOf).collect(Collectors.joining("|", "|", "|"));
        StringBuilder table = new StringBuilder("Name" + across.apply(j -> "x" + j) + "Relation|Bound\n");
        int[][] weights = IntStream.range(0, 8)
                .mapToObj(i -> random.ints(70, 1, 1000).toArray())
                .toArray(int[][]::new);
        table.append("Value of all"
                + across.apply(
                        j -> Arrays.stream(weights).mapToInt(row -> row[j]).sum()) + "max\n");
        IntStream.range(0, 8)
                .forEach(i -> table.append("r" + i + across.apply(j -> weights[i][j]) + "<=|"
                        + Arrays.stream(weights[i]).sum() / 2 + "\n"));
        opened(Sheets.model(table + "Type" + across.apply(j -> "binary"))
                .sheet("Settings", "Setting|Value\nMethod|threshold"));
        Screen.Answer answer = settled(Screen.Answer.class);
        assertThat(answer.shown().status()).isEqualTo(Status.FEASIBLE);
        assertThat(answer.warnings()).singleElement().asString().contains("unproven");
    }

    @Test
    void aFolderRunsAsABatchAndEverySampleTravels() throws Exception {
        Sheets.fleet().save(folder.resolve("a.xlsx"));
        Sheets.fleet().set("G4", "many").save(folder.resolve("b.xlsx"));
        presenter.open(List.of(folder));
        assertThat(settled(Screen.Several.class).done())
                .extracting(WorkbookSummary::exitStatus)
                .containsExactly(ExitStatus.SOLVED, ExitStatus.BAD_INPUT);
        assertThat(presenter.create(folder.resolve("a.xlsx"), SampleWorkbook.BLEND.content(), false))
                .isFalse();
        assertThat(Arrays.stream(SampleWorkbook.values()).map(SampleWorkbook::fileName))
                .containsExactlyInAnyOrder(Path.of("sample-workbooks")
                        .toFile()
                        .list((in, name) -> name.matches("[a-z-]+(?<!-solved|-summary)\\.xlsx")));
    }
}
