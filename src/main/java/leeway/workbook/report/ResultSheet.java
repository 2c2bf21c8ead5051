package leeway.workbook.report;

import java.time.LocalDate;
import java.time.ZoneId;
import java.util.Optional;
import leeway.sheet.Book;
import leeway.sheet.OwnSheets;
import leeway.sheet.page.Look;
import leeway.sheet.page.Page;

/** Every sheet that a solve may write. */
public enum ResultSheet {
    RESULTS("Results", "Results"),
    MEMBERSHIPS("Memberships", "How well each row is met"),
    CONVERGENCE("Convergence", "How the search converged"),
    TRADE_OFF("Trade-off", "What strictness costs"),
    SENSITIVITY("Sensitivity", "What each limit and variable is worth"),
    FIGURES("Figures", "Figures for your own formulas"),
    CHANCES("Chances", "How likely each plan is to hold"),
    COMPARISON("Comparison", "The scenarios side by side"),
    SWEEPS("Sweeps", "What the sweeps came to"),
    ALTERNATIVES("Alternatives", "The next best plans"),
    WHY_NOT("Why not", "Each decision the other way"),
    FRONT("Front", "One objective against the other"),
    CHANGES("What changed", "The new plan against the old"),
    LARGE("Large tables", "What is too large for the Results sheet");

    private final String usualName;
    private final String title;

    ResultSheet(String usualName, String title) {
        this.usualName = usualName;
        this.title = title;
    }

    /** The name under which an earlier solve wrote it, if one did. */
    public Optional<String> in(Book book) {
        return OwnSheets.find(book, usualName);
    }

    /** The name that it is to be written under. */
    public String nameIn(Book book) {
        return OwnSheets.nameFor(book, usualName);
    }

    /** An empty page, with its title and Leeway's mark. */
    Page start(Book book) {
        return start(book, title, "");
    }

    /** The same with the model's own title, if it has one, and the date. */
    Page startToHandOn(Book book, String ownTitle) {
        return start(
                book,
                ownTitle.isEmpty() ? title : ownTitle,
                " Solved on " + LocalDate.now(ZoneId.systemDefault()) + ".");
    }

    private Page start(Book book, String heading, String afterMark) {
        Page page = new Page(nameIn(book));
        page.paragraph(heading, Look.TITLE);
        page.paragraph(OwnSheets.mark() + afterMark, Look.NOTE);
        return page;
    }
}
