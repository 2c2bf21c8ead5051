package leeway.runtime;

import java.lang.reflect.InvocationHandler;
import java.lang.reflect.Proxy;

/** Ctrl-C. Java's only way to hear it without shutting down is {@code sun.misc.Signal}, which the compiler warns of by name. */
public final class InterruptKey {
    private InterruptKey() {}

    /** From now on each press runs {@code action}, on a thread of its own. Where Java does not allow that, a press still ends the program. */
    public static void onPress(Runnable action) {
        try {
            Class<?> signal = Class.forName("sun.misc.Signal");
            Class<?> handler = Class.forName("sun.misc.SignalHandler");
            InvocationHandler pressed = (proxy, method, arguments) -> {
                action.run();
                return null;
            };
            signal.getMethod("handle", signal, handler)
                    .invoke(
                            null,
                            signal.getConstructor(String.class).newInstance("INT"),
                            Proxy.newProxyInstance(
                                    InterruptKey.class.getClassLoader(), new Class<?>[] {handler}, pressed));
        } catch (ReflectiveOperationException notAllowed) {
            // Nothing is damaged by that. Only the plans so far are lost.
        }
    }
}
