package leeway.runtime;

/**
 * Every fixed size or count at which solving takes another way or stops trying, with its reason. No size of model takes
 * prices, steps, points of the trade-off or ties away: only time does that. {@code leeway.solve.Policy} shares time among the
 * runs and the engines. The shares here are those that any one search uses among its own steps.
 */
public final class Caps {
    // Time

    /** A search that gets less does little but start. It is better that a few pieces of work get none. */
    public static final double SHORTEST_TURN_SECONDS = 0.05;

    /** Half of a rewriting or of a linear programme is worth nothing. Once one is cut off, later turns are this many times as long. */
    public static final double LONGER_TURNS = 3;

    /** Saving takes about so long, and so much more for each variable or row of each run. The unchanged model is shown so many times over. */
    public static final double SAVING_SECONDS = 0.7;

    public static final double SAVING_SECONDS_A_FIGURE = 1e-5;
    public static final double SAVING_SECONDS_A_RUN = 1e-3;
    public static final int SAVED_TIMES_OVER = 4;

    /** Scenarios that follow one another are often alike. So many of the latest plans are tried before a first one is searched for. */
    public static final int LATEST_PLANS = 8;

    /** A plan that comes at the last moment must still be handed in, rechecked and moved off its edges. */
    public static final double GRACE_SECONDS = 0.25;

    /** Java takes this long to read even a small workbook on a slow computer, so no Finish within gives up on the reading sooner. */
    public static final double LEAST_READING_SECONDS = 2;

    /** However little of Finish within the reading leaves, a textbook's model is solved. */
    public static final double LEAST_SOLVING_SECONDS = 0.5;

    /** A search that was cut short is made again only with this many times its time. A little more would be too little again. */
    public static final double MORE_TIME = 1.5;

    /** The share for a search that others follow. It leaves them something, however many they are. */
    public static final double ONE_OF_SEVERAL = 0.5;

    /** The share for a search that only a short last step follows, such as a polish. */
    public static final double ALL_BUT_THE_LAST_STEP = 0.95;

    /** A runaway shows early in a search, and the rest of a search that only looks for one is of no use. */
    public static final double TO_SEE_A_RUNAWAY = 0.15;

    /** An optimum is worth reporting unconfirmed. Its second search gets this many times as long as the first, or these seconds. */
    public static final double CONFIRMING_TIMES = 10;

    public static final double CONFIRMING_SECONDS = 10;

    // Which exact engine is asked first. Sizes are in entries of a tableau: columns times rows.

    /** Up to this size, pivoting in Java is done before HiGHS has started. */
    public static final long JAVA_FIRST_ENTRIES = 25_000;

    /** With up to so many whole numbers as well, Leeway's own branch and bound comes first, for so many entries of work. */
    public static final int JAVA_FIRST_WHOLE_NUMBERS = 60;

    public static final double JAVA_FIRST_WORK = 3e6;

    /** Some 200 MB. Beyond it there is no simplex in Java, and no annealing of linear limits. */
    public static final long TABLEAU_ENTRIES = 25_000_000;

    /** Leeway's own branch and bound goes no deeper. A dive that does is chasing whole numbers that have no limit. */
    public static final int BRANCHING_DEPTH = 4000;

    // Annealing

    /** Beside a proof, annealing only shows how near it comes. Above these sizes, that would take longer than the proof. */
    public static final long SHOWN_LINEAR_ENTRIES = 250_000;

    public static final long SHOWN_OTHER_ENTRIES = 3_000;

    /** A function of one whole number that has up to so many values is worked out for all of them before the search. */
    public static final int VALUES_IN_A_TABLE = 2048;

    /** That may take so many arithmetic steps in all, which is a fraction of a second. */
    public static final double TABULATING_WORK = 1e8;

    /** A lookup among up to so many numbers that vary has a step for each. With more, a column of lookups would fill the memory. */
    public static final int KEYS_TESTED_APART = 400;

    /** A round of searches that would take more than this share of the time that is left gives way to one long search. */
    public static final double LONGEST_ROUND = 0.15;

    /** Searches for a goal or for advice that find no plan grow to so many times their first length at most. */
    public static final double STRETCH_WITHOUT_A_PLAN = 8;

    /** For a run, they go on until they have made so many moves for each combination of whole numbers. */
    public static final double MOVES_FOR_EACH_COMBINATION = 100;

    /** With fractions, they also grow to so many times their first length. */
    public static final double STRETCH_FOR_FRACTIONS = 32;

    /** Where the plans are a sliver as thin as the tolerance, searches never agree. They stop when so many times the length has gained nothing. */
    public static final double STRETCH_WITHOUT_GAIN = 500;

    /** Up to so many variables of either sign with fuzzy coefficients are tried in every combination. The work doubles with each. */
    public static final int SIGNS_IN_EVERY_COMBINATION = 5;

