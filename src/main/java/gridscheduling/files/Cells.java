package gridscheduling.files;

import java.util.Optional;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Supplier;
import java.util.stream.Stream;

/**
 * What a format makes of a file: a cell for each size, still as text.
 *
 * @param how the format and its settings, in words
 * @param cells can be read again and again, so that nothing is held
 * @param capacity the bins' size, in the formats that state one
 */
record Cells(String how, Supplier<Stream<Cell>> cells, Numerals.Habit habit, Optional<String> capacity) {
    /** A size and how often it occurs. */
    record Cell(long line, String size, String count) {}

    /** The lines that hold something, without their comments. */
    static Stream<Cell> lines(String text) {
        AtomicLong number = new AtomicLong();
        return text.lines()
                .map(line -> new Cell(
                        number.incrementAndGet(),
                        clean(line.indexOf('#') < 0 ? line : line.substring(0, line.indexOf('#'))),
                        "1"))
                .filter(cell -> !cell.size().isEmpty());
    }

    static String clean(String cell) {
        return cell.replace('\u00A0', ' ')
                .replace('\u202F', ' ')
                .replace("\u200B", "")
                .strip();
    }
}
