package gridscheduling.files.format;

import gridscheduling.files.cell.Numerals;
import gridscheduling.model.Words;
import java.util.List;

/** What a format makes of a file: its sizes, or a table in which they have yet to be found. */
public sealed interface Content permits Cells, Table {
    Origin origin();

    /**
     * @param how the format, in words
     * @param place what a row's number counts: "Line" or "Entry"
     * @param skipped the lines above the data that are neither header nor comment
     * @param instances the parts of a file that has several, of which this is one
     */
    record Origin(String how, String place, Numerals.Habit habit, long skipped, List<String> instances) {
        static Origin of(String how, Numerals.Habit habit) {
            return new Origin(how, "Line", habit, 0, List.of());
        }

        public Origin and(String more) {
            return new Origin(how + more, place, habit, skipped, instances);
        }

        public Origin below(long lines) {
            return new Origin(how, place, habit, skipped + lines, instances);
        }

        Origin among(List<String> parts) {
            return new Origin(how, place, habit, skipped, parts);
        }
    }

    default String at(long line) {
        return origin().place() + " " + line;
    }

    default String at(long line, String cell) {
        return at(line) + ": " + Words.quote(cell);
    }
}
