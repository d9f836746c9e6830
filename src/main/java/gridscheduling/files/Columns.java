package gridscheduling.files;

import gridscheduling.model.BadInput;
import gridscheduling.model.Words;
import java.text.Normalizer;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Finds a table's header and picks its columns of sizes and counts. */
final class Columns {
    private static final Pattern SIZE =
            Pattern.compile("(?:item|bin)?(?:size|weight|capacity|volume|length)s?|items?|bins?");
    private static final Pattern COUNT = Pattern.compile("counts?|quantity|qty|copies|multiplicity|demand");
    private static final Pattern LABEL = Pattern.compile("id|index|no|nr|row");
    private static final Pattern TOTAL = Pattern.compile("(?i)(?:grand |sub)?(?:total|sum|summe|gesamt)s?:?");

    private final FileOptions options;
    private final List<Table.Row> data;
    private final Optional<Table.Row> header;
    private final List<String> names;

    Columns(List<Table.Row> sample, FileOptions options) {
        this.options = options;
        int start = start(sample);
        this.data = sample.subList(start, sample.size());
        this.header = start > 0 ? Optional.of(sample.get(start - 1)) : Optional.empty();
        int width = Math.min(
                1000,
                Math.max(
                        header.map(row -> row.cells().size()).orElse(0),
                        data.stream().mapToInt(row -> row.cells().size()).max().orElse(0)));
        this.names = IntStream.range(0, width)
                .mapToObj(i -> header.map(row -> row.cell(i))
                        .filter(name -> !name.isEmpty())
                        .orElse(Integer.toString(i + 1)))
                .toList();
    }

    /** The data begin after the last row without numbers near the top; a title above that may have some. */
    private static int start(List<Table.Row> sample) {
        int first = (int) sample.stream().takeWhile(row -> row.numbers() == 0).count();
        for (int i = first + 1; i < Math.min(sample.size() - 1, 8); i++) {
            Table.Row row = sample.get(i);
            if (row.numbers() == 0
                    && sample.get(i + 1).numbers() > 0
                    && sample.subList(0, i).stream().allMatch(above -> above.filled() < row.filled())) {
                return i + 1;
            }
        }
        // A row whose size is missing has no numbers either, but is less full than the header above it.
        while (first > 1
                && sample.get(first - 1).filled() < sample.get(first - 2).filled()
                && sample.get(first - 1).cells().size()
                        == sample.get(first - 2).cells().size()) {
            first--;
        }
        return first;
    }

    boolean hasHeader() {
        return header.isPresent();
    }

    /** The columns that hold numbers. */
    List<String> choices() {
        return numeric().mapToObj(names::get).toList();
    }

    private IntStream numeric() {
        return IntStream.range(0, names.size())
                .filter(i -> data.stream().anyMatch(row -> Numerals.looksLikeNumber(row.cell(i))));
    }

    private static String plain(String name) {
        return Normalizer.normalize(name, Normalizer.Form.NFKC)
                .toLowerCase(Locale.ROOT)
                .replaceAll("[^\\p{L}\\p{N}]", "");
    }

    private int named(String option, String wanted) {
        int[] exact = IntStream.range(0, names.size())
                .filter(i -> names.get(i).equals(wanted))
                .toArray();
        int[] found = exact.length > 0
                ? exact
                : IntStream.range(0, names.size())
                        .filter(i -> plain(names.get(i)).equals(plain(wanted)))
                        .toArray();
        if (found.length == 0 && wanted.matches("[1-9][0-9]{0,3}") && Integer.parseInt(wanted) <= names.size()) {
            return Integer.parseInt(wanted) - 1;
        }
        if (found.length != 1) {
            throw choose(
                    found.length == 0
                            ? "There is no column " + Words.quote(wanted)
                            : "Several columns are called " + Words.quote(wanted) + ", so give its number",
                    option);
        }
        return found[0];
    }

    private BadInput choose(String why, String option) {
        return options.error(why + ". Set " + options.name(option) + " to one of "
                + choices().stream().limit(20).map(Words::quote).collect(Collectors.joining(", ")) + ".");
    }

    private int[] matching(Pattern pattern) {
        return numeric()
                .filter(i -> pattern.matcher(plain(names.get(i).replaceAll("[(\\[].*", "")))
                        .matches())
                .toArray();
    }

    Cells cells(String format, Supplier<Stream<Table.Row>> rows, Numerals.Habit habit) {
        if (data.isEmpty()) {
            throw options.error(
                    "No sizes were found in this file. It should hold numbers without units: a list, CSV, TSV, a JSON array, or BPPLIB’s or OR-Library’s format.");
        }
        int[] counts = options.get("count-column")
                .map(name -> name.equals("none") ? new int[0] : new int[] {named("count-column", name)})
                .orElseGet(() -> matching(COUNT));
        int size = options.get("column").map(name -> named("column", name)).orElseGet(() -> {
            int[] sizes = matching(SIZE).length == 1
                    ? matching(SIZE)
                    : numeric()
                            .filter(i -> counts.length != 1
                                    || i != counts[0]
                                    || numeric().count() == 1)
                            .toArray();
            if (sizes.length != 1) {
                throw choose(
                        "This file has several columns of numbers"
                                + (hasHeader()
                                        ? ""
                                        : " and no header. If every number is a size, set " + options.name("format")
                                                + " to list; otherwise choose"),
                        "column");
            }
            if (LABEL.matcher(plain(names.get(sizes[0]))).matches() && names.size() > 1) {
                throw choose(
                        "The only column of numbers, " + Words.quote(names.get(sizes[0]))
                                + ", looks like labels. If it does hold the sizes, say so",
                        "column");
            }
            return sizes[0];
        });
        int count = counts.length == 1 && counts[0] != size ? counts[0] : -1;
        String how = format
                + (names.size() > 1 || hasHeader() ? ", column " + Words.quote(names.get(size)) : "")
                + (count < 0 ? "" : ", counts in " + Words.quote(names.get(count)));
        long headerLine = header.map(Table.Row::line).orElse(0L);
        return new Cells(
                how,
                () -> rows.get()
                        .filter(row -> row.line() > headerLine
                                && !(hasHeader()
                                        && row.cells()
                                                .equals(header.orElseThrow().cells())))
                        .map(row -> cell(row, size, count)),
                habit,
                Optional.empty());
    }

    private Cells.Cell cell(Table.Row row, int size, int count) {
        if (size > 0 && row.cell(0).length() < 14 && TOTAL.matcher(row.cell(0)).matches()) {
            throw options.error(
                    "Line " + row.line() + " looks like a total, not a size. Remove it, or rename it if it is a size.");
        }
        if (hasHeader()
                && row.cells().stream()
                        .skip(header.orElseThrow().cells().size())
                        .anyMatch(cell -> !cell.isEmpty())) {
            throw options.error(
                    "Line " + row.line()
                            + " has more cells than the header. Put quotes around a number or a name that holds the separator.");
        }
        return new Cells.Cell(row.line(), row.cell(size), count < 0 ? "1" : row.cell(count));
    }
}
