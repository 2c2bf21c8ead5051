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
import leeway.result.FollowUp;
import leeway.result.OtherPlan;
import leeway.result.Plan;
import leeway.result.Price;
import leeway.result.Results;
import leeway.result.RowResult;
import leeway.result.Run;
import leeway.result.Shown;
import leeway.result.Status;
import leeway.result.TradeOff;
import org.jspecify.annotations.Nullable;

/** One workbook as a line of JSON. It is all ASCII, so that no console's code page can garble a name. */
final class JsonLine {
    private static final JsonFactory FACTORY =
            JsonFactory.builder().enable(JsonWriteFeature.ESCAPE_NON_ASCII).build();

    private final JsonFields json;

    private JsonLine(JsonFields json) {
        this.json = json;
    }

    static String of(
            Path input, @Nullable Path output, List<String> errors, List<String> warnings, List<Results> cases) {
        StringWriter line = new StringWriter();
        try (JsonGenerator json = FACTORY.createGenerator(line)) {
            json.writeStartObject();
            json.writeStringField("input", input.toString());
            json.writeStringField("output", output == null ? null : output.toString());
            JsonFields fields = new JsonFields(json);
            fields.texts("errors", errors);
            fields.texts("warnings", warnings);
            new JsonLine(fields).cases(cases);
            json.writeEndObject();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return line.toString();
    }

    private void cases(List<Results> cases) throws IOException {
        json.objects(
                "runs",
                cases.stream()
                        .flatMap(results -> results.runs().stream().map(run -> Map.entry(results, run)))
                        .toList(),
                each -> run(each.getKey(), each.getValue()));
        Optional<Results> base = cases.stream().findFirst();
        Optional<TradeOff> tradeOff = base.map(Results::tradeOff);
        json.objects("tradeOff", tradeOff.map(TradeOff::points).orElse(List.of()), point -> {
            json.number("threshold", point.threshold());
            json.number("z", point.z());
            json.text("status", point.status().toString());
        });
        json.number("highestThreshold", tradeOff.map(TradeOff::highestThreshold).orElse(null));
        json.text("tradeOffNote", tradeOff.map(TradeOff::note).orElse(null));
        json.objects(
                "derivedGoals",
                base.stream()
                        .flatMap(results -> results.model().rows().stream()
                                .filter(row -> results.derivedGoals().contains(row.name())))
                        .toList(),
                row -> {
                    json.text("name", row.name());
                    json.number("bound", Objects.requireNonNull(row.bound()).low());
                    json.number("deviation", Objects.requireNonNull(row.bound()).deviation());
                });
        json.objects("payOffs", base.map(Results::payOffs).orElse(List.of()), payOff -> {
            json.text("first", payOff.first());
            json.number("threshold", payOff.threshold());
            json.numbers("values", payOff.values());
        });
        json.objects("front", base.map(results -> results.front().points()).orElse(List.of()), point -> {
            Model model = cases.get(0).model();
            otherPlan(model, point);
            json.object("values", Optional.of(point.plan().rows()), rows -> {
                for (int objective : model.objectives().subList(0, 2)) {
                    json.number(rows.get(objective).name(), rows.get(objective).value());
                }
            });
        });
        json.object("ownPlan", base.map(Results::ownPlan), own -> {
            plan(cases.get(0).model(), Optional.of(own.plan()));
            json.texts("broken", own.broken());
        });
    }

    private void run(Results results, Run run) throws IOException {
        json.text("scenario", results.scenario());
        json.text("method", run.safety() == null ? run.method().toString() : "confidence");
        json.number("threshold", run.threshold());
        json.text("status", run.status().toString());
        json.text("engine", run.engine().toString());
        json.number("gap", run.gap());
        json.number("seconds", run.seconds());
        plan(results.model(), Optional.ofNullable(run.plan()));
        json.object("cells", Optional.of(results.outline().cells()), cells -> {
            for (int j = 0; j < cells.size(); j++) {
                json.text(results.model().variables().get(j).name(), cells.get(j));
            }
        });
        mend(Optional.of(run.advice()).filter(Advice.Mend.class::isInstance).map(Advice.Mend.class::cast));
        improve(Optional.of(run.advice())
                .filter(Advice.Improve.class::isInstance)
                .map(Advice.Improve.class::cast));
        json.texts("runaway", run.advice() instanceof Advice.Limit limit ? limit.runaway() : List.of());
        json.object("annealed", Optional.ofNullable(run.search().annealed()), plan -> score(Optional.of(plan)));
        json.object("exact", Optional.ofNullable(run.search().exact()), plan -> score(Optional.of(plan)));
        json.truth("cutShort", run.search().cutShort());
        json.texts("notes", run.notes());
        followUp(results.model(), run.followUp());
        JsonChances.safety(json, run.safety());
    }

    private void followUp(Model model, FollowUp followUp) throws IOException {
        json.objects("alternatives", followUp.alternatives(), alternative -> otherPlan(model, alternative));
        json.truth("noMoreAlternatives", followUp.noMoreAlternatives());
        json.objects("whyNot", followUp.whyNot(), answer -> {
            json.text("variable", answer.variable());
            json.text("status", answer.status().toString());
            json.number("z", answer.z());
            json.number("satisfaction", answer.satisfaction());
            json.object("changes", Optional.of(answer.changes()), changes -> {
                for (Map.Entry<String, Double> change : changes.entrySet()) {
                    json.number(change.getKey(), change.getValue());
                }
            });
            conflict(Optional.ofNullable(answer.conflict()));
        });
    }

    private void otherPlan(Model model, OtherPlan other) throws IOException {
        json.text("status", other.status().toString());
        score(Optional.of(other.plan()));
        variables(model, Optional.of(other.plan()));
    }

    private void score(Optional<Plan> plan) throws IOException {
        json.number("z", plan.map(Plan::z).map(RowResult::value).orElse(null));
        json.number("satisfaction", plan.map(Plan::satisfaction).orElse(null));
    }

    private void plan(Model model, Optional<Plan> plan) throws IOException {
        score(plan);
        json.number("zLow", plan.map(Plan::z).map(RowResult::low).orElse(null));
        json.number("zHigh", plan.map(Plan::z).map(RowResult::high).orElse(null));
        json.objects("levels", plan.map(Plan::levels).orElse(List.of()), level -> {
            json.whole("priority", level.priority());
            json.number("satisfaction", level.satisfaction());
        });
        variables(model, plan);
        json.objects("rows", IntStream.range(0, model.rows().size()).boxed().toList(), i -> {
            Optional<RowResult> row = plan.map(found -> found.rows().get(i));
            json.text("name", model.rows().get(i).name());
            json.number("value", row.map(RowResult::value).orElse(null));
            json.number("membership", row.map(RowResult::membership).orElse(null));
        });
    }

    private void variables(Model model, Optional<Plan> plan) throws IOException {
        json.object("variables", plan, found -> {
            for (int j = 0; j < found.values().size(); j++) {
                json.number(model.variables().get(j).name(), found.values().get(j));
            }
        });
        JsonChances.chance(json, "chance", plan.map(Plan::chance));
        json.object("shown", plan, found -> {
            for (Shown shown : found.shown()) {
                if (shown.number() == null) {
                    json.text(shown.name(), shown.text());
                } else {
                    json.number(shown.name(), shown.number());
                }
            }
        });
    }

    private void conflict(Optional<Conflict> conflict) throws IOException {
        json.texts("conflict", conflict.map(Conflict::rows).orElse(List.of()));
        json.objects("conflictLimits", conflict.map(Conflict::limits).orElse(List.of()), limit -> {
            json.text("variable", limit.variable());
            json.text("limit", limit.side() == Side.LOWER ? "minimum" : "maximum");
            json.number("value", limit.value());
        });
    }

    private void mend(Optional<Advice.Mend> mend) throws IOException {
        conflict(mend.map(Advice.Mend::conflict));
        json.objects("changes", mend.map(Advice.Mend::changes).orElse(List.of()), change -> {
            json.text("row", change.row());
            json.number("bound", change.bound());
            json.number("newBound", change.newBound());
            json.number("newDeviation", change.newDeviation());
        });
        json.number("lowerThreshold", mend.map(Advice.Mend::lowerThreshold).orElse(null));
    }

    private void improve(Optional<Advice.Improve> improve) throws IOException {
        json.texts("bottlenecks", improve.map(Advice.Improve::bottlenecks).orElse(List.of()));
        json.objects("prices", improve.map(Advice.Improve::prices).orElse(List.of()), price -> {
            json.text("row", price.row());
            json.whole("priority", price.priority());
            json.number("perBound", price.perBound());
            json.object("boundRange", Optional.ofNullable(price.boundRange()), this::range);
            json.number("perDeviation", price.perDeviation());
            json.object("deviationRange", Optional.ofNullable(price.deviationRange()), this::range);
        });
        json.objects(
                "variablePrices", improve.map(Advice.Improve::variablePrices).orElse(List.of()), price -> {
                    json.text("variable", price.variable());
                    json.number("reducedCost", price.reducedCost());
                    json.object("costRange", Optional.ofNullable(price.costRange()), this::range);
                });
        json.objects("steps", improve.map(Advice.Improve::steps).orElse(List.of()), step -> {
            json.text("row", step.row());
            json.number("newBound", step.newBound());
            json.number("factor", step.factor());
            json.text("status", (step.sequel().proven() ? Status.OPTIMAL : Status.FEASIBLE).toString());
            json.number("z", step.sequel().z());
            json.number("satisfaction", step.sequel().satisfaction());
        });
        json.text("whyNoPrices", improve.map(Advice.Improve::whyNoPrices).orElse(null));
    }

    private void range(Price.Range range) throws IOException {
        json.number("from", range.from());
        json.number("to", range.to());
    }
}
