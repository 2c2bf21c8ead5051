package leeway.batch;

import java.io.IOException;
import java.util.Optional;
import leeway.result.Chance;
import leeway.result.Safety;
import org.jspecify.annotations.Nullable;

/** The JSON of trials, and of a run for a Confidence. */
final class JsonChances {
    private JsonChances() {}

    static void chance(JsonFields json, String name, Optional<Chance> tried) throws IOException {
        json.object(name, tried, chance -> {
            json.whole("trials", chance.trials());
            json.number("holds", chance.holds());
            json.number("fullyMet", chance.fullyMet());
            json.whole("errors", chance.errors());
            Optional<Chance.Spread> z = Optional.ofNullable(chance.z());
            json.number("z5", z.map(Chance.Spread::z5).orElse(null));
            json.number("z50", z.map(Chance.Spread::z50).orElse(null));
            json.number("z95", z.map(Chance.Spread::z95).orElse(null));
            json.objects("rows", chance.rows(), row -> {
                json.text("name", row.name());
                json.number("holds", row.holds());
                json.number("fullyMet", row.fullyMet());
            });
            json.objects("inputs", chance.influences(), influence -> {
                json.text("name", influence.name());
                json.number("holdsWhenLow", influence.low().holds());
                json.number("holdsWhenHigh", influence.high().holds());
                json.number("zWhenLow", influence.low().z());
                json.number("zWhenHigh", influence.high().z());
            });
        });
    }

    static void safety(JsonFields json, @Nullable Safety ofRun) throws IOException {
        json.object("safety", Optional.ofNullable(ofRun), safety -> {
            json.number("confidence", safety.confidence());
            json.number("cost", safety.cost());
            chance(json, "safest", Optional.ofNullable(safety.safest()));
            json.texts("inTheWay", safety.inTheWay());
        });
    }
}
