package gridscheduling.files;

import gridscheduling.model.Words;
import java.math.BigDecimal;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Reads numbers as people write them in a column. The column as a whole says which mark is the decimal one. */
record Numerals(FileOptions options, char decimal) {
    private static final Pattern NUMBER = Pattern.compile("[+−-]?[0-9.,][0-9 '’_.,]{0,40}(?:[eE][+-]?[0-9]{1,2})?");
    private static final Pattern EITHER = Pattern.compile("\\+?[1-9][0-9]{0,2}[.,][0-9]{3}");
    private static final Pattern WITH_POINT = wellFormed("\\.", ",");
    private static final Pattern WITH_COMMA = wellFormed(",", ".");

    /** What a format suggests for 1,024 or 1.024 when no other cell settles it. */
    enum Habit {
        /** Commas separate the fields, or the format is a program's: a point is the decimal mark. */
        POINT,
        /** 1,024 is a thousand and 24, but 1.024 could be either. */
        MOSTLY_POINT,
        /** Semicolons are used where the comma is the decimal mark, but not only there. */
        NONE
    }

    private static Pattern wellFormed(String decimal, String group) {
        return Pattern.compile(
                "\\+?(?:[0-9]+|[1-9][0-9]{0,2}(?:[ '’_" + group + "][0-9]{3})+|[1-9][0-9]?(?:,[0-9]{2})+,[0-9]{3}|(?="
                        + decimal + "[0-9]))(?:" + decimal + "[0-9]*)?(?:[eE][+-]?[0-9]{1,2})?");
    }

    static boolean looksLikeNumber(String cell) {
        return isDigits(cell) || (NUMBER.matcher(cell).matches() && cell.chars().anyMatch(Character::isDigit));
    }

    static boolean isDigits(String cell) {
        for (int i = 0; i < cell.length(); i++) {
            if (cell.charAt(i) < '0' || cell.charAt(i) > '9') {
                return false;
            }
        }
        return !cell.isEmpty() && cell.length() <= 18;
    }

    static Numerals of(Cells cells, FileOptions options) {
        String said = options.oneOf("decimal", "detect", "point", "comma");
        if (!said.equals("detect")) {
            return new Numerals(options, said.equals("point") ? '.' : ',');
        }
        Supplier<Stream<Cells.Cell>> marked =
                () -> cells.cells().get().filter(cell -> !isDigits(cell.size()) && looksLikeNumber(cell.size()));
        Optional<Cells.Cell> telling = marked.get()
                .filter(cell -> WITH_POINT.matcher(cell.size()).matches()
                        != WITH_COMMA.matcher(cell.size()).matches())
                .findFirst();
        if (telling.isPresent()) {
            return new Numerals(
                    options, WITH_POINT.matcher(telling.get().size()).matches() ? '.' : ',');
        }
        marked.get()
                .filter(cell -> cells.habit() != Habit.POINT
                        && EITHER.matcher(cell.size()).matches())
                .filter(cell -> cells.habit() == Habit.NONE || cell.size().contains("."))
                .findFirst()
                .ifPresent(cell -> {
                    throw options.error("Line " + cell.line() + ": " + Words.quote(cell.size())
                            + " could have thousands or decimals. Set " + options.name("decimal")
                            + " to point or comma.");
                });
        return new Numerals(options, '.');
    }

    /** A count is whole, so whichever mark makes it so is the right one. */
    BigDecimal readCount(long line, String cell) {
        return read(
                line,
                isDigits(cell)
                        ? cell
                        : EITHER.matcher(cell).matches()
                                ? cell.replaceAll("[.,]", "")
                                : cell.replaceAll("[.,]00?$", ""));
    }

    BigDecimal read(long line, String cell) {
        if (isDigits(cell)) {
            return BigDecimal.valueOf(Long.parseLong(cell));
        }
        String where = "Line " + line + ": " + Words.quote(cell);
        if (!looksLikeNumber(cell)) {
            throw options.error(where + " is not a number. Mend or empty that cell, or choose another column.");
        }
        if (cell.startsWith("-") || cell.startsWith("−")) {
            throw options.error(where + " is negative. Mend or empty that cell.");
        }
        if (!(decimal == '.' ? WITH_POINT : WITH_COMMA).matcher(cell).matches()) {
            throw options.error(where + " is not a number with a decimal " + (decimal == '.' ? "point" : "comma")
                    + ". Mend that cell, or set " + options.name("decimal") + ".");
        }
        String whole = cell.replaceAll(decimal == '.' ? "[ '’_,]" : "[ '’_.]", "");
        return new BigDecimal(whole.replace(',', '.')).stripTrailingZeros();
    }
}
