package leeway.desktop;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.Locale;
import java.util.Objects;

/** The samples that travel in the jar. */
enum SampleWorkbook {
    TRUCK_FLEET("A truck fleet: start here"),
    WHOLE_TRUCKS("The fleet in whole trucks"),
    WHAT_IF("The fleet with scenarios"),
    PRODUCT_MIX("A bakery's day"),
    BLEND("A blend of hen feed"),
    TRANSPORT("Pallets from plants to towns"),
    WEEKLY_PRODUCTION("Production by weeks, in your own tables"),
    SET_UPS_AND_OVERTIME("Products with set-up costs and overtime"),
    PORTFOLIO("A portfolio of four funds"),
    UNCERTAIN_PRICES("Crops at uncertain margins"),
    SEVERAL_GOALS("A power mix with three goals"),
    RANKED_GOALS("A clinic's week, with priorities"),
    DELIVERY_ORDER("The order of six calls"),
    TIME_WINDOWS("Deliveries with soft time windows"),
    DEPOT_SITING("Where to put a depot");

    private final String title;

    SampleWorkbook(String title) {
        this.title = title;
    }

    String title() {
        return title;
    }

    String fileName() {
        return name().toLowerCase(Locale.ROOT).replace('_', '-') + ".xlsx";
    }

    byte[] content() {
        try (InputStream in =
                Objects.requireNonNull(SampleWorkbook.class.getResourceAsStream("/leeway/samples/" + fileName()))) {
            return in.readAllBytes();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
