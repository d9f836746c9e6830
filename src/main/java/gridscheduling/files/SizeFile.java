package gridscheduling.files;

import de.siegmar.fastcsv.reader.CsvParseException;
import gridscheduling.model.BadInput;
import gridscheduling.model.Words;
import gridscheduling.notation.Notation;
import gridscheduling.notation.Spelling;
import gridscheduling.parameter.Limit;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;

/** One file of items or of bins, read. It can say how, and write its sizes in the notation at any scale. */
public final class SizeFile {
    private static final int MOST_PLACES = 9;

    private final FileOptions options;
    private final Cells cells;
    private final Numerals numerals;
    private final String charset;
    private long rows;
    private double sizes;
    private long leftOut;
    private int places;
    private BigDecimal largest = BigDecimal.ZERO;
    private long lineOfLargest;

    private SizeFile(FileOptions options, Cells cells, String charset) {
        this.options = options;
        this.cells = cells;
        this.numerals = Numerals.of(cells, options);
        this.charset = charset;
        cells.capacity()
                .ifPresent(capacity -> places = numerals.read(1, capacity).scale());
        cells.cells().get().forEach(this::tally);
        if (sizes == 0) {
            throw options.error("No sizes were found in this file"
                    + (leftOut > 0 ? ": every cell is empty or 0. Choose another column." : "."));
        }
    }

    public static SizeFile read(byte[] bytes, FileOptions options) {
        options.limits().check(Limit.UPLOAD, options.field(), bytes.length);
        Decoded decoded = Decoded.of(options.field(), bytes, options.get("encoding"));
        try {
            return new SizeFile(options, cells(decoded.text(), options), decoded.charset());
        } catch (CsvParseException broken) {
            if (broken.getCause() instanceof BadInput bad) {
                throw bad;
            }
            throw options.error(
                    "This is not well-formed CSV: a quote is never closed, or a row is far too long. Save the file again.");
        }
    }

    private static Cells cells(String text, FileOptions options) {
        String format = options.oneOf("format", "detect", "list", "table", "json", "bpplib", "orlib");
        return switch (format) {
            case "list" -> list(text, options);
            case "table" -> table(text, options, false);
            case "json" -> JsonRows.cells(text, options);
            case "bpplib" -> BenchmarkFormats.bpplib(text, options, true).orElseThrow();
            case "orlib" -> BenchmarkFormats.orLibrary(text, options, true).orElseThrow();
            default -> {
                String start = text.substring(0, Math.min(text.length(), 2000)).strip();
                if (start.startsWith("{")
                        || (start.startsWith("[")
                                && !start.matches("(?s)[^\"]*(?:[x×;#]|random|[0-9]\\s+[0-9])[^\"]*"))) {
                    yield JsonRows.cells(text, options);
                }
                yield BenchmarkFormats.orLibrary(text, options, false)
                        .or(() -> options.get("column").isPresent()
                                ? Optional.empty()
                                : BenchmarkFormats.bpplib(text, options, false))
                        .orElseGet(
                                () -> table(text, options, options.get("column").isEmpty()));
            }
        };
    }

    private static Cells table(String text, FileOptions options, boolean mayBeList) {
        if (mayBeList && isList(text)) {
            return list(text, options);
        }
        Table table = Table.of(text);
        List<Table.Row> sample = table.sample();
        if (sample.isEmpty()) {
            // Reading on raises whatever is wrong with it.
            sample = table.rows().filter(row -> row.filled() > 0).limit(200).toList();
        }
        Columns columns = new Columns(sample, options);
        boolean ragged = sample.stream().map(Table.Row::filled).distinct().count() > 1
                && sample.stream().allMatch(row -> row.numbers() == row.filled());
        if (mayBeList && ragged && sample.stream().anyMatch(row -> row.filled() > 2)) {
            return list(text, options);
        }
        options.columns().addAll(columns.choices());
        return columns.cells(
                table.describe(),
                table::rows,
                table.separator() == ','
                        ? Numerals.Habit.POINT
                        : table.separator() == ';' ? Numerals.Habit.NONE : Numerals.Habit.MOSTLY_POINT);
    }

    /** A single line of numbers, or lines that use the notation's repeats and brackets. */
    private static boolean isList(String text) {
        List<String> lines = Cells.lines(text)
                .limit(200)
                .map(line -> line.size().substring(0, Math.min(200, line.size().length())))
                .toList();
        boolean notation =
                lines.stream().allMatch(line -> line.replace("random", "").matches("[0-9xX×()\\[\\]⟨⟩,;.\\s]*"));
        return notation
                && (lines.size() == 1
                        || lines.stream().anyMatch(line -> line.matches(".*(?:[xX×(\\[⟨]|[0-9], [0-9]+, [0-9]).*")));
    }

