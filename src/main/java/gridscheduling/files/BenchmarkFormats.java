package gridscheduling.files;

import gridscheduling.model.Words;
import java.util.Iterator;
import java.util.List;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The bin packing libraries' formats, whose headers are numbers too. */
final class BenchmarkFormats {
    private static final Pattern NUMBERS =
            Pattern.compile("[0-9]{1,18}(?:\\.[0-9]{1,18})?(?:[ \\t]+[0-9]{1,18}(?:\\.[0-9]{1,18})?){0,2}");

    private BenchmarkFormats() {}

    /** Spreadsheets pad short lines with separators. */
    private static Stream<Cells.Cell> lines(String text) {
        return Cells.lines(text)
                .map(line -> Numerals.isDigits(line.size())
                        ? line
                        : new Cells.Cell(line.line(), line.size().replaceAll("(?<![,; \\t])[,; \\t]++$|\"", ""), "1"))
                .filter(line -> !line.size().isEmpty());
    }

    private static List<String> numbers(Cells.Cell line) {
        return NUMBERS.matcher(line.size()).matches() ? List.of(line.size().split("[ \\t]+")) : List.of();
    }

    /** n, the capacity, then n lines with a size and perhaps a count. A title may come first. */
    static Optional<Cells> bpplib(String text, FileOptions options, boolean insist) {
        Supplier<Stream<Cells.Cell>> lines =
                () -> lines(text).dropWhile(line -> !Numerals.looksLikeNumber(line.size()));
        List<Cells.Cell> head = lines.get().limit(2).toList();
        if (head.size() < 2
                || !Numerals.isDigits(head.get(0).size())
                || numbers(head.get(1)).size() != 1) {
            return refuse(
                    insist,
                    options,
                    "BPPLIB’s format begins with the number of items and the capacity, each on a line of its own.");
        }
        long n = Long.parseLong(head.get(0).size());
        double capacity = Double.parseDouble(head.get(1).size());
        long found = lines.get().count() - 2;
        boolean nearly = found == n || (found >= 10 && Math.abs(found - n) <= Math.max(2, n / 10));
        Supplier<Stream<Cells.Cell>> cells = () -> lines.get().skip(2).map(line -> {
            List<String> numbers = Numerals.isDigits(line.size()) ? List.of() : numbers(line);
            return numbers.size() == 2 ? new Cells.Cell(line.line(), numbers.get(0), numbers.get(1)) : line;
        });
        BooleanSupplier allFit = () ->
                cells.get().allMatch(cell -> numbers(cell).size() == 1 && Double.parseDouble(cell.size()) <= capacity);
        if (found == n && n > 0 && (insist || allFit.getAsBoolean())) {
            return Optional.of(new Cells(
                    "BPPLIB’s format, capacity " + head.get(1).size(),
                    cells,
                    Numerals.Habit.POINT,
                    Optional.of(head.get(1).size())));
        }
        // A file cut short has fewer lines than it says, and still a capacity above every size.
        boolean suspect = (found == n && n >= 10)
                || (found >= 10
                        && (nearly || (found < n && n > capacity / 10 && isSorted(cells)))
                        && allFit.getAsBoolean());
        return refuse(
                insist || suspect,
                options,
                "This looks like BPPLIB’s format with " + Words.count(n, "item") + " and capacity "
                        + head.get(1).size() + ", but "
                        + (found == n ? "a size is above the capacity" : Words.count(found, "line") + " follow")
                        + ". Mend it, or set " + options.name("format") + " to list if every number is a size.");
    }

    private static boolean isSorted(Supplier<Stream<Cells.Cell>> cells) {
        List<Cells.Cell> first = cells.get()
                .limit(10)
                .filter(cell -> Numerals.isDigits(cell.size()))
                .toList();
        return first.size() == 10
                && IntStream.range(1, 10)
                        .allMatch(i -> Long.parseLong(first.get(i).size())
                                <= Long.parseLong(first.get(i - 1).size()));
    }

    /** A count; then for each instance its name, a line with capacity, n and the best known, and n sizes. */
    static Optional<Cells> orLibrary(String text, FileOptions options, boolean insist) {
        List<String> names = options.instances();
        List<Cells.Cell> head = lines(text).limit(6).toList();
        boolean shaped = IntStream.range(1, head.size() - 1)
                .anyMatch(i -> numbers(head.get(i - 1)).isEmpty()
                        && numbers(head.get(i)).size() == 3
                        && numbers(head.get(i + 1)).size() == 1);
        if (!shaped) {
            return refuse(
                    insist,
                    options,
                    "OR-Library’s format has a name, then capacity, n and the best known on one line, then a size on each line.");
        }
        Optional<Cells> chosen = Optional.empty();
        String name = "";
        for (Iterator<Cells.Cell> lines = lines(text).iterator(); lines.hasNext() && names.size() < 1000; ) {
            Cells.Cell line = lines.next();
            List<String> numbers = numbers(line);
            if (numbers.size() == 3) {
                names.add(name);
                String wanted = options.get("instance").orElse("1");
                if (chosen.isEmpty()
                        && (wanted.equalsIgnoreCase(name) || wanted.equals(Integer.toString(names.size())))) {
                    chosen = Optional.of(instance(text, name, line, options));
                }
            }
            name = line.size();
        }
        return chosen.or(() -> refuse(
                true,
                options,
                "This file has no instance "
                        + Words.quote(options.get("instance").orElse("")) + ". Set " + options.name("instance")
                        + " to a name in it, or a number from 1 to " + names.size() + "."));
    }

    private static Cells instance(String text, String name, Cells.Cell header, FileOptions options) {
        List<String> numbers = numbers(header);
        Supplier<Stream<Cells.Cell>> cells = () -> lines(text)
                .dropWhile(line -> line.line() <= header.line())
                .takeWhile(line -> numbers(line).size() == 1);
        long found = cells.get().count();
        if (!numbers.get(1).equals(Long.toString(found))) {
            throw options.error("Line " + header.line() + ": instance " + Words.quote(name) + " should have "
                    + numbers.get(1) + " sizes, but " + found + " follow. Mend the file.");
        }
        return new Cells(
                "OR-Library’s format, instance " + Words.quote(name) + ", capacity " + numbers.get(0),
                cells,
                Numerals.Habit.POINT,
                Optional.of(numbers.get(0)));
    }

    private static Optional<Cells> refuse(boolean insist, FileOptions options, String why) {
        if (insist) {
            throw options.error(why);
        }
        return Optional.empty();
    }
}
