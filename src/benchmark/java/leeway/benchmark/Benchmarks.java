package leeway.benchmark;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;
import leeway.desktop.WindowDelays;
import leeway.runtime.Worker;
import org.openjdk.jmh.runner.Runner;
import org.openjdk.jmh.runner.RunnerException;
import org.openjdk.jmh.runner.options.OptionsBuilder;
import org.openjdk.jmh.runner.options.TimeValue;
import org.openjdk.jmh.runner.options.VerboseMode;

/** Runs the named parts of the benchmark, and prints each as a Markdown table. */
public final class Benchmarks {
    static final String JAR = "target/leeway.jar";
    static final Path FOLDER = Path.of("target", "benchmark");

    private Benchmarks() {}

    public static void main(String[] parts) throws IOException, InterruptedException, RunnerException {
        Worker.quietLogs();
        Files.createDirectories(FOLDER);
        System.out.printf("%d cores, Java %s%n", Runtime.getRuntime().availableProcessors(), Runtime.version());
        for (String part : parts) {
            System.out.printf("%n## %s%n%n", part);
            switch (part) {
                case "annealing" -> Searches.againstPeers();
                case "kinds", "proofs" ->
                    System.out.print(
                            Measured.run("/usr/bin/python3", "src/benchmark/python/" + part + ".py", JAR, FOLDER)
                                    .output());
                case "families" -> Families.measure();
                case "seeds" -> Searches.overSeeds();
                case "process" -> Targets.measure();
                case "window" -> WindowDelays.measure(FOLDER);
                case "scenarios" -> WholeProcesses.tenTimesTheScenarios();
                case "scaling" -> WholeProcesses.tenTimesTheCells();
                case "blocks" -> Shipping.measure();
                case "clock" -> Deadlines.measure();
                case "questions" -> QuestionTimes.measure();
                case "chances" -> ChanceTimes.measure();
                case "growth" -> Growth.measure();
                case "history" -> WholeProcesses.besideAHistory();
                case "public" -> PublicModels.besideHighs(Path.of(System.getenv("LEEWAY_MODELS")));
                case "batch" -> WholeProcesses.batches();
                case "loops" ->
                    new Runner(new OptionsBuilder()
                                    .forks(1)
                                    .warmupIterations(3)
                                    .measurementIterations(5)
                                    .warmupTime(TimeValue.seconds(1))
                                    .measurementTime(TimeValue.seconds(1))
                                    .verbosity(VerboseMode.SILENT)
                                    .build())
                            .run()
                            .forEach(result -> row(
                                    "%s|%.3f %s",
                                    result.getPrimaryResult().getLabel(),
                                    result.getPrimaryResult().getScore(),
                                    result.getPrimaryResult().getScoreUnit()));
                default -> throw new IllegalArgumentException("There is no part called " + part);
            }
        }
    }

    static void header(String headings) {
        row("%s", headings);
        row("%s", headings.replaceAll("[^|]+", "---"));
    }

    static void row(String format, Object... cells) {
        System.out.println("| " + String.format(Locale.US, format, cells).replace("|", " | ") + " |");
    }
}
