package leeway.cli;

import java.nio.charset.StandardCharsets;
import java.util.List;
import leeway.runtime.Installation;

/**
 * Java takes its arguments in the computer's code page. A letter from outside it arrives as a question mark or, worse,
 * as a letter that looks alike. Windows still has the command as it was typed.
 */
final class WindowsArguments {
    private static volatile boolean whole;

    private WindowsArguments() {}

    static List<String> restored(List<String> arrived) {
        if (!Installation.isOnWindows() || arrived.isEmpty()) {
            return arrived;
        } else if ("UTF-8".equals(System.getProperty("sun.jnu.encoding"))) {
            whole = true;
            return arrived;
        }
        List<String> command = WindowsCommand.words();
        whole = positionOfProgram(command, Installation.isBundle()) >= 0;
        return ownPart(command, Installation.isBundle(), arrived);
    }

    /** Whether {@link #restored} has made sure that no letter is lost. */
    static boolean areWhole() {
        return whole;
    }

    /** Of a whole command, the arguments that are Leeway's. Plain ones stay as they arrived, with their wildcards filled in. */
    static List<String> ownPart(List<String> command, boolean byLauncher, List<String> arrived) {
        int last = positionOfProgram(command, byLauncher);
        if (last < 0 || last >= command.size()) {
            return arrived;
        }
        List<String> typed = command.subList(last + 1, command.size());
        return typed.stream().allMatch(StandardCharsets.US_ASCII.newEncoder()::canEncode) ? arrived : typed;
    }

    /** The position of the launcher, the jar or the main class; -1 if it is not known, as with a file of options. */
    private static int positionOfProgram(List<String> command, boolean byLauncher) {
        if (byLauncher && !command.isEmpty()) {
            return 0;
        }
        for (int k = 1; k < command.size(); k++) {
            if (command.get(k).equals("-jar")) {
                return k + 1;
            } else if (command.get(k).equals(Main.class.getName())) {
                return k;
            }
        }
        return -1;
    }
}
