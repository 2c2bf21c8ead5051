package leeway.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import leeway.job.ExportJob;
import leeway.job.JobOptions;
import leeway.testing.Sheets;
import org.junit.jupiter.api.Assumptions;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Exports, and what GLPK makes of them. The tests that need its {@code glpsol} are skipped where it is not installed. */
class ExportTest {
    private static final Pattern OPTIMUM =
            Pattern.compile("Status: +(?:INTEGER )?OPTIMAL\\s+Objective: +\\S+ = (\\S+)");

    @TempDir
    private Path folder;

    private static Path sample(String name) {
        return Path.of("sample-workbooks", name + ".xlsx");
    }

    private double optimumByGlpk(Path export) throws IOException, InterruptedException {
        Path report = folder.resolve("report.txt");
        Path log = folder.resolve("log.txt");
        String format = export.toString().endsWith(".lp") ? "--lp" : "--freemps";
        Process glpk;
        try {
            glpk = new ProcessBuilder("glpsol", format, export.toString(), "-o", report.toString())
                    .redirectOutput(log.toFile())
                    .start();
        } catch (IOException notInstalled) {
            return Assumptions.abort("GLPK is not installed");
        }
        assertThat(glpk.waitFor()).as(Files.readString(log)).isZero();
        Matcher optimum = OPTIMUM.matcher(Files.readString(report));
        assertThat(optimum.find()).as(Files.readString(log)).isTrue();
        return Double.parseDouble(optimum.group(1));
    }

    private void assertGlpkAgrees(Path workbook, String field, String... flags)
            throws IOException, InterruptedException {
        String method = field.equals("z") ? "threshold" : "max-min";
        Session solved = session(flags, workbook, "-o", folder.resolve("solved.xlsx"), "--json", "--method", method);
        JsonNode run = solved.json().get(0).get("runs").get(0);
        assertThat(run.get("status").asText()).isEqualTo("optimal");
        double expected = run.get(field).asDouble();
        for (String name : List.of("run.lp", "run.mps")) {
            Path export = folder.resolve(name);
            assertThat(session(flags, "export", workbook, "-o", export).exit()).isZero();
            int sign = Files.readString(export).contains("its optimum is minus the best") ? -1 : 1;
            assertThat(sign * optimumByGlpk(export))
                    .as(name)
                    .isCloseTo(expected, within(1e-7 * (1 + Math.abs(expected))));
        }
    }

    private static Session session(String[] flags, Object... arguments) {
        return Session.of(
                Stream.concat(Arrays.stream(arguments), Arrays.stream(flags)).toArray());
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "truck-fleet",
                "whole-trucks",
                "product-mix",
                "several-goals",
                "weekly-production",
                "set-ups-and-overtime"
            })
    void glpkFindsTheSameOptimumInBothRuns(String name) throws IOException, InterruptedException {
        assertGlpkAgrees(sample(name), "satisfaction");
        assertGlpkAgrees(sample(name), "z", "--threshold", "0.3");
    }

    @ParameterizedTest
    @ValueSource(strings = {"mean", "lukasiewicz"})
    void glpkAgreesUnderTheLinearAggregations(String aggregation) throws IOException, InterruptedException {
        assertGlpkAgrees(sample("product-mix"), "satisfaction", "--aggregation", aggregation);
    }

    @Test
    void awkwardNamesAndEveryKindOfLimitAreAccepted() throws IOException, InterruptedException {
        Path workbook = Sheets.model("""
                        Name|2nd shift|Infants|план|Crème|Creme|Relation|Bound|Deviation|Formula
                        End||||||max|||=B7+C7-D7-E7+F7+ROUNDDOWN(B7/2,0)-ABS(C7-1)+7
                        Bounds|1|1|-1|||=|4..6|1
                        e1||-1|1|||>=|-3|1
                        Minimum|0.5|none|none|-2|3
                        Maximum|5.5|none|2||3
                        Value|1|1|1|1|3
                        Type|integer
                        """).set("A3", "Bounds\nEnd").save(folder.resolve("odd.xlsx"));
        assertGlpkAgrees(workbook, "z", "--threshold", "0.5");
        assertThat(Files.readString(folder.resolve("run.lp")))
                .contains("x_2nd_shift", "x_Infants", "x is \"план\"", "Creme_2", "Model_J2_ABS");
    }

    @ParameterizedTest
    @ValueSource(strings = {"QSection", "csection", "QCMATRIX", "QMatrix", "QuadObj"})
    void aVariableIsNotTakenForASectionOfAnMpsFile(String name) throws IOException {
        Path workbook = Sheets.model("Name|" + name + "|Relation|Bound\nProfit|3|max\nCap|1|<=|4")
                .save(folder.resolve("odd.xlsx"));
        Path export = folder.resolve("odd.mps");
        ExportJob.run(workbook, JobOptions.DEFAULTS, true, export);
        assertThat(Files.readString(export)).contains(" x_" + name + " Cap ").doesNotContain("\n " + name);
    }

    @ParameterizedTest
    @CsvSource({
        "portfolio,run.lp,a variance",
        "ranked-goals,run.lp,priorities",
        "blend,run.mps,add --threshold",
        "delivery-order,run.lp,all different",
        "truck-fleet,run.txt,.lp or .mps"
    })
    void whatIsNotOneProgrammeIsRefusedWithTheReason(String name, String output, String reason) {
        Session session = Session.of("export", sample(name), "-o", folder.resolve(output));
        assertThat(session.exit()).isEqualTo(2);
        assertThat(session.err()).contains(reason);
        assertThat(folder.resolve(output)).doesNotExist();
    }

    @Test
    void aFileHoldsOneThreshold() {
        Session session =
                Session.of("export", sample("truck-fleet"), "-o", folder.resolve("a.lp"), "--threshold", "0.4,0.6");
        assertThat(session.err()).contains("one number");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            truck-fleet | The model is linear. Given enough time
            set-ups-and-overtime | linear in pieces, with steps or choices. Given enough time
            portfolio | quadratic and convex
            depot-siting | It cannot prove every run best, because SQRT in Model!O6
            """)
    void checkSaysWhatKindOfModelItIs(String name, String words) {
        assertThat(Session.of("check", sample(name)).out()).contains(words);
    }
}
