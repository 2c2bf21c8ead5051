package leeway.cli;

import java.io.File;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.Callable;
import leeway.batch.ExitStatus;
import leeway.batch.WorkbookSummary;
import leeway.desktop.Launcher;
import leeway.job.Rehearsal;
import leeway.result.WorkbookException;
import leeway.runtime.Installation;
import leeway.runtime.Worker;
import leeway.words.Release;
import leeway.words.Words;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.ParameterException;

/** Starts Leeway from a terminal, or from a double-click. */
@Command(
        mixinStandardHelpOptions = true,
        description = "Solves fuzzy linear programmes in Excel workbooks.",
        synopsisSubcommandLabel = "[solve] FILE... | COMMAND",
        footerHeading = "%nExamples:%n",
        footer = {
            "  ${COMMAND-NAME} new plan.xlsx       write a template to fill in",
            "  ${COMMAND-NAME} check plan.xlsx     read the model back in words",
            "  ${COMMAND-NAME} plan.xlsx           solve it into plan-solved.xlsx",
            "  ${COMMAND-NAME} depots --out-dir solved",
            "  ${COMMAND-NAME} plan.xlsx --threshold 0.4,0.6 --json",
            "  ${COMMAND-NAME} import old.xlsx     start from an Excel Solver model",
            "  ${COMMAND-NAME} export plan.xlsx -o plan.lp",
            "  ${COMMAND-NAME} --window plan.xlsx  solve it in a window at every save",
            "",
            "Exit: 0 solved, 1 could not write, 2 bad input, 3 a run has no plan."
        })
public final class Main {

    private static final String WINDOW = "--window";
    private static final List<String> ASKS_FOR_HELP = List.of("-h", "--help", "help");

    private Main() {}

    public static void main(String[] arrived) {
        Worker.quietLogs();
        Rehearsal.start();
        Terminal terminal = Terminal.ofSystem();
        List<String> args = WindowsArguments.restored(List.of(arrived));
        boolean asked = args.indexOf(WINDOW) == 0;
        if (asked || isDoubleClickOrDrop(args, terminal)) {
            if (Launcher.open(args.subList(asked ? 1 : 0, args.size()))) {
                System.exit(0);
            } else if (asked) {
                terminal.complain("There is no desktop to show a window on. Leave out " + WINDOW
                        + " to solve the workbook here.");
                System.exit(ExitStatus.BAD_INPUT.exitCode());
            }
        }
        System.exit(run(args, terminal));
    }

    /** Windows hands the files that are dropped on a program over with their whole paths. */
    private static boolean isDoubleClickOrDrop(List<String> args, Terminal terminal) {
        if (Installation.isWindowLauncher()) {
            return args.stream().allMatch(arg -> new File(arg).isAbsolute());
        }
        boolean hasOwnWindowLauncher = Installation.isBundle() && Installation.isOnWindows();
        return args.isEmpty() && !terminal.isInteractive() && !hasOwnWindowLauncher;
    }

    static int run(List<String> args, Terminal terminal) {
        Map<String, Callable<Integer>> commands = new LinkedHashMap<>();
        commands.put("solve", new SolveCommand(terminal));
        commands.put("new", new NewCommand(terminal));
        commands.put("check", new CheckCommand(terminal));
        commands.put("import", new ImportCommand(terminal));
        if (!namesAFolderCalledExport(args)) {
            commands.put("export", new ExportCommand(terminal));
        }
        if (args.isEmpty() || ASKS_FOR_HELP.contains(args.get(0))) {
            CommandLine all = new CommandLine(new Main()).setCommandName(Installation.command());
            commands.forEach(all::addSubcommand);
            all.setColorScheme(CommandLine.Help.defaultColorScheme(CommandLine.Help.Ansi.OFF));
            terminal.out().print(all.getUsageMessage());
            terminal.out()
                    .printf(
                            "%nOptions of solve:%n%s",
                            Objects.requireNonNull(all.getSubcommands().get("solve"))
                                    .getHelp()
                                    .optionList());
            terminal.out().flush();
            return args.isEmpty() ? ExitStatus.BAD_INPUT.exitCode() : 0;
        }
        // Only the command that is asked for is modelled, which saves time at every start.
        String name = commands.containsKey(args.get(0)) ? args.get(0) : "solve";
        CommandLine line = new CommandLine(commands.get(name))
                .setCommandName(Installation.command() + " " + name)
                .setExpandAtFiles(false)
                .registerConverter(Path.class, Main::path)
                .setOut(terminal.out())
                .setErr(terminal.err());
        line.getCommandSpec().version("Leeway " + Release.VERSION);
        line.setParameterExceptionHandler((problem, unused) -> refuse(problem, name, terminal));
        line.setExecutionExceptionHandler((failure, unused, parsed) -> {
            WorkbookSummary summary = WorkbookSummary.ofFailure(
                    Path.of(""),
                    failure instanceof InvalidPathException bad
                            ? new WorkbookException(notAName(bad))
                            : Worker.explained(failure));
            summary.errors().forEach(terminal::complain);
            return summary.exitStatus().exitCode();
        });
        return line.execute(
                args.subList(args.get(0).equals(name) ? 1 : 0, args.size()).toArray(String[]::new));
    }

    private static Path path(String name) {
        try {
            return Path.of(name);
        } catch (InvalidPathException bad) {
            throw new CommandLine.TypeConversionException(notAName(bad));
        }
    }

    private static String notAName(InvalidPathException bad) {
        return Words.quoted(bad.getInput())
                + " cannot be the name of a file here. Check it, or rename the file in plain letters.";
    }

    /** A script that solves a folder of that name is older than the command, and must keep working. */
    private static boolean namesAFolderCalledExport(List<String> args) {
        return args.indexOf("export") == 0
                && Files.isDirectory(Path.of("export"))
                && args.stream().noneMatch(arg -> arg.matches("(?i).*\\.(lp|mps)|-h|--help"));
    }

    private static int refuse(ParameterException problem, String command, Terminal terminal) {
        terminal.complain(String.valueOf(problem.getMessage()));
        CommandLine.UnmatchedArgumentException.printSuggestions(problem, terminal.err());
        terminal.complain("For the options, run: " + Installation.command() + " " + command + " --help");
        return ExitStatus.BAD_INPUT.exitCode();
    }
}
