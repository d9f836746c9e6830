package gridscheduling.draw;

import static j2html.TagCreator.each;
import static j2html.TagCreator.text;

import gridscheduling.adversary.Run;
import gridscheduling.model.Bins;
import gridscheduling.model.Instance;
import gridscheduling.model.Items;
import gridscheduling.model.Load;
import gridscheduling.model.Packing;
import gridscheduling.model.Restricted;
import gridscheduling.model.Words;
import gridscheduling.notation.Spelling;
import gridscheduling.report.Narration;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * Packings of the same bins, drawn to scale one above the other. A long run shows a window around the current bin.
 *
 * @param step how many bins are packed
 * @param current the bin to point at, counted from 1
 * @param known how many bins' sizes may be shown
 * @param length how many bins there are to draw
 * @param secret whether even the scale must say nothing of the bins that are not known
 */
public record Lanes(Instance instance, List<Lane> lanes, int step, int current, int known, int length, boolean secret) {
    private static final int WINDOW = 24;
    private static final int COLUMN = 46;
    private static final int WIDTH = 36;
    private static final int TOP = 20;
    private static final int TALLEST = 100;
    private static final double LEAST = 2;
    private static final int HEIGHT = TOP + TALLEST + 24;

    /** @param id names its cost for programs */
    public record Lane(String id, String name, Packing packing, BitSet wasteful) {
        public Lane(String id, String name, Packing packing) {
            this(id, name, packing, new BitSet());
        }
    }

    /** Both sides of a finished run, at its end. */
    public static Lanes ofEnd(Run run) {
        return whole(
                run.instance(),
                0,
                new Lane("alg", run.algorithm().name(), run.alg()),
                new Lane("opt", run.optName(), run.opt()));
    }

    public static Lanes whole(Instance instance, int current, Lane... lanes) {
        int length = Math.max(
                1,
                Arrays.stream(lanes)
                        .mapToInt(lane -> lane.packing().length())
                        .max()
                        .orElseThrow());
        return new Lanes(instance, List.of(lanes), length, Math.min(current, length), length, length, false);
    }

    /** A game under way, in which nothing is known beyond the current bin. */
    public static Lanes inPlay(Instance instance, int step, int current, Lane... lanes) {
        return new Lanes(instance, List.of(lanes), step, current, current, Math.max(12, current + 3), true);
    }

    /** The window moves half its width at a time, so that bins mostly stay where they are. */
    public int from() {
        int half = WINDOW / 2;
        return Math.max(0, Math.min(length - WINDOW, Math.floorDiv(current - 1 - half / 2, half) * half));
    }

    public int to() {
        return Math.min(length, from() + WINDOW);
    }

    public boolean isWindow() {
        return length > WINDOW;
    }

    public String range() {
        return "Bins " + Words.number(from() + 1L) + " to " + Words.number(to())
                + (secret ? "" : " of " + Words.number(length));
    }

    public Bins bins() {
        return lanes.get(0).packing().bins();
    }

    /** In sixes, for which the style sheet has widths. */
    public int columns() {
        return (to() - from() + 5) / 6 * 6;
    }

    public Drawing draw(Lane lane) {
        Drawing drawing = new Drawing((double) columns() * COLUMN, HEIGHT);
        long largest = secret && instance.restricted().isPresent()
                ? instance.M()
                : IntStream.range(from(), secret ? known : to())
                        .mapToLong(bins()::size)
                        .max()
                        .orElse(1);
        double scale = (double) TALLEST / largest;
        Optional<Long> small = Spelling.smallSize(instance);
        for (int bin = from(); bin < to(); bin++) {
            double x = (bin - from() + 0.5) * COLUMN;
            if (bin + 1 == current) {
                drawing.box(x - COLUMN / 2.0, 0, COLUMN, HEIGHT, Ink.CURRENT);
            }
            if (bin >= known) {
                drawing.label(x, TOP + TALLEST - 14, "?", 16, Ink.MUTED);
                continue;
            }
            // A bin too small to be seen to scale is enlarged, with what it holds.
            double height = Math.max(LEAST, bins().size(bin) * scale);
            boolean added = bins().isAdded(bin);
            Ink ink = bin >= step
                    ? Ink.FUTURE
                    : lane.packing().uses(bin) ? added ? Ink.ADDED : Ink.BIN : added ? Ink.SKIPPED_ADDED : Ink.SKIPPED;
            drawing.box(
                    x - WIDTH / 2.0,
                    TOP + TALLEST - height,
                    WIDTH,
                    height,
                    bin + 1 == current && bin >= step ? Ink.SKIPPED : ink);
            if (bin < step && lane.packing().uses(bin)) {
                items(drawing, x, lane.packing().load(bin), Math.max(scale, LEAST / bins().size(bin)), small);
            } else if (bin < step || bin + 1 == current) {
                drawing.label(x, TOP + TALLEST - Math.max(8, height / 2), bin < step ? "×" : "?", 16, Ink.MUTED);
            }
            boolean wasteful = bin < step && lane.wasteful().get(bin);
            if (wasteful || bin + 1 == current) {
                drawing.label(
                        x,
                        TOP + TALLEST - height - 10,
                        (wasteful ? "!" : "") + (bin + 1 == current ? "▼" : ""),
                        15,
                        wasteful ? Ink.ALARM : Ink.TEXT);
            }
            String size = (added ? "+" : "") + size(bins().size(bin));
            drawing.label(
                    x,
                    HEIGHT - 12,
                    size,
                    largest >= 100_000 ? 10 : largest >= 10_000 ? 11 : 14,
                    bin < step || bin + 1 == current ? Ink.TEXT : Ink.MUTED);
        }
        return drawing;
    }

