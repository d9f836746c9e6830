package gridscheduling.files.format;

import gridscheduling.files.dialogue.Doubt;
import gridscheduling.model.Words;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.Stream;

/**
 * Rows of cells under their names.
 *
 * @param names empty if there is no header
 * @param rows those below the header; can be read again and again, so that nothing is held
 */
public record Table(Content.Origin origin, List<String> names, Supplier<Stream<Line>> rows) implements Content {
    /** How many rows are looked at to tell a file's layout. */
    static final int SAMPLE = 200;

    public static final int MOST_COLUMNS = 1_000;

    static List<Line> sample(Stream<Line> rows) {
        return rows.filter(row -> row.filled() > 0 && !row.isRuler())
                .limit(SAMPLE)
                .toList();
    }

    /** A table whose title and header, if it has them, are among its rows. */
    static Table under(Origin origin, Supplier<Stream<Line>> all) {
        Header header = Header.in(sample(all.get()));
        Table table = new Table(origin, header.names(), all);
        return new Table(
                origin.below(header.titles()),
                header.names(),
                () -> all.get().filter(header::isAbove).map(table::checked));
    }

    private Line checked(Line row) {
        for (int i = names.size(); !names.isEmpty() && i < row.cells().size(); i++) {
            if (!row.cell(i).isEmpty()) {
                throw Doubt.fault(at(row.line()) + " has more cells than the header: " + Words.quote(row.cell(i))
                        + " is under no name. Put quotes around a number or a name that holds the separator.");
            }
        }
        return row;
    }
}
