package leeway.batch;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.json.JsonWriteFeature;
import java.io.IOException;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.IntStream;
import leeway.model.Model;
import leeway.model.Side;
import leeway.result.Advice;
import leeway.result.Conflict;
import leeway.result.Plan;
import leeway.result.Price;
import leeway.result.Results;
import leeway.result.RowResult;
import leeway.result.Run;
import leeway.result.TradeOff;
import org.jspecify.annotations.Nullable;

/** One workbook as a line of JSON. It is all ASCII, so that no console's code page can garble a name. */
final class JsonLine {
    private static final JsonFactory FACTORY =
            JsonFactory.builder().enable(JsonWriteFeature.ESCAPE_NON_ASCII).build();

    @FunctionalInterface
    private interface Fields<T> {
        void write(T item) throws IOException;
    }

    private final JsonGenerator json;

    private JsonLine(JsonGenerator json) {
        this.json = json;
    }

    static String of(
            Path input, @Nullable Path output, List<String> errors, List<String> warnings, List<Results> cases) {
        StringWriter line = new StringWriter();
        try (JsonGenerator json = FACTORY.createGenerator(line)) {
            json.writeStartObject();
            json.writeStringField("input", input.toString());
            json.writeStringField("output", output == null ? null : output.toString());
            JsonLine writer = new JsonLine(json);
            writer.texts("errors", errors);
            writer.texts("warnings", warnings);
            writer.cases(cases);
            json.writeEndObject();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return line.toString();
    }

    private void cases(List<Results> cases) throws IOException {
        objects(
                "runs",
                cases.stream()
                        .flatMap(results -> results.runs().stream().map(run -> Map.entry(results, run)))
                        .toList(),
                each -> run(each.getKey(), each.getValue()));
        Optional<Results> base = cases.stream().findFirst();
        Optional<TradeOff> tradeOff = base.map(Results::tradeOff);
        objects("tradeOff", tradeOff.map(TradeOff::points).orElse(List.of()), point -> {
            number("threshold", point.threshold());
            number("z", point.z());
            json.writeStringField("status", point.status().toString());
        });
        number("highestThreshold", tradeOff.map(TradeOff::highestThreshold).orElse(null));
        json.writeStringField("tradeOffNote", tradeOff.map(TradeOff::note).orElse(null));
        objects(
                "derivedGoals",
                base.stream()
                        .flatMap(results -> results.model().rows().stream()
                                .filter(row -> results.derivedGoals().contains(row.name())))
                        .toList(),
                row -> {
                    json.writeStringField("name", row.name());
                    number("bound", Objects.requireNonNull(row.bound()).low());
                    number("deviation", Objects.requireNonNull(row.bound()).deviation());
                });
        objects("payOffs", base.map(Results::payOffs).orElse(List.of()), payOff -> {
            json.writeStringField("first", payOff.first());
            number("threshold", payOff.threshold());
            json.writeFieldName("values");
            json.writeArray(
                    payOff.values().stream().mapToDouble(value -> value + 0.0).toArray(),
                    0,
                    payOff.values().size());
        });
        object("ownPlan", base.map(Results::ownPlan), own -> {
            plan(cases.get(0).model(), Optional.of(own.plan()));
            texts("broken", own.broken());
        });
    }

    private void run(Results results, Run run) throws IOException {
        json.writeStringField("scenario", results.scenario());
        json.writeStringField("method", run.method().toString());
        number("threshold", run.threshold());
        json.writeStringField("status", run.status().toString());
        json.writeStringField("engine", run.engine().toString());
        number("gap", run.gap());
        number("seconds", run.seconds());
        plan(results.model(), Optional.ofNullable(run.plan()));
        object("cells", Optional.of(results.outline().cells()), cells -> {
            for (int j = 0; j < cells.size(); j++) {
                json.writeStringField(results.model().variables().get(j).name(), cells.get(j));
            }
        });
        mend(Optional.of(run.advice()).filter(Advice.Mend.class::isInstance).map(Advice.Mend.class::cast));
        improve(Optional.of(run.advice())
                .filter(Advice.Improve.class::isInstance)
                .map(Advice.Improve.class::cast));
        texts("runaway", run.advice() instanceof Advice.Limit limit ? limit.runaway() : List.of());
        object("annealed", Optional.ofNullable(run.search().annealed()), plan -> score(Optional.of(plan)));
        object("exact", Optional.ofNullable(run.search().exact()), plan -> score(Optional.of(plan)));
        json.writeBooleanField("cutShort", run.search().cutShort());
        texts("notes", run.notes());
    }

    private void score(Optional<Plan> plan) throws IOException {
        number("z", plan.map(Plan::z).map(RowResult::value).orElse(null));
        number("satisfaction", plan.map(Plan::satisfaction).orElse(null));
    }

    private void plan(Model model, Optional<Plan> plan) throws IOException {
        score(plan);
        number("zLow", plan.map(Plan::z).map(RowResult::low).orElse(null));
        number("zHigh", plan.map(Plan::z).map(RowResult::high).orElse(null));
        objects("levels", plan.map(Plan::levels).orElse(List.of()), level -> {
            priority(level.priority());
            number("satisfaction", level.satisfaction());
        });
        object("variables", plan, found -> {
            for (int j = 0; j < found.values().size(); j++) {
                number(model.variables().get(j).name(), found.values().get(j));
            }
        });
        objects("rows", IntStream.range(0, model.rows().size()).boxed().toList(), i -> {
            Optional<RowResult> row = plan.map(found -> found.rows().get(i));
            json.writeStringField("name", model.rows().get(i).name());
            number("value", row.map(RowResult::value).orElse(null));
            number("membership", row.map(RowResult::membership).orElse(null));
        });
    }

    private void mend(Optional<Advice.Mend> mend) throws IOException {
        Optional<Conflict> conflict = mend.map(Advice.Mend::conflict);
        texts("conflict", conflict.map(Conflict::rows).orElse(List.of()));
        objects("conflictLimits", conflict.map(Conflict::limits).orElse(List.of()), limit -> {
            json.writeStringField("variable", limit.variable());
            json.writeStringField("limit", limit.side() == Side.LOWER ? "minimum" : "maximum");
            number("value", limit.value());
        });
        objects("changes", mend.map(Advice.Mend::changes).orElse(List.of()), change -> {
            json.writeStringField("row", change.row());
            number("bound", change.bound());
            number("newBound", change.newBound());
            number("newDeviation", change.newDeviation());
        });
        number("lowerThreshold", mend.map(Advice.Mend::lowerThreshold).orElse(null));
    }

    private void improve(Optional<Advice.Improve> improve) throws IOException {
        texts("bottlenecks", improve.map(Advice.Improve::bottlenecks).orElse(List.of()));
        objects("prices", improve.map(Advice.Improve::prices).orElse(List.of()), price -> {
            json.writeStringField("row", price.row());
            priority(price.priority());
            number("perBound", price.perBound());
            object("boundRange", Optional.ofNullable(price.boundRange()), this::range);
            number("perDeviation", price.perDeviation());
            object("deviationRange", Optional.ofNullable(price.deviationRange()), this::range);
        });
        objects("variablePrices", improve.map(Advice.Improve::variablePrices).orElse(List.of()), price -> {
            json.writeStringField("variable", price.variable());
            number("reducedCost", price.reducedCost());
            object("costRange", Optional.ofNullable(price.costRange()), this::range);
        });
        json.writeStringField(
                "whyNoPrices", improve.map(Advice.Improve::whyNoPrices).orElse(null));
    }

    private void priority(@Nullable Integer priority) throws IOException {
        json.writeFieldName("priority");
        json.writeRawValue(String.valueOf(priority));
    }

    private void range(Price.Range range) throws IOException {
        number("from", range.from());
        number("to", range.to());
    }

    private void number(String name, @Nullable Double value) throws IOException {
        if (value == null || !Double.isFinite(value)) {
            json.writeNullField(name);
        } else {
            json.writeNumberField(name, value + 0.0);
        }
    }

    private void texts(String name, List<String> texts) throws IOException {
        json.writeFieldName(name);
        json.writeArray(texts.toArray(String[]::new), 0, texts.size());
    }

    private <T> void object(String name, Optional<T> item, Fields<T> fields) throws IOException {
        if (item.isEmpty()) {
            json.writeNullField(name);
            return;
        }
        json.writeObjectFieldStart(name);
        fields.write(item.get());
        json.writeEndObject();
    }

    private <T> void objects(String name, List<T> items, Fields<T> fields) throws IOException {
        json.writeArrayFieldStart(name);
        for (T item : items) {
            json.writeStartObject();
            fields.write(item);
            json.writeEndObject();
        }
        json.writeEndArray();
    }
}