    /** Large sizes are exact by their names, where they have one. */
    private String size(long size) {
        Optional<Restricted> named = size < 100_000 ? Optional.empty() : instance.restricted();
        return named.map(p -> size == p.M()
                        ? "M"
                        : size == p.L()
                                ? "L"
                                : size == p.S()
                                        ? "S"
                                        : size % p.S() == 0
                                                ? size / p.S() + "S"
                                                : (size + 2) % p.S() <= 1
                                                        ? (size + 2) / p.S() + "S−" + (2 - (size + 2) % p.S())
                                                        : Narration.brief(size))
                .orElseGet(() -> Narration.brief(size));
    }

    private void items(Drawing drawing, double x, Load load, double scale, Optional<Long> small) {
        double y = TOP + TALLEST;
        long rest = load.volume();
        int count = load.count();
        for (Load.Part part : load.parts()) {
            double height = part.size() * scale;
            Ink ink = small.map(S -> part.size() == S ? Ink.SMALL : Ink.LARGE)
                    .orElseGet(() -> List.of(Ink.SMALL, Ink.LARGE, Ink.THIRD, Ink.FOURTH)
                            .get(instance.items().kindOf(part.size()) % 4));
            if (height < 3) {
                // Items too thin to tell apart become one block.
                block(drawing, x, y, Math.max(0.5, rest * scale), ink, "×" + Narration.brief(count));
                return;
            }
            String letter = small.map(S -> part.size() == S ? "S" : "L").orElseGet(() -> Narration.brief(part.size()));
            for (int i = 0; i < part.count(); i++, y -= height) {
                block(drawing, x, y, height, ink, letter);
            }
            rest -= part.size() * part.count();
            count -= part.count();
        }
    }

    private static void block(Drawing drawing, double x, double bottom, double height, Ink ink, String text) {
        drawing.box(x - WIDTH / 2.0, bottom - height, WIDTH, height, ink);
        if (height >= 9) {
            drawing.label(x, bottom - height / 2, text, (int) Math.min(height, text.length() > 3 ? 9 : 14), Ink.LETTER);
        }
    }

    /** The unpacked items, each kept in its place so that one sees them go. */
    public Drawing stock(Packing packing) {
        Items items = instance.items();
        Drawing drawing = new Drawing(30 * 11 + 10, 20);
        for (int kind = 0; kind < 2; kind++) {
            for (int i = 0; i < packing.left(step, kind); i++) {
                drawing.box(
                        1 + 11.0 * i + kind * (11.0 * items.count(0) + 6),
                        kind == 0 ? 10 : 1,
                        8,
                        kind == 0 ? 9 : 18,
                        kind == 0 ? Ink.SMALL : Ink.LARGE);
            }
        }
        return drawing;
    }

    /** One drawing with the headings in it, for export. */
    Drawing complete(String caption) {
        int each = HEIGHT + 30;
        Drawing drawing = new Drawing(Math.max(columns() * COLUMN, 700), lanes.size() * each + 52.0);
        for (int i = 0; i < lanes.size(); i++) {
            Lane lane = lanes.get(i);
            drawing.label(
                    5,
                    i * each + 16.0,
                    lane.name() + ": cost " + Words.number(lane.packing().cost(step)) + "; left: "
                            + Narration.left(lane.packing(), instance, step),
                    16,
                    Drawing.Anchor.START,
                    Ink.TEXT);
            drawing.shapes().add(new Drawing.Moved(i * each + 28.0, draw(lane)));
        }
        drawing.label(
                5,
                drawing.height() - 36,
                caption + ". " + range() + ", " + Words.number(step) + " packed.",
                13,
                Drawing.Anchor.START,
                Ink.MUTED);
        drawing.label(
                5,
                drawing.height() - 16,
                "Hatched: waste. ×: skipped. +: added bin of size M.",
                13,
                Drawing.Anchor.START,
                Ink.MUTED);
        return drawing;
    }
}
