package leeway.exact.engine;

import com.sun.jna.Callback;
import com.sun.jna.FunctionMapper;
import com.sun.jna.Library;
import com.sun.jna.Native;
import com.sun.jna.NativeLibrary;
import com.sun.jna.Pointer;
import java.nio.file.Path;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** The part of HiGHS's C interface that Leeway calls. Only the child process loads it. An array may be longer than HiGHS needs. */
final class HighsLibrary {
    static final int ERROR = -1;

    private static final int RANGING_ARRAYS = 24;
    private static final int ARRAYS_OF_ONE_END = 4;
    private static @Nullable NativeLibrary loaded;

    private HighsLibrary() {}

    /** What HiGHS calls in the middle of a search. */
    public interface Listener extends Callback {
        void invoke(int kind, Pointer message, Pointer news, Pointer reply, Pointer own);
    }

    static void load(Path file) {
        FunctionMapper prefixed = (library, method) -> "Highs_" + method.getName();
        loaded = NativeLibrary.getInstance(
                file.toAbsolutePath().toString(), Map.of(Library.OPTION_FUNCTION_MAPPER, prefixed));
        Native.register(HighsLibrary.class, loaded);
    }

    static native Pointer create();

    static native void destroy(Pointer highs);

    static native int setBoolOptionValue(Pointer highs, String option, int value);

    static native int setIntOptionValue(Pointer highs, String option, int value);

    static native int setStringOptionValue(Pointer highs, String option, String value);

    static native int setDoubleOptionValue(Pointer highs, String option, double value);

    @SuppressWarnings("checkstyle:ParameterNumber")
    static native int addRows(
            Pointer highs,
            int count,
            double[] lows,
            double[] highLimits,
            int coefficients,
            int[] starts,
            int[] columns,
            double[] weights);

    static native int addVars(Pointer highs, int count, double[] lows, double[] highLimits);

    static native int changeColsCostByRange(Pointer highs, int first, int last, double[] costs);

    static native int changeColsIntegralityByRange(Pointer highs, int first, int last, int[] kinds);

    static native int changeRowBounds(Pointer highs, int row, double low, double high);

    static native int setBasis(Pointer highs, int[] columns, int[] rows);

    static native int setSolution(
            Pointer highs,
            double[] columns,
            @Nullable Pointer rows,
            @Nullable Pointer columnDuals,
            @Nullable Pointer rowDuals);

    static native int setCallback(Pointer highs, Listener listener, @Nullable Pointer own);

    static native int startCallback(Pointer highs, int kind);

    static native Pointer getCallbackDataOutItem(Pointer news, String item);

    static native int run(Pointer highs);

    static native double getRunTime(Pointer highs);

    static native int getModelStatus(Pointer highs);

    static native int getIntInfoValue(Pointer highs, String item, int[] value);

    static native int getDoubleInfoValue(Pointer highs, String item, double[] value);

    static native int getSolution(
            Pointer highs, double[] columns, double[] columnDuals, double[] rows, double[] rowDuals);

    static native int getBasis(Pointer highs, int[] columns, int[] rows);

    /** It fills 24 arrays, of which Leeway wants two. A function with so many arguments is easier to call by its name. */
    static int getCostRanging(Pointer highs, double[] highest, double[] lowest) {
        Object[] arguments = new Object[1 + RANGING_ARRAYS];
        arguments[0] = highs;
        arguments[1] = highest;
        arguments[1 + ARRAYS_OF_ONE_END] = lowest;
        return Objects.requireNonNull(loaded).getFunction("Highs_getRanging").invokeInt(arguments);
    }

    static native int getDualRay(Pointer highs, int[] found, double[] ray);

    static native int getBasicVariables(Pointer highs, int[] basics);

    static native int getBasisSolve(
            Pointer highs, double[] right, double[] solution, @Nullable Pointer count, @Nullable Pointer places);

    static native int getBasisTransposeSolve(
            Pointer highs, double[] right, double[] solution, @Nullable Pointer count, @Nullable Pointer places);
}