    private static Cells list(String text, FileOptions options) {
        if (Pattern.compile("[xX×(]").matcher(text.replaceAll("#.*", "")).find()) {
            long[] sizes = new Notation(
                            options.field(), text, Notation.Letters.NONE, options.limits(), options.length())
                    .sizes();
            return new Cells(
                    "a list in the bin notation",
                    () -> Arrays.stream(sizes).mapToObj(size -> new Cells.Cell(1, Long.toString(size), "1")),
                    Numerals.Habit.POINT,
                    Optional.empty());
        }
        Pattern entry = Pattern.compile(
                options.get("decimal").orElse("").equals("comma") ? "[^;\\s\\[\\]⟨⟩\"]+" : "[^,;\\s\\[\\]⟨⟩\"]+");
        return new Cells(
                "a plain list",
                () -> Cells.lines(text)
                        .flatMap(line -> entry.matcher(line.size()).results().map(found -> {
                            if (found.group().matches("0[0-9]+")) {
                                throw options.error(
                                        "Line " + line.line() + ": " + Words.quote(found.group())
                                                + " looks like the end of a number with a thousands separator. Put one number on each line.");
                            }
                            return new Cells.Cell(line.line(), found.group(), "1");
                        })),
                Numerals.Habit.POINT,
                Optional.empty());
    }

    private BigDecimal size(Cells.Cell cell) {
        return cell.size().isEmpty() ? BigDecimal.ZERO : numerals.read(cell.line(), cell.size());
    }

    private BigDecimal count(Cells.Cell cell) {
        BigDecimal count = cell.count().isEmpty() ? BigDecimal.ZERO : numerals.readCount(cell.line(), cell.count());
        if (count.scale() > 0) {
            throw options.error("Line " + cell.line() + ": the count " + Words.quote(cell.count())
                    + " is not whole. Mend it, or set " + options.name("count-column") + " to none.");
        }
        return count;
    }

    private void tally(Cells.Cell cell) {
        BigDecimal size = size(cell);
        double count = size.signum() == 0 ? 0 : count(cell).doubleValue();
        if (size.scale() > MOST_PLACES) {
            throw options.error("Line " + cell.line() + ": " + Words.quote(cell.size()) + " has more than "
                    + MOST_PLACES + " decimal places. Round the sizes first.");
        }
        if (count > 0 && size.compareTo(largest) > 0) {
            largest = size;
            lineOfLargest = cell.line();
        }
        rows++;
        sizes += count;
        leftOut += count == 0 ? 1 : 0;
        places = Math.max(places, size.scale());
        options.limits().check(options.length(), options.field(), sizes);
    }

    /** The decimal places that its sizes need. */
    public int places() {
        return places;
    }

    /** As a file of bins, it must keep to M, which is in the file's own unit. */
    public void requireAtMost(long M) {
        BigDecimal most =
                cells.capacity().map(capacity -> numerals.read(1, capacity)).orElse(largest);
        if (most.compareTo(BigDecimal.valueOf(M)) > 0) {
            throw options.error((statesCapacity() ? "The capacity " : "Line " + lineOfLargest + " of the bins: ")
                    + most.toPlainString() + " is above M = " + M + ", the largest that a bin can be. Set M to "
                    + most.setScale(0, RoundingMode.CEILING) + " or more.");
        }
    }

    public boolean statesCapacity() {
        return cells.capacity().isPresent();
    }

    public String how() {
        return "Read as " + cells.how() + (charset.equals("UTF-8") ? "" : ", in " + charset)
                + (numerals.decimal() == ',' ? ", with decimal commas" : "") + ": " + Words.count((long) sizes, "size")
                + " from " + Words.count(rows, cells.how().startsWith("a ") ? "value" : "row")
                + (leftOut == 0 ? "" : "; " + Words.number(leftOut) + " left out as empty or 0") + ".";
    }

    /** The sizes, times 10 to the power {@code shift}. */
    public String sizes(int shift) {
        Spelling.Sequence sequence = new Spelling.Sequence();
        cells.cells().get().forEach(cell -> {
            BigDecimal size = size(cell);
            if (size.signum() > 0) {
                sequence.add(count(cell).longValueExact(), scaled(size, shift, "Line " + cell.line() + ": "));
            }
        });
        return sequence.text();
    }

    /** One bin of the stated capacity for each item, which is always enough. */
    public String identicalBins(int shift) {
        return (long) sizes + "x" + scaled(numerals.read(1, cells.capacity().orElseThrow()), shift, "The capacity: ");
    }

    private long scaled(BigDecimal size, int shift, String where) {
        BigDecimal scaled = size.movePointRight(shift);
        if (scaled.compareTo(BigDecimal.valueOf(options.limits().get(Limit.SIZE))) > 0) {
            throw options.limits()
                    .refusal(
                            Limit.SIZE,
                            options.field(),
                            where + (shift > 0 ? "the sizes must be scaled by 10^" + shift + " to be whole. " : ""));
        }
        return scaled.longValueExact();
    }
}
