package leeway.cli;

import java.io.File;
import java.util.Map;
import java.util.Stack;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.IParameterPreprocessor;
import picocli.CommandLine.Model.ArgSpec;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;

/** The flag that gives a workbook's password. */
final class Password {
    private static final String VARIABLE = "LEEWAY_PASSWORD";

    @Option(
            names = "--password",
            arity = "0..1",
            paramLabel = "WORD",
            preprocessor = NotTheWorkbook.class,
            description = "Ask for the workbook's password, unless it is given here or in " + VARIABLE + ".")
    private @Nullable String password;

    /** So that an empty answer is not asked for again. */
    private boolean settled;

    @Nullable
    String read(Terminal terminal) {
        boolean isOpen = !settled && (password == null || password.isEmpty());
        settled = true;
        String stored = System.getenv(VARIABLE);
        if (isOpen && stored == null && password != null) {
            password = terminal.askSecret("Password: ");
        } else if (isOpen) {
            password = stored;
        }
        return password;
    }

    /** In {@code --password plan.xlsx}, the file is not the password. */
    static final class NotTheWorkbook implements IParameterPreprocessor {
        @Override
        @SuppressWarnings("JdkObsolete")
        public boolean preprocess(Stack<String> args, CommandSpec command, ArgSpec option, Map<String, Object> info) {
            if (!args.isEmpty()
                    && !"=".equals(info.get("separator"))
                    && (new File(args.peek()).exists() || args.peek().matches("(?i).*\\.xls[xm]?"))) {
                args.push("");
            }
            return false;
        }
    }
}
