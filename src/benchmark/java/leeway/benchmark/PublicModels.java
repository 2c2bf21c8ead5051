package leeway.benchmark;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import leeway.Leeway;
import leeway.crisp.Programme;
import leeway.exact.engine.Claim;
import leeway.exact.engine.HighsEngine;
import leeway.exact.engine.HighsPool;
import leeway.exact.engine.Precision;
import leeway.exact.engine.Strategy;
import leeway.model.Method;
import leeway.model.Model;
import leeway.model.Outlook;
import leeway.model.Settings;
import leeway.reduce.AlphaCut;
import leeway.reduce.Formulation;
import leeway.result.Run;
import leeway.runtime.Budget;

/** Netlib and MIPLIB models, by Leeway in a fresh process and by the same HiGHS alone, already started. */
public final class PublicModels {
    private static final double LIMIT = 10;

    private PublicModels() {}

    static void besideHighs(Path folder) throws IOException, InterruptedException {
        HighsEngine highs = new HighsEngine(HighsPool.shared().orElseThrow());
        Benchmarks.header(
                "Model|HiGHS's seconds|Leeway's, to the first proof|Confirming it|In all|Status|Within 1.5 times and a second");
        try (Stream<Path> files = Files.list(folder)) {
            for (Path file : files.filter(file -> file.toString().matches(".*\\.(gz|mps)"))
                    .sorted()
                    .toList()) {
                Programme programme = Formulation.alphaCut(new AlphaCut(Mps.read(file), Outlook.OPTIMISTIC, 0, 1))
                        .programme();
                highs.solve(
                        programme.withConstraints(List.of()).withoutCost(), null, Precision.USUAL, Budget.in(LIMIT));
                long began = System.nanoTime();
                Claim claim = programme.hasWholeNumbers()
                        ? highs.search(programme, null, Precision.USUAL, Strategy.PRESOLVED, Budget.in(LIMIT))
                        : highs.solve(programme, null, Precision.USUAL, Budget.in(LIMIT));
                double alone = (System.nanoTime() - began) / 1e9;
                if (claim.verdict() == Claim.Verdict.OPTIMAL) {
                    Measured ours = Measured.run(
                            Measured.java(),
                            "-cp",
                            System.getProperty("java.class.path"),
                            PublicModels.class.getName(),
                            file);
                    Benchmarks.row(
                            "%s|%.2f|%.2f|%.2f|%.2f|%s|%s",
                            file.getFileName(),
                            alone,
                            ours.number(0),
                            ours.number(1),
                            ours.number(2),
                            ours.output().strip().split(" ")[3],
                            ours.number(0) <= 1.5 * alone + 1 ? "yes" : "no");
                }
            }
        }
    }

    /** Prints the seconds to the first proof, those of its confirmation and those in all, and then the status. */
    public static void main(String[] files) throws IOException {
        Model model = Mps.read(Path.of(files[0]));
        ProofClock clock = new ProofClock();
        if (model.hasWholeNumbers()) {
            clock.watch();
        }
        Run run = Leeway.solve(
                        model, Settings.DEFAULTS.withMethod(Method.THRESHOLD).withTimeLimit(2 * LIMIT))
                .runs()
                .get(0);
        System.out.println(clock.readings() + " " + run.status());
    }
}
