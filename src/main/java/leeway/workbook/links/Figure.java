package leeway.workbook.links;

import leeway.words.Words;

/**
 * What a cell of a result sheet stands for, wherever a release puts it.
 *
 * @param run empty where no one run is meant
 * @param what the labels that tell it from the run's other figures. For a label or a heading, its own text
 */
record Figure(Kind kind, String run, String what) {
    enum Kind {
        /** A cell in the body of a table, or a run's sentence. */
        VALUE,
        LABEL,
        /** Any other line of text. */
        REMARK
    }

    static Figure label(String text) {
        return new Figure(Kind.LABEL, "", text);
    }

    @Override
    public String toString() {
        return Words.quoted(what) + (run.isEmpty() ? "" : " of " + run);
    }
}
