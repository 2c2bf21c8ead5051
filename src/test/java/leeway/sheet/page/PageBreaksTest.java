package leeway.sheet.page;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

class PageBreaksTest {
    private static final int LONGER_THAN_A_PAGE = 100;

    /** The row that starts the second page, when a long section follows so many rows. */
    private static int firstBreakAfter(int rowsBefore) {
        Page page = new Page("Comparison");
        page.padTo(rowsBefore);
        page.section("Plans");
        for (int row = 0; row < LONGER_THAN_A_PAGE; row++) {
            page.add(Entry.text("Project " + row));
        }
        return PageBreaks.of(page, new Fit(page)).get(0);
    }

    @Test
    void aLongSectionStartsAPageOfItsOwn() {
        assertThat(firstBreakAfter(10)).isEqualTo(11);
    }

    /** At 15 points each, 32 rows fit even across the paper. */
    @Test
    void aTitleIsNotLeftAloneOnItsPage() {
        assertThat(firstBreakAfter(2)).isGreaterThan(25);
    }
}
