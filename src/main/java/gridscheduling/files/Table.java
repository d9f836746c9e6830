package gridscheduling.files;

import de.siegmar.fastcsv.reader.CsvParseException;
import de.siegmar.fastcsv.reader.CsvReader;
import de.siegmar.fastcsv.reader.FieldMismatchStrategy;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** A file's rows, split at whichever separator it uses. */
record Table(String text, char separator) {
    private static final int SAMPLE = 200;
    /** Stands for no separator: each line is one cell. */
    private static final char NONE = '\u001F';

    private static final Pattern DECLARED = Pattern.compile("\"?sep=(.)\"?\\R", Pattern.CASE_INSENSITIVE);

    record Row(long line, List<String> cells) {
        String cell(int column) {
            return column < cells.size() ? cells.get(column) : "";
        }

        long filled() {
            return cells.stream().filter(cell -> !cell.isEmpty()).count();
        }

        long numbers() {
            return cells.stream().filter(Numerals::looksLikeNumber).count();
        }
    }

    static Table of(String text) {
        Matcher declared = DECLARED.matcher(text);
        if (declared.lookingAt() && ",;\t|".contains(declared.group(1))) {
            return new Table(
                    "\n" + text.substring(declared.end()), declared.group(1).charAt(0));
        }
        Table single = new Table(text, NONE);
        return Stream.of('\t', ';', '|', ',', ' ')
                .map(separator -> new Table(text, separator))
                .filter(table -> table.splits(single))
                .findFirst()
                .orElse(single);
    }

    /** Whether most rows have this separator, and not merely inside their numbers, as in 20,0 or 1 024. */
    private boolean splits(Table single) {
        List<Row> sample = sample();
        long split = sample.stream().filter(row -> row.cells().size() > 1).count();
        if (split * 2 <= sample.size()) {
            return false;
        }
        if (separator != ',' && separator != ' ') {
            return true;
        }
        Optional<Row> heading =
                sample.stream().takeWhile(row -> row.numbers() == 0).reduce((earlier, later) -> later);
        List<Row> data = sample.stream().dropWhile(row -> row.numbers() == 0).toList();
        if (heading.isPresent()
                && !data.isEmpty()
                && heading.get().cells().size() == data.get(0).cells().size()
                && separator == ',') {
            return true;
        }
        boolean oneHeading = heading.isPresent()
                && (separator == ' '
                        ? data.stream()
                                .anyMatch(row -> row.cells().size()
                                        != heading.get().cells().size())
                        : heading.get().cells().size() == 1);
        List<String> lines = single.sample().stream()
                .dropWhile(row -> !Numerals.looksLikeNumber(row.cell(0)))
                .map(row -> row.cell(0))
                .toList();
        String oneNumber = "[0-9]{1,3}(?:[ .,][0-9]{3})*(?:[.,][0-9]+)?|[0-9]+(?:[.,][0-9]+)?";
        boolean numbers = lines.size() * 2 > data.size()
                && lines.stream().allMatch(line -> line.length() < 40 && line.matches(oneNumber));
        // No list and no count has a field such as 024 or a second column of nothing but 0.
        boolean telltale = data.stream().anyMatch(row -> row.cell(1).matches("0[0-9].*"))
                || data.stream().allMatch(row -> row.cell(1).matches("0*"));
        return !(numbers && (oneHeading || telltale));
    }

    String describe() {
        return switch (separator) {
            case NONE -> "one number a line";
            case '\t' -> "TSV";
            case ',' -> "CSV";
            case ';' -> "CSV with semicolons";
            case ' ' -> "columns set apart by spaces";
            default -> "columns set apart by " + separator;
        };
    }

    List<Row> sample() {
        try {
            return rows().filter(row -> row.filled() > 0).limit(SAMPLE).toList();
        } catch (CsvParseException broken) {
            return List.of();
        }
    }

    /** Among columns, "#1,20" is a row and "# 1,20" a comment. */
    private String withoutComments() {
        boolean columns = separator != NONE && separator != ' ';
        return text.indexOf('#') < 0
                ? text
                : text.replaceAll(columns ? "(?m)^#(?![^ #\\r\\n].*[" + separator + "]).*" : "#.*", "");
    }

    /** Every row but blank lines and comments. Throws {@link CsvParseException} at a row that is no CSV. */
    Stream<Row> rows() {
        return CsvReader.builder()
                .fieldSeparator(separator)
                .extraFieldStrategy(FieldMismatchStrategy.IGNORE)
                .missingFieldStrategy(FieldMismatchStrategy.IGNORE)
                .allowUnclosedQuote(false)
                .trimWhitespacesAroundQuotes(separator != ' ' && separator != '\t' && separator != NONE)
                .ofCsvRecord(withoutComments())
                .stream()
                .map(record -> {
                    List<String> cells = new ArrayList<>(record.getFields());
                    cells.replaceAll(Cells::clean);
                    cells.removeIf(cell -> separator == ' ' && cell.isEmpty());
                    return new Row(record.getStartingLineNumber(), cells);
                });
    }
}
