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
        for (Cells.Cell cell : cells) {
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
                    unsettled = Optional.of(Doubt.question(
                            cells.at(cell.line(), text) + " could have thousands or decimals.", Numerals.MARKS));
                }
            }
        }
        if (unsettled.isPresent()) {
            throw unsettled.get();
        }
        return new Numerals('.');
    }
}
