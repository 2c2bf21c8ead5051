package leeway.workbook.report;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import leeway.model.Model;
import leeway.model.Variable;
import leeway.result.Run;
import leeway.sheet.Address;
import leeway.sheet.Book;
import leeway.sheet.Content;
import org.jspecify.annotations.Nullable;

/**
 * A plan that an earlier solve wrote into the variables' cells, and that is still there. The search then starts where
 * that solve started, so that it comes to the same answer.
 */
public final class WrittenPlan {
    /** LibreOffice saves only 15 digits. */
    private static final double SAME = 1e-13;

    private final List<@Nullable Double> inCells;
    private final List<@Nullable Double> starts;

    private WrittenPlan(List<@Nullable Double> inCells, List<@Nullable Double> starts) {
        this.inCells = inCells;
        this.starts = starts;
    }

    /** What the Figures sheet is to remember. A search that time cut short had better go on from its own plan. */
    static List<@Nullable Double> nextStarts(Answers answers) {
        Run written = answers.written();
        if (written == null) {
            return startsOf(answers.base().model());
        }
        boolean cutShort =
                answers.base().runs().stream().anyMatch(run -> run.search().cutShort());
        return cutShort
                ? new ArrayList<>(Objects.requireNonNull(written.plan()).values())
                : startsOf(answers.base().model());
    }

    private static List<@Nullable Double> startsOf(Model model) {
        List<@Nullable Double> values = new ArrayList<>();
        model.variables().forEach(variable -> values.add(variable.start()));
        return values;
    }

    /** Empty if no plan was written, or if the analyst has changed a variable since. */
    public static Optional<WrittenPlan> in(Book book, Model model) {
        String sheet = ResultSheet.FIGURES.in(book).orElse(null);
        if (sheet == null) {
            return Optional.empty();
        }
        String run = book.text(new Address(sheet, FiguresPage.WRITTEN_ROW, 1));
        int planColumn = columnOf(book, sheet, run);
        int startColumn = columnOf(book, sheet, FiguresPage.STARTS);
        if (planColumn < 0 || startColumn < 0) {
            return Optional.empty();
        }
        List<@Nullable Double> starts = new ArrayList<>();
        for (int j = 0; j < model.variables().size(); j++) {
            Double inCell = model.variables().get(j).start();
            Double written = number(book, new Address(sheet, FiguresPage.rowOf(j), planColumn));
            if (inCell == null || written == null || Math.abs(inCell - written) > SAME * Math.abs(written)) {
                return Optional.empty();
            }
            starts.add(number(book, new Address(sheet, FiguresPage.rowOf(j), startColumn)));
        }
        return Optional.of(new WrittenPlan(startsOf(model), starts));
    }

    private static int columnOf(Book book, String sheet, String heading) {
        return book.cellsOf(sheet, FiguresPage.HEADER_ROW).stream()
                .filter(cell -> book.text(cell).equals(heading))
                .mapToInt(Address::column)
                .findFirst()
                .orElse(-1);
    }

    private static @Nullable Double number(Book book, Address cell) {
        return book.stored(cell) instanceof Content.Numeric number ? Double.valueOf(number.value()) : null;
    }

    /** The model with the earlier starting values, unless it is a scenario that sets its own. */
    public Model undoneIn(Model model) {
        if (!startsOf(model).equals(inCells)) {
            return model;
        }
        List<Variable> variables = new ArrayList<>();
        for (Variable variable : model.variables()) {
            variables.add(new Variable(
                    variable.name(),
                    variable.minimum(),
                    variable.maximum(),
                    variable.whole(),
                    starts.get(variables.size())));
        }
        return new Model(variables, model.rows(), model.orderings());
    }
}
