package leeway.batch;

import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Writes the fields of JSON objects. What does not apply is null. */
final class JsonFields {
    @FunctionalInterface
    interface Fields<T> {
        void write(T item) throws IOException;
    }

    private final JsonGenerator json;

    JsonFields(JsonGenerator json) {
        this.json = json;
    }

    void text(String name, @Nullable String text) throws IOException {
        json.writeStringField(name, text);
    }

    void truth(String name, boolean truth) throws IOException {
        json.writeBooleanField(name, truth);
    }

    void whole(String name, @Nullable Integer number) throws IOException {
        json.writeFieldName(name);
        json.writeRawValue(String.valueOf(number));
    }

    void numbers(String name, List<Double> numbers) throws IOException {
        json.writeFieldName(name);
        json.writeArray(numbers.stream().mapToDouble(value -> value + 0.0).toArray(), 0, numbers.size());
    }

    void number(String name, @Nullable Double value) throws IOException {
        if (value == null || !Double.isFinite(value)) {
            json.writeNullField(name);
        } else {
            json.writeNumberField(name, value + 0.0);
        }
    }

    void texts(String name, List<String> texts) throws IOException {
        json.writeFieldName(name);
        json.writeArray(texts.toArray(String[]::new), 0, texts.size());
    }

    <T> void object(String name, Optional<T> item, Fields<T> fields) throws IOException {
        if (item.isEmpty()) {
            json.writeNullField(name);
            return;
        }
        json.writeObjectFieldStart(name);
        fields.write(item.get());
        json.writeEndObject();
    }

    <T> void objects(String name, List<T> items, Fields<T> fields) throws IOException {
        json.writeArrayFieldStart(name);
        for (T item : items) {
            json.writeStartObject();
            fields.write(item);
            json.writeEndObject();
        }
        json.writeEndArray();
    }
}
