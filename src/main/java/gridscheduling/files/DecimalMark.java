package gridscheduling.files;

import gridscheduling.files.cell.Numerals;
import gridscheduling.files.cell.Quantity;
import gridscheduling.files.dialogue.Doubt;
import gridscheduling.files.dialogue.FileOptions;
import gridscheduling.files.dialogue.FileSetting;
import gridscheduling.files.format.Cells;
import java.util.List;
import java.util.Optional;

/** The sizes and counts as a whole say which mark is the decimal one. */
final class DecimalMark {
    private DecimalMark() {}

    static Numerals of(Cells cells, FileOptions options) {
        String said = options.oneOf(FileSetting.DECIMAL, "detect", "point", "comma");
        if (!said.equals("detect")) {
            return new Numerals(said.equals("point") ? '.' : ',');
        }
        Optional<Doubt> unsettled = Optional.empty();
        // Beside 850, a person's 1.250 may well have thousands, whatever the format.
        boolean typed = !cells.origin().layout().isJson() && cells.capacity().isEmpty();
        boolean hundreds = false;
        Optional<Doubt> pointed = Optional.empty();
        for (Cells.Cell cell : cells) {
            String size = Quantity.of(cell.size()).map(Quantity::number).orElse("");
            hundreds |= typed && size.length() == 3 && Numerals.isDigits(size);
            if (pointed.isEmpty() && Numerals.Habit.MOSTLY_POINT.leavesOpen(size)) {
                pointed = Optional.of(ask(cells, cell, cell.size()));
            }
            for (String text : List.of(cell.size(), cell.count())) {
                Optional<String> number = Numerals.isDigits(text)
                        ? Optional.empty()
                        : Quantity.of(text).map(Quantity::number);
                Optional<Numerals> told = number.flatMap(Numerals::toldBy);
                if (told.isPresent()) {
                    return told.get();
                }
                if (unsettled.isEmpty()
                        && number.filter(cells.origin().habit()::leavesOpen).isPresent()) {
                    unsettled = Optional.of(ask(cells, cell, text));
                }
            }
        }
        if (unsettled.isPresent()) {
            throw unsettled.get();
        }
        if (hundreds && pointed.isPresent()) {
            throw pointed.get();
        }
        return new Numerals('.');
    }

    private static Doubt ask(Cells cells, Cells.Cell cell, String text) {
        return Doubt.question(cells.at(cell.line(), text) + " could have thousands or decimals.", Numerals.MARKS);
    }
}
