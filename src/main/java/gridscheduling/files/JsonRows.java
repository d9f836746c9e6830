package gridscheduling.files;

import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonToken;
import gridscheduling.parameter.Limit;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Iterator;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Stream;

/** The elements of a JSON array as a table's rows: plain values, arrays, or objects with their names as the header. */
final class JsonRows implements Iterator<Table.Row> {
    private final JsonParser parser;
    private final FileOptions options;
    private final List<String> names;
    private long number = 1;
    private JsonToken next;

    private JsonRows(String text, FileOptions options, List<String> names) throws IOException {
        this.parser = JsonText.parser(text);
        this.options = options;
        this.names = names;
        if (parser.nextToken() != JsonToken.START_ARRAY) {
            throw options.error(
                    JsonText.isScenario(text)
                            ? "This is a whole scenario. Open it as a scenario file."
                            : "The JSON should be one array, as in [20, 10, 37].");
        }
        this.next = parser.nextToken();
    }

    static Cells cells(String text, FileOptions options) {
        List<String> names = new ArrayList<>();
        Supplier<Stream<Table.Row>> rows = () -> {
            try {
                Iterator<Table.Row> iterator = new JsonRows(text, options, names);
                return Stream.generate(() -> iterator)
                        .takeWhile(Iterator::hasNext)
                        .map(Iterator::next);
            } catch (IOException broken) {
                throw JsonText.damaged(options.field(), broken);
            }
        };
        List<Table.Row> sample = new ArrayList<>(rows.get().limit(200).toList());
        sample.add(0, new Table.Row(1, List.copyOf(names)));
        Columns columns = new Columns(
                names.isEmpty()
                        ? sample.stream().dropWhile(row -> row.filled() == 0).toList()
                        : sample,
                options);
        options.columns().addAll(columns.choices());
        if (names.isEmpty() && columns.choices().size() <= 1) {
            return new Cells(
                    "a JSON array",
                    () -> rows.get().map(row -> new Cells.Cell(row.line() - 1, row.cell(0), "1")),
                    Numerals.Habit.POINT,
                    Optional.empty());
        }
        return columns.cells("a JSON array", rows, Numerals.Habit.POINT);
    }

    @Override
    public boolean hasNext() {
        return next != JsonToken.END_ARRAY;
    }

    @Override
    public Table.Row next() {
        try {
            List<String> cells = new ArrayList<>();
            if (next.isScalarValue()) {
                cells.add(value());
            } else {
                members(cells);
            }
            next = parser.nextToken();
            if (!hasNext() && parser.nextToken() != null) {
                throw options.error("More follows the JSON array. Keep one array in the file.");
            }
            return new Table.Row(++number, cells);
        } catch (IOException broken) {
            throw JsonText.damaged(options.field(), broken);
        }
    }

    private void members(List<String> cells) throws IOException {
        while (!parser.nextValue().isStructEnd()) {
            String name = next == JsonToken.START_OBJECT ? parser.currentName() : null;
            if (name != null && !names.contains(name) && names.size() < 200) {
                names.add(name);
            }
            int column = name == null ? cells.size() : names.indexOf(name);
            String value = value();
            cells.addAll(Collections.nCopies(Math.max(0, column + 1 - cells.size()), ""));
            if (column >= 0) {
                cells.set(column, value);
            }
            options.limits().check(Limit.POINTS, options.field(), cells.size());
        }
    }

    private String value() throws IOException {
        String value = parser.currentToken() == JsonToken.VALUE_NULL ? "" : Cells.clean(parser.getText());
        parser.skipChildren();
        return value;
    }
}
