package leeway.cli;

import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.Callable;
import leeway.batch.Verdict;
import leeway.batch.WorkbookSummary;
import leeway.desktop.Launcher;
import leeway.result.WorkbookException;
import leeway.runtime.Worker;
import leeway.words.Release;
import leeway.words.Words;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.ParameterException;

/** Starts Leeway from a terminal, or from a double-click. */
@Command(
        name = Main.COMMAND,
        mixinStandardHelpOptions = true,
        description = "Solves fuzzy linear programmes in Excel workbooks.",
        synopsisSubcommandLabel = "[solve] FILE... | COMMAND",
        footerHeading = "%nExamples:%n",
        footer = {
            "  java -jar leeway.jar new plan.xlsx       write a template to fill in",
            "  java -jar leeway.jar check plan.xlsx     read the model back in words",
            "  java -jar leeway.jar plan.xlsx           solve it into plan-solved.xlsx",
            "  java -jar leeway.jar depots --out-dir solved",
            "  java -jar leeway.jar plan.xlsx --threshold 0.4,0.6 --json",
            "  java -jar leeway.jar import old.xlsx     start from an Excel Solver model",
            "  java -jar leeway.jar export plan.xlsx -o plan.lp",
            "  java -jar leeway.jar --window plan.xlsx  solve it in a window at every save",
            "",
            "Exit: 0 solved, 1 could not write, 2 bad input, 3 a run has no plan."
        })
public final class Main {
    static final String COMMAND = "java -jar leeway.jar";

    private static final String WINDOW = "--window";
    private static final List<String> ASKS_FOR_HELP = List.of("-h", "--help", "help");

    private Main() {}

    public static void main(String[] args) {
        Worker.quietLogs();
        Terminal terminal = Terminal.ofSystem();
        boolean asked = args.length > 0 && args[0].equals(WINDOW);
        if (asked || (args.length == 0 && !terminal.isInteractive())) {
            if (Launcher.open(Arrays.stream(args).skip(1).toList())) {
                System.exit(0);
            } else if (asked) {
                terminal.complain("There is no desktop to show a window on. Leave out " + WINDOW
                        + " to solve the workbook here.");
                System.exit(Verdict.BAD_INPUT.exitCode());
            }
        }
        System.exit(run(List.of(args), terminal));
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
            CommandLine all = new CommandLine(new Main());
            commands.forEach(all::addSubcommand);
            terminal.out().print(all.getUsageMessage(CommandLine.Help.Ansi.OFF));
            terminal.out()
                    .printf(
                            "%nOptions of solve:%n%s",
                            Objects.requireNonNull(all.getSubcommands().get("solve"))
                                    .getHelp()
                                    .optionList());
            terminal.out().flush();
            return args.isEmpty() ? Verdict.BAD_INPUT.exitCode() : 0;
        }
        // Only the command that is asked for is modelled, which saves time at every start.
        String name = commands.containsKey(args.get(0)) ? args.get(0) : "solve";
        CommandLine line = new CommandLine(commands.get(name))
                .setCommandName(COMMAND + " " + name)
                .setExpandAtFiles(false)
                .setOut(terminal.out())
                .setErr(terminal.err());
        line.getCommandSpec().version("Leeway " + Release.VERSION);
        line.setParameterExceptionHandler((problem, unused) -> refuse(problem, name, terminal));
        line.setExecutionExceptionHandler((failure, unused, parsed) -> {
            WorkbookSummary summary = WorkbookSummary.ofFailure(
                    Path.of(""),
                    failure instanceof InvalidPathException bad
                            ? new WorkbookException(
                                    Words.quoted(bad.getInput())
                                            + " cannot be the name of a file here. Check it, or rename the file in plain letters.")
                            : Worker.explained(failure));
            summary.errors().forEach(terminal::complain);
            return summary.verdict().exitCode();
        });
        return line.execute(
                args.subList(args.get(0).equals(name) ? 1 : 0, args.size()).toArray(String[]::new));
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
        terminal.complain("For the options, run: " + COMMAND + " " + command + " --help");
        return Verdict.BAD_INPUT.exitCode();
    }
}
