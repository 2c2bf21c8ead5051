package leeway.exact;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.time.Duration;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import leeway.crisp.Column;
import leeway.crisp.Constraint;
import leeway.crisp.Cost;
import leeway.crisp.Programme;
import leeway.crisp.Solution;
import leeway.exact.engine.HighsPool;
import leeway.runtime.Background;
import leeway.runtime.Budget;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Whatever becomes of HiGHS, the answer is the same, and one note says what happened. */
class HighsFailureTest {
    private static final String LIBRARY =
            HighsPool.libraryFor(System.getProperty("os.name"), System.getProperty("os.arch"));
    private static final int SIZE = 200;

    @TempDir
    private Path folder;

    /** Each of a ring of numbers and its neighbour add up to at least 2, so their least total is their count. */
    private static Programme ring() {
        double[] ones = DoubleStream.generate(() -> 1).limit(SIZE).toArray();
        return new Programme(
                Collections.nCopies(SIZE, new Column(0, 9, false, false)),
                IntStream.range(0, SIZE)
                        .mapToObj(j -> new Constraint(
                                new int[] {j, (j + 1) % SIZE}, new double[] {1, 1}, null, 2, Double.POSITIVE_INFINITY))
                        .toList(),
                Cost.linear(ones),
                List.of());
    }

    /** A market split, which no solver settles in a few seconds. */
    private static Programme hard() {
        Random random = new Random(1);
        return new Programme(
                Collections.nCopies(70, new Column(0, 1, true, false)),
                Stream.generate(() -> new Constraint(
                                IntStream.range(0, 70).toArray(),
                                random.ints(70, 0, 100).asDoubleStream().toArray(),
                                null,
                                1700,
                                1700))
                        .limit(7)
                        .toList(),
                Cost.linear(new double[70]),
                List.of());
    }

    private static void assertSolves(ExactSolver solver) {
        assertThat(((Solution.Found) solver.solve(ring(), null, Budget.in(60))).bound())
                .isCloseTo(SIZE, within(1e-9));
    }

    private static Set<ProcessHandle> children() {
        return ProcessHandle.current().children().collect(Collectors.toSet());
    }

    @Test
    void oneChildServesEverySolve() {
        HighsPool pool = new HighsPool(LIBRARY, folder);
        Set<ProcessHandle> before = children();
        List<ExactSolver> solvers = List.of(new ExactSolver(pool, false), new ExactSolver(pool, false));

        solvers.forEach(HighsFailureTest::assertSolves);

        assertThat(solvers).allMatch(solver -> solver.note().isEmpty());
        assertThat(children())
                .filteredOn(child -> !before.contains(child))
                .hasSize(1)
                .allMatch(child -> child.destroyForcibly() && child.onExit().join() != null);
    }

    @Test
    void anotherThreadDoesNotTakeTheChildThatHoldsThisOnesOptimum() {
        HighsPool pool = new HighsPool(LIBRARY, folder);
        Set<ProcessHandle> before = children();
        ExactSolver here = new ExactSolver(pool, false);
        ExactSolver elsewhere = new ExactSolver(pool, false);

        assertSolves(here);
        Solution solution = new Background<>(() -> elsewhere.solve(ring(), null, Budget.in(60))).result();

        assertThat(solution).isInstanceOf(Solution.Found.class);
        assertThat(here.note()).isEmpty();
        assertThat(elsewhere.note()).isEmpty();
        assertThat(children())
                .filteredOn(child -> !before.contains(child))
                .hasSize(2)
                .allMatch(child -> child.destroyForcibly() && child.onExit().join() != null);
    }

    /** A file that is no library fails to load just as one does in a folder that forbids running code. */
    @ParameterizedTest
    @CsvSource({"/no/such/library,.", "/leeway/version.properties,.", ",missing"})
    void aLibraryThatCannotBeUnpackedOrLoadedLeavesItToJava(String library, String subfolder) {
        ExactSolver solver =
                new ExactSolver(new HighsPool(library == null ? LIBRARY : library, folder.resolve(subfolder)), false);

        assertSolves(solver);

        assertThat(solver.note()).get().asString().contains("could not be started");
        assertThat(folder).isEmptyDirectory();
    }

    @Test
    void aChildThatIsKilledInMidSolveLeavesItToJava() throws InterruptedException {
        HighsPool pool = new HighsPool(LIBRARY, folder);
        Set<ProcessHandle> before = children();
        ExactSolver solver = new ExactSolver(pool, false);
        // A child stays with the thread that it last served, for as long as that lives.
        Thread first = new Thread(() -> solver.solve(ring(), null, Budget.in(60)));
        first.start();
        first.join();
        ProcessHandle child = children().stream()
                .filter(one -> !before.contains(one))
                .findFirst()
                .orElseThrow();
        Duration idle = child.info().totalCpuDuration().orElseThrow();
        Budget budget = Budget.in(60);
        Background<Solution> solving = new Background<>(() -> solver.solve(hard(), null, budget));
        while (child.info().totalCpuDuration().orElseThrow().minus(idle).toMillis() < 300 && !budget.isUp()) {
            Thread.sleep(20);
        }

        child.destroyForcibly();
        while (solver.note().isEmpty() && !budget.isUp()) {
            Thread.sleep(20);
        }
        budget.stop();

        assertThat(solving.result()).isInstanceOf(Solution.NotFound.class);
        assertThat(solver.note()).get().asString().contains("stopped");
        assertSolves(solver);
    }

    @Test
    void onlyTheLibrariesOfALeewayThatHasGoneAreCleared() throws IOException {
        Path gone = unpacked("leeway-999999999-1", "highs.dll");
        Path starting = unpacked("leeway-" + ProcessHandle.current().pid() + "-2", "highs.dll");
        Path ofEarlierRelease = unpacked("leeway-3", "highs.dll");
        Path ofUser = unpacked("leeway-2026", "plan.xlsx");
        Files.setLastModifiedTime(ofEarlierRelease.getParent(), FileTime.fromMillis(0));
        Files.setLastModifiedTime(ofUser.getParent(), FileTime.fromMillis(0));
        new HighsPool(LIBRARY, folder);
        assertThat(List.of(gone, ofEarlierRelease)).noneMatch(file -> Files.exists(file.getParent()));
        assertThat(List.of(starting, ofUser)).allMatch(Files::exists);
    }

    private Path unpacked(String subfolder, String name) throws IOException {
        return Files.createFile(Files.createDirectory(folder.resolve(subfolder)).resolve(name));
    }
}
