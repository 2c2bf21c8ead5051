package leeway.cli;

import com.sun.jna.Function;
import com.sun.jna.NativeLibrary;
import com.sun.jna.Pointer;
import com.sun.jna.ptr.IntByReference;
import java.util.List;

/** Asks Windows for the command that started this process. */
final class WindowsCommand {
    private WindowsCommand() {}

    /** None where native code may not be loaded, and {@link GarbledNames} then has the last word. */
    static List<String> words() {
        try {
            Pointer line = function("kernel32", "GetCommandLineW").invokePointer(new Object[0]);
            IntByReference count = new IntByReference();
            Pointer words = function("shell32", "CommandLineToArgvW").invokePointer(new Object[] {line, count});
            return words == null ? List.of() : List.of(words.getWideStringArray(0, count.getValue()));
        } catch (LinkageError notAllowed) {
            return List.of();
        }
    }

    private static Function function(String library, String name) {
        return NativeLibrary.getInstance(library).getFunction(name);
    }
}
