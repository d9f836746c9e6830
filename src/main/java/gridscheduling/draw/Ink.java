package gridscheduling.draw;

import java.util.List;
import java.util.Locale;

/** How a shape looks. Pages style the class, so that it follows the theme; exports carry these light colours. */
public enum Ink {
    BIN(Ink.HATCH, "1f2933", 1.5, false),
    ADDED(Ink.HATCH, "1f2933", 1.5, true),
    SKIPPED(Ink.NONE, "7b8794", 1, false),
    SKIPPED_ADDED(Ink.NONE, "7b8794", 1, true),
    FUTURE("eef1f5", Ink.NONE, 0, false),
    CURRENT("fff4cc", Ink.NONE, 0, false),
    SMALL("7cc4f0", "1f2933", 0.8, false),
    LARGE("f2b84b", "1f2933", 0.8, false),
    THIRD("74d3b0", "1f2933", 0.8, false),
    FOURTH("e6b3d3", "1f2933", 0.8, false),
    LETTER("14202b", Ink.NONE, 0, false),
    TEXT("1f2933", Ink.NONE, 0, false),
    MUTED("52606d", Ink.NONE, 0, false),
    ALARM("b93c00", Ink.NONE, 0, false),
    AXIS(Ink.NONE, "7b8794", 1, false),
    GRID(Ink.NONE, "e4e7eb", 1, false),
    EVENT(Ink.NONE, "7b8794", 1, true),
    BOUND(Ink.NONE, "c3cad2", 6, false),
    PAID("cbd2d9", Ink.NONE, 0, false),
    PACKED("0b62a4", Ink.NONE, 0, false),
    TARGET(Ink.NONE, Ink.NONE, 0, false),
    ONE(Ink.NONE, "b93c00", 2.2, false),
    TWO(Ink.NONE, "0b62a4", 2.2, true),
    THREE(Ink.NONE, "00795a", 2.2, true),
    FOUR(Ink.NONE, "a8508a", 2.2, true),
    FIVE(Ink.NONE, "8a6d00", 2.2, true),
    SIX(Ink.NONE, "1f2933", 2.2, true);

    static final String NONE = "none";
    static final String HATCH = "hatch";

    final String fill;
    final String stroke;
    final double width;
    final boolean dashed;
    final String className = name().toLowerCase(Locale.ROOT).replace('_', '-');

    Ink(String fill, String stroke, double width, boolean dashed) {
        this.fill = fill;
        this.stroke = stroke;
        this.width = width;
        this.dashed = dashed;
    }

    public static Ink series(int index) {
        return List.of(ONE, TWO, THREE, FOUR, FIVE, SIX).get(index % 6);
    }
}
