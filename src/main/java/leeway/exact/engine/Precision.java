package leeway.exact.engine;

/** How near an engine must come. The usual is quicker and steadier; the fine is for when its claim fails the check. */
public enum Precision {
    USUAL,
    FINE
}
