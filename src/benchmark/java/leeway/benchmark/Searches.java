package leeway.benchmark;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import leeway.Leeway;
import leeway.model.Engine;
import leeway.model.Method;
import leeway.model.Model;
import leeway.model.Schedule;
import leeway.model.Settings;
import leeway.result.RowResult;
import leeway.result.Run;
import leeway.testing.Sheets;
import leeway.words.RunWords;
import leeway.xlsx.file.WorkbookFile;

/** How near each search comes to the optimum, and how soon. */
final class Searches {
    private static final String PYTHON = "/usr/bin/python3";
    private static final Path PEERS = Path.of("src", "benchmark", "python");
    private static final double FLEET_OPTIMUM = 0.42816064411;

    private Searches() {}

    static void againstPeers() throws IOException, InterruptedException {
        Benchmarks.header("Variables × rows|Search|Seconds|Times HiGHS|Seconds again|Peak MB|Short of the optimum");
        for (int variables : List.of(20, 200, 500, 1000)) {
            Production plan = Production.of(variables, variables / 2);
            Measured highs = Measured.median(3, PYTHON, PEERS.resolve("highs.py"), plan.table());
            report(plan, "HiGHS", highs, highs);
            report(plan, "Leeway, adaptive", anneal(variables, Schedule.ADAPTIVE), highs);
            if (variables <= 200) {
                report(plan, "Leeway, paper", anneal(variables, Schedule.PAPER), highs);
            }
            if (variables == 20) {
                report(plan, "LibreOffice DEPS", Measured.run(PYTHON, PEERS.resolve("deps.py"), plan.table()), highs);
            }
        }
    }

    private static Measured anneal(int variables, Schedule schedule) throws IOException, InterruptedException {
        return Measured.median(
                3,
                Measured.java(),
                "-cp",
                System.getProperty("java.class.path"),
                OneSearch.class.getName(),
                variables,
                variables / 2,
                schedule.name());
    }

    private static void report(Production plan, String search, Measured run, Measured highs) {
        String again = search.startsWith("Leeway") ? String.format(Locale.US, "%.3f", run.number(2)) : "";
        Benchmarks.row(
                "%s|%s|%.3f|%,.1f|%s|%.0f|%.1e",
                plan.size(),
                search,
                run.number(1),
                run.number(1) / highs.number(1),
                again,
                run.megabytes(),
                Math.abs(highs.number(0) - run.number(0)));
    }

    static void overSeeds() throws IOException, InterruptedException {
        Model fleet = Sheets.read(WorkbookFile.read(WholeProcesses.FLEET, null))
                .reading()
                .base()
                .model();
        Production plan = Production.of(200, 100);
        Benchmarks.header("Model|Schedule|Least short|Median|Most short");
        spread("Truck fleet", fleet, FLEET_OPTIMUM, Schedule.ADAPTIVE);
        spread("Truck fleet", fleet, FLEET_OPTIMUM, Schedule.PAPER);
        spread(
                plan.size(),
                plan.model(),
                Measured.run(PYTHON, PEERS.resolve("highs.py"), plan.table()).number(0),
                Schedule.ADAPTIVE);
        System.out.println();
        Benchmarks.header("Schedule|Run|Z|Satisfaction|Plan|Memberships");
        for (Schedule schedule : Schedule.values()) {
            for (Run run : Leeway.solve(
                            fleet,
                            Settings.DEFAULTS
                                    .withEngine(Engine.ANNEAL)
                                    .withSchedule(schedule)
                                    .withThresholds(List.of(0.43, 0.6)))
                    .runs()) {
                Benchmarks.row(
                        "%s|%s|%,.0f|%.4f|%s|%s",
                        schedule,
                        RunWords.label(run),
                        run.z(),
                        run.satisfaction(),
                        twoDecimals(run.plan().values().stream()),
                        twoDecimals(run.plan().rows().stream().map(RowResult::membership)));
            }
        }
    }

    private static String twoDecimals(Stream<Double> numbers) {
        return numbers.map(number -> number == null ? "–" : String.format(Locale.US, "%.2f", number))
                .collect(Collectors.joining(", "));
    }

    private static void spread(String name, Model model, double optimum, Schedule schedule) {
        double[] misses = IntStream.rangeClosed(1, 20)
                .mapToDouble(seed -> Math.abs(optimum
                        - OneSearch.firstRun(
                                        model,
                                        Settings.DEFAULTS
                                                .withEngine(Engine.ANNEAL)
                                                .withMethod(Method.MAX_MIN)
                                                .withSchedule(schedule)
                                                .withSeed(seed))
                                .satisfaction()))
                .sorted()
                .toArray();
        Benchmarks.row("%s|%s|%.1e|%.1e|%.1e", name, schedule, misses[0], (misses[9] + misses[10]) / 2, misses[19]);
    }
}
