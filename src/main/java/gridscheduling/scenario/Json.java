package gridscheduling.scenario;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.StreamWriteFeature;
import java.io.IOException;
import java.io.Writer;
import java.util.AbstractList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.IntFunction;

/** Writes JSON from maps, lists and streams. Streams are written as they come, so a long answer takes no memory. */
public final class Json {
    private static final JsonFactory FACTORY =
            JsonFactory.builder().disable(StreamWriteFeature.AUTO_CLOSE_TARGET).build();

    private Json() {}

    /** An object from names and values in turn. An empty {@link Optional} leaves its name out. */
    public static Map<String, Object> object(Object... namesAndValues) {
        Map<String, Object> object = new LinkedHashMap<>();
        for (int i = 0; i < namesAndValues.length; i += 2) {
            String name = namesAndValues[i].toString();
            Optional<?> value = namesAndValues[i + 1] instanceof Optional<?> optional
                    ? optional
                    : Optional.of(namesAndValues[i + 1]);
            value.ifPresent(present -> object.put(name, present));
        }
        return object;
    }

    public static void write(Object value, Writer out) throws IOException {
        write(value, out, FACTORY.createGenerator(out));
    }

    static void writeIndented(Object value, Writer out) throws IOException {
        write(value, out, FACTORY.createGenerator(out).useDefaultPrettyPrinter());
    }

    private static void write(Object value, Writer out, JsonGenerator json) throws IOException {
        try (json) {
            value(value, json);
        }
        out.write('\n');
        out.flush();
    }

    private static void value(Object value, JsonGenerator json) throws IOException {
        if (value instanceof Map<?, ?> object) {
            json.writeStartObject();
            for (Map.Entry<?, ?> entry : object.entrySet()) {
                json.writeFieldName(String.valueOf(entry.getKey()));
                value(Objects.requireNonNull(entry.getValue()), json);
            }
            json.writeEndObject();
        } else if (value instanceof Iterable<?> elements) {
            json.writeStartArray();
            for (Object element : elements) {
                value(element, json);
            }
            json.writeEndArray();
        } else if (value instanceof Number number) {
            json.writeNumber(number.longValue());
        } else if (value instanceof Boolean truth) {
            json.writeBoolean(truth);
        } else {
            json.writeString(value.toString());
        }
    }

    /** A list whose elements are made when they are read. */
    static <T> List<T> lazy(int size, IntFunction<T> element) {
        return new AbstractList<>() {
            @Override
            public T get(int index) {
                return element.apply(index);
            }

            @Override
            public int size() {
                return size;
            }
        };
    }
}
