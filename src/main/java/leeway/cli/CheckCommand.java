package leeway.cli;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.Callable;
import java.util.stream.Stream;
import leeway.batch.WorkbookSummary;
import leeway.job.WorkbookJob;
import leeway.model.Model;
import leeway.model.Settings;
import leeway.result.Outline;
import leeway.result.OwnPlan;
import leeway.result.Results;
import leeway.result.RowResult;
import leeway.words.ModelWords;
import leeway.words.OwnPlanWords;
import leeway.words.Words;
import leeway.workbook.read.Reading;
import leeway.workbook.read.Setting;
import leeway.workbook.read.WritePlan;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** Reads a workbook back without solving it. */
@Command(
        mixinStandardHelpOptions = true,
        sortOptions = false,
        abbreviateSynopsis = true,
        description = "Say the model in words, or list all of its errors.")
final class CheckCommand implements Callable<Integer> {
    @Parameters(paramLabel = "FILE", description = "The workbook.")
    private Path file = Path.of("");

    @Option(names = "--explain", description = "Also say how each run would be solved.")
    private boolean explains;

    @Mixin
    private SettingFlags flags = new SettingFlags();

    @Mixin
    private Opening opening = new Opening();

    @Mixin
    private Console console;

    private final Terminal terminal;

    CheckCommand(Terminal terminal) {
        this.terminal = terminal;
        console = new Console(terminal);
    }

    @Override
    public Integer call() {
        return console.attempt(file, () -> {
            GarbledNames.refuse(List.of(file.toString()), false);
            WorkbookJob job = WorkbookJob.read(file, opening.options(terminal).withSettings(flags.overrides()));
            Reading reading = job.reading();
            Model model = reading.base().display().asTyped(reading.base().model());
            Settings settings = reading.base().settings();
            Results unsolved = job.unsolved();
            OwnPlan own = unsolved.ownPlan();
            console.say("The sheet " + Words.quoted(reading.sheet()) + " has "
                    + Words.count(model.variables().size(), "variable") + " and "
                    + Words.count(model.rows().size(), "row") + ", and no errors.");
            WorkbookJob.Preview preview = job.preview();
            console.say(preview.summary());
            describe(model);
            section(
                    "Show",
                    reading.base().outline().shownBlocks().stream()
                            .map(Outline.Table::name)
                            .toList());
            section(
                    "Uncertain",
                    reading.base().uncertainty().numbers().stream()
                            .map(ModelWords::uncertain)
                            .toList());
            section(
                    "Settings",
                    Stream.concat(
                                    Arrays.stream(Setting.values())
                                            .map(setting -> setting + ": " + setting.in(settings)),
                                    Stream.of(WritePlan.LABEL + ": " + job.wish()))
                            .toList());
            section(
                    "Scenarios",
                    reading.cases().stream()
                            .map(Reading.Case::scenario)
                            .filter(Objects::nonNull)
                            .toList());
            if (own != null && OwnPlanWords.isSomebodysPlan(own)) {
                section(
                        "The plan that is in the variables' cells",
                        Stream.concat(
                                        Stream.of(OwnPlanWords.verdict(own, unsolved)),
                                        own.plan().rows().stream().map(CheckCommand::fate))
                                .toList());
            }
            if (explains) {
                section("How it would be solved", preview.explanation());
            }
            return WorkbookSummary.ofSuccess(file, null, job.warnings(), List.of(unsolved));
        });
    }

    private void describe(Model model) {
        section(
                "Decide",
                model.variables().stream()
                        .map(variable -> variable.name() + ": " + ModelWords.range(variable))
                        .toList());
        section(
                "All different",
                model.orderings().stream()
                        .map(group -> Words.list(
                                group.stream()
                                        .map(j -> model.variables().get(j).name())
                                        .toList(),
                                "and"))
                        .toList());
        section(
                "So that",
                model.rows().stream()
                        .flatMap(row -> Stream.of(
                                row.name() + ": " + ModelWords.asks(row),
                                "    = " + ModelWords.sum(row.leftSide(), model.variables())))
                        .toList());
    }

    private static String fate(RowResult row) {
        return row.name() + " is " + Words.number(row.value())
                + (row.membership() == null ? "" : ", met to " + Words.percent(row.membership()))
                + (row.settled() ? ", and is settled" : "") + (row.broken() ? ", which breaks its limit" : "");
    }

    private void section(String title, List<String> lines) {
        if (!lines.isEmpty()) {
            console.say("");
            console.say(title);
            lines.forEach(line -> console.say("  " + line));
        }
    }
}
