package leeway.runtime;

/** What ended a piece of work before it was done. */
public enum Cutoff {
    TIME_LIMIT("The time limit", "raise the Time limit"),
    FINISH_WITHIN("The deadline", "raise Finish within"),
    STOP("Stopping", "solve again without stopping");

    private final String cause;
    private final String remedy;

    Cutoff(String cause, String remedy) {
        this.cause = cause;
        this.remedy = remedy;
    }

    /** It opens a sentence. */
    public String cause() {
        return cause;
    }

    /** It follows an aim, as in "To have them, raise the Time limit". */
    public String remedy() {
        return remedy;
    }

    /** The note for a run whose search it ended. */
    public String noteOnSearch() {
        return cause + " cut the search short. To search for longer, " + remedy + ".";
    }
}