    /** Up to so many variables and rows, fuzzy penalties are also annealed without tangents, which is far slower. */
    public static final int COLUMNS_WITHOUT_TANGENTS = 60;

    // Long sums

    /** Running totals are written out in full until they have so many terms in all, or one has so many links. Small models thus have no subtotals. */
    public static final long TERMS_IN_FULL = 100_000;

    public static final int LINKS_IN_FULL = 160;

    /** From then on, a total that has run for so many links becomes a subtotal. */
    public static final int LINKS_BETWEEN_SUBTOTALS = 32;

    /** A sum of so many terms becomes a subtotal too, once its readers would hold all that is written out in full. */
    public static final int GRAND_TOTAL_TERMS = 200;

    /** Rows copy the non-linear steps that they need, up to so many steps and so many times the whole graph. The rest share. */
    public static final int STEPS_COPIED_FREELY = 100_000;

    public static final int COPIES_OF_A_GRAPH = 2;

    /** The rows that share a calculation keep it at so many plans, since several threads may each be checking one. */
    public static final int POINTS_KEPT_CALCULATED = 4;

    /** Each square of a variance reads every number through the mean. With more numbers, the mean is a subtotal that stands once. */
    public static final int SQUARES_IN_FULL = 400;

    // What can be proven. A run beyond these says so in a note, and is annealed.

    /** A product needs four rows for each binary digit of its whole factor. With more values, its bound is too weak to close. */
    public static final int VALUES_OF_A_FACTOR = 4097;

    /** Any function can be tabulated, with a binary for each of up to so many values of its arguments. */
    public static final int TABULATED_VALUES = 256;

    /** Where each value costs a gate, or there is another way, fewer are worth it. */
    public static final int FEW_TABULATED_VALUES = 33;

    /** Factorising a quadratic takes the cube of the number of its variables. */
    public static final int QUADRATIC_VARIABLES = 1500;

    /** A function that gives text is compiled by trying up to so many outcomes, each of which is kept in memory. */
    public static final long TEXT_OUTCOMES = 100_000;

    /** To let later priorities choose takes a variable for each row and distinct shortfall. More would dwarf the model. */
    public static final int SHORTFALL_SHARES = 10_000;

    // Whole-number rows that can be missed by only a few, as in a roster. Beyond these, they are treated as any other
    // row.

    /** Each step of such a row gets a binary: in ties, in max-min, and in max-min for all rows together. */
    public static final int STEPS_IN_TIES = 8;

    public static final int STEPS_IN_MAX_MIN = 12;
    public static final int SHARED_LEVELS = 64;

    // Rounds of methods that close in on their answer. One that needs more is circling, and more time would not help.

    public static final int TRIAL_LEVELS = 60;
    public static final int PENALTY_TANGENTS = 10;
    public static final int QUADRATIC_TANGENTS = 300;
    public static final int EDGE_CUTS = 50;
    public static final int MENDING_ROUNDS = 5;

    /** Narrower limits simplify the formulas, which can narrow the limits again. */
    public static final int NARROWINGS = 4;

    /** Each review of the runs may search, and so turn up a plan that calls for another. Later ones only compare. */
    public static final int SEARCHING_REVIEWS = 3;

    /** Those settle the goals, then what they change, and then find nothing. */
    public static final int COMPARING_REVIEWS = 4;

    // Advice

    /**
     * Where a price has a kink, the programme is solved again just past it. That may read so many coefficients for each second of the
     * Time limit. It is counted in work, so that the prices of a large model do not vary from one solve to the next.
     */
    public static final double KINK_WORK_A_SECOND = 5e4;

    /** A derived goal often moves along with every Bound. With more Bounds than this, one probe of them all looks for that first. */
    public static final int BOUNDS_PROBED_ONLY_APART = 100;

    /** A price tells what a step does to the result. So many steps are solved again too, for their other figures. */
    public static final int STEPS_SOLVED_BESIDE_A_PRICE = 5;

    // The search for a Confidence

    /** It has so many trials of its own, or fewer where a round would have more draws and rows than this to work out and keep. */
    public static final int MOST_SEARCH_TRIALS = 40_000;

    public static final int FEWEST_SEARCH_TRIALS = 2_000;
    public static final double DRAWS_IN_A_ROUND = 2e7;

    /** A round may add so many arithmetic steps to the model by copying formulas for single trials. */
    public static final double WORK_OF_COPIES = 4000;

    /** Its rounds gain next to nothing after so many. It starts them again so many times if the reported trials fail its plan. */
    public static final int CONFIDENCE_ROUNDS = 60;

    public static final int CONFIDENCE_ATTEMPTS = 6;

    /** Of the known plans with a better Z, so many of the nearest are tried too. The others are less safe still. */
    public static final int PLANS_TRIED_FOR_CONFIDENCE = 30;

    private Caps() {}
}
